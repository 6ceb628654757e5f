#!/usr/bin/env bash
# The manual's Python construction and its three commands, as they stand there.
# shellcheck source=tests/sweep/common.sh disable=SC2016  # the backticks are Markdown
source "$(dirname "$0")/../sweep/common.sh"

first_block() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`\$/q; /^\`\`\`/!p}" "$source_dir/docs/external.md"
}
first_block python >glushkov.py
identical glushkov.py "$source_dir/examples/runners/glushkov.py"
(($(wc -l <glushkov.py) <= 30)) || fail "the construction has over 30 lines"

# Its two phases are timed apart.
sed 's/^    nullable, first/    __import__("rexbench_runner").begin_transitions()\n&/' glushkov.py >phased.py
run 0 rexbench sweep --external 'mine=python3 phased.py' -f word --sizes 9 --decoys 0 -o -
[[ $(cells out state_time_ns transition_time_ns) == [1-9]*:[0-9]* ]] || fail "$(cat out)"

skip_rest_without_valgrind
first_block sh >commands
same "$(wc -l <commands)" 3
run 0 bash -e commands
same "$(grep -c ',mine,ok,.*,\(exact\|sampled\)$' mine.csv)" "$(grep -c ,mine, mine.csv)"
grep -qE '^word +mine .* (tight|holds) ' out || fail "no verdict:"$'\n'"$(cat out)"
holds report/word-instructions.svg '>mine<'
holds report/word-instructions.svg 'rgb(136,  34,  85)'
