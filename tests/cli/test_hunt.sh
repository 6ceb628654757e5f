#!/usr/bin/env bash
source "$(dirname "$0")/common.sh"

# What a hunt finds, sweep and fit find again from its file.
quadratic=(rexbench hunt -a position --y transitions --bound 'nodes*log(nodes)^2' --tries 96)
run 1 "${quadratic[@]}" -o found.txt
grep -qE '^found +position .* exceeded ' out || fail "no line of fit: $(cat out)"
holds found.txt '# This family exceeds the bound'
(($(grep -v "^#" found.txt | wc -c) < 100)) || fail "not shrunk: $(cat found.txt)"
run 0 rexbench sweep --families found.txt -f found --sizes 2^3..2^10 -a position -m size -o found.csv
run 1 rexbench fit found.csv --y transitions --bound 'nodes*log(nodes)^2'
run 2 "${quadratic[@]}" -o found.txt
holds err '--force overwrites'

# Finding nothing is said so, and is the same on any number of cores.
linear=(rexbench hunt -a thompson --y transitions --bound nodes --tries 120 --seed 7)
run 0 "${linear[@]}" -j 1 -o one.txt
holds one.txt 'No family was found to exceed the bound'
holds one.txt 'Tried 120 families'
run 0 "${linear[@]}" -j 3 -o three.txt
same "$(tail -n +2 one.txt)" "$(tail -n +2 three.txt)"

run 1 rexbench hunt -a tree-follow --y 'states/states[tree-equation]' --bound 1 --tries 500 -o trees.txt
run 0 rexbench gen found --families trees.txt --syntax tree --size 2

cc -O1 "$source_dir/tests/hunt/planted.c" -o planted
run 1 rexbench hunt --external mine=./planted --y transitions --bound nodes --tries 500 -o planted.txt
run 0 rexbench gen found --families planted.txt --size 3
holds out '**'
run 1 rexbench hunt --external 'mine=./planted scan' --y transitions --bound 'nodes + states^2' --tries 500 -o unequal.txt
grep -v '^#' unequal.txt | grep -qF '^2)' || fail "the rates are equal: $(cat unequal.txt)"
run 2 rexbench hunt --external 'mine=./planted die' --y transitions --nodes 4
holds err 'cells were wrong or crashed'
holds out 'of them gave no value'

# A runner that does not start is tried once.
run 2 rexbench hunt --external 'mine=echo >>starts; exit 9' --y states --bound nodes -o none.txt
holds err 'mine: the runner exited with status 9'
same "$(wc -l <starts)" 1
run 2 rexbench hunt --external 'mine=sleep 60' --timeout 0.1 --y states --nodes 4
holds err 'mine: no greeting in 0.1 s'

run 0 rexbench hunt -a subset --y states --nodes 6
holds out 'Tried all 1263 expressions of 6 nodes.'
most=$(rexbench sweep -q -a subset -m size -f all --sizes 6 -o - | cut -d, -f9 | sort -n | tail -n 1)
holds out "states = $most."
same "$(rexbench build -a subset -e "$(head -n 1 out)" | awk 'NR == 2 { print $2, $5 }')" "6 $most"
run 0 rexbench hunt -a subset --y states --nodes 25 --tries 300 --alphabet 3
holds out 'Tried 300 expressions of 25 nodes, not every one'

# An interrupted hunt leaves its worst, and no verdict.
rexbench hunt -a thompson --y states --bound nodes --seconds 600 -o kept.txt 2>err &
while kill -0 $! && [[ ! -s kept.txt ]]; do sleep 0.05; done
kill -TERM $!
run 143 wait $!
holds kept.txt 'has no verdict'
run 0 rexbench gen found --families kept.txt --size 2

run 2 rexbench hunt -a position --y support_sum --bound nodes -o none.txt
holds err "gave a value to 'support_sum'"
[[ ! -e none.txt ]] || fail "a family without values was written"
run 2 rexbench hunt -a position --y stats --nodes 3
holds err "unknown column 'stats'"
run 2 rexbench hunt -a position,follow --y states --nodes 3
run 2 rexbench hunt -a position --y time_ns/instructions --nodes 3
