#!/usr/bin/env bash
# Files of families, and the family of all expressions, in each command that takes them.
# shellcheck disable=SC2016
source "$(dirname "$0")/common.sh"

printf '%s\n' '# a comment' 'ladder(0) = a' 'ladder(n) = (${ladder(n-1)} + a_${n})* b_${n}' >mine.txt
run 0 rexbench gen ladder --families mine.txt --size 2
same "$(cat out)" '((a+a_1)*b_1+a_2)*b_2'
{ printf '\xff\xfe'; sed 's/$/ \r/' mine.txt | iconv -t UTF-16LE; } >saved.txt
run 0 rexbench gen ladder --families saved.txt --size 2
same "$(cat out)" '((a+a_1)*b_1+a_2)*b_2'
run 0 rexbench list families --families mine.txt
grep -qE '^ladder +word +fixed' out || fail "ladder is not listed"
run 0 rexbench check --families mine.txt --family ladder,all --sizes 1..4
holds out 'All relations hold on 88 expressions'

sweep=(rexbench sweep --families mine.txt --family ladder --sizes 1..6 -a position --metric size)
run 0 "${sweep[@]}" -o whole.csv
holds whole.csv 'ladder,6,0,'
run 0 rexbench plot whole.csv -o report
[[ -f report/ladder-states.svg ]] || fail "no plot of ladder"
run 2 "${sweep[@]}" -o mine.txt --force
holds err 'would overwrite the input'

# The file's text is part of what a sweep is.
run 0 "${sweep[@]}" --shard 1/2 -o first.csv
run 0 "${sweep[@]}" --resume -o whole.csv
sed -i 's/= a$/= c/' mine.txt
run 2 "${sweep[@]}" --resume -o whole.csv
holds err 'families is'
run 0 "${sweep[@]}" --shard 2/2 -o second.csv
run 2 rexbench merge first.csv second.csv -o merged.csv
holds err 'families is'

printf '%s\n' 'up(0) = a' 'up(n) = ${up(n+1)}' >endless.txt
run 2 rexbench sweep --families endless.txt --family up --sizes 3 -o up.csv
holds err 'endless.txt:2:9: up(3) asks for up(4), so it never ends'
[[ ! -e up.csv ]] || fail "a file was begun"

# A tree builder reads the file as tree expressions.
printf '%s\n' 'tall(0) = a' 'tall(n) = f(${tall(n-1)})' >trees.txt
run 0 rexbench sweep --families trees.txt --family tall --sizes 3 -a tree-position --metric size -o -
holds out 'tree-position,ok,4,4,'

run 0 rexbench gen all --size 5
same "$(sort -u out | wc -l)" 327
last=$(tail -n 1 out)
run 0 rexbench gen all --size 5 --sample 326
same "$(cat out)" "$last"
run 2 rexbench gen all --size 5 --sample 327
holds err 'the samples of all are 0 to 326'
run 2 rexbench gen all --size 40
holds err 'its largest size is 15'
same "$(rexbench gen bst --size 30 --sample 2)" "$(rexbench gen bst --size 30 --count 3 | tail -n 1)"

all=(rexbench sweep --family all --sizes 1..5 --alphabet 1 -a follow --metric size)
run 0 "${all[@]}" -o all.csv
same "$(wc -l <all.csv)" $((1 + 2 + 2 + 10 + 26 + 114))
run 0 "${all[@]}" --shard 1/2 -o all-1.csv
run 0 "${all[@]}" --shard 2/2 -o all-2.csv
run 0 rexbench merge all-1.csv all-2.csv -o all-merged.csv
cmp all.csv all-merged.csv
