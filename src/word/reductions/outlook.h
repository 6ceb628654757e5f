/* Telling most states apart in a few straight passes, before the exact refinement. */
#ifndef RXB_WORD_REDUCTIONS_OUTLOOK_H
#define RXB_WORD_REDUCTIONS_OUTLOOK_H

#include "automaton/automaton.h"
#include "base/partition.h"

/* The states by their flag and a hash of their next few steps, written to `class_of`. Bisimilar
 * states are never parted. The arcs of `incoming` lead back to their sources. */
rxb_partition rxb_equal_outlooks(rxb_arena *arena, const rxb_nfa *incoming, const uint8_t *flags,
                                 uint32_t *class_of);

#endif
