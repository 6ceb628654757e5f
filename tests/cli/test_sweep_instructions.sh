#!/usr/bin/env bash
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

count=("$(command -v rexbench)" sweep --metric instructions -j 1)
run 2 env PATH=/nowhere "${count[@]}" -f word --sizes 2 -o -
holds err "install the package valgrind"
if [[ $(ldd "${count[0]}") == *libasan* ]]; then
    run 2 "${count[@]}" -f word --sizes 2 -o -
    holds err AddressSanitizer
fi
skip_rest_without_valgrind

# A cell's counts are the same whatever ran before it, and wherever the stack lies.
flags=(--sizes 11 --samples 3 --seed 3 --alphabet 5)
run 0 "${count[@]}" "${flags[@]}" -f uniform,tree-uniform,extended-uniform -o forwards.csv
run 0 env PADDING=some-more-bytes-of-stack "${count[@]}" "${flags[@]}" \
    -f extended-uniform,tree-uniform,uniform -o backwards.csv
identical <(sort forwards.csv) <(sort backwards.csv)
awk -F, '$8 == "ok" && ($17 < 100 || $11 != "" || ($18 != "" && $18 + $19 != $17)) { exit 1 }' \
    forwards.csv || fail "the phases do not add up"
lacks forwards.csv crashed

# Nor do they depend on the other alphabets of a list.
flags=(-a follow -f uniform --sizes 40)
run 0 "${count[@]}" "${flags[@]}" --alphabet 2,9 -o both.csv
run 0 "${count[@]}" "${flags[@]}" --alphabet 9 -o nine.csv
same "$(tail -n 1 both.csv)" "$(tail -n 1 nine.csv)"

# Only the construction is counted: a longer line of the same expression costs no more.
cc -O1 "$source_dir/examples/runner.c" -o example
printf 'ab\n((a) (b))\nabababab\n' >list.txt
run 0 "${count[@]}" -a position --external "example=exec ./example" --input list.txt -o -
read -r ours theirs ours_padded theirs_padded ours_long theirs_long <<<"$(cells out instructions)"
same "$ours $theirs" "$ours_padded $theirs_padded"
((0 < ours && ours < ours_long && 0 < theirs && 2 * theirs < theirs_long)) ||
    fail "counted $(cells out instructions)"

# A member of a family from a file is counted like the same tree from code.
# shellcheck disable=SC2016
printf '%s\n' 'mine(1) = a_1?' 'mine(n) = ${mine(n-1)} a_${n}?' >mine.txt
run 0 "${count[@]}" -a position --families mine.txt -f mine,optional-chain --sizes 30 -o -
read -r written coded <<<"$(cells out instructions)"
same "$written" "$coded"

# A process that starts between the marks is refused; one that starts before them does no harm.
cat >starts.c <<'END'
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#include <valgrind/callgrind.h>
int main(void) {
    char line[99];
    for (puts("rexbench-runner 1 text"); fflush(stdout), fgets(line, sizeof line, stdin);) {
        const char letter = line[sizeof "textbook"];
        if (letter == 'b') system("true");
        CALLGRIND_ZERO_STATS;
        if (letter == 's') system("true");
        if (letter == 'f' && fork() == 0) _exit(0);
        wait(NULL);
        CALLGRIND_DUMP_STATS;
        puts("ok 2 1 1");
    }
}
END
cc -w starts.c -o starts
printf '%s\n' s f b >list.txt
run 0 "${count[@]}" --external "x=exec ./starts" --input list.txt -o -
same "$(cells out status)" "unsupported unsupported ok"
same "$(grep -c 'started a process between its marks' out)" 2
