# Reads timed result files, and prints a Markdown row: by how much `ours` leads the best of `peers`,
# and the best of `rivals`, as the geometric mean over the expressions and the worst case.
# An expression counts where `ours` and one of the others finished.
BEGIN { FS = "," }

function among(names) { return index("," names ",", "," $at["algorithm"] ",") }

function keep_least(times, key) {
    if (!(key in times) || $at["time_ns"] < times[key]) times[key] = $at["time_ns"]
}

function rounded(ratio) { return sprintf(ratio < 10 ? "%.2g" : "%.0f", ratio) }

function lead(times,    key, ratio, sum, count, worst, where, lost) {
    for (key in times) {
        if (!(key in own)) {
            lost++
            continue
        }
        ratio = times[key] / own[key]
        sum += log(ratio)
        if (count++ == 0 || ratio < worst) {
            worst = ratio
            where = place[key]
        }
    }
    if (!count) return "none finished | "
    return sprintf("**%s** on %d%s | %s, %s", rounded(exp(sum / count)), count,
                   lost ? ", and ours failed on " lost " more" : "", rounded(worst), where)
}

FNR == 1 { for (i = 1; i <= NF; i++) at[$i] = i }
FNR > 1 && $at["status"] == "ok" {
    key = $at["family"] SUBSEP $at["size"] SUBSEP $at["sample"] SUBSEP $at["alphabet"]
    place[key] = $at["size"] == "" ? "line " $at["sample"] : "`" $at["family"] "` " $at["size"]
    if (among(ours)) own[key] = $at["time_ns"]
    if (among(peers)) keep_least(peer_times, key)
    if (among(rivals)) keep_least(rival_times, key)
}
END { printf "| `%s` | %s | %s | %s |\n", ours, work, lead(peer_times), lead(rival_times) }
