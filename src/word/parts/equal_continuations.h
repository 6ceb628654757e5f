/* The equivalence on positions behind the equation and join automata. */
#ifndef RXB_WORD_PARTS_EQUAL_CONTINUATIONS_H
#define RXB_WORD_PARTS_EQUAL_CONTINUATIONS_H

#include "base/partition.h"
#include "word/parts/outline.h"

/* Equal continuations, once their letters are unmarked. */
rxb_partition rxb_equal_continuations(rxb_arena *arena, const rxb_outline *outline);

#endif
