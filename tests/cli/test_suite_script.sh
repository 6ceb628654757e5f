#!/usr/bin/env bash
# What scripts/bench does to earlier results, with stand-ins for the build and the program.
source "$(dirname "$0")/common.sh"

mkdir scripts bench build
cp "$source_dir"/scripts/{bench,common.sh,gate.sh} scripts
touch bench/{everyday,rules,coupet-grimal}.txt
echo 'need() { :; }; build() { :; }' >>scripts/common.sh
cat >build/rexbench <<'END'
#!/bin/sh
[ "$1" != plot ] || echo "$RUN" >index.html
[ "$1" != claims ] || eval "$CLAIMS"
END
chmod +x build/rexbench

run 0 env RUN=first CLAIMS=true scripts/bench
run 2 env RUN=failed CLAIMS='exit 2' scripts/bench
# shellcheck disable=SC2016
run 137 env RUN=killed CLAIMS='kill -9 $PPID' scripts/bench 2>/dev/null
same "$(cat results/latest/index.html)" first

run 1 env RUN=second CLAIMS='exit 1' scripts/bench
same "$(cat results/latest/index.html)" second
same "$(cat results/previous/index.html)" first
