#!/usr/bin/env bash
# Runners of protocol 2 are verified: the right ones pass, and each wrong one is caught and shrunk.
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

examples=$source_dir/examples/runners
compile=(cc -std=c11 -pedantic -Wall -Wextra -Wconversion -Werror -I"$source_dir/include")
"${compile[@]}" "$examples/thompson.c" -o thompson
"${compile[@]}" "$examples/pcre2.c" -lpcre2-8 -o pcre2
c++ -x c++ -Wall -Wextra -Werror -fsyntax-only "$source_dir/include/rexbench/runner.h"

right=(--external "py=python3 $examples/glushkov.py" --external c=./thompson)
run 0 rexbench check "${right[@]}" -f uniform,all,shared-tail --sizes 1..5
holds out 'py is right on'
holds out 'exactly, and 0 on drawn words'
run 0 rexbench sweep -m size -a position "${right[@]}" -f uniform --sizes 30,6000 -o -
same "$(cells out verified)" 'no exact exact no sampled sampled'
run 0 rexbench sweep -a position,follow --external c=./thompson -f word --sizes 3 --decoys 0 -o -
same "$(cells out verified)" 'sampled exact exact'
run 0 rexbench check "${right[@]}" -e 'a\z+b' -e 'a*'
holds out "py refused 1, the first with: this runner does not take 'z'"
holds out 'c is right on 2 expressions'
run 2 rexbench check "${right[@]}" -e 'a&b'

# caught SED EXPRESSION FAULT: the example after that edit, and without its promise of sizes.
caught() {
    sed "s/, sizes_of=.*)/)/; $1" "$examples/glushkov.py" >mine.py
    local flags=(--external 'mine=python3 mine.py' -f bst --alphabet 1 --sizes 12 --samples 20)
    run 1 rexbench sweep -m size "${flags[@]}" -o -
    holds out ,mine,wrong,,,
    run 1 rexbench check "${flags[@]}"
    same "$(tail -2 out)" "$2"$'\n'"mine $3"
}
caught 's/(p, labels\[q\], q) for/(q, labels[q], p) for/' a "wrongly rejects 'a'"
caught 's/\[0, \*last\] if nullable/[0, *last] if nullable and len(last) < 2/' '(a+a)*' "wrongly rejects ''"
caught 's/^serve/class Short(list):\n    def __len__(self): return min(1, super().__len__())\n&/
        s/last, transitions)/last, Short(transitions))/' \
    'a*' 'counts 2 states and 1 transitions, but shows 2 and 2'

# Too large for DFAs, and wrong near its end.
sed 's/(p, labels\[q\], q)/(p, 1 if q > 99000 else labels[q], q)/' "$examples/glushkov.py" >late.py
run 1 rexbench sweep -m size --external 'late=python3 late.py' -f word --sizes 100000 -o -
holds err 'wrongly rejects'

# A crash is shrunk too, a print is no answer, and a runner that cannot be asked is not right.
sed 's/^    nullable, first.*/    print(labels); assert len(labels) < 3\n&/' "$examples/glushkov.py" >dies.py
run 1 rexbench check --external 'x=python3 dies.py' -e a -e '(a+b)*c(d+e)'
same "$(sed -n 2,3p out)" $'a+b\nx crashed: the runner exited with status 1: AssertionError'
run 2 rexbench check --external x=./absent -f uniform
holds err 'status 127'
run 2 rexbench check --external 'x=echo rexbench-runner 2 text; sleep 60' --timeout 0.2 -f uniform
holds err 'no answer in 0.2 s'
cc "$source_dir/examples/runner.c" -o first
run 2 rexbench check --external x=./first -f uniform
holds err 'protocol 1'

# shows STATUS MESSAGE OK AUTOMATON: a runner's two answers on the expression a.
shows() {
    printf 'a\n' | rexbench sweep -m size --input - -o - >out 2>err --external \
        "x=echo rexbench-runner 2 text; read l; echo ok $3 1; read l; echo '$4'; cat" || true
    same "$(cells out status)" "$1"
    holds out "$2"
}
shows ok ,exact '3 2' 'automaton 3 | 2 1 | 0 | 2 0 1  1 1 0'
shows ok 'not verified: busy' '2 1' 'unsupported busy'
shows ok 'not verified: the automaton is too large' '2 5000000' ''
shows wrong "wrongly rejects 'a'" '0 0' 'automaton 0 | | |'
shows wrong 'transition 0 2 1, but' '2 1' 'automaton 2 | 0 | 1 | 0 2 1'
shows wrong 'transition 0 1 4294967295' '2 1' 'automaton 2 | 0 | 1 | 0 1 4294967297'
shows wrong 'final state 2' '2 1' 'automaton 2 | 0 | 2 | 0 1 1'
shows wrong 'initial state 2' '2 1' 'automaton 2 | 2 | 1 | 0 1 1'
shows wrong 'twice in state 0' '2 2' 'automaton 2 | 0 | 1 | 0 1 1 0 1 1'
shows crashed "instead of 'automaton STATES" '2 1' 'automaton 2 | 0 | 1 | 0 1'

# Matchers. They get the lines that our parser refuses, and families in their own syntax.
printf '%s\n' '[b-y]+é|\d{2,}' '(a)\1' '(a' >patterns.txt
run 0 rexbench sweep -a position --external p=./pcre2 --syntax regex --input patterns.txt \
    --repetitions 1 --decoys 0.0001 -o library.csv
same "$(cells library.csv status verified)" 'ok:sampled ok:sampled unsupported: ok:no invalid: invalid:'
holds err "patterns.txt:2: p: not verified: a back-reference"
run 0 rexbench compare library.csv library.csv
run 0 rexbench sweep -m size --external c=./thompson --syntax regex --input patterns.txt -o -
same "$(cells out status)" 'ok unsupported invalid'
run 0 rexbench check --external p=./pcre2 --syntax regex -f uniform,optional-chain --sizes 1..8
holds out 'p is right on 168 expressions: 0 exactly'
run 0 rexbench sweep -m size --external p=./pcre2 --syntax regex -f tree-uniform,weighted-optional-chain \
    --sizes 3 -o -
same "$(grep -c 'the regex syntax cannot write' out)" 2

run 0 rexbench check --external p=./pcre2 --external c=./thompson --syntax delimited --match search \
    -e '/\bé[^a]$/im' -e '/é./u'
same "$(grep -c 'is right on 2' out)" 2

matcher() {
    printf '%s\n' 'import re' 'from rexbench_runner import serve_matcher' \
        "serve_matcher(lambda pattern: $1)" >matcher.py
    run "$2" rexbench check --external 're=python3 matcher.py' --syntax regex -e "$3"
}
matcher 're.compile(pattern).fullmatch' 0 'x(ab|[c-é]+)?y'
matcher 're.compile(pattern).match' 1 'x(ab|[c-é]+)?y'
holds out 're wrongly accepts'
matcher 're.compile(pattern.replace("b-y", "b-z")).fullmatch' 1 'a[b-y]+'
same "$(tail -2 out)" $'[b-y]\n'"re wrongly accepts 'z'"
matcher 're.compile(pattern.replace("{2}", "{3}")).fullmatch' 1 'xa{2}'
same "$(sed -n 2p out)" 'xa{2}'
