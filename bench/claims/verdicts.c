#include "bench/claims/verdicts.h"

static verdict_group start_group(plot_folder *folder, const char *title) {
    const char *const anchor = rxb_format(folder->arena, "paper %s", title);
    return (verdict_group){.title = title, .anchor = plot_unique_name(folder, anchor)};
}

verdict_groups verdicts_by_paper(plot_folder *folder, const trial *trials, uint32_t count) {
    rxb_arena *const arena = folder->arena;
    verdict_groups groups = {0};
    verdict_group controls = start_group(folder, "Controls, false on purpose");
    rxb_texts papers = {0};
    for (uint32_t i = 0; i < count; i++) {
        const claim *const it = trials[i].claim;
        if (it->control) {
            RXB_PUSH(arena, controls.members, i);
            continue;
        }
        const uint32_t place = texts_add(arena, &papers, it->paper);
        if (place == groups.count)
            RXB_PUSH(arena, groups, start_group(folder, it->paper));
        RXB_PUSH(arena, groups.at[place].members, i);
    }
    if (controls.members.count > 0)
        RXB_PUSH(arena, groups, controls);
    return groups;
}

const char *verdicts_badge(fit_verdict verdict, bool failed) {
    return failed ? "bad" : verdict == FIT_INCONCLUSIVE ? "unsure" : "good";
}

static document_cell count_cell(rxb_arena *arena, const trial *trials, rxb_indices members,
                                fit_verdict verdict) {
    uint32_t count = 0;
    bool failed = false;
    for (uint32_t i = 0; i < members.count; i++) {
        const trial *const held = &trials[members.at[i]];
        count += held->verdict == verdict;
        failed |= held->verdict == verdict && held->failed;
    }
    return (document_cell){.text = count ? rxb_format(arena, "%u", count) : "",
                           .badge = count ? verdicts_badge(verdict, failed) : NULL,
                           .number = true};
}

void verdicts_append_papers(document *out, const trial *trials, verdict_groups groups) {
    enum { BEFORE = 2, COLUMNS = BEFORE + FIT_VERDICTS };
    rxb_arena *const arena = out->html.arena;
    const char *headings[COLUMNS + 1] = {"Paper", ">Claims"};
    for (fit_verdict verdict = 0; verdict < FIT_VERDICTS; verdict++)
        headings[BEFORE + verdict] = rxb_format(arena, ">%s", fit_verdict_names[verdict]);
    document_open_table(out, headings);
    for (const verdict_group *group = groups.at; group < groups.at + groups.count; group++) {
        document_cell cells[COLUMNS] = {
            {.text = group->title, .anchor = group->anchor},
            {.text = rxb_format(arena, "%u", group->members.count), .number = true}};
        for (fit_verdict verdict = 0; verdict < FIT_VERDICTS; verdict++)
            cells[BEFORE + verdict] = count_cell(arena, trials, group->members, verdict);
        document_row(out, cells, COLUMNS);
    }
    document_close_table(out);
}

void verdicts_append_claims(document *out, const trial *trials, verdict_groups groups,
                            const char *const *anchors) {
    rxb_arena *const arena = out->html.arena;
    document_heading(out, 2, "claims-verdicts", "The verdicts, paper by paper");
    for (const verdict_group *group = groups.at; group < groups.at + groups.count; group++) {
        document_heading(out, 3, group->anchor, group->title);
        rxb_append(&out->html, "<div class=\"cards verdicts\">");
        document_open_table(out,
                            (const char *[]){"Claim", "Says", "Verdict", "Families", "Hunt", NULL});
        for (uint32_t i = 0; i < group->members.count; i++) {
            const trial *const held = &trials[group->members.at[i]];
            const document_cell cells[] = {
                {.text = held->claim->name, .anchor = anchors[group->members.at[i]]},
                {.text = held->claim->says},
                {.text = trial_label(arena, held),
                 .badge = verdicts_badge(held->verdict, held->failed)},
                {.text = held->summary},
                {.text = hunts_summary(arena, held->claim, held->hunts)}};
            document_row(out, cells, RXB_COUNT(cells));
        }
        document_close_table(out);
        rxb_append(&out->html, "</div>\n");
    }
}
