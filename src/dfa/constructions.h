/* The constructions of the minimal DFA. */
#ifndef RXB_DFA_CONSTRUCTIONS_H
#define RXB_DFA_CONSTRUCTIONS_H

#include "word/constructions.h"

rxb_word_construction rxb_build_coupet_grimal, rxb_build_brzozowski, rxb_build_subset,
    rxb_build_dfa;

#endif
