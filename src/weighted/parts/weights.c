#include "weighted/parts/weights.h"

#include "base/utf8.h"

/* Cuts a long text short, between characters. */
static const char *abridged(rxb_arena *arena, const char *text) {
    enum { LONGEST = 100 };
    const size_t length = strlen(text);
    if (length <= LONGEST)
        return text;
    return rxb_format(arena, "%.*s...", (int)rxb_utf8_valid_prefix(text, LONGEST), text);
}

void rxb_reject_star(rxb_arena *arena, const rxb_word_expr *expr, uint32_t node,
                     rxb_weight constant) {
    rxb_text operand = {.arena = arena};
    rxb_append_expr(&operand, expr, node - 1, false);
    rxb_fail_at(arena, RXB_INVALID, rxb_span_of(expr, node),
                "the star of %s is undefined: its constant term is %s, and in the %s semiring %s "
                "(see --semiring)",
                abridged(arena, rxb_string(&operand)),
                abridged(arena, rxb_weight_text(arena, expr->semiring, constant)),
                expr->semiring->name, expr->semiring->stars);
}
