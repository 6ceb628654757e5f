#!/usr/bin/env bash
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

flags=(-m size -f "uniform,tree-star-sum,star-sum" --sizes "5,11" --samples 4)
run 0 rexbench sweep "${flags[@]}" -o whole.csv
for shard in 1 2 3; do
    run 0 rexbench sweep "${flags[@]}" --shard $shard/3 -o $shard.csv
    holds err "$((shard == 2 ? 44 : 42)) rows"
done
run 0 rexbench merge 3.csv 1.csv 2.csv -o all.csv
identical whole.csv all.csv
lacks err warning
run 2 rexbench merge 1.csv -o all.csv
holds err "--force"

run 1 rexbench merge 1.csv 3.csv -o some.csv
holds err "missing: uniform, size 5, sample 1: thompson"
holds err "84 rows from 2 files; 44 missing, from --shard 2/3"
run 0 rexbench merge some.csv 2.csv -o -
identical whole.csv out
run 1 rexbench merge all.csv 2.csv -o -
holds err "all.csv:13 is kept, and 2.csv:2 is not"
holds err "44 doubled"
identical whole.csv out

# As a spreadsheet saves it, and without its JSON file.
sed 's/,/;/g; s/$/;mine\r/' 2.csv >saved.csv
run 0 rexbench merge 1.csv saved.csv 3.csv -o -
identical whole.csv out
holds err "saved.csv has no JSON file"
holds err "'mine'"
run 0 rexbench merge saved.csv -o some.csv --force
[[ ! -e some.json ]] || fail "a JSON file describes rows that are gone"

run 0 rexbench sweep "${flags[@]}" --shard 2/3 --seed 2 -o other.csv
run 2 rexbench merge 1.csv other.csv -o -
holds err "other.csv is from another sweep than 1.csv: seed"
rm other.json
run 2 rexbench merge 2.csv other.csv -o -
holds err "another expression"
sed -i '2s/^uniform,5,/uniform,6,/' 2.csv
run 2 rexbench merge 2.csv -o -
holds err "2.csv:2: the sweep has no such cell"

# Times from two machines, in two shards or in one that was resumed elsewhere.
printf 'a\n# note\nb*\n' >list.txt
timed=(rexbench sweep -a position --input list.txt --repetitions 1)
run 0 "${timed[@]}" --shard 1/2 -o here.csv
run 0 "${timed[@]}" --shard 2/2 -o there.csv
sed -i 's/"cpu": ".*"/"cpu": "abacus"/' there.json
run 0 rexbench merge here.csv there.csv -o -
holds err 'the times come from different machines'
same "$(cells out sample)" "1 3"
run 0 "${timed[@]}" --shard 2/2 -o there.csv --resume
holds err "begun with another machine"
run 1 rexbench merge there.csv -o -
holds err 'different machines'
holds err 'missing: list.txt:1: position'

# GNU parallel, with an empty shard, and names that it or a shell might expand.
# shellcheck disable=SC2016
odd='{} {.} $(touch ran) `touch ran` "it'\''s"'
cp list.txt "$odd.txt"
run 0 rexbench sweep -m size --input "$odd.txt" -o list.csv
run 0 env PARALLEL="--jobs 2" PARALLEL_HOME="$PWD" \
    "$source_dir/examples/cluster/parallel.sh" 3 "$odd" -m size --input "$odd.txt"
identical list.csv "$odd/all.csv"
[[ ! -e ran ]] || fail "a name was run"
