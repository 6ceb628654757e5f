/* Users' text for LaTeX. */
#ifndef BENCH_IO_LATEX_H
#define BENCH_IO_LATEX_H

#include "bench/io/escape.h"

/* In ASCII that pdflatex sets with no package, and with its own fonts. A character that those lack
 * is written as its number, as in [U+4E2D]. */
void io_append_latex(rxb_text *out, const char *text);

#endif
