#!/usr/bin/env bash
# table: its figures, its marks, and what it refuses.
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

# By hand: 2, 4 and 9 have the mean 5 and the standard error sqrt(13/3), and t is 4.303.
cat >hand.csv <<'END'
family,size,sample,algorithm,status,states
uniform,9,0,position+right,ok,2
uniform,9,0,position,ok,4
uniform,9,0,slow,ok,1
uniform,9,1,position+right,ok,4
uniform,9,1,position,ok,16
uniform,9,1,slow,timeout,
uniform,9,2,position+right,ok,9
uniform,9,2,position,ok,12
uniform,9,2,slow,ok,2
END
run 0 rexbench table hand.csv --y states -a position+right --format csv
holds out "family,alphabet,size,algorithm,measure,samples,mean,low,high,min,median,max,"
holds out "uniform,,9,position+right,states,3,5,-3.957"
holds out ",2,4,9,0,no,no,few"
holds err "1 mean is unsafe"
run 0 rexbench table hand.csv --y states
holds out "5 ± 9 *§"
holds out "2 ± 7 ‡§"
holds out "uniform, size 9: slow lost 1 of 3 (timeout)"
run 0 rexbench table hand.csv --y states --best most --format markdown
holds out "| **11 ± 16 §** |"

ratios='states / states[position], states[position+right]/states[slow]'
run 0 rexbench table hand.csv --y "$ratios" -a position+right --format csv
same "$(cells out samples mean lost unsafe)" "3:0.5:0:few 2:3.25:1:lost few"
mv out expected

# Partners may be anywhere: in another order, in another file, on standard input.
head -n 1 hand.csv | tee others.csv >own.csv
grep right hand.csv | tac >>own.csv
grep -e position, -e slow hand.csv | sort -t, -k4 >>others.csv
run 0 rexbench table own.csv - --y "$ratios" -a position+right --format csv <others.csv
identical expected out
run 0 rexbench table hand.csv own.csv --y "$ratios" -a position+right --format csv
identical expected out
holds err "own.csv:2 repeats an earlier row's sample; such rows, 3 in all"

for seed in 1 2; do
    run 0 rexbench sweep -m size -a follow -f bst --sizes 9 --samples 5 --seed $seed -o $seed.csv
done
run 0 rexbench table 1.csv 2.csv --y states --format csv
same "$(cells out samples)" 10

# There are 114 trees of 5 nodes over one letter, and 327 over two.
run 0 rexbench sweep -m size -a position,follow -f all --sizes 5 --alphabet 1,2 -o all.csv
run 0 rexbench table all.csv --y states -a position --format csv
same "$(cells out samples exact unsafe)" "114:yes: 327:yes:"
same "$(cells out low high)" "$(cells out mean mean)"
run 0 rexbench table all.csv --y states
holds out "= 2.27193" # 1 + 145/114, since those trees have 145 letters in all
holds out "= exact"
head -n -1 all.csv >most.csv
cp all.json most.json
run 0 rexbench table most.csv --y states -a follow --format csv
same "$(cells out exact unsafe)" "yes: no:partial"
holds err "most.csv is unfinished, with 1 of 882 rows missing"
run 0 rexbench sweep -a position -f all --sizes 2 --repetitions 1 --decoys 0 -o timed.csv
run 0 rexbench table timed.csv --y states,time_ns --format csv
same "$(cells out exact)" "yes no"

run 0 rexbench table "$source_dir"/tests/released/{1/timed,2/verified}.csv --y states --format csv
(($(wc -l <out) > 4)) || fail "few lines: $(cat out)"

refuses() {
    run 2 rexbench table "${@:2}"
    holds err "$1"
}
refuses "hand.csv: unknown column 'state'; did you mean 'states'" hand.csv --y state
refuses "did you mean 'position'" hand.csv --y 'states[postion]'
refuses "did you mean 'uniform'" hand.csv --y states -f unifrom
refuses "--y: expected" hand.csv --y states,
refuses "did the sweep's --metric measure it" all.csv --y time_ns
refuses "cannot read none.csv" none.csv --y states
refuses "raise --memory-limit" all.csv --y states --memory-limit 100K
refuses "standard input is empty" - --y states </dev/null
refuses "has a header but no rows" <(head -n 1 hand.csv) --y states
refuses "standard input:6: states is 'many'" - --y states < <(sed s/16/many/ hand.csv)
refuses "standard input:2: this row has no sample" - --y 'states[slow]' < <(cut -d, -f1,2,4- hand.csv)
