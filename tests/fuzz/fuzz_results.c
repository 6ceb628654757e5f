/* Any bytes decode to clean lines or fail, and any result file that reads equals itself, unless it
 * measured nothing. A seed is one line, so '~' stands for a line break. */
#include <stdlib.h>

#include "base/utf8.h"
#include "bench/compare/print.h"
#include "bench/io/decode.h"
#include "bench/report/survey.h"

enum { BUDGET = 32 << 20 };

typedef struct {
    const uint8_t *bytes;
    size_t length;
} input;

static rxb_text decode(rxb_arena *arena, const input *given) {
    char *const bytes = rxb_copy_string(arena, (const char *)given->bytes, given->length);
    for (size_t i = 0; i < given->length; i++)
        bytes[i] = (char)(bytes[i] == '~' ? '\n' : bytes[i]);
    const rxb_text text =
        io_decode(arena, "input", bytes, given->length, given->length % 4 ? NULL : "windows-1252");
    if (rxb_utf8_valid_prefix(text.at, text.length) != text.length ||
        strcspn(text.at, "\r") != text.length || (text.length && text.at[text.length - 1] != '\n'))
        abort();
    return text;
}

static void read_everything(rxb_arena *arena, void *context) {
    const rxb_text text = decode(arena, context);
    result_table table = {.arena = arena};
    table_add_text(&table, "input", text.at, text.length);
    const survey groups = survey_of(arena, readings_of(&table));
    for (uint32_t i = 0; i < groups.count; i++)
        survey_curve(arena, survey_column(arena, groups.at[i].tracks.at, ROW_TIME), ROW_TIME);

    const comparison result = compare_runs(&table, &table, &(compare_limits){.collapse = 100});
    for (uint32_t i = 0; i < result.findings.count; i++) {
        const compare_verdict verdict = result.findings.at[i].verdict;
        if (compare_fails(verdict) && verdict != VERDICT_UNMEASURED)
            abort();
    }
    rxb_text out = {.arena = arena};
    for (compare_format format = COMPARE_TABLE; format <= COMPARE_CSV; format++)
        compare_print(&out, &result, format);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    rxb_arena *const arena = rxb_arena_create(BUDGET, NULL);
    rxb_try(arena, read_everything, &(input){bytes, length}, NULL);
    rxb_arena_destroy(arena);
    return 0;
}
