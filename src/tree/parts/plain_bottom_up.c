#include "tree/parts/plain_bottom_up.h"

#include "automaton/tree_products.h"
#include "tree/parts/follow_reader.h"
#include "tree/parts/state_names.h"

/* Father turned round: by the Follow set of a slot (g, k), the states that have it as a father.
 * Those of the root's slot are Root. */
static const rxb_list *find_sons(rxb_arena *arena, const rxb_linear_tree *linear,
                                 const rxb_tree_follow *follow, rxb_partition states) {
    const rxb_follow_reader reader =
        rxb_read_follow_as(arena, follow, states.class_of, states.classes);
    rxb_list *const sons = RXB_ZEROS(arena, rxb_list, follow->sets.ends.count);
    for (uint32_t slot = 0; slot < linear->slots; slot++) {
        rxb_list *const own = &sons[follow->set_of[slot]];
        if (own->at)
            continue;
        *own = rxb_read_follow(&reader, follow->set_of[slot]);
        if (own->at == reader.labels) /* the next reading would overwrite it */
            own->at =
                memcpy(RXB_NEW(arena, uint32_t, own->count), own->at, own->count * sizeof *own->at);
    }
    return sons;
}

static rxb_rule_product rules_of(const rxb_linear_tree *linear, const rxb_tree_follow *follow,
                                 rxb_partition states, uint32_t letter) {
    return (rxb_rule_product){
        linear->symbol_of[letter],
        states.class_of[letter],
        {follow->set_of + linear->first_slot[letter], rxb_letter_rank(linear, letter)}};
}

/* Definition 2: each letter is the target of its own rules, so none comes twice. */
static void write_by_letters(rxb_product_writer *writer, const rxb_linear_tree *linear,
                             const rxb_tree_follow *follow, rxb_partition states) {
    for (uint32_t letter = 0; letter < linear->letters; letter++)
        rxb_count_product(writer, rules_of(linear, follow, states, letter));
    rxb_admit_products(writer, false);
    for (uint32_t letter = 0; letter < linear->letters; letter++)
        rxb_write_product(writer, rules_of(linear, follow, states, letter), NULL);
}

/* Definition 5: letters of one class can give the same rules once they are unmarked. A letter with
 * the symbol, the class and the sons of an earlier one adds nothing, and is not counted. */
static void write_by_classes(rxb_product_writer *writer, const rxb_linear_tree *linear,
                             const rxb_tree_follow *follow, rxb_partition states) {
    rxb_arena *const arena = writer->arena;
    rxb_rule_product *const products = RXB_NEW(arena, rxb_rule_product, linear->letters);
    const size_t mark = rxb_mark(arena);
    uint32_t *const key = RXB_NEW(arena, uint32_t, (size_t)linear->slots + 1);
    rxb_list_table distinct = {.arena = arena};
    uint32_t count = 0;
    for (uint32_t letter = 0; letter < linear->letters; letter++) {
        const rxb_rule_product own = rules_of(linear, follow, states, letter);
        key[0] = own.symbol;
        key[1] = own.target;
        for (uint32_t k = 0; k < own.arguments.count; k++)
            key[k + 2] = own.arguments.at[k];
        if (rxb_intern_list(&distinct, key, own.arguments.count + 2) == count)
            products[count++] = own;
    }
    rxb_rewind(arena, mark);
    rxb_write_union_of_products(writer, products, count);
}

rxb_tree_automaton *rxb_plain_bottom_up_automaton(rxb_arena *arena, const rxb_linear_tree *linear,
                                                  const rxb_tree_follow *follow,
                                                  rxb_partition states,
                                                  const rxb_options *options) {
    rxb_product_writer writer = {.arena = arena,
                                 .lists = find_sons(arena, linear, follow, states),
                                 .tree = {.alphabet = linear->expr->alphabet}};
    writer.tree.final = RXB_ZEROS(arena, uint8_t, states.classes);
    const rxb_list roots = writer.lists[follow->set_of[0]];
    for (uint32_t i = 0; i < roots.count; i++)
        writer.tree.final[roots.at[i]] = true;
    if (states.classes == states.size)
        write_by_letters(&writer, linear, follow, states);
    else
        write_by_classes(&writer, linear, follow, states);

    rxb_tree_automaton *const automaton =
        rxb_new_tree_automaton(arena, writer.tree, states.classes, writer.rules);
    automaton->state_of_position = states.class_of;
    if (options->labels != RXB_LABEL_NONE)
        automaton->names = rxb_name_letter_classes(arena, linear, states);
    return automaton;
}
