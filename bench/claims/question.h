/* The keys of a claim that say what to measure and how to judge it. */
#ifndef BENCH_CLAIMS_QUESTION_H
#define BENCH_CLAIMS_QUESTION_H

#include "bench/claims/claims.h"
#include "bench/claims/sections.h"

#define QUESTION_KEYS "algorithm", "measure", "bound", "limit", "relation", "x"

/* Sets the claim's question, builders and metric. */
void question_read(rxb_arena *arena, const ini_section *section, rxb_texts runners, claim *into);

#endif
