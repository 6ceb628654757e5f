#include "bench/claims/document.h"

#include "bench/io/escape.h"
#include "bench/plot/page.h"

void document_heading(document *out, int level, const char *anchor, const char *text) {
    rxb_arena *const arena = out->html.arena;
    const char *const id = anchor ? rxb_format(arena, " id=\"%s\"", anchor) : "";
    page_append_element(&out->html, rxb_format(arena, "h%d%s", level, id), text);
    rxb_append_char(&out->html, '\n');
    if (anchor)
        rxb_append_format(&out->markdown, "<a%s></a>\n\n", id);
    rxb_append_format(&out->markdown, "%.*s %s\n\n", level, "######",
                      io_escaped(arena, io_append_markdown, text));
}

void document_paragraph(document *out, const char *style, const char *text) {
    if (!*text)
        return;
    page_append_element(&out->html, style ? rxb_format(out->html.arena, "p class=%s", style) : "p",
                        text);
    rxb_append_char(&out->html, '\n');
    io_append_markdown(&out->markdown, text);
    rxb_append(&out->markdown, "\n\n");
}

void document_open_table(document *out, const char *const *headings) {
    page_open_table(&out->html, headings);
    rxb_text rule = {.arena = out->html.arena};
    for (; *headings; headings++) {
        const bool right = **headings == '>';
        rxb_append_format(&out->markdown, "| %s ",
                          io_escaped(rule.arena, io_append_markdown, *headings + right));
        rxb_append(&rule, right ? "|--:" : "|---");
    }
    rxb_append_format(&out->markdown, "|\n%s|\n", rxb_string(&rule));
}

static void append_cell(document *out, document_cell cell) {
    rxb_arena *const arena = out->html.arena;
    const char *const text = io_escaped(arena, io_append_markdown, cell.text);
    rxb_append(&out->html, cell.number ? "<td class=number>" : "<td>");
    if (cell.anchor) {
        page_append_link(&out->html, rxb_format(arena, "#%s", cell.anchor), cell.text);
        rxb_append_format(&out->markdown, "| [%s](#%s) ", text, cell.anchor);
    } else if (cell.badge) {
        page_append_element(&out->html, rxb_format(arena, "span class=%s", cell.badge), cell.text);
        rxb_append_format(&out->markdown, "| **%s** ", text);
    } else {
        io_append_html(&out->html, cell.text);
        rxb_append_format(&out->markdown, "| %s ", text);
    }
}

void document_row(document *out, const document_cell *cells, size_t count) {
    rxb_append(&out->html, "<tr>");
    for (size_t i = 0; i < count; i++)
        append_cell(out, cells[i]);
    rxb_append_char(&out->html, '\n');
    rxb_append(&out->markdown, "|\n");
}

void document_close_table(document *out) {
    page_close_table(&out->html);
    rxb_append_char(&out->markdown, '\n');
}

void document_code(document *out, const char *summary, const char *lines) {
    rxb_arena *const arena = out->html.arena;
    rxb_text fence = {.arena = arena};
    rxb_append(&fence, "```");
    while (strstr(lines, rxb_string(&fence)))
        rxb_append_char(&fence, '`');
    if (summary) {
        rxb_append(&out->html, "<details>");
        page_append_element(&out->html, "summary", summary);
    }
    rxb_append(&out->html, "<pre>");
    rxb_append_format(&out->markdown, "%s\n", fence.at);
    while (*lines) {
        const size_t length = strcspn(lines, "\n");
        const char *const line = rxb_copy_string(arena, lines, length);
        rxb_append_format(&out->html, "%s\n", io_escaped(arena, io_append_html, line));
        rxb_append_format(&out->markdown, "%s\n", io_escaped(arena, io_append_printable, line));
        lines += length + (lines[length] == '\n');
    }
    rxb_append(&out->html, summary ? "</pre></details>\n" : "</pre>\n");
    rxb_append_format(&out->markdown, "%s\n\n", fence.at);
}

void document_figure(document *out, const char *name, const char *title, const char *caption) {
    page_append_figure(&out->html, PLOT_SVG, name, title, caption);
    if (name)
        rxb_append_format(&out->markdown, "![%s](%s.svg)\n\n",
                          io_escaped(out->html.arena, io_append_markdown, caption), name);
}
