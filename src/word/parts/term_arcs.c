/* States are listed from the last back. So where the `onward` term is a state, it has mostly been
 * listed, and its distinct arcs are copied in place of its First set. */
#include "word/parts/term_arcs.h"

#include "base/mask.h"

/* Past this, sharing each run through the ZPC structure costs less. */
enum { READS_PER_STATE = 16, READS_PER_POSITION = 4, FREE_READS = 256 };

rxb_term_states rxb_number_states(rxb_arena *arena, const rxb_terms *terms, uint32_t *state_of) {
    uint32_t *const turn_of = RXB_NONES(arena, terms->count);
    uint32_t *const term_of = RXB_NEW(arena, uint32_t, (size_t)terms->width + 2);
    rxb_term_position *const positions = terms->positions;
    const uint32_t width = terms->width, whole = positions[0].continuation;
    uint32_t turns = turn_of[whole] = 0;
    for (uint32_t position = width; position > 0; position--) {
        const uint32_t term = term_of[turns] = positions[position].continuation,
                       turn = turn_of[term];
        turn_of[term] = turn < turns ? turn : turns;
        turns += turn == RXB_NONE;
    }
    turn_of[term_of[turns] = whole] = turns;
    for (uint32_t position = 0; position <= width; position++)
        positions[position].continuation = state_of[position] =
            turns - turn_of[positions[position].continuation];
    return (rxb_term_states){{state_of, width + 1, turns + 1}, turn_of, term_of};
}

/* Until the end, an arc is a position that it enters, and that position's term, which is equal for
 * equal arcs. */
static inline rxb_arc *add_arc(rxb_arc *to, uint32_t *listed_for, uint32_t state, uint32_t position,
                               uint32_t term) {
    *to = (rxb_arc){position, term};
    to += listed_for[term] != state;
    listed_for[term] = state;
    return to;
}

static inline rxb_arc finished(const rxb_term_position *positions, rxb_arc arc) {
    return (rxb_arc){positions[arc.label].label, positions[arc.label].continuation};
}

static void reverse_and_finish(rxb_nfa *automaton, const rxb_term_position *positions,
                               rxb_arcs arcs) {
    for (uint32_t low = 0, high = arcs.count; low < high--; low++) {
        const rxb_arc lower = finished(positions, arcs.at[low]);
        arcs.at[low] = finished(positions, arcs.at[high]);
        arcs.at[high] = lower;
    }
    for (uint32_t state = 0, states = automaton->states; state < states; state++)
        automaton->first[state] = arcs.count - automaton->first[state];
}

rxb_nfa *rxb_list_term_arcs(rxb_arena *arena, const rxb_word_expr *expr, const rxb_terms *terms,
                            const rxb_term_states *states) {
    const uint32_t count = states->positions.classes, *const turn_of = states->turn_of;
    const rxb_term_position *const positions = terms->positions;
    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, count);
    uint32_t *const listed_for = RXB_NONES(arena, terms->count), *const end_of = automaton->first;
    uint8_t *const final = automaton->final;
    int64_t credit = FREE_READS + (int64_t)READS_PER_POSITION * expr->width;
    rxb_arcs arcs = {0};
    RXB_RESERVE(arena, arcs, 2 * (uint64_t)expr->width + 1);
    end_of[count] = 0;
    for (uint32_t turn = 0; turn < count; turn++, credit += READS_PER_STATE) {
        RXB_RESERVE(arena, arcs, expr->width + 1);
        rxb_arc *to = arcs.at + arcs.count;
        const uint32_t state = count - 1 - turn;
        uint32_t term = states->term_of[turn];
        while (term > RXB_EMPTY_TERM) {
            if (turn_of[term] < turn) {
                const uint32_t listed = count - 1 - turn_of[term];
                credit -= end_of[listed] - end_of[listed + 1];
                for (const rxb_arc *at = arcs.at + end_of[listed + 1],
                                   *end = arcs.at + end_of[listed];
                     at < end; at++)
                    to = add_arc(to, listed_for, state, at->label, at->target);
                term = final[listed] ? RXB_EMPTY_TERM : RXB_NO_TERM;
                break;
            }
            const rxb_opening opening = terms->openings[term];
            for (uint32_t at = opening.head; at < opening.end; at = positions[at].next, credit--)
                to = add_arc(to, listed_for, state, at, positions[at].term);
            if (--credit < 0)
                return NULL;
            term = opening.onward;
        }
        end_of[state] = arcs.count = (uint32_t)(to - arcs.at);
        final[state] = term == RXB_EMPTY_TERM;
    }
    reverse_and_finish(automaton, positions, arcs);
    rxb_set_arcs(arena, automaton, arcs);
    automaton->state_of_position = states->positions.class_of;
    return automaton;
}
