#!/usr/bin/env bash
# Two commands give the usual table of this field, and pdflatex sets it, whatever the names are.
source "$(dirname "$0")/common.sh"

typeset_as_text() {
    run 0 pdflatex -interaction=nonstopmode -halt-on-error "$1.tex"
    lacks "$1.log" "Missing character"
    lacks "$1.log" Overfull
    pdftotext -layout "$1.pdf" "$1.txt"
}

run 0 rexbench sweep -m size -a position,follow,equation -f uniform --sizes 50 \
    --alphabet 2,5,10,50 --samples 100 -o sizes.csv
rexbench table sizes.csv --y states,transitions --format latex --standalone >sizes.tex
holds sizes.tex '\toprule'
typeset_as_text sizes
holds sizes.txt "Mean of transitions, with its 95% interval"
same "$(grep uniform sizes.txt | awk '{ print $2, gsub("±", "") }' | xargs)" \
    "2 3 5 3 10 3 50 3 2 3 5 3 10 3 50 3"
same "$(grep -c 'uniform.*mathbf' sizes.tex)" 8

cat >names.csv <<'END'
family,algorithm,status,peak_bytes
[a]+_&%#{}\^~$<>|,x+_&%#{}\^~$<>|,ok,1
*b--c,x+_&%#{}\^~$<>|,ok,1e18
*b--c,x+_&%#{}\^~$<>|,ok,3e18
*b--c,x+_&%#{}\^~$<>|,limit,
*b--c,Brüggemann ε 中,limit,
"\input{x} ""íß!`",Brüggemann ε 中,ok,2
END
rexbench table names.csv --y 'peak_bytes^1,peak_bytes/1e30' --format latex >names.tex
printf '%s\n' '\documentclass{article}\usepackage{booktabs}\textwidth=18cm' \
    '\begin{document}\input{names}\end{document}' >paper.tex
typeset_as_text paper
for text in '[a]+' '&%#{}' '$<>|' '*b--c' '\input{x}' ggemann 'ε [U+4E2D]' "lost 1 of 3"; do
    holds paper.txt "$text"
done
