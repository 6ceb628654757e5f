/* Any text is a claims file or an error that names it, and every claim that reads has its sweeps.
 * A seed is one line, so '~' stands for a line break. */
#include <stdlib.h>

#include "bench/claims/outcome.h"
#include "bench/io/decode.h"

enum { BUDGET = 2 << 20 };

static void read_claims(rxb_arena *arena, void *context) {
    const rxb_text *const bytes = context;
    const rxb_text text = io_decode(arena, "input", bytes->at, bytes->length, NULL);
    const claims_file file =
        claims_read(arena, text.at, &(claims_reading){"input", .quick = bytes->length % 2});
    const claim_sweeps sweeps = sweeps_plan(arena, &file);
    for (uint32_t c = 0; c < file.claims.count; c++) {
        const claim *const it = &file.claims.at[c];
        if (it->inputs.count == 0 || it->measured.count == 0 || !*claim_statement(arena, it))
            abort();
        for (uint32_t i = 0; i < it->inputs.count; i++)
            if (!sweeps_find(sweeps, it, &it->inputs.at[i]))
                abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    rxb_arena *const arena = rxb_arena_create(BUDGET + length, NULL);
    rxb_text text = {.at = rxb_copy_string(arena, (const char *)bytes, length), .length = length};
    for (size_t i = 0; i < length; i++)
        text.at[i] = (char)(text.at[i] == '~' ? '\n' : text.at[i]);
    rxb_error error;
    if (!rxb_try(arena, read_claims, &text, &error) && error.status == RXB_INVALID &&
        !strstr(error.message, "input"))
        abort();
    rxb_arena_destroy(arena);
    return 0;
}
