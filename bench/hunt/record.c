#include "bench/hunt/record.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench/io/escape.h"
#include "bench/io/files.h"

static const char *const openings[] = {
    [RECORD_UNFINISHED] = "Unfinished: this is the worst so far, and has no verdict",
    [RECORD_NOTHING] = "No family was found to exceed the bound",
    [RECORD_EXCEEDED] = "This family exceeds the bound"};

static const char before_count[] = ". Tried ";

static void append_outcome(rxb_text *out, const fit_ruling *ruling) {
    if (ruling->verdict == FIT_EXCEEDED)
        rxb_append(out, openings[RECORD_EXCEEDED]);
    else
        rxb_append_format(out, "%s. On the worst, the verdict is %s", openings[RECORD_NOTHING],
                          fit_verdict_names[ruling->verdict]);
    const char *const growth = growth_text(out->arena, &ruling->growth, "nodes");
    if (*growth)
        rxb_append_format(out, ": the measure is %s", growth);
}

void record_write(rxb_arena *arena, const char *path, const record_draft *draft) {
    const family_score *const study = draft->study;
    rxb_text text = {.arena = arena};
    rxb_append_format(&text, "# %s\n# ", io_escaped(arena, io_append_printable, draft->command));
    if (study)
        append_outcome(&text, &study->finding.ruling);
    else
        rxb_append(&text, openings[RECORD_UNFINISHED]);
    rxb_append_format(&text, "%s%" PRIu64 " families, %u of them at larger sizes.\n", before_count,
                      draft->tried, draft->looks);
    for (uint32_t i = 0; study && i < study->sizes.count; i++)
        rxb_append_format(&text, "%s%u%s", i ? "," : "# Sizes: ", study->sizes.at[i],
                          i + 1 < study->sizes.count ? "" : "\n");
    rxb_append(&text, draft->family);
    io_write_file(arena, path, text.at, text.length);
}

hunt_record record_read(rxb_arena *arena, const char *path) {
    hunt_record record = {.sentence = "", .text = ""};
    if (access(path, F_OK) == 0)
        record.text = io_read_text(arena, path, NULL).at;
    const char *const second = strstr(record.text, "\n# ");
    if (!second)
        return record;
    record.sentence = rxb_copy_string(arena, second + 3, strcspn(second + 3, "\n"));
    const char *const count = strstr(record.sentence, before_count);
    for (record_outcome it = 0; count && it < RXB_COUNT(openings); it++)
        if (strncmp(record.sentence, openings[it], strlen(openings[it])) == 0) {
            record.outcome = it;
            record.tried = strtoull(count + strlen(before_count), NULL, 10);
        }
    return record;
}
