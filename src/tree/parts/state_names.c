#include "tree/parts/state_names.h"

#include "automaton/tree.h"

static const char *letter_name(rxb_arena *arena, const rxb_linear_tree *linear, uint32_t letter) {
    const char *const symbol = linear->expr->alphabet.at[linear->symbol_of[letter]].name;
    return letter < linear->positions ? rxb_format(arena, "%s_%u", symbol, letter + 1) : symbol;
}

static const char **name_classes(rxb_arena *arena, const char *const *member_names,
                                 rxb_partition states) {
    const rxb_groups classes = rxb_group_by(arena, states.class_of, states.size, states.classes);
    const char **const names = RXB_NEW(arena, const char *, states.classes);
    for (uint32_t state = 0; state < states.classes; state++) {
        const rxb_list members = rxb_group_at(classes, state);
        rxb_text name = {.arena = arena};
        for (uint32_t i = 0; i < members.count; i++)
            rxb_append_format(&name, "%c%s", i ? ',' : '{', member_names[members.at[i]]);
        rxb_append_char(&name, '}');
        names[state] = rxb_string(&name);
    }
    return names;
}

const char **rxb_name_slot_classes(rxb_arena *arena, const rxb_linear_tree *linear,
                                   rxb_partition states) {
    const char **const slots = RXB_NEW(arena, const char *, linear->slots);
    slots[0] = "ε^1";
    for (uint32_t position = 0; position < linear->positions; position++) {
        const char *const name = letter_name(arena, linear, position);
        for (uint32_t k = 0; k < rxb_letter_rank(linear, position); k++)
            slots[linear->first_slot[position] + k] = rxb_format(arena, "%s^%u", name, k + 1);
    }
    return name_classes(arena, slots, states);
}

const char **rxb_name_letter_classes(rxb_arena *arena, const rxb_linear_tree *linear,
                                     rxb_partition states) {
    const char **const letters = RXB_NEW(arena, const char *, linear->letters);
    for (uint32_t letter = 0; letter < linear->letters; letter++)
        letters[letter] = letter_name(arena, linear, letter);
    return name_classes(arena, letters, states);
}
