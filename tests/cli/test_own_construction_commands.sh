#!/usr/bin/env bash
# The manual's three commands for its Python construction, as they stand there.
source "$(dirname "$0")/common.sh"

skip_rest_without_valgrind
first_block external.md python >glushkov.py
first_block external.md sh >commands
same "$(wc -l <commands)" 3
run 0 bash -e commands
same "$(grep -c ',mine,ok,.*,\(exact\|sampled\),' mine.csv)" "$(grep -c ,mine, mine.csv)"
grep -qE '^word +mine .* (tight|holds) ' out || fail "no verdict:"$'\n'"$(cat out)"
holds report/word-instructions.svg '>mine<'
holds report/word-instructions.svg 'rgb(136,  34,  85)'
