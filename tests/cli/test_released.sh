#!/usr/bin/env bash
# Result files as a release wrote them must open, whole, in every later one. Never renew these.
source "$(dirname "$0")/common.sh"
cp "$source_dir"/tests/released/1/* .

run 0 rexbench plot timed.csv counted.csv -o report
holds report/index.html 'optional-chain'
holds report/index.html 'a word boundary'
run 0 rexbench export timed.csv
same "$(grep -c '"real_time"' out)" "$(grep -c ',ok,' timed.csv)"

# The same sweeps today give the same expressions, fingerprints and sizes.
ignoring_costs=(--threshold 'instructions=off,memory=off,time=off')
run 0 rexbench sweep -a position,cfs --family uniform,optional-chain --sizes 16,64,4096,8192 \
    --memory-limit 64M --metric size -o timed-today.csv
run 0 rexbench compare timed.csv timed-today.csv "${ignoring_costs[@]}"
run 0 rexbench sweep -a equation --syntax regex --input patterns.txt --metric size -o counted-today.csv
run 0 rexbench compare counted.csv counted-today.csv "${ignoring_costs[@]}"

# A shard can be resumed, and merged with a new one.
sweep=(rexbench sweep -a follow --family 'bst,word' --sizes '8,20' --samples 2 --metric size)
sed -i '$d' part-1.csv
run 0 "${sweep[@]}" --shard 1/2 --resume -o part-1.csv
run 0 "${sweep[@]}" --shard 2/2 -o part-2.csv
run 0 rexbench merge part-1.csv part-2.csv -o all.csv
same "$(grep -c ',ok,' all.csv)" 8
same "$(awk -F, '{ print NF }' part-1.csv | uniq)" 26
same "$(grep -c ',no,,1,$' all.csv)" 4

# Format 1 left a runner's row ok that disagreed with its greeting.
sed '2s/$/"disagrees with position, which has 1 states and 1 transitions"/' counted.csv >odd.csv
run 1 rexbench compare counted.csv odd.csv
holds out broken

cp "$source_dir"/tests/released/2/* .
run 0 rexbench plot verified.csv -o report
holds report/index.html '2 verified exactly, 2 verified on samples, 2 checked for size only'
run 0 rexbench merge verified.csv -o again.csv
cmp verified.csv again.csv

# A sweep that took the builders of its day goes on with those.
mv defaults.csv whole.csv
head -n 5 whole.csv >defaults.csv
run 0 rexbench sweep --family word,leiss --sizes 3 --metric size --resume -o defaults.csv
same "$(cut -d, -f1-10 defaults.csv)" "$(cut -d, -f1-10 whole.csv)"

cp "$source_dir"/tests/released/3/* .
run 0 rexbench table settings.csv -y states
holds out 'under normalize=snf'
cp settings.csv whole.csv
sed -i '$d' settings.csv
run 0 rexbench sweep -a equation,dfa -f uniform --sizes 9 --samples 2 --normalize snf --seed 5 \
    --metric size --resume -o settings.csv
same "$(cut -d, -f1-10,28-29 settings.csv)" "$(cut -d, -f1-10,28-29 whole.csv)"

# A runner may keep a name that a builder has been given since.
run 0 rexbench sweep --external 'glushkov=echo rexbench-runner 1 text; while read -r _; do echo ok 1 0 1; done' -f word --sizes 1 -m size -o -
holds out ,glushkov,ok,
holds err "a builder is called glushkov too"
