/* Users' text, written so that it stays text. Control characters and bytes that are not UTF-8
 * become U+FFFD, except in a shell word, which keeps every byte. */
#ifndef BENCH_IO_ESCAPE_H
#define BENCH_IO_ESCAPE_H

#include "base/text.h"

/* For an element's text and for a quoted attribute. */
void io_append_html(rxb_text *out, const char *text);

/* On one line, so that it is also right in a table's cell. */
void io_append_markdown(rxb_text *out, const char *text);

/* A string constant, with its quotes, for a script whose terminal is `noenhanced`. */
void io_append_gnuplot(rxb_text *out, const char *text);

/* A cell that a spreadsheet will not take for a formula. */
void io_append_csv(rxb_text *out, const char *text);

/* For a terminal: only the replacements above. */
void io_append_printable(rxb_text *out, const char *text);

/* One word, in quotes if it needs them. */
void io_append_shell_word(rxb_text *out, const char *text);

/* What one of the above would append, as a string: io_escaped(arena, io_append_html, name). */
typedef void io_escape(rxb_text *out, const char *text);
const char *io_escaped(rxb_arena *arena, io_escape *escape, const char *text);

/* In ASCII that pdflatex sets with no package, and with its own fonts. A character that those lack
 * is written as its number, as in [U+4E2D]. */
void io_append_latex(rxb_text *out, const char *text);

#endif
