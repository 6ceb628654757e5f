/* The formats of `rexbench table`. All but CSV have a table for each measure. */
#ifndef BENCH_TABLE_PRINT_H
#define BENCH_TABLE_PRINT_H

#include "bench/table/digest.h"

void digest_append_text(rxb_text *out, const digest *d, bool markdown);

/* Floats for a paper that loads booktabs, or else a whole document. */
void digest_append_latex(rxb_text *out, const digest *d, bool standalone);

/* Returns the warnings that go with it, since it has no place for notes. */
rxb_texts digest_append_csv(rxb_text *out, const digest *d);

#endif
