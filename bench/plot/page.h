/* The parts of a static page. Its look is plots/page.css, which also lists the classes. Every text
 * is escaped here, unless its name ends in _html. */
#ifndef BENCH_PLOT_PAGE_H
#define BENCH_PLOT_PAGE_H

#include "bench/plot/folder.h"

#define PAGE_REPORT_TITLE "rexbench results"
#define PAGE_CLAIMS_TITLE "The papers' claims"
#define PAGE_CLAIMS_FILE "verdicts.html"

/* Writes a whole page around its body, with the styles inside it. */
void page_write(const plot_folder *folder, const char *file, const char *title,
                const char *body_html);

/* One that lies behind the report's first page, and links back to it. */
void page_write_inner(const plot_folder *folder, const char *file, const char *title,
                      const char *body_html);

/* <tag>text</tag>. The tag may have attributes, as in "td class=number". */
void page_append_element(rxb_text *page, const char *tag, const char *text);

/* `target` is one of our own file names or anchors. */
void page_append_link(rxb_text *page, const char *target, const char *text);

/* These enclose the parts of a fragment that another page may quote. Parts do not nest. */
#define PAGE_HEADLINE "<section class=headline>\n"
#define PAGE_SUMMARY "<section class=summary>\n"
#define PAGE_PART_END "</section>\n"

/* That part, with its links leading into `file`; "" if there is none. */
const char *page_quote(rxb_arena *arena, const char *fragment_html, const char *part,
                       const char *file);

/* The page, with its quote of that part renewed if it has one. */
const char *page_requote(rxb_arena *arena, const char *page_html, const char *fragment_html,
                         const char *part, const char *file);

/* Opens a table with these headings, of which a leading '>' sets one to the right. NULL ends them.
 * Rows are "<tr>" and cells. */
void page_open_table(rxb_text *page, const char *const *headings);
void page_close_table(rxb_text *page);

/* A figure that plot_draw_curves or plot_draw_ratios named, with links to its data, its script and
 * its `format`. Does nothing if `name` is NULL. Put several in a <div class=figures>. */
void page_append_figure(rxb_text *page, plot_format format, const char *name, const char *title,
                        const char *caption);

#endif
