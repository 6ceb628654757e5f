#!/usr/bin/env bash
# A list for --alphabet gives the rows of a sweep for each, and resumes and merges as any other.
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

flags=(-m size -a "position,follow" --sizes "2,4" --samples 3)
families=(-f "uniform,star-sum,all")
run 0 rexbench sweep "${flags[@]}" "${families[@]}" --alphabet 5,2 -o whole.csv
holds err "uniform, alphabet 2 "
holds err "uniform, alphabet 5 "
lacks err "star-sum, alphabet"
for part in uniform:2 uniform:5 star-sum:2 all:2 all:5; do
    rexbench sweep "${flags[@]}" -q -f "${part%:*}" --alphabet "${part#*:}" -o - | tail -n +2
done >apart.csv
tail -n +2 whole.csv >together.csv
identical apart.csv together.csv

# A list of one is that number.
run 0 rexbench sweep "${flags[@]}" -f uniform --alphabet 5,5 -o one.csv
holds one.json '"alphabet": 5,'
lacks err alphabet

head -c 1700 whole.csv >cut.csv
cp whole.json cut.json
run 2 rexbench sweep "${flags[@]}" "${families[@]}" --alphabet 2,6 -o cut.csv --resume
holds err "alphabet is [2, 5] there and [2, 6] here"
run 0 rexbench sweep "${flags[@]}" "${families[@]}" --alphabet 2..5:3 -o cut.csv --resume
holds err "resuming after"
identical whole.csv cut.csv

for shard in 1 2; do
    run 0 rexbench sweep "${flags[@]}" "${families[@]}" --alphabet 2,5 --shard $shard/2 -o $shard.csv
done
run 0 rexbench merge 2.csv 1.csv -o -
identical whole.csv out
run 1 rexbench merge 1.csv -o -
holds err "missing: uniform, alphabet 2, size 2, sample 1: position"
rm 1.json 2.json
run 0 rexbench merge 1.csv 2.csv -o -
same "$(sort out)" "$(sort whole.csv)"

# Each alphabet meets its limit for itself.
run 0 rexbench sweep -m size -a position -f uniform --sizes 5,50,60 --max-nodes 20 --alphabet 2,3 -o stop.csv
same "$(cells stop.csv alphabet status)" "2:ok 2:limit 2:skipped 3:ok 3:limit 3:skipped"
holds err "uniform, alphabet 3, size 50, sample 0: position"

for list in 2,0 2,x "2," 5..2 2,2000000; do
    run 2 rexbench sweep "${flags[@]}" -f uniform --alphabet "$list" -o -
    holds err "--alphabet takes whole numbers"
done
run 2 rexbench gen uniform --size 5 --alphabet 2,5
holds err "gen takes one --alphabet"
run 2 rexbench check -f uniform --alphabet 2..5
holds err "check takes one --alphabet"
