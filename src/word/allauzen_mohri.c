/* Minimising the marked Thompson automaton and removing its marks, in O(m log m + m^2).
 * Allauzen and Mohri, A unified construction of the Glushkov, follow, and Antimirov automata,
 * MFCS 2006.
 * With these four marks (b+c)d and bd+cd have the same language, so the result is a quotient of
 * the equation automaton, and now and then a smaller one.
 * The m^2 is for closing every state under the marks, as allauzen-mohri-plain does. Closing only
 * the |Q| states that survive, as OpenFst's RmEpsilon does, leaves m |Q|. */
#include "automaton/hopcroft.h"
#include "word/constructions.h"
#include "word/parts/marked.h"

/* Each branch of a fork gets a label of its own. */
static const rxb_nfa *as_dfa(rxb_arena *arena, const rxb_marked *marked) {
    rxb_nfa *const dfa = rxb_new_nfa(arena, NULL, marked->count);
    rxb_arcs arcs = {0};
    RXB_RESERVE(arena, arcs, 2 * (uint64_t)marked->count);
    for (uint32_t state = 0; state < marked->count; state++) {
        const rxb_fork fork = marked->states[state];
        dfa->first[state] = arcs.count;
        dfa->final[state] = fork.letters == RXB_READS_NOTHING;
        for (uint32_t side = 0; side < 2; side++) {
            arcs.at[arcs.count] = (rxb_arc){2 * fork.letters + side, fork.to[side]};
            arcs.count += fork.to[side] != RXB_NONE;
        }
    }
    rxb_set_arcs(arena, dfa, arcs);
    return dfa;
}

static rxb_nfa *build(rxb_arena *arena, const rxb_word_expr *expr, const rxb_options *options,
                      rxb_mark_removal *remove_marks) {
    const rxb_thompson nfa = rxb_thompson_of(arena, expr);
    const rxb_marked marked = rxb_remove_plain_moves(arena, &nfa, RXB_KEEP_OPERANDS);
    const rxb_partition classes = rxb_hopcroft(arena, as_dfa(arena, &marked));
    rxb_begin_transitions(options);
    return remove_marks(arena, expr, &marked, classes);
}

rxb_nfa *rxb_build_allauzen_mohri(rxb_arena *arena, const rxb_word_expr *expr,
                                  const rxb_options *options) {
    return build(arena, expr, options, rxb_remove_marks);
}

rxb_nfa *rxb_build_allauzen_mohri_plain(rxb_arena *arena, const rxb_word_expr *expr,
                                        const rxb_options *options) {
    return build(arena, expr, options, rxb_remove_marks_everywhere);
}
