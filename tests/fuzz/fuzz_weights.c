/* The input as a weight of each semiring, which must print and read back to itself, and as a
 * weighted expression, on which the builders must agree. */
#include <stdlib.h>

#include "bench/verify/relations.h"

typedef struct {
    const char *text;
    size_t length;
    rxb_options options;
} input;

static void try_semiring(rxb_arena *arena, void *context) {
    const input *const in = context;
    const rxb_semiring *const k = in->options.semiring;
    rxb_weight weight, again;
    if (k->read(arena, rxb_copy_string(arena, in->text, in->length), &weight) &&
        !(k->read(arena, rxb_weight_text(arena, k, weight), &again) && k->equal(weight, again)))
        abort();
    const rxb_expr *const expr = rxb_parse(arena, in->text, in->length, &in->options, NULL);
    /* Doubles can leave their range in one order of multiplication and not in another. */
    if (expr && verify_weighted_relations(arena, expr, &in->options) && !k->magnitude)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"rational", "boolean", "real", "tropical", "matrix"};
    for (size_t row = 0; row < RXB_COUNT(names); row++) {
        input in = {(const char *)data,
                    size,
                    {.semiring = rxb_find_semiring(names[row], NULL), .max_nodes = 100}};
        rxb_arena *const arena = rxb_arena_create(1 << 19, NULL);
        rxb_try(arena, try_semiring, &in, NULL);
        rxb_arena_destroy(arena);
    }
    return 0;
}
