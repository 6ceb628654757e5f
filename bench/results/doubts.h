/* The rows that a conclusion lacks or should not trust, counted by algorithm and cause. */
#ifndef BENCH_RESULTS_DOUBTS_H
#define BENCH_RESULTS_DOUBTS_H

#include "bench/results/results.h"

/* After the statuses, which stand for themselves. The first of those is no doubt at all. */
typedef enum {
    DOUBT_NONE = ROW_OK,
    DOUBT_NO_ROW = ROW_STATUSES, /* of an algorithm that a formula names */
    DOUBT_NO_VALUE,
    DOUBT_UNVERIFIED, /* the row counts all the same */
} doubt_cause;

typedef struct {
    const char *algorithm; /* whose row it is about */
    uint32_t cause;
    uint64_t count;
    const char *message; /* of the first */
} doubt;

typedef RXB_VECTOR(doubt) doubts;

const char *doubt_name(uint32_t cause);

/* What one row has against it. */
doubt doubt_about(const measurement *row);

static inline bool doubt_is_loss(doubt it) {
    return it.cause != DOUBT_NONE && it.cause != DOUBT_UNVERIFIED;
}

void doubts_add(rxb_arena *arena, doubts *all, doubt it);

/* Of the causes whose bits are set. */
#define DOUBT_BIT(cause) (UINT32_C(1) << (cause))
#define DOUBT_LOSSES (DOUBT_BIT(DOUBT_UNVERIFIED) - 2)
#define DOUBT_FAULTS (DOUBT_BIT(ROW_CRASHED) | DOUBT_BIT(ROW_WRONG))
uint64_t doubts_count(doubts all, uint32_t causes);

/* The losses, as "timeout" or "2 timeout, 8 mine: wrong". Those of `own` go without its name. */
const char *doubts_causes(rxb_arena *arena, doubts all, const char *own);

/* Such as "10 rows left out (timeout); mine is unverified on 4 rows", for the noun "row". */
const char *doubts_text(rxb_arena *arena, doubts all, const char *own, const char *noun);

#endif
