#!/usr/bin/env bash
# Each transcript in the manual is what the program prints, and each link has its target.
# shellcheck disable=SC2016  # the backticks are Markdown
source "$(dirname "$0")/common.sh"

transcripts=0 links=0
for page in "$source_dir"/README.md "$source_dir"/docs/*.md; do
    sed -n '/^```console$/,/^```$/{/^```/!p}' "$page" >expected
    while IFS= read -r line; do
        [[ $line == '$ '* ]] || continue
        transcripts=$((transcripts + 1))
        printf '%s\n' "$line"
        bash -c "${line#'$ '}" 2>&1 </dev/null || true
    done <expected >printed
    diff expected printed >difference || fail "${page##*/}:"$'\n'"$(cat difference)"

    while IFS='#' read -r path anchor; do
        links=$((links + 1))
        target=$(dirname "$page")/${path:-${page##*/}}
        [[ -e $target ]] || fail "${page##*/} links to $path, which is not there"
        [[ -n $anchor ]] || continue
        sed -n 's/^#\+ //p' "$target" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9\n-' >anchors
        grep -qx -- "$anchor" anchors || fail "${page##*/} links to $path#$anchor, which is no heading"
    done < <(sed '/^ *```/,/^ *```/d; s/`[^`]*`//g' "$page" | grep -oP '\]\(\K[^)]+')
done
((transcripts > 20)) || fail "only $transcripts transcripts were found"
((links > 20)) || fail "only $links links were found"
