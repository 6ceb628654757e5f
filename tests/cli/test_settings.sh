#!/usr/bin/env bash
# Rows are pooled only if they are of one kind, and a sample counts once.
source "$(dirname "$0")/common.sh"
sweep=(rexbench sweep -q -m size)
means() { rexbench table "$@" -y states --format csv 2>err | tail -n +2; }

# apart LABEL FILE FILE: each keeps the line that it has alone, and the report tells them apart.
apart() {
    same "$(means "$2" "$3" | cut -d, -f6-15)" "$({ means "$2" && means "$3"; } | cut -d, -f6-15)"
    means "$2" "$3" >out
    holds out "$1"
    lacks err repeats
    run 0 rexbench fit "$2" "$3" --y states
    same "$(wc -l <out)" 3
    holds out "$1"
}

# as_format_2 FILE: as a sweep wrote it before there was a column for the settings.
as_format_2() {
    cut -d, -f1-27 "$1.csv" >"old-$1.csv"
    sed 's/"format": 3/"format": 2/' "$1.json" >"old-$1.json"
}

uniform=(-a equation -f uniform --sizes 100 --samples 40)
"${sweep[@]}" "${uniform[@]}" -o plain.csv
"${sweep[@]}" "${uniform[@]}" --normalize snf -o snf.csv
"${sweep[@]}" "${uniform[@]}" --normalize snf --seed 2 -o snf-2.csv
apart normalize=snf plain.csv snf.csv
apart normalize=snf plain.csv snf-2.csv
run 0 rexbench table snf.csv -y states
holds out 'Mean of states under normalize=snf'
run 0 rexbench plot plain.csv snf.csv -o report
holds report/index.html 'uniform, 2 letters (normalize=snf)'
holds report/on-*-normalize-snf*.html 'With normalize=snf.'

"${sweep[@]}" -a tree-equation -f tree-uniform --sizes 30 --samples 3 -o trees.csv
"${sweep[@]}" -a tree-equation -f tree-uniform --sizes 30 --samples 3 --ranks a:0,f:3 -o ranks.csv
apart ranks=a:0,f:3 trees.csv ranks.csv

echo 'ab*' >lines.txt
"${sweep[@]}" -a position -i lines.txt --syntax regex -o whole.csv
"${sweep[@]}" -a position -i lines.txt --syntax regex --match search -o search.csv
apart match=search whole.csv search.csv
echo 'abc*' >lines.txt
"${sweep[@]}" -a position -i lines.txt --syntax regex -o edited.csv
apart text= whole.csv edited.csv

for step in a ab; do
    printf '%s\n' 'found(0) = a' "found(n) = $step\${found(n-1)}" >found.txt
    "${sweep[@]}" -a position --families found.txt -f found --sizes 8 -o "found-$step.csv"
    "${sweep[@]}" --external "mine=echo rexbench-runner 1 text; while read -r _; do echo ok 2 1 1; done #$step" \
        -f word --sizes 8 -o "runner-$step.csv"
done
apart text= found-a.csv found-ab.csv
apart 'mine (runner=' runner-a.csv runner-ab.csv

# The CSV alone tells. An older one needs its JSON file, and without that gets a warning.
for file in plain snf found-a found-ab; do as_format_2 $file; done
rm plain.json snf.json
apart normalize=snf plain.csv snf.csv
apart normalize=snf old-plain.csv old-snf.csv
apart text= old-found-a.csv old-found-ab.csv
same "$(means old-snf.csv snf.csv)" "$(means snf.csv)"
rm old-found-*.json
run 0 rexbench table old-found-a.csv old-found-ab.csv -y states
holds err 'their fingerprints disagree'

# Another seed gives further samples, and a setting that cannot matter parts nothing.
same "$(means snf.csv snf-2.csv | cut -d, -f6)" 80
"${sweep[@]}" "${uniform[@]}" --ranks a:0,f:3 --seed 2 -o idle.csv
same "$(means plain.csv idle.csv | cut -d, -f6)" 80

# Every command counts a repeated row once, and says so.
"${sweep[@]}" -a equation,follow -f uniform --sizes 2^4..2^9 --samples 4 -o d.csv
for command in 'fit --y states' 'fit --relation states<=states[follow]' 'table -y states'; do
    read -ra words <<<"$command"
    rexbench "${words[@]}" d.csv >once || true
    rexbench "${words[@]}" d.csv d.csv d.csv d.csv >out 2>err || true
    holds once equation
    cmp once out
    holds err '144 in all, are left out'
done
run 0 rexbench plot d.csv d.csv -o twice
holds twice/index.html '48 of 48 measurements'

# The decimal mark is the whole file's, however late it shows.
{
    echo 'family;size;sample;algorithm;states'
    for sample in $(seq 10000); do echo "a-family-with-a-long-name;1;$sample;x;1.234"; done
    echo 'a-family-with-a-long-name;1;0;x;1.234.567'
} >marks.csv
same "$(means marks.csv | cut -d, -f10-12)" 1234,1234,1234567
