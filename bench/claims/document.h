/* One text, written as HTML and as Markdown at once. All that goes in is escaped. */
#ifndef BENCH_CLAIMS_DOCUMENT_H
#define BENCH_CLAIMS_DOCUMENT_H

#include "base/text.h"

typedef struct {
    rxb_text html, markdown;
} document;

typedef struct {
    const char *text;
    const char *anchor; /* that it links to, or NULL */
    const char *badge;  /* a class of page.css, or NULL */
    bool number;
} document_cell;

/* `anchor` may be NULL. */
void document_heading(document *out, int level, const char *anchor, const char *text);

/* `style` is a class of page.css, or NULL. Empty text makes no paragraph. */
void document_paragraph(document *out, const char *style, const char *text);

/* As page_open_table. Each row has a cell for each heading. */
void document_open_table(document *out, const char *const *headings);
void document_row(document *out, const document_cell *cells, size_t count);
void document_close_table(document *out);

/* Lines for a terminal. With a `summary`, the page shows them on a click. */
void document_code(document *out, const char *summary, const char *lines);

/* As page_append_figure. */
void document_figure(document *out, const char *name, const char *title, const char *caption);

#endif
