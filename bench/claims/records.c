#include "bench/claims/records.h"

#include <stdlib.h>

#include "bench/io/escape.h"
#include "bench/io/files.h"
#include "bench/stats/quantiles.h"

#define RECORDS_FILE "verdicts.json"
#define RECORD_LAYOUT "{ss ss ss ss ss sb sb sb sb si si ss ss ss ss ss ss ss}"
#define RECORD_MEMBERS(of)                                                                         \
    "file", of file, "name", of name, "paper", of paper, "html", of html, "markdown", of markdown, \
        "slip", of is_slip, "control", of control, "quick", of quick, "unverified", of unverified, \
        "verdict", of verdict, "hunt_outcome", of hunt_outcome, "says", of says, "summary",        \
        of summary, "hunt", of hunt, "doubts", of doubts, "notices", of notices, "machine",        \
        of machine, "figure", of figure

claim_record records_of_claim(plot_folder *folder, const char *file, const claim_outcome *held,
                              bool quick) {
    rxb_arena *const arena = folder->arena;
    const claim *const it = held->claim;
    document out = {{.arena = arena}, {.arena = arena}};
    claim_record record = {file, it->name, it->paper, .control = it->control, .quick = quick};
    record.figure = evidence_append(&out, folder, held);
    record.html = rxb_string(&out.html);
    record.markdown = rxb_string(&out.markdown);
    record.unverified = held->unverified;
    record.verdict = (int)held->verdict;
    record.hunt_outcome = (int)hunts_outcome(held->hunts);
    record.says = it->says;
    record.summary = held->summary;
    record.hunt = hunts_summary(arena, it, held->hunts);
    record.doubts = held->doubts;
    record.notices =
        io_escaped(arena, io_append_printable, texts_joined(arena, held->notices, " "));
    record.machine = held->machine;
    return record;
}

claim_record records_of_slip(rxb_arena *arena, const char *file, const slip *it) {
    document out = {{.arena = arena}, {.arena = arena}};
    document_paragraph(&out, NULL, it->says);
    document_code(&out, NULL, rxb_format(arena, "$ %s\n%s", it->command, it->shows));
    claim_record record = {file, it->name, it->source, .is_slip = true};
    record.html = rxb_string(&out.html);
    record.markdown = rxb_string(&out.markdown);
    record.says = record.summary = record.hunt = record.doubts = "";
    record.notices = record.machine = record.figure = "";
    return record;
}

const char *records_label(rxb_arena *arena, const claim_record *record) {
    const char *const control =
        record->verdict == FIT_EXCEEDED ? " (control)" : " (failed control)";
    return rxb_format(arena, "%s%s%s", fit_verdict_names[record->verdict],
                      record->control ? control : "", record->unverified ? " (unverified)" : "");
}

/* From 1; 0 if the file has no such section. */
static uint32_t place_in(const claims_file *file, const char *name, bool is_slip) {
    for (uint32_t i = 0; i < (is_slip ? file->slips.count : file->claims.count); i++)
        if (strcmp(is_slip ? file->slips.at[i].name : file->claims.at[i].name, name) == 0)
            return i + 1;
    return 0;
}

/* Before there were records, a claim's heading was all that told of it. */
static void protect_older_report(const plot_folder *folder, const claims_file *chosen) {
    static const char link[] = "](#trial-";
    const char *const report = io_read_if_there(folder->arena, folder->path, "claims.md");
    for (const char *at = report; (at = strstr(at, link)) != NULL; at++) {
        const char *const bracket = memrchr(report, '[', (size_t)(at - report));
        rxb_text plain = {.arena = folder->arena};
        for (const char *letter = bracket ? bracket + 1 : at; letter < at; letter++)
            rxb_append_bytes(&plain, letter, *letter != '\\');
        if (!place_in(chosen, rxb_string(&plain), false))
            rxb_fail(folder->arena, RXB_INVALID,
                     "%s/claims.md reports on %s too, which would be lost, since there is "
                     "no " RECORDS_FILE
                     " beside it; run all its claims, remove it, or choose another folder",
                     folder->path, plain.at);
    }
}

claim_records records_to_keep(plot_folder *folder, const claims_file *whole,
                              const claims_file *chosen) {
    const char *const path = rxb_format(folder->arena, "%s/" RECORDS_FILE, folder->path);
    const json_t *const all = sidecar_load(folder->arena, path);
    claim_records kept = {0};
    if (!json_is_array(all) && *io_read_if_there(folder->arena, folder->path, RECORDS_FILE))
        rxb_fail(folder->arena, RXB_INVALID,
                 "%s is no list of claims; move it away, or choose another folder", path);
    if (!all)
        protect_older_report(folder, chosen);
    for (size_t i = 0; i < json_array_size(all); i++) {
        claim_record it;
        if (json_unpack(json_array_get(all, i), RECORD_LAYOUT, RECORD_MEMBERS(&it.)) != 0 ||
            (uint32_t)it.verdict >= FIT_VERDICTS || (uint32_t)it.hunt_outcome > HUNT_OUTCOMES)
            rxb_fail(folder->arena, RXB_INVALID,
                     "%s: its record %zu is damaged; remove the file, and run all claims", path,
                     i + 1);
        if (place_in(chosen, it.name, it.is_slip) ||
            (strcmp(it.file, whole->name) == 0 && !place_in(whole, it.name, it.is_slip)))
            continue;
        rxb_intern_name(&folder->names, it.figure);
        RXB_PUSH(folder->arena, kept, it);
    }
    return kept;
}

static int by_place(const void *left, const void *right, void *whole) {
    const claim_record *const a = left, *const b = right;
    return number_order(place_in(whole, a->name, a->is_slip), place_in(whole, b->name, b->is_slip));
}

claim_records records_save(plot_folder *folder, const claims_file *whole, claim_records fresh,
                           claim_records kept) {
    rxb_arena *const arena = folder->arena;
    for (uint32_t i = 0; i < fresh.count; i++)
        RXB_PUSH(arena, kept, fresh.at[i]);
    qsort_r(kept.at, kept.count, sizeof *kept.at, by_place, (void *)whole);
    sidecar_use_arena(arena);
    json_t *const list = json_array();
    for (const claim_record *it = kept.at; it < kept.at + kept.count; it++)
        json_array_append_new(list, json_pack(RECORD_LAYOUT, RECORD_MEMBERS(it->)));
    sidecar_save(arena, rxb_format(arena, "%s/" RECORDS_FILE, folder->path), list);
    return kept;
}
