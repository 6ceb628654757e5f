/* Any text is a file of families or an error, and each member is an expression within the limit or
 * an error. In the seeds, ';' ends a line. */
#include <stdlib.h>

#include "base/utf8.h"
#include "gen/family.h"

enum { BUDGET = 16 << 20, MOST_NODES = 2000 };

static void read_and_expand(rxb_arena *arena, void *text) {
    const rxb_options options = {.max_nodes = MOST_NODES};
    gen_catalogue catalogue = {0};
    gen_add_families(arena, &catalogue, (gen_recurrence_file){"input", text, strlen(text) % 3},
                     &options);
    for (uint32_t size = 1; size < 1000; size *= 3)
        if (gen_expression(arena, catalogue.at, (gen_request){.size = size}, &options)->count >
            MOST_NODES)
            abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    rxb_arena *const arena = rxb_arena_create(BUDGET + length, NULL);
    char *const text = rxb_copy_string(arena, (const char *)bytes,
                                       rxb_utf8_valid_prefix((const char *)bytes, length));
    for (char *end; (end = strchr(text, ';'));)
        *end = '\n';
    rxb_try(arena, read_and_expand, text, NULL);
    rxb_arena_destroy(arena);
    return 0;
}
