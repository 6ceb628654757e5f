/* Any text is a formula, a relation or an error, and the text kept of a formula reads the same. */
#include <math.h>
#include <stdlib.h>

#include "base/text.h"
#include "gen/formula.h"

enum { BUDGET = 8 << 20 };

static double value_of(rxb_arena *arena, const formula *f) {
    double *const values = RXB_NEW(arena, double, f->variables.count);
    for (uint32_t i = 0; i < f->variables.count; i++)
        values[i] = i + 2;
    return formula_value(f, values);
}

static void read_again(rxb_arena *arena, void *context) {
    const formula *const f = context;
    const formula again = formula_parse(arena, "again", f->text);
    const double first = value_of(arena, f), second = value_of(arena, &again);
    if (first != second && !(isnan(first) && isnan(second)))
        abort();
}

static void require_round_trip(rxb_arena *arena, formula f) {
    rxb_error error;
    if (!rxb_try(arena, read_again, &f, &error) && error.status != RXB_LIMIT)
        abort();
}

static void read_formula(rxb_arena *arena, void *text) {
    require_round_trip(arena, formula_parse(arena, "input", text));
}

static void read_relation(rxb_arena *arena, void *text) {
    const formula_relation relation = formula_parse_relation(arena, "input", text);
    require_round_trip(arena, relation.left);
    require_round_trip(arena, relation.right);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    rxb_arena *const arena = rxb_arena_create(BUDGET + length, NULL);
    char *const text = rxb_copy_string(arena, (const char *)bytes, length);
    rxb_try(arena, read_formula, text, NULL);
    rxb_try(arena, read_relation, text, NULL);
    rxb_arena_destroy(arena);
    return 0;
}
