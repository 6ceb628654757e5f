/* The derived-term automaton: at most width + 1 states, each derived in O(n) operations of the
 * semiring. Lombardy and Sakarovitch, Derivatives of rational expressions with multiplicity,
 * MFCS 2002. A term is derived by all letters at once, by their rules:
 *   d(F+G) = d(F) + d(G)      d(FG) = d(F) G + c(F) d(G)      d(F*) = c(F)* d(F) F*       */
#include "weighted/constructions.h"
#include "weighted/parts/assembly.h"
#include "weighted/parts/derived_terms.h"
#include "weighted/parts/weights.h"
#include "word/parts/label_order.h"
#include "word/parts/state_names.h"

typedef struct {
    algebra k;
    const rxb_node *nodes;
    const uint32_t *next;  /* by factor: the one after it */
    scalar *constant;      /* by node */
    uint32_t *term_after;  /* by letter's node */
    scalar *owed;          /* by factor of the term in hand: the weight of skipping to it */
    uint32_t *factors;     /* of the term in hand */
    multiple *pending;     /* subexpressions still to derive */
    multiple *derivative;  /* letters' nodes */
    uint32_t length;       /* of the derivative */
    rxb_label_order order; /* of its letters */
} deriver;

static scalar *constant_terms(algebra k, const rxb_word_expr *expr) {
    scalar *const c = RXB_NEW(k.arena, scalar, expr->count);
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (node.op == RXB_UNION)
            c[i] = plus(k, c[node.left], c[i - 1]);
        else if (node.op == RXB_PRODUCT)
            c[i] = times(k, c[node.left], c[i - 1]);
        else if (node.op == RXB_STAR)
            c[i] = star_at(k, i, c[i - 1]);
        else
            c[i] = node.op == RXB_LETTER ? k.zero : scalar_of(k, node);
    }
    return c;
}

/* Derives a factor, and with it each earlier factor of the term that it meets inside itself: both
 * lead to the same terms, so their weights add. */
static void derive_factor(deriver *d, uint32_t factor) {
    const algebra k = d->k;
    d->pending[0] = multiple_of(factor, k.zero);
    for (uint32_t depth = 1; depth > 0;) {
        const multiple top = d->pending[--depth];
        const uint32_t i = top.index;
        const scalar scale = plus(k, top.coefficient, d->owed[i]);
        d->owed[i] = k.zero;
        if (is_zero(k, scale))
            continue;
        const rxb_node node = d->nodes[i];
        if (node.op == RXB_LETTER) {
            rxb_add_labelled(&d->order, d->length, node.label);
            d->derivative[d->length++] = multiple_of(i, scale);
        } else if (node.op == RXB_STAR) {
            d->pending[depth++] = multiple_of(i - 1, times(k, scale, d->constant[i]));
        } else if (rxb_is_binary(node.op)) {
            const scalar skip = node.op == RXB_PRODUCT ? d->constant[node.left] : k.one;
            d->pending[depth++] = multiple_of(i - 1, times(k, scale, skip));
            d->pending[depth++] = multiple_of(node.left, scale);
        }
    }
}

/* Leaves the term's derivative in `d`, and returns its constant term. */
static scalar derive_term(deriver *d, uint32_t factor) {
    scalar skipped = d->k.one;
    uint32_t count = 0;
    for (; factor != RXB_NONE && !is_zero(d->k, skipped); factor = d->next[factor]) {
        d->factors[count++] = factor;
        d->owed[factor] = skipped;
        skipped = times(d->k, skipped, d->constant[factor]);
    }
    d->length = 0;
    while (count > 0)
        derive_factor(d, d->factors[--count]);
    return skipped;
}

static deriver start_deriving(algebra k, const rxb_continuations *continuations,
                              rxb_partition terms) {
    const rxb_word_expr *const expr = k.expr;
    deriver d = {.k = k, .nodes = expr->nodes, .next = continuations->next};
    d.constant = constant_terms(k, expr);
    d.term_after = RXB_NEW(k.arena, uint32_t, expr->count);
    d.owed = RXB_NEW(k.arena, scalar, expr->count);
    d.factors = RXB_NEW(k.arena, uint32_t, expr->count);
    d.pending = RXB_NEW(k.arena, multiple, expr->count / 2 + 1);
    d.derivative = RXB_NEW(k.arena, multiple, expr->width);
    d.order = rxb_start_label_order(k.arena, expr->alphabet, expr->width);
    for (uint32_t i = 0, position = 0; i < expr->count; i++) {
        position += expr->nodes[i].op == RXB_LETTER;
        d.term_after[i] = terms.class_of[position];
        d.owed[i] = k.zero;
    }
    return d;
}

rxb_wfa *rxb_build_weighted_equation(rxb_arena *arena, const rxb_word_expr *expr,
                                     const rxb_options *options) {
    const rxb_continuations continuations = rxb_link_continuations(arena, expr);
    const rxb_partition terms = rxb_derived_terms(arena, expr, &continuations);
    const uint32_t *const member = rxb_partition_members(arena, terms);
    rxb_wfa *const automaton = rxb_new_wfa(arena, expr, terms.classes);
    if (options->labels != RXB_LABEL_NONE) {
        /* Only while they are named: a term that is out of reach will have no state. */
        automaton->support.state_of_position = terms.class_of;
        automaton->support.names =
            rxb_name_states(arena, expr, &automaton->support, options->labels);
        automaton->support.state_of_position = NULL;
    }

    rxb_begin_transitions(options);
    deriver d = start_deriving(algebra_of(arena, expr), &continuations, terms);
    rxb_assembly assembly = rxb_start_assembly(arena, automaton);
    for (uint32_t state = 0; state < terms.classes; state++) {
        rxb_begin_state(&assembly, state);
        rxb_set_final_weight(automaton, state,
                             derive_term(&d, continuations.of_position[member[state]]));
        while (d.order.label_count > 0) {
            uint32_t label;
            const multiple letter = d.derivative[rxb_next_labelled(&d.order, &label)];
            rxb_add_to_arc(&assembly, (rxb_arc){label, d.term_after[letter.index]},
                           letter.coefficient);
        }
    }
    rxb_finish_assembly(&assembly);
    return automaton;
}
