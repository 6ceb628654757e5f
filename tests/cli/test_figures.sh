#!/usr/bin/env bash
# How figures keep their curves apart, and their formats.
source "$(dirname "$0")/common.sh"

# panels SCRIPT: a line for each panel, with each curve as LABEL:STYLE.
panels() {
    awk -F'"' '/^labels\[/ { split($3, rest, /[=;] /); printf "%s:%s ", $2, rest[3] }
               /^load "curves/ { print "" }' "$1"
}

echo family,size,nodes,algorithm,time_ns >many.csv
cost=10
for algorithm in thompson position follow equation ouardi-revuz antimirov join cfs mine{1..7}; do
    cost=$((cost + 1))
    for size in 10 1000; do
        echo "linear,$size,$((2 * size)),$algorithm,$((cost * size))"
        echo "square,$size,$((2 * size)),$algorithm,$((cost * size * size))"
    done
done >>many.csv
run 0 rexbench plot many.csv -o many --format pdf
panels many/linear-time.gp >shown
same "$(awk '{ print NF }' shown | xargs)" '3 6 6'
same "$(head -1 shown | sed 's/:[0-9]*//g' | xargs)" 'equation ouardi-revuz antimirov'
# No panel has a colour twice, and only runners have the negative styles.
awk '{ delete seen
       for (i = 1; i <= NF; i++) {
           split($i, curve, ":")
           if ((curve[2] < 0) != (curve[1] ~ /^mine/)) exit 1
           if (seen[curve[2] < 0 ? curve[2] % 6 - 6 : curve[2] % 7]++) exit 1
       } }' shown || fail "styles clash:"$'\n'"$(cat shown)"

# The data keeps what was measured, with the divisor beside it.
holds many/linear-time.svg 'time per node'
holds many/linear-time.dat '1000 11000 11000 11000 2000'
holds many/square-time.svg 'relative to equation'
holds many/square-time.dat '10 1600 1600 1600 1400'
run 0 rexbench plot many.csv -o based --baseline follow
holds based/linear-time.svg 'relative to follow'
holds based/linear-time.dat '1000 11000 11000 11000 13000'

# 8.5 cm are 241 points.
holds many/on-linear.html 'href="linear-time.pdf"'
run 0 pdfinfo many/linear-time.pdf
grep -qE '^Pages: +3$' out || fail "$(cat out)"
grep -qE '^Page size: +24[01][ .]' out || fail "$(cat out)"
run 0 pdftotext -l 1 many/linear-time.pdf -
holds out ouardi-revuz
lacks out thompson

run 2 rexbench plot many.csv -o other --format tikz
holds err tikz
[[ ! -e other ]] || fail 'an unknown format left a folder'
cd many || exit
run 1 gnuplot -e 'format="tikz"' linear-time.gp
holds err 'svg, pdf or png'
[[ ! -e linear-time.tikz ]] || fail 'an unknown format left a file'
run 0 gnuplot -e 'format="png"' linear-time.gp
same "$(head -c 4 linear-time.png | tail -c 3)" PNG
run 0 gnuplot -e 'panel=2' linear-time.gp
holds linear-time.svg '>thompson<'
lacks linear-time.svg '>antimirov<'
run 1 gnuplot -e 'panel=4' linear-time.gp
