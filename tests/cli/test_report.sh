#!/usr/bin/env bash
# The report's answers, on made-up results whose rankings are known, and its links.
source "$(dirname "$0")/common.sh"

# text PAGE: what a reader sees, a table's line or a paragraph to a line, in the file `text`.
text() {
    sed 's/&nbsp;/ /g; s/<[^>]*>/ /g; s/  */ /g' "$1" >text
}

# On lines 1 to 3, follow is 1, 1 and 8 times the best, and equation 4, 16 and 1 times.
cat >ranks.csv <<'END'
family,sample,algorithm,status,states,transitions,verified
f.txt,1,follow,ok,10,30,exact
f.txt,2,follow,ok,10,30,exact
f.txt,3,follow,ok,80,0,exact
f.txt,4,follow,ok,999,999,exact
f.txt,1,equation,ok,40,30,no
f.txt,2,equation,ok,160,30,no
f.txt,3,equation,ok,10,5,no
f.txt,4,equation,timeout,,,
f.txt,1,thompson,ok,50,10,sampled
f.txt,2,thompson,ok,50,10,sampled
f.txt,3,thompson,ok,500,10,sampled
f.txt,1,antimirov,ok,5,5,exact
f.txt,1,join,ok,1,1,exact
f.txt,2,join,ok,1,1,exact
f.txt,3,join,wrong,,,
f.txt,1,dfa,ok,2,2,exact
f.txt,1,subset,ok,2,2,exact
END
run 0 rexbench plot ranks.csv -o ranks
text ranks/on-f-txt.html
holds text ' 1 follow 20 2× 8× line 3'
holds text ' 2 equation unverified 40 4× 16× line 2'
holds text 'Over 3 expressions. Left out: 1 that not all of these built.'
holds text 'Left out: 1 with a zero'
holds text 'antimirov, measured on 1 of 4 (0.5× on 1 of the shared)'
holds text 'join, which built a wrong automaton'
holds text 'Ranking of DFAs'
lacks text 'By time'
text ranks/index.html
holds text '2 of 4 expressions, 2 unranked follow 2× over equation unverified thompson ε 3× over follow'
holds text 'all 2 tie'
holds text '1 wrong join on f.txt:3'
lacks text fastest

# Alphabets are kept apart, and a small lead in time is marked.
cat >alphabets.csv <<'END'
family,size,alphabet,algorithm,time_ns
uniform,8,2,position,100
uniform,8,2,follow,105
uniform,8,10,position,300
uniform,8,10,follow,100
END
run 0 rexbench plot alphabets.csv -o alphabets
text alphabets/index.html
holds text 'uniform, 2 letters 1 expression position ≈ 1.05× over follow'
holds text 'uniform, 10 letters 1 expression follow 3× over position'

# A builder with reductions is ranked with the builders, and its empty moves are found too.
printf '%s\n' size,algorithm,states 1,thompson+right,2 1,position+right,3 1,position,6 >reduced.csv
run 0 rexbench plot reduced.csv -o reduced
text reduced/index.html
holds text 'thompson+right ε 1.5× over position+right'
lacks text runner

cat >papers.ini <<'END'
[inputs few]
family = optional-chain
sizes = 2..9
[claim one]
says = One.
paper = Able & <Baker> ; 1990
algorithm = position
relation = states = width + 1
inputs = few
[claim false]
says = A control.
paper = Able & <Baker> ; 1990
algorithm = position
relation = states < width
inputs = few
control = yes
[claim two]
says = Two.
source = Charlie and Dog 2001, Lemma 3; Easy 2002.
algorithm = follow
relation = states < width
inputs = few
[claim three]
says = Three.
paper = Able & <Baker> ; 1990
algorithm = follow
relation = states <= 2*nodes
inputs = few
END
run 1 rexbench claims papers.ini -o all
same "$(sed -n 's/^| \[[^]]*\](#\([^)]*\)).*/\1/p' all/claims.md | xargs)" \
    'paper-able-baker-1990 paper-charlie-and-dog-2001 paper-controls-false-on-purpose trial-one trial-three trial-two trial-false'
holds all/claims.md '(#paper-able-baker-1990) | 2 | **1** | **1** |  |  |'
holds all/claims.md '[Charlie and Dog 2001](#paper-charlie-and-dog-2001) | 1 |  |  | **1** |  |'
run 0 python3 "$source_dir/tests/cli/follow_links.py" all
holds out claim-three.svg

# Every page and every figure can be reached from the first page, and no link leads nowhere.
run 0 rexbench sweep -a tree-follow,tree-equation -f tree-star-sum --sizes 2,4 -m size -o trees.csv
run 0 rexbench plot ranks.csv alphabets.csv trees.csv -o all
holds all/index.html 'href="verdicts.html#paper-charlie-and-dog-2001"'
holds all/index.html 'Able &#38; &#60;Baker&#62; ; 1990'
holds all/index.html 'Claims: tight 1, holds 1, exceeded 1'
run 0 python3 "$source_dir/tests/cli/follow_links.py" all
same "$(cd all && printf '%s\n' ./*.{html,svg,dat} | cut -c3- | grep -vxFf ../out)" claims.html

# A page that has lost its rows does not outlive them.
run 0 rexbench plot alphabets.csv -o all
[[ ! -e all/failed.html ]] || fail 'the failures of the last run are still there'
rm all/claim-one.dat
run 1 python3 "$source_dir/tests/cli/follow_links.py" all
