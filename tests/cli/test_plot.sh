#!/usr/bin/env bash
# plot, on made-up results.
source "$(dirname "$0")/common.sh"

cat >sizes.csv <<'END'
family,size,sample,algorithm,status,transitions,message
uniform,10,0,position,ok,10,
uniform,10,1,position,ok,20,
uniform,10,2,position,ok,60,
uniform,20,0,position,ok,70,
uniform,20,1,position,timeout,,over <1> s
uniform,10,0,equation,ok,0,
END
echo '{"format": 1, "command": ["rexbench", "a b"], "machine": {"cpu": "Z80"}}' >sizes.json
mkdir report
printf '%s\n' '<h2>Claims</h2>' '<h2>Verdicts</h2>' >report/claims.html
run 0 rexbench plot sizes.csv -o report
holds report/uniform-transitions.dat '10 20 15 40'
holds report/uniform-transitions.svg '>position<'
holds report/index.html Z80
holds report/index.html 'over &#60;1&#62; s'
holds report/failed.html 'over &#60;1&#62; s'
holds report/commands.html 'rexbench &#39;a b&#39;'
holds report/verdicts.html '<h2>Verdicts</h2>'
holds report/on-uniform.html 'position cover only the samples that finished'
rm report/uniform-transitions.svg
(cd report && gnuplot uniform-transitions.gp)
holds report/uniform-transitions.svg '>position<'

# Names from a file reach neither a shell nor the page as markup.
# shellcheck disable=SC2016
name='../`touch run`<b>'
cat >patterns.csv <<END
family,size,sample,algorithm,states
$name,,1,position,10
$name,,2,position,20
$name,,3,position,20
$name,,1,$name,5
$name,,2,$name,40
END
run 0 rexbench plot patterns.csv -o "it's here"
holds "it's here/touch-run-b-states-ratios.dat" '0.5 0.875 1.25 1.625 2'
holds "it's here/touch-run-b-states-ratios.svg" "${name%<b>}&lt;b"
for page in "it's here"/*.html; do lacks "$page" '<b>'; done
same "$(find . -name run)" ''

# A file whose sizes vary gets curves, and the page says what was verified.
cat >growing.csv <<'END'
family,sample,nodes,algorithm,states,verified
list.txt,1,10,position,5,no
list.txt,2,30,position,15,no
list.txt,1,10,mine,4,exact
list.txt,2,30,mine,9,sampled
END
run 0 rexbench plot growing.csv -o growing
holds growing/list-txt-states.dat '30 9 9 9'
holds growing/index.html '1 verified exactly, 1 verified on samples, 2 not verified'
holds growing/on-list-txt.html 'Verified on samples: mine (1 of 2). Not verified: position.'

# The findings follow the rows, also where those contradict the papers.
cat >findings.csv <<'END'
family,size,algorithm,states,transitions,set_sum
w,2,cfp,,1,
w,4,cfp,,9,
w,8,cfp,,20,
w,2,weighted-position,,2,
w,4,weighted-position,,8,
w,8,weighted-position,,40,
t,1,tree-follow,1,,
t,1,tree-equation,2,,
t,1,tree-join,1,,
t,2,tree-follow,3,,
t,2,tree-equation,2,,
t,2,tree-join,2,,
r,9,tree-father,,100,
r,9,tree-father-compressed,,3,17
END
run 0 rexbench plot findings.csv -o findings
holds findings/crossover-w-transitions.svg 'cfp ahead from 8'
holds findings/finding-quotients.html '<strong>the two are incomparable'
holds findings/finding-quotients.html 'The join is no larger than either'
holds findings/finding-compression.html '>100<td class=number>20<td class=number>5×'
sed -i 's/t,2,tree-follow,3/t,2,tree-follow,1/; s/w,8,cfp,,20/w,8,cfp,,41/' findings.csv
run 0 rexbench plot findings.csv -o findings
holds findings/finding-crossover.html 'cfp is not ahead'
holds findings/finding-quotients.html 'do not show that the two are incomparable'
holds findings/finding-quotients.html 'The join is larger than one of them on 1'

# Every expression of the shipped file finds its row in the printed table.
run 0 rexbench sweep -a brzozowski --input "$source_dir/bench/coupet-grimal.txt" -m size -o dfa.csv
run 0 rexbench plot dfa.csv -o dfa
same "$(grep -c '<span class=good>' dfa/finding-dfa.html)" 8
holds dfa/finding-dfa.html '>dfa</th>'

run 2 rexbench plot sizes.csv -o other --baseline nobody
run 2 env PATH=/nowhere "$(command -v rexbench)" plot sizes.csv -o other
holds err gnuplot-nox
cut -d, -f1-4 sizes.csv >bare.csv
run 2 rexbench plot bare.csv -o other
holds err 'nothing to plot'
