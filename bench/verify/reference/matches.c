/* Each subexpression gets a relation on the word's offsets: bit j of row i is set if the
 * subexpression matches the letters from i up to j. */
#include "bench/verify/reference/matches.h"

/* The offsets that `rows` reach from any of `starts`. */
static uint64_t image(const uint64_t *rows, uint64_t starts) {
    uint64_t ends = 0;
    for (; starts; starts &= starts - 1)
        ends |= rows[__builtin_ctzll(starts)];
    return ends;
}

/* Overwrites `left`, the first operand or a fresh relation, with the node's. */
static void apply(const rxb_word_expr *expr, rxb_node node, rxb_word word, uint64_t *left) {
    const uint64_t *const right = left + word.length + 1;
    for (uint32_t i = word.length + 1; i-- > 0;) {
        const uint64_t here = (uint64_t)1 << i;
        switch (node.op) {
        case RXB_LETTER:
            left[i] = i < word.length &&
                              rxb_label_holds(rxb_label_at(expr->alphabet, node.label), word.at[i])
                          ? here << 1
                          : 0;
            break;
        case RXB_EPSILON:
        case RXB_WEIGHT:
            left[i] = here;
            break;
        case RXB_EMPTY:
            left[i] = 0;
            break;
        case RXB_STAR:
            left[i] = here | image(left, left[i] & ~here);
            break;
        case RXB_UNION:
            left[i] |= right[i];
            break;
        case RXB_PRODUCT:
            left[i] = image(right, left[i]);
            break;
        case RXB_INTERSECTION:
            left[i] &= right[i];
            break;
        case RXB_DIFFERENCE:
            left[i] &= ~right[i];
            break;
        }
    }
}

bool verify_matches(rxb_arena *arena, const rxb_word_expr *expr, rxb_word word) {
    if (word.length > VERIFY_LONGEST_WORD)
        rxb_fail(arena, RXB_LIMIT, "the reference matcher takes %d letters at most",
                 VERIFY_LONGEST_WORD);
    const size_t mark = rxb_mark(arena);
    const uint32_t rows = word.length + 1;
    RXB_VECTOR(uint64_t) stack = {0};
    RXB_RESERVE(arena, stack, 16 * (uint64_t)rows);
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (rxb_is_binary(node.op)) {
            stack.count -= rows;
        } else if (rxb_operators[node.op].operands == 0) {
            RXB_RESERVE(arena, stack, rows);
            stack.count += rows;
        }
        apply(expr, node, word, stack.at + stack.count - rows);
    }
    const bool matched = stack.at[0] >> word.length & 1;
    rxb_rewind(arena, mark);
    return matched;
}
