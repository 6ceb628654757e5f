#!/usr/bin/env bash
# Whatever reads a killed sweep says what is missing, and how to get it.
source "$(dirname "$0")/common.sh"

sweep=(rexbench sweep -a 'position,follow' -f 'uniform,all' --sizes 1..5 --samples 2 -m size -q)
run 0 "${sweep[@]}" -o whole.csv
head -n -7 whole.csv >killed.csv
cp whole.json killed.json
missing="killed.csv is unfinished, with 7 of $(($(wc -l <whole.csv) - 1)) rows missing; the sweep's command with --resume"

run 0 rexbench plot whole.csv killed.csv -o page
holds err "$missing"
holds page/index.html "${missing%%;*}"
lacks err 'whole.csv is'
run 0 rexbench fit killed.csv --y states
holds err "$missing"
run 2 rexbench compare killed.csv whole.csv
holds err "$missing"
holds out 'No answer'
run 1 rexbench compare whole.csv killed.csv
holds err "$missing"

run 0 "${sweep[@]}" --resume -o killed.csv
run 0 rexbench compare killed.csv whole.csv
same "$(cat err)" ''

# A shard is whole with its own rows, and their merger is not.
run 0 "${sweep[@]}" --shard 2/3 -o part.csv
run 0 rexbench compare part.csv part.csv
run 1 rexbench merge part.csv -o merged.csv
run 2 rexbench compare merged.csv merged.csv
holds err 'finish its shards with --resume'

head -c -30 whole.csv >torn.csv
run 2 rexbench plot torn.csv -o page
holds err --resume
