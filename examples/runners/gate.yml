# Save this as .github/workflows/performance.yml. Put in rexbench's address, and your runner's file.
name: performance
on: pull_request
permissions:
  contents: read
jobs:
  gate:
    runs-on: ubuntu-24.04
    defaults: {run: {shell: bash}} # turns on pipefail, without which tee would hide the verdict
    env:
      REXBENCH_URL: https://example.org/rexbench.git
      SOURCE_FILE: runner.c
    steps:
      # The checkout is the pull request merged into its base, which is then its first parent.
      - uses: actions/checkout@v7
        with: {fetch-depth: 2, persist-credentials: false}
      - run: git clone --depth 1 "$REXBENCH_URL" "$RUNNER_TEMP/rexbench"
      - run: >
          "$RUNNER_TEMP/rexbench/scripts/rexbench-gate" "$SOURCE_FILE" --base HEAD^1
          --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
