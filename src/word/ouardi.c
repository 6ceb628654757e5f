/* The equation automaton from Thompson's, in O(|E| |Q|).
 * Ouardi, Lotfi and Elghadyry, Algorithms 14(8):238, 2021, Algorithm 1.
 * Unlike the paper's Lemma 1, a subexpression's right language stops at its own final state. */
#include "word/ouardi.h"

#include "word/constructions.h"

/* Id(T): the cycles are disabled and each operand ends on its own. A union or a star with more
 * after it gets a second state that reads it and then the rest, so that its first state stands for
 * the subexpression alone. Returns N, by marked state. */
static rxb_partition identify_subexpressions(rxb_arena *arena, const rxb_word_expr *expr,
                                             const rxb_thompson *nfa, rxb_minimizer *minimize) {
    const rxb_marked cut = rxb_remove_plain_moves(arena, nfa, RXB_CUT_OPERANDS);
    const uint32_t final = cut.count - 1;
    const uint32_t reads_product = RXB_READS_LABEL + rxb_label_count(expr->alphabet);
    uint32_t *const with_rest = RXB_NEW(arena, uint32_t, cut.count);
    rxb_fork *const id = RXB_NEW(arena, rxb_fork, 2 * (size_t)cut.count);
    uint32_t count = cut.count;
    with_rest[final] = final;
    id[final] = cut.states[final];
    for (uint32_t state = final; state-- > 0;) {
        const bool linked =
            (cut.states[state].letters < RXB_READS_LABEL) & (cut.after[state] != final);
        id[count] = (rxb_fork){reads_product, {state, with_rest[cut.after[state]]}};
        with_rest[state] = linked ? count : state;
        count += linked;
    }
    for (uint32_t state = 0; state < final; state++) {
        const rxb_fork fork = cut.states[state];
        const uint32_t second = fork.letters == RXB_READS_UNION ? fork.to[1] : final;
        id[state] = (rxb_fork){fork.letters, {with_rest[fork.to[0]], with_rest[second]}};
    }
    return minimize(arena, (rxb_acyclic){id, count, reads_product + 1});
}

/* Formula 5: a state reads its letter, or the number of its union or star, and goes on with what
 * follows that. Its right language is then one word, its pseudo-continuation. */
static rxb_partition merge_equal_continuations(rxb_arena *arena, const rxb_word_expr *expr,
                                               const rxb_marked *marked,
                                               rxb_partition subexpressions,
                                               rxb_minimizer *minimize) {
    const uint32_t first_number = RXB_READS_LABEL + rxb_label_count(expr->alphabet);
    rxb_fork *const pseudo = RXB_NEW(arena, rxb_fork, marked->count);
    for (uint32_t state = 0; state < marked->count; state++) {
        const uint32_t letters = marked->states[state].letters;
        const uint32_t number = first_number + subexpressions.class_of[state];
        pseudo[state] = (rxb_fork){letters >= RXB_READS_LABEL ? letters : number,
                                   {marked->after[state], RXB_NONE}};
    }
    return minimize(arena,
                    (rxb_acyclic){pseudo, marked->count, first_number + subexpressions.classes});
}

rxb_ouardi_states rxb_find_ouardi_states(rxb_arena *arena, const rxb_word_expr *expr,
                                         rxb_minimizer *minimize) {
    rxb_ouardi_states s;
    s.nfa = rxb_thompson_of(arena, expr);
    s.subexpressions = identify_subexpressions(arena, expr, &s.nfa, minimize);
    s.marked = rxb_remove_plain_moves(arena, &s.nfa, RXB_KEEP_OPERANDS);
    s.classes = merge_equal_continuations(arena, expr, &s.marked, s.subexpressions, minimize);
    return s;
}

static rxb_nfa *build(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options,
                      rxb_minimizer *minimize) {
    const rxb_ouardi_states states = rxb_find_ouardi_states(arena, expr, minimize);
    rxb_begin_transitions(options);
    return rxb_remove_marks(arena, expr, &states.marked, states.classes);
}

rxb_nfa *rxb_build_ouardi_bubenzer(rxb_arena *arena, const rxb_word_expr *expr,
                                   const rxb_options *options) {
    return build(arena, expr, options, rxb_bubenzer);
}

rxb_nfa *rxb_build_ouardi_revuz(rxb_arena *arena, const rxb_word_expr *expr,
                                const rxb_options *options) {
    return build(arena, expr, options, rxb_revuz);
}
