#!/usr/bin/env bash
# The manual's Python construction, as it stands there.
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

first_block external.md python >glushkov.py
identical glushkov.py "$source_dir/examples/runners/glushkov.py"
(($(wc -l <glushkov.py) <= 30)) || fail "the construction has over 30 lines"

# Its two phases are timed apart.
sed 's/^    nullable, first/    __import__("rexbench_runner").begin_transitions()\n&/' glushkov.py >phased.py
run 0 rexbench sweep --external 'mine=python3 phased.py' -f word --sizes 9 --decoys 0 -o -
[[ $(cells out state_time_ns transition_time_ns) == [1-9]*:[0-9]* ]] || fail "$(cat out)"
