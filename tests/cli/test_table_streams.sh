#!/usr/bin/env bash
# table reads a file in parts, and nothing depends on where one ends.
# shellcheck source=tests/sweep/common.sh
source "$(dirname "$0")/../sweep/common.sh"

# 16,000 rows of two lines each, in a dozen parts. The ratio is 2 on every expression.
awk 'BEGIN {
    print "family,size,sample,algorithm,states,message"
    for (i = 0; i < 16000; i++)
        printf "bst,9,%d,%s,%d,\"é \"\"ਊ\"\"\n%0150d\"\n", i / 2, i % 2 ? "b" : "a", (2 - i % 2) * (int(i / 2) % 5 + 1), 0
}' >long.csv
flags=(--y "states,states/states[b]" -a a --format csv)
run 0 rexbench table long.csv "${flags[@]}" --memory-limit 2M
same "$(cells out samples mean min median max)" "8000:6:2:6:10 8000:2:2:2:2"
mv out expected

{ echo 'A 5" title' && sed 's/,/;/g; s/$/\r/' long.csv; } | iconv -f UTF-8 -t UTF-16 >saved.csv
tr '\n' '\r' <long.csv | iconv -f UTF-8 -t UTF-16BE >mac.csv
for file in saved.csv mac.csv; do
    run 0 rexbench table - "${flags[@]}" <$file
    identical expected out
done

fails_at_the_end() {
    run 2 rexbench table - --y states < <(sed 's/$/\r/' long.csv && printf '%b\n' "$1")
    holds err "standard input:32002: $2"
}
fails_at_the_end 'bst,9,1' "this row has 3 cells"
fails_at_the_end 'bst,9,1,c,1,\xe9' "the byte 0xe9 is not UTF-8"
fails_at_the_end 'bst,9,1,c,1,"open' "a quote opens here"
