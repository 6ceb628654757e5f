#include "bench/plot/page.h"

#include "bench/io/escape.h"
#include "bench/io/files.h"

void page_write(const plot_folder *folder, const char *file, const char *title,
                const char *body_html) {
    rxb_arena *const arena = folder->arena;
    const char *const styles = io_shipped(arena, "plots/page.css", "plots/page.css");
    plot_write(folder, file,
               rxb_format(arena,
                          "<!doctype html>\n<html lang=en>\n<meta charset=utf-8>\n"
                          "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
                          "<title>%s</title>\n<style>\n%s</style>\n<main>\n%s</main>\n</html>\n",
                          io_escaped(arena, io_append_html, title), io_read_bytes(arena, styles).at,
                          body_html));
}

void page_write_inner(const plot_folder *folder, const char *file, const char *title,
                      const char *body_html) {
    page_write(folder, file, title,
               rxb_format(folder->arena,
                          "<nav><a href=\"index.html\">← " PAGE_REPORT_TITLE
                          "</a></nav>\n<h1>%s</h1>\n%s",
                          io_escaped(folder->arena, io_append_html, title), body_html));
}

void page_append_element(rxb_text *page, const char *tag, const char *text) {
    rxb_append_format(page, "<%s>", tag);
    io_append_html(page, text);
    rxb_append_format(page, "</%.*s>", (int)strcspn(tag, " "), tag);
}

void page_append_link(rxb_text *page, const char *target, const char *text) {
    page_append_element(page, rxb_format(page->arena, "a href=\"%s\"", target), text);
}

const char *page_quote(rxb_arena *arena, const char *fragment_html, const char *part,
                       const char *file) {
    static const char link[] = "href=\"";
    const size_t before = strlen(link);
    const char *const start = strstr(fragment_html, part);
    const char *const end = start ? strstr(start, PAGE_PART_END) : NULL;
    if (!end)
        return "";
    rxb_text quote = {.arena = arena};
    for (const char *at = start; at < end; at++) {
        if (*at == '#' && quote.length >= before && strncmp(at - before, link, before) == 0)
            rxb_append(&quote, file);
        rxb_append_char(&quote, *at);
    }
    return rxb_format(arena, "%s" PAGE_PART_END, rxb_string(&quote));
}

const char *page_requote(rxb_arena *arena, const char *page_html, const char *fragment_html,
                         const char *part, const char *file) {
    const char *const start = strstr(page_html, part);
    const char *const end = start ? strstr(start, PAGE_PART_END) : NULL;
    return end ? rxb_format(arena, "%.*s%s%s", (int)(start - page_html), page_html,
                            page_quote(arena, fragment_html, part, file),
                            end + strlen(PAGE_PART_END))
               : page_html;
}

void page_open_table(rxb_text *page, const char *const *headings) {
    rxb_append(page, "<div class=scroll><table>\n<thead><tr>");
    for (; *headings; headings++) {
        const bool right = **headings == '>';
        page_append_element(page, right ? "th class=number" : "th", *headings + right);
    }
    rxb_append(page, "</thead>\n");
}

void page_close_table(rxb_text *page) {
    rxb_append(page, "</table></div>\n");
}

void page_append_figure(rxb_text *page, plot_format format, const char *name, const char *title,
                        const char *caption) {
    if (!name)
        return;
    rxb_append_format(page, "<figure><a href=\"%s.svg\"><img src=\"%s.svg\" alt=\"", name, name);
    io_append_html(page, title);
    rxb_append(page, "\"></a>\n<figcaption>");
    io_append_html(page, caption);
    rxb_append_format(page,
                      " <span class=files><a href=\"%s.dat\">data</a> · "
                      "<a href=\"%s.gp\">script</a>",
                      name, name);
    if (format != PLOT_SVG)
        rxb_append_format(page, " · <a href=\"%s.%s\">%s</a>", name, plot_format_names[format],
                          plot_format_names[format]);
    rxb_append(page, "</span></figcaption></figure>\n");
}
