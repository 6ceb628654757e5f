#include "bench/plot/page.h"
#include "bench/report/sections.h"

void section_commands(report *out, const result_set *set) {
    for (uint32_t i = 0; i < set->files.count; i++) {
        const result_file *const file = set->files.at[i];
        const provenance *const from = &file->provenance;
        rxb_append(&out->page, "<p>");
        page_append_element(&out->page, "strong", file->path);
        page_append_element(
            &out->page, "span class=quiet",
            from->known ? rxb_format(out->arena, " · %s · %s", from->date, from->host)
                        : " has no JSON file beside it: its machine and command are unknown.");
        rxb_append(&out->page, "</p>\n");
        if (*from->command)
            page_append_element(&out->page, "pre", from->command);
    }
}

static void append_assurances(rxb_text *page, const result_set *set) {
    uint32_t counts[ROW_ASSURANCES] = {0};
    for (uint32_t i = 0; i < set->series.count; i++)
        for (row_assurance level = 0; level < ROW_ASSURANCES; level++)
            counts[level] += set->series.at[i]->assurances[level];
    rxb_text list = {.arena = page->arena};
    for (row_assurance level = ROW_ASSURANCES; level-- > 0;)
        if (counts[level])
            rxb_append_format(&list, "%s%s %s", list.length ? ", " : "",
                              unit_format(page->arena, UNIT_COUNT, counts[level]),
                              section_assurances[level]);
    if (list.length)
        rxb_append_format(page, "<p class=small>Of the measurements that are ok: %s.</p>\n",
                          rxb_string(&list));
}

/* Each machine and build once, with the date of the first file that has it. */
void section_settings(report *out, const result_set *set) {
    rxb_texts seen = {0};
    append_assurances(&out->page, set);
    for (uint32_t i = 0; i < set->files.count; i++) {
        const provenance *const from = &set->files.at[i]->provenance;
        const uint32_t known = seen.count;
        if (from->known && texts_add(out->arena, &seen, provenance_line(out->arena, from)) == known)
            page_append_element(&out->page, "p class=small",
                                rxb_format(out->arena, "%.10s · %s", from->date, RXB_TOP(seen)));
    }
}
