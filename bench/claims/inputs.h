/* The keys of a claims file that choose expressions, as flags of `rexbench sweep`. */
#ifndef BENCH_CLAIMS_INPUTS_H
#define BENCH_CLAIMS_INPUTS_H

#include "bench/claims/claims.h"
#include "bench/claims/sections.h"

#define FAMILY_KEYS                                                                                \
    "family", "families", "sizes", "quick-sizes", "samples", "quick-samples", "alphabet", "seed",  \
        "ranks"
#define INPUT_KEYS FAMILY_KEYS, "input", "syntax", "match", "semiring", "normalize"

bool inputs_are_in(const ini_section *section);

/* One for each family and alphabet, or one for a file. */
claim_inputs inputs_read(rxb_arena *arena, const ini_section *section, const claims_reading *how);

#endif
