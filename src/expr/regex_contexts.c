#include "expr/regex_contexts.h"

enum { LAST_ASCII = 0x7f };

rxb_contexts rxb_between(rxb_sides before, rxb_sides after) {
    rxb_contexts contexts = 0;
    for (unsigned kind = 0; kind < RXB_KINDS_OF_SIDE; kind++)
        if (before >> kind & 1)
            contexts |= after << RXB_KINDS_OF_SIDE * kind;
    return contexts;
}

rxb_contexts rxb_mirror_contexts(rxb_contexts contexts) {
    rxb_contexts mirrored = 0;
    for (unsigned kind = 0; kind < RXB_KINDS_OF_SIDE; kind++)
        mirrored |= rxb_between(rxb_sides_after(contexts, kind), 1U << kind);
    return mirrored;
}

static rxb_sides sides_of_code(rxb_letter code) {
    if (code == '\n')
        return RXB_LINE_FEED | RXB_LINE_FEED_AT_EDGE;
    const bool letter = (code | 0x20) >= 'a' && (code | 0x20) <= 'z';
    return letter || code == '_' || (code >= '0' && code <= '9') ? RXB_WORD_CHARACTER
                                                                 : RXB_OTHER_CHARACTER;
}

const rxb_sides *rxb_sides_of_labels(rxb_arena *arena, const rxb_alphabet *alphabet) {
    rxb_sides *const sides = RXB_ZEROS(arena, rxb_sides, rxb_label_count(alphabet));
    for (uint32_t number = 0; number < rxb_label_count(alphabet); number++) {
        const rxb_label label = rxb_label_at(alphabet, number);
        sides[number] = sides_of_code(label.at[label.count - 1].last);
        for (rxb_letter code = label.at[0].first; code <= LAST_ASCII; code++)
            if (rxb_label_holds(label, code))
                sides[number] |= sides_of_code(code);
    }
    return sides;
}

void rxb_add_codes_of_sides(rxb_code_set *set, rxb_label label, rxb_sides sides) {
    for (uint32_t i = 0; i < label.count; i++) {
        const uint32_t last = (uint32_t)label.at[i].last;
        uint32_t code = (uint32_t)label.at[i].first;
        for (; code <= last && code <= LAST_ASCII; code++)
            if (sides_of_code(code) & sides)
                rxb_add_codes(set, code, code);
        if (code <= last && sides & RXB_OTHER_CHARACTER)
            rxb_add_codes(set, code, last);
    }
}

/* The kinds that a subexpression's words start and end with. */
typedef struct {
    rxb_sides first, last;
} ends;

static rxb_sides through(rxb_sides near, bool nullable, rxb_sides far) {
    return nullable ? near | far : near;
}

static const ends *find_ends(rxb_arena *arena, const rxb_word_expr *expr, const uint8_t *nullable) {
    const rxb_sides *const of_label = rxb_sides_of_labels(arena, expr->alphabet);
    ends *const of = RXB_ZEROS(arena, ends, expr->count);
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        const bool sum = node.op == RXB_UNION;
        if (node.op == RXB_LETTER)
            of[i] = (ends){of_label[node.label], of_label[node.label]};
        else if (node.op == RXB_STAR)
            of[i] = of[i - 1];
        else if (rxb_is_binary(node.op))
            of[i] =
                (ends){through(of[node.left].first, sum || nullable[node.left], of[i - 1].first),
                       through(of[i - 1].last, sum || nullable[i - 1], of[node.left].last)};
    }
    return of;
}

const rxb_neighbours *rxb_find_neighbours(rxb_arena *arena, const rxb_word_expr *expr) {
    rxb_neighbours *const around = RXB_NEW(arena, rxb_neighbours, expr->count);
    const size_t mark = rxb_mark(arena);
    const uint8_t *const nullable = rxb_nullable(arena, expr);
    const ends *const of = find_ends(arena, expr, nullable);
    around[expr->count - 1] = (rxb_neighbours){RXB_EDGE, RXB_EDGE};
    for (uint32_t i = expr->count - 1; i > 0; i--) {
        const rxb_node node = expr->nodes[i];
        const rxb_sides before = around[i].before, after = around[i].after;
        const uint32_t left = node.left, right = i - 1;
        if (node.op == RXB_STAR) {
            around[right] = (rxb_neighbours){before | of[right].last, after | of[right].first};
        } else if (node.op == RXB_UNION) {
            around[left] = around[right] = around[i];
        } else if (node.op == RXB_PRODUCT) {
            around[left] =
                (rxb_neighbours){before, through(of[right].first, nullable[right], after)};
            around[right] = (rxb_neighbours){through(of[left].last, nullable[left], before), after};
        }
    }
    rxb_rewind(arena, mark);
    return around;
}
