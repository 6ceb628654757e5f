/* Semirings of weights. A new one is a file that fills an rxb_semiring, and a row in semiring.c. */
#ifndef RXB_SEMIRING_SEMIRING_H
#define RXB_SEMIRING_SEMIRING_H

#include "base/text.h"

/* Immutable. What does not fit in eight bytes lies in an arena. Zero and one have one form each,
 * so their bits tell them from other weights. */
typedef union {
    uint64_t bits;
    double real;
    const void *large;
} rxb_weight;

enum { RXB_SAMPLE_WEIGHTS = 4 };

typedef struct rxb_semiring {
    const char *name;
    const char *literals; /* how weights are written, for error messages */
    const char *stars;    /* where the star is defined, likewise */
    rxb_weight zero, one;
    rxb_weight (*add)(rxb_arena *arena, rxb_weight a, rxb_weight b);
    rxb_weight (*multiply)(rxb_arena *arena, rxb_weight a, rxb_weight b);
    /* False where the star is undefined, as `stars` explains. */
    bool (*star)(rxb_arena *arena, rxb_weight a, rxb_weight *result);
    bool (*equal)(rxb_weight a, rxb_weight b);
    /* False if the literal, which is ASCII without spaces, is no weight of this semiring. */
    bool (*read)(rxb_arena *arena, const char *literal, rxb_weight *result);
    void (*print)(rxb_text *text, rxb_weight weight);

    /* Equal weights hash alike. NULL if equal weights have equal bits. */
    uint64_t (*hash)(rxb_weight weight);
    /* NULL unless weights are doubles, which round. A sum of products of magnitudes bounds the
     * numbers that were rounded in the same sum of products of weights. */
    rxb_weight (*magnitude)(rxb_weight weight);
    /* Literals for the families. No product of them is zero, and in rotation they stay small. */
    const char *samples[RXB_SAMPLE_WEIGHTS];
} rxb_semiring;

/* The `equal` of a semiring whose weights each have one form, in eight bytes. */
bool rxb_same_bits(rxb_weight a, rxb_weight b);

static inline bool rxb_is_zero(const rxb_semiring *semiring, rxb_weight weight) {
    return weight.bits == semiring->zero.bits;
}

/* Most operands are zero or one, and these two settle those without a call. */
static inline rxb_weight rxb_plus(rxb_arena *arena, const rxb_semiring *semiring, rxb_weight a,
                                  rxb_weight b) {
    if (rxb_is_zero(semiring, a))
        return b;
    return rxb_is_zero(semiring, b) ? a : semiring->add(arena, a, b);
}

static inline rxb_weight rxb_times(rxb_arena *arena, const rxb_semiring *semiring, rxb_weight a,
                                   rxb_weight b) {
    if (rxb_is_zero(semiring, a) || b.bits == semiring->one.bits)
        return a;
    if (rxb_is_zero(semiring, b) || a.bits == semiring->one.bits)
        return b;
    return semiring->multiply(arena, a, b);
}

const char *rxb_weight_text(rxb_arena *arena, const rxb_semiring *semiring, rxb_weight weight);

const rxb_semiring *rxb_default_semiring(void);
const rxb_semiring *rxb_find_semiring(const char *name, rxb_error *error);

#endif
