#!/usr/bin/env bash
# Exports mean the same to OpenFst, and to a reader that keeps to the rules of Mata's.
# shellcheck disable=SC2016  # the backticks are Markdown
source "$(dirname "$0")/common.sh"

compile() {
    run 0 rexbench build --format att --symbols symbols "$@"
    fstcompile --isymbols=symbols --osymbols=symbols --keep_isymbols --keep_osymbols out built.fst
}

# count WHAT: of the automaton on standard input.
count() {
    fstinfo | awk -v what="# of $1" 'index($0, what) == 1 { print $NF }'
}

minimal_states() {
    fstrmepsilon built.fst | fstdeterminize | fstminimize | count states
}

# as_subset ALGORITHM FLAG..: each pattern on standard input has the states of subset in OpenFst.
compared=0
as_subset() {
    local pattern
    while IFS= read -r pattern; do
        compile -a "$1" "${@:2}" --minterms -e "$pattern"
        same "$pattern: $(minimal_states)" \
            "$pattern: $(rexbench build -a subset "${@:2}" -e "$pattern" 2>err | awk 'END { print $5 }')"
        compared=$((compared + 1))
    done
}
as_subset position --syntax regex < <(awk 'NF && NR % 4 == 0' "$source_dir/bench/everyday.txt")
as_subset thompson --syntax delimited --match search < <(grep ^/ "$source_dir/bench/rules.txt" | awk 'NR % 2 == 0')
((compared > 40)) || fail "only $compared patterns were compared"

compile -a follow --syntax regex -e '.*a.{5}'
holds err 'labels overlap'
same "$(minimal_states)" 7
compile -a follow --syntax regex -e '.*a.{5}' --minterms
same "$(cat err)" ''
same "$(minimal_states)" 64
run 2 rexbench build -a follow -e a --minterms
holds err '--minterms goes with'

# Arcs that come to coincide are one, with their weights added.
compile -a follow --syntax regex -e '([ab]|a)*' --minterms
same "$(count arcs <built.fst)" 2
run 0 rexbench build -a weighted-equation --syntax regex -e '[ab]|a' --minterms --format att
same "$(grep -v '^1' out | sort | xargs)" '0 1 a a 2 0 1 b b 1'

# The manual's recipe for a comparison.
sed -n '/^## Comparing two/,/^## M/{/^```sh/,/^```$/{/^```/!p}}' "$source_dir/docs/exports.md" >recipe
run 2 bash -e recipe
same "$(cat err)" ''
run 0 bash -e <(sed "s/'bc\*'/'b\\\\z+ab*b+a'/" recipe)

# A class too long for one of OpenFst's lines.
compile -a position --syntax regex -e '\p{L}\p{Lu}x'
same "$(count arcs <built.fst) $(count 'final states' <built.fst)" '3 1'

compile -a cfp --semiring boolean -e 'a<1>b'
same "$(cat err)" ''
same "$(fstshortestdistance --reverse built.fst | head -1 | xargs)" '0 0'
for semiring in rational real matrix; do
    run 0 rexbench build -a cfp --semiring "$semiring" -e 'a<2>' --format att
    holds err 'OpenFst will refuse these weights'
done

# As parse_from_mata: every symbol is a number, and 4294967295 is the empty move. Gives AT&T text.
read_mata() {
    awk '/^%Final/ { if (NF < 2) exit 1; for (i = 2; i <= NF; i++) finals = finals substr($i, 2) "\n" }
         /^q/ { if (NF != 3 || $2 !~ /^[0-9]+$/) exit 1
                print substr($1, 2), substr($3, 2), $2 == 4294967295 ? 0 : $2 }
         END { printf "%s", finals }' out >mata.txt
    fstcompile --acceptor mata.txt | fstrmepsilon | fstdeterminize >"$1"
}
run 0 rexbench build -a thompson -e '(q+n)*b_2' --format mata --symbols table
same "$(xargs <table)" '<eps> 4294967295 q 113 n 110 b_2 258'
read_mata thompson.fst
fstcompile --acceptor <<<$'0 0 113\n0 0 110\n0 1 258\n1' >wanted.fst
run 0 fstequivalent thompson.fst wanted.fst
run 0 rexbench build -a position --syntax regex -e '.*a.{5}' --format mata --symbols table --minterms
read_mata built.fst
same "$(minimal_states)" 64
run 2 rexbench build -a position,follow -e a --format mata --symbols table
holds err 'one automaton'

run 2 rexbench build -a thompson -e 'a*' --format mata
holds err '--symbols'
same "$(cat out)" ''
run 0 rexbench build -a follow -e 'qa' --format mata
holds out '# c0 is (q)'
holds out 'q0 c0 q1'
run 0 rexbench build -a follow -e '\z' --format mata
lacks out '%Final'

# Coupet-Grimal's tree of 0(0+1)*1 has four subtrees, and that of the letter 0 three.
for algorithm in coupet-grimal brzozowski subset dfa; do
    run 0 rexbench build -a "$algorithm" -e '0(0+1)*1' --format equations
    same "$(xargs <out)" 'children: 0 1 {x0 = NF(x1,x3), x1 = NF(x1,x2), x2 = F(x1,x2), x3 = NF(x3,x3)}'
done
equations() {
    rexbench build -a coupet-grimal --format equations "$@" | xargs
}
same "$(equations -e '1\z+0' --complete)" 'children: 0 1 {x0 = NF(x1,x2), x1 = F(x2,x2), x2 = NF(x2,x2)}'
same "$(equations -e '(0+1)\z' --complete)" 'children: 0 1 {x0 = NF(x0,x0)}'
same "$(equations -e '\z')" 'children: {x0 = NF}'
same "$(equations -e '\e')" 'children: {x0 = F}'
same "$(equations -e '0(0+1)*1' --complete | grep -o = | wc -l)" 4
run 2 rexbench build -a position -e a --format equations
holds err 'needs a DFA builder'

# Ouardi, Lotfi and Elghadyry's Examples 5 to 8, with their numbers for the states.
stage() {
    run 0 rexbench build -a "$algorithm" -e '(a*+ba*+b*)*' --format dot --stage "$1"
}
for algorithm in ouardi-bubenzer ouardi-revuz; do
    stage thompson
    same "$(awk '/gray85/ { print $1 }' out | xargs)" '0 5 8 11 16'
    holds out '19 [label="19", peripheries=2]'
    stage identified
    same "$(grep -o '[0-9]*: N=[0-9]*' out | xargs)" '0: N=1 1: N=2 2: N=3 3: N=4 9: N=4 14: N=5'
    stage continuations
    same "$(grep -o '[0-9]*: [^"]*' out | xargs)" '0: ε1 5: ε4·ε1 8: ε4·ε1 11: ε4·ε1 16: ε5·ε1'
    stage merged
    same "$(grep gray85 out | grep -o '{.*}' | sort | xargs)" '{0} {16} {5,8,11}'
done
for name in thompson identified continuations merged; do
    run 0 rexbench build -a ouardi-revuz --syntax regex -e '("|\\|&|)*<' --format svg --stage "$name"
    holds out '&quot;'
    run 0 rexbench build -a ouardi-revuz -e '\e' --format svg --stage "$name"
done
run 2 rexbench build -a ouardi-revuz -e 'a\z' --format dot --stage merged
holds err 'no stages'
run 2 rexbench build -a ouardi-revuz -e a --stage merged
holds err '--format dot or svg'
run 2 rexbench build -a follow -e a --format dot --stage merged
holds err 'not with follow'
run 2 rexbench build -a ouardi-revuz -e a --format dot --stage last
holds err 'identified'
