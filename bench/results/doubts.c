#include "bench/results/doubts.h"

#include <inttypes.h>

const char *doubt_name(uint32_t cause) {
    static const char *const names[] = {"no row", "no value", "unverified"};
    return cause < ROW_STATUSES ? row_status_names[cause] : names[cause - ROW_STATUSES];
}

doubt doubt_about(const measurement *row) {
    return (doubt){row->origin->series->label,
                   measurement_is_unverified(row) ? (uint32_t)DOUBT_UNVERIFIED : row->status, 1,
                   measurement_message(row)};
}

void doubts_add(rxb_arena *arena, doubts *all, doubt it) {
    if (it.cause == DOUBT_NONE)
        return;
    for (uint32_t i = 0; i < all->count; i++)
        if (all->at[i].cause == it.cause && strcmp(all->at[i].algorithm, it.algorithm) == 0) {
            all->at[i].count += it.count;
            return;
        }
    it.algorithm = rxb_format(arena, "%s", it.algorithm);
    it.message = rxb_format(arena, "%s", it.message);
    RXB_PUSH(arena, *all, it);
}

uint64_t doubts_count(doubts all, uint32_t causes) {
    uint64_t count = 0;
    for (uint32_t i = 0; i < all.count; i++)
        count += causes >> all.at[i].cause & 1 ? all.at[i].count : 0;
    return count;
}

const char *doubts_causes(rxb_arena *arena, doubts all, const char *own) {
    const uint64_t lost = doubts_count(all, DOUBT_LOSSES);
    rxb_text text = {.arena = arena};
    for (uint32_t i = 0; i < all.count; i++) {
        const doubt it = all.at[i];
        if (!doubt_is_loss(it))
            continue;
        if (it.count < lost)
            rxb_append_format(&text, "%s%" PRIu64 " ", text.length ? ", " : "", it.count);
        if (strcmp(it.algorithm, own) != 0)
            rxb_append_format(&text, "%s: ", it.algorithm);
        rxb_append(&text, doubt_name(it.cause));
    }
    return rxb_string(&text);
}

const char *doubts_text(rxb_arena *arena, doubts all, const char *own, const char *noun) {
    const uint64_t lost = doubts_count(all, DOUBT_LOSSES);
    rxb_text text = {.arena = arena};
    if (lost > 0)
        rxb_append_format(&text, "%" PRIu64 " %s%s left out (%s)", lost, noun, lost == 1 ? "" : "s",
                          doubts_causes(arena, all, own));
    for (uint32_t i = 0; i < all.count; i++)
        if (all.at[i].cause == DOUBT_UNVERIFIED)
            rxb_append_format(&text, "%s%s is unverified on %" PRIu64 " %s%s",
                              text.length ? "; " : "", all.at[i].algorithm, all.at[i].count, noun,
                              all.at[i].count == 1 ? "" : "s");
    return rxb_string(&text);
}
