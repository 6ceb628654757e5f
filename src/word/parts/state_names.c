#include "word/parts/state_names.h"

#include "base/sort.h"
#include "word/parts/continuations.h"

static void append_continuation(rxb_text *name, const rxb_word_expr *expr,
                                const rxb_continuations *continuations, uint32_t position) {
    const uint32_t entry = continuations->of_position[position];
    for (uint32_t factor = entry; factor != RXB_NONE; factor = continuations->next[factor]) {
        const bool alone = factor == entry && continuations->next[factor] == RXB_NONE;
        rxb_append_expr(name, expr, factor, !alone);
    }
    if (entry == RXB_NONE)
        rxb_append(name, "ε");
}

const char **rxb_name_states(rxb_arena *arena, const rxb_word_expr *expr, const rxb_nfa *automaton,
                             rxb_labels labels) {
    const rxb_continuations continuations = rxb_link_continuations(arena, expr);
    const rxb_groups positions =
        rxb_group_by(arena, automaton->state_of_position, expr->width + 1, automaton->states);
    const char **const names = RXB_NEW(arena, const char *, automaton->states);
    for (uint32_t state = 0; state < automaton->states; state++) {
        const uint32_t begin = positions.first[state], end = positions.first[state + 1];
        rxb_text name = {.arena = arena};
        if (labels == RXB_LABEL_TERMS) {
            append_continuation(&name, expr, &continuations, positions.members[begin]);
        } else {
            for (uint32_t i = begin; i < end; i++)
                rxb_append_format(&name, "%c%u", i == begin ? '{' : ',', positions.members[i]);
            rxb_append_char(&name, '}');
        }
        names[state] = rxb_string(&name);
    }
    return names;
}
