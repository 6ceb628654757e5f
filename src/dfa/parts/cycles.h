/* Adding trees that are their own subtrees to a forest, so that it stays minimal. */
#ifndef RXB_DFA_PARTS_CYCLES_H
#define RXB_DFA_PARTS_CYCLES_H

#include "dfa/parts/forest.h"

/* What is known about the cycles of one forest. */
typedef struct rxb_cycles rxb_cycles;

rxb_cycles *rxb_start_cycles(rxb_arena *arena);

/* The tree of each unknown of a strongly connected system, valid until the next call. No child may
 * be the empty tree. The system is overwritten. */
const uint32_t *rxb_plant_cycle(rxb_forest *forest, rxb_cycles *cycles, rxb_draft *system);

#endif
