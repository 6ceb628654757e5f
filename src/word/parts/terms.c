/* With products flattened, a term is a factor and then another term, its rest. The operands of
 * (F+G)c have the rest c, and that of F*c has the rest F*c. Factors are read from right to left, so
 * each one's rest is known by then. A term takes the number of the first factor that begins it. */
#include "word/parts/terms.h"

#include "base/mask.h"
#include "word/parts/twins.h"

/* Twins have the same rest and shape. So a factor is looked for in one place near its rest, which
 * was just in use, and only if another holds that place in a hash table. Letters have half of the
 * places. Nested factors often share a rest, so the size moves them on. */
enum { LETTER_PLACES = 4, PLACES = 2 * LETTER_PLACES };

_Static_assert(RXB_LETTER == 0 && RXB_STAR == 2 && RXB_UNION == 3, "their bits are read here");

typedef struct {
    rxb_twins *twins;
    const rxb_shape *shapes;
    rxb_opening *openings;
    rxb_term_position *positions;
    uint32_t *rests, *places; /* RXB_NO_TERM until they are set */
} numbering;

RXB_APART void copy_positions(rxb_term_position *positions, rxb_opening to, uint32_t from) {
    for (uint32_t at = to.head; at < to.end; at++, from++)
        positions[at] = (rxb_term_position){positions[at].next, positions[from].term,
                                            positions[from].label, positions[from].continuation};
}

/* Gives their rests to the factor's operands, and to the factor on its left, unless one around it
 * has done that. An operand without factors has no entry, and its rest lands on one that is
 * written next. Returns the next factor. If not `masked`, `op` is a constant. */
RXB_INLINED uint32_t number_factor(const numbering *n, uint32_t factor, rxb_operator op,
                                   bool masked) {
    const rxb_mask is_union = -(op & 1), compound = -(op >> 1);
    const uint32_t size = masked || compound ? rxb_size_of(n->shapes[factor]) : 1;
    const uint32_t detail = n->shapes[factor].detail;
    uint32_t *const rests = n->rests + factor;
    const uint32_t rest = rests[0], beyond = rests[size];
    const rxb_mask is_a_rest = rxb_mask_of(beyond == RXB_NO_TERM);
    rxb_opening *const opening = &n->openings[factor];
    opening->onward &= rest;

    /* A union that is no rest needs no number. It takes a place that no letter will ask for. */
    const rxb_mask wanted = ~is_union | is_a_rest;
    const size_t row = rxb_choose(wanted, rest + size / 2, factor);
    const uint32_t column = (LETTER_PLACES & compound) + (detail ^ op) % LETTER_PLACES;
    uint32_t *const place = &n->places[PLACES * row + (column & wanted)];

    uint32_t term = *place;
    if (__builtin_expect(term == RXB_NO_TERM, true)) {
        *place = term = factor;
    } else if ((compound | (n->shapes[term].detail ^ detail)) != 0) {
        term = rxb_find_twin(n->twins, term, factor);
        if (compound && term != factor) {
            copy_positions(n->positions, *opening, n->openings[term].head);
            rests[size] = beyond | (term & is_a_rest);
            return factor + size;
        }
    }
    if (masked || !compound) {
        rxb_term_position *const position = &n->positions[opening->head & ~compound];
        position->term = term;
        position->label = detail;
        position->continuation = rest;
    }
    if (masked || compound)
        rests[1] = rests[1 + (detail & compound)] = rxb_choose(is_union, rest, factor);
    rests[size] = beyond | (term & is_a_rest);
    return factor + 1;
}

RXB_APART void number_by_masks(numbering n, uint32_t count) {
    for (uint32_t factor = RXB_FIRST_FACTOR; factor < count;)
        factor = number_factor(&n, factor, rxb_op_of(n.shapes[factor]), true);
}

RXB_APART void number_by_branches(numbering n, uint32_t count) {
    for (uint32_t factor = RXB_FIRST_FACTOR; factor < count;) {
        const rxb_operator op = rxb_op_of(n.shapes[factor]);
        if (op == RXB_LETTER)
            factor = number_factor(&n, factor, RXB_LETTER, false);
        else if (op == RXB_UNION)
            factor = number_factor(&n, factor, RXB_UNION, false);
        else
            factor = number_factor(&n, factor, RXB_STAR, false);
    }
}

rxb_terms rxb_find_terms(rxb_arena *arena, const rxb_word_expr *expr, rxb_census census) {
    const uint32_t count = RXB_FIRST_FACTOR + census.factors;
    rxb_opening *const openings = RXB_NEW(arena, rxb_opening, count);
    rxb_term_position *const positions = RXB_NEW(arena, rxb_term_position, (size_t)expr->width + 2);
    const rxb_terms terms = {count, expr->width, openings, positions};
    const size_t mark = rxb_mark(arena);
    const rxb_shape *const shapes = rxb_flatten(arena, expr, &terms, census.irregular);

    /* The whole expression is the rest of a factor past the leftmost. */
    uint32_t *const rests = RXB_ZEROS(arena, uint32_t, (size_t)count + 1);
    uint32_t *const places = RXB_ZEROS(arena, uint32_t, (size_t)PLACES * count);
    rests[RXB_FIRST_FACTOR] = RXB_EMPTY_TERM;
    rxb_twins twins = {arena, shapes, rests, .count = count};
    const numbering n = {&twins, shapes, openings, positions, rests, places};
    (census.irregular ? number_by_masks : number_by_branches)(n, count);
    positions[0].continuation = rests[count];
    rxb_rewind(arena, mark);
    return terms;
}

rxb_census rxb_census_of(const rxb_word_expr *expr) {
    enum { RARE = 16 };
    uint32_t stars = 0, unions = 0;
    for (uint32_t i = 0; i < expr->count; i++) {
        stars += expr->nodes[i].op == RXB_STAR;
        unions += expr->nodes[i].op == RXB_UNION;
    }
    /* There is one more leaf than there are binary operators. */
    const uint32_t products = (expr->count - stars) / 2 - unions, few = expr->count / RARE;
    return (rxb_census){expr->width + stars + unions,
                        (stars > few) & (unions > few) & (products > few)};
}

rxb_terms rxb_terms_of(rxb_arena *arena, const rxb_word_expr *expr) {
    return rxb_find_terms(arena, expr, rxb_census_of(expr));
}

rxb_partition rxb_equal_continuations(rxb_arena *arena, const rxb_word_expr *expr) {
    uint32_t *const term_of = RXB_NEW(arena, uint32_t, (size_t)expr->width + 1);
    const size_t mark = rxb_mark(arena);
    const rxb_terms terms = rxb_terms_of(arena, expr);
    for (uint32_t position = 0; position <= expr->width; position++)
        term_of[position] = terms.positions[position].continuation;
    rxb_rewind(arena, mark);
    return rxb_partition_by(arena, term_of, expr->width + 1, terms.count);
}
