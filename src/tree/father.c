/* The father automaton: a state for each distinct Father set, the root counting as a father.
 * Attou, Mignot and Ziadi, Definitions 5 (plain) and 7 (compressed). The bottom-up position
 * automaton is never built, and the congruence costs one pass over the distinct Follow sets. */
#include "tree/constructions.h"
#include "tree/parts/compressed.h"
#include "tree/parts/plain_bottom_up.h"

typedef struct {
    uint32_t size, hits; /* its blocks, and how many of them the set in hand holds */
    uint32_t successor;  /* the class that those move to */
} block_class;

/* Splits each class into its blocks in the set and the others. */
static void refine(rxb_list set, uint32_t *class_of, block_class *classes, uint32_t *count) {
    for (uint32_t i = 0; i < set.count; i++)
        classes[class_of[set.at[i]]].hits++;
    for (uint32_t i = 0; i < set.count; i++) {
        const uint32_t own = class_of[set.at[i]];
        block_class *const old = &classes[own];
        if (old->hits > 0) {
            old->successor = old->hits == old->size ? own : (*count)++;
            old->size -= old->hits;
            classes[old->successor].size = old->hits;
            old->hits = 0;
        }
        class_of[set.at[i]] = old->successor;
    }
}

/* Definition 6. Father is Follow turned round, so two letters have the same fathers when every
 * Follow set holds both or neither. */
static rxb_partition father_congruence(rxb_arena *arena, const rxb_linear_tree *linear,
                                       const rxb_tree_follow *follow) {
    uint32_t *const class_of_letter = RXB_ZEROS(arena, uint32_t, linear->letters);
    const size_t mark = rxb_mark(arena);
    /* Class 0 keeps a block that no set holds: the constants that are always replaced. */
    const uint32_t blocks = follow->block_count + 1;
    uint32_t *const class_of = RXB_ZEROS(arena, uint32_t, blocks);
    block_class *const classes = RXB_ZEROS(arena, block_class, blocks);
    bool *const used = RXB_ZEROS(arena, bool, follow->sets.ends.count);
    uint32_t count = 1;
    classes[0].size = blocks;
    for (uint32_t slot = 0; slot < linear->slots; slot++) {
        const uint32_t set = follow->set_of[slot];
        if (!used[set])
            refine(rxb_list_at(&follow->sets, set), class_of, classes, &count);
        used[set] = true;
    }
    for (uint32_t block = 0; block < follow->block_count; block++) {
        const rxb_list letters = rxb_group_at(follow->blocks, block);
        for (uint32_t i = 0; i < letters.count; i++)
            class_of_letter[letters.at[i]] = class_of[block];
    }
    rxb_rewind(arena, mark);
    return rxb_partition_by(arena, class_of_letter, linear->letters, count);
}

static rxb_tree_automaton *by_fathers(rxb_arena *arena, const rxb_tree_expr *expr,
                                      const rxb_options *options, rxb_bottom_up_form *form) {
    const rxb_linear_tree linear = rxb_linearize_tree(arena, expr);
    const rxb_tree_follow follow = rxb_tree_follow_of_all(arena, &linear);
    const rxb_partition states = father_congruence(arena, &linear, &follow);
    rxb_begin_transitions(options);
    return form(arena, &linear, &follow, states, options);
}

rxb_tree_automaton *rxb_build_tree_father(rxb_arena *arena, const rxb_tree_expr *expr,
                                          const rxb_options *options) {
    return by_fathers(arena, expr, options, rxb_plain_bottom_up_automaton);
}

rxb_tree_automaton *rxb_build_tree_father_compressed(rxb_arena *arena, const rxb_tree_expr *expr,
                                                     const rxb_options *options) {
    return by_fathers(arena, expr, options, rxb_compressed_automaton);
}
