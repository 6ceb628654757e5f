# Fails a pull request that changes an automaton's size, or costs more instructions or memory than
# the branch that it goes into. See docs/ci.md.
name: performance
on: pull_request
permissions:
  contents: read
concurrency:
  group: performance-${{ github.ref }}
  cancel-in-progress: true
jobs:
  regress:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      # The checkout is the pull request merged into its base, which is then its first parent.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false
      - name: Compare with the base
        # Naming the shell turns on pipefail, without which tee would hide the verdict.
        shell: bash
        run: scripts/regress HEAD^1 --format markdown | tee -a "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: measurements
          path: |
            build-regress/*.csv
            build-regress/*.json
