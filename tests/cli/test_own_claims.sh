#!/usr/bin/env bash
# Claims on a user's runner, families and expressions, and their hunts.
source "$(dirname "$0")/common.sh"

mkdir 'my study'
cc -O1 -I"$source_dir/include" "$source_dir/examples/runners/thompson.c" -o thompson
printf '%s\n' 'ladder(0) = a' "ladder(n) = (\${ladder(n-1)} + a)* b" >'my study/ladders.txt'
for count in 4 8 16 32 64 128 256 512; do echo "(a|b){$count}"; done >'my study/lines.txt'
echo '(?=a)a' >>'my study/lines.txt'
cat >'my study/own.ini' <<'END'
[inputs ladders]
families = ladders.txt
family = ladder, word
sizes = 2^2..2^10

[claim mine]
says = Linear ; no more.
algorithm = mine
inputs = ladders
input = lines.txt
syntax = regex
measure = states
bound = nodes
END
own=(rexbench claims 'my study/own.ini' --external mine=./thompson)
run 0 "${own[@]}" -o own
holds own/claims.md 'Linear ; no more.'
holds own/claims.md '| tight on lines.txt, ladder, word | not hunted |'
run 2 rexbench claims 'my study/own.ini' --list
holds err "own.ini:8: unknown algorithm 'mine'"
holds err '--external mine=COMMAND'

# The report's commands run in its folder.
cp -r own again
rm again/*.csv
grep '^rexbench ' own/claims.md >again/commands
(cd again && run 0 bash -e commands && holds out 'lines.txt')

# --resume does not take the rows of a family that has changed since.
sed -i 's/ + a)/ + a + a)/' 'my study/ladders.txt'
run 0 "${own[@]}" --resume -o own
same "$(find own -name 'claims-ladder-*.csv' | wc -l)" 2
echo 'ladder(n) = (' >>'my study/ladders.txt'
run 2 "${own[@]}" --list
holds err 'own.ini:2: my study/ladders.txt:3'

# On words the position automaton is linear, so only the hunt can refute that.
claim() {
    printf '%s\n' "[claim $1]" 'says = Linear.' "algorithm = $2" 'family = word' 'sizes = 2^2..2^10' \
        'measure = transitions' 'bound = nodes' "${@:3}"
}
{ claim false position && claim on-words position 'hunt = no' && claim true thompson; } >hunted.ini
run 0 rexbench claims hunted.ini -o hunted
run 1 rexbench claims hunted.ini --hunt 2 -o hunted
same "$(awk '{print $2}' out | xargs)" 'verdict exceeded tight tight'
holds hunted/claims.md '| tight on word | exceeded by position |'
holds hunted/claims.md 'The hunt on thompson: No family was found to exceed the bound.'
grep -qE '(nothing in|open for thompson after) [1-9][0-9]* tries' hunted/claims.md || fail 'no count of tries'
sed -i 's/"tried": [0-9]*/"tried": 12345/; s/"outcome": "open"/"outcome": "nothing"/' hunted/hunt-thompson-*.json
run 1 rexbench claims hunted.ini --hunt 2 --resume -o hunted
holds hunted/claims.md 'nothing in 12345 tries'
