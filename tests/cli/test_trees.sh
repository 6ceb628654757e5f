#!/usr/bin/env bash
# Tree expressions through each command.
# shellcheck source=tests/cli/common.sh
source "$(dirname "$0")/common.sh"
example='(f(a,a)+g(b))*a .b f(g(a),b)'
all=$(rexbench list algorithms | grep -o '^ *tree-[a-z-]*' | tr -d ' ' | paste -sd,)

for algorithm in ${all//,/ }; do
    run 0 rexbench eval -a "$algorithm" -e "$example" a 'g(b)' 'f(a,g(f(g(a),b)))' 'other(a)'
    same "$(paste -sd' ' out)" '1 0 1 0'
    run 0 rexbench build -a "$algorithm" -e "$example" --labels terms --format dot
    dot -Tcanon out >/dev/null
done

run 0 rexbench build -a "$all" -e "$example" --format csv
same "$(wc -l <out)" 11
holds out tree-follow,ok,5,7,
holds out tree-bottom-up,ok,6,14,

run 0 rexbench build -a tree-follow -e 'f(a,b)*a' --format timbuk
same "$(cat out)" 'Ops f:2 a:0 b:0

Automaton A
States q0 q1
Final States q0
Transitions
f(q0,q1) -> q0
a -> q0
b -> q1'

# Timbuk has no sets, so a compressed automaton is expanded.
run 0 rexbench build -a tree-father-compressed -e "$example" --format timbuk
same "$(grep -c -- ' -> ' out)" 9
run 2 rexbench build -a tree-father -e "$example" --format att
holds err timbuk

run 2 rexbench build -a tree-position -e 'f(a)+f(a,a)'
holds err ":1:6: 'f' has rank 2 here, but rank 1"
run 2 rexbench build -a tree-position -e 'f(a)*f'
holds err ':1:6: a subscript must be a constant'
run 2 rexbench build -a tree-bottom-up -e "$(rexbench gen tree-growing-rank --size 40)"
holds err '1099511627778 rules'

run 0 rexbench gen tree-uniform --size 200 --ranks nil:0,node:3
holds out 'node('
lacks out 'f('
run 2 rexbench gen tree-uniform --size 5 --ranks f:1
holds err 'without a constant'

run 0 rexbench check --family tree-uniform --sizes 30 --ranks a:0,b:0,f:1,g:2
holds out 'All relations hold'
run 0 rexbench sweep -a "$all" --family tree-uniform --sizes 2000 --samples 1 --metric size -o rows.csv
same "$(grep -c ',ok,' rows.csv)" 10
