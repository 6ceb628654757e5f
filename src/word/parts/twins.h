/* Finding an earlier factor that equals a given one and has the same term after it, in expected
 * constant time; or, if there is such a twin, in time proportional to its size. */
#ifndef RXB_WORD_PARTS_TWINS_H
#define RXB_WORD_PARTS_TWINS_H

#include "base/key_table.h"
#include "base/vector.h"
#include "word/parts/flat_factors.h"

/* Start one with its first four fields. */
typedef struct {
    rxb_arena *arena;
    const rxb_shape *shapes; /* by factor */
    const uint32_t *rests;   /* likewise: the term after it */
    uint32_t count;
    rxb_key_table keys;
    rxb_indices factor_of_key;
    const struct rxb_prefix_hash *prefixes;
} rxb_twins;

/* `likely` if that is a twin of `factor`; else a twin for which this has returned itself; else
 * `factor`. */
uint32_t rxb_find_twin(rxb_twins *twins, uint32_t likely, uint32_t factor);

#endif
