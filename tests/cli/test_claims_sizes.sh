#!/usr/bin/env bash
# Claims whose sizes the program chooses, by counting instructions.
source "$(dirname "$0")/common.sh"
skip_rest_without_valgrind

run 0 rexbench claims --budget 0.002 --only 'tree-chain-*,dfa-*,control-follow-smaller' -o shipped
holds err "tight 3, holds 0, exceeded 0, inconclusive 0. Controls exceeded: 1 of 1"
holds shipped/claims.md "nth-last --sizes 2..1"
same "$(find shipped -name '*.csv' | wc -l)" 4

# The choice repeats, and the report's commands hold it and the seed.
printf '%s\n' '[claim c]' 'says = s' 'algorithm = thompson' 'family = uniform' \
    'measure = states' 'bound = nodes' >open.ini
run 0 rexbench claims open.ini --budget 0.01 --seed 5 -o first
run 0 rexbench claims open.ini --budget 0.01 --seed 5 -o second
cmp first/claims.md second/claims.md
mkdir by-hand
grep '^rexbench sweep.*--sizes.*--samples.*--seed 5' first/claims.md >by-hand/commands
(cd by-hand && run 0 bash -e commands)
cmp by-hand/*.csv first/*.csv

cc -O1 -I"$source_dir/include" "$source_dir/examples/runners/thompson.c" -o thompson
printf '%s\n' '[claim c]' 'says = s' 'algorithm = mine' 'family = word' 'measure = instructions' \
    'bound = nodes^2' >runner.ini
run 0 rexbench claims runner.ini --external mine=./thompson --budget 0.02 -o runner
holds out holds
