/* From compressed rules to plain ones: each is the cartesian product of its sets.
 * Attou, Mignot and Ziadi, equation 9. */
#include "automaton/tree_products.h"

rxb_tree_automaton *rxb_expand_tree_automaton(rxb_arena *arena, const rxb_tree_automaton *from) {
    const uint32_t rules = (uint32_t)from->transitions;
    rxb_list *const sets = RXB_NEW(arena, rxb_list, from->set_count);
    for (uint32_t set = 0; set < from->set_count; set++)
        sets[set] = rxb_group_at(from->sets, set);
    rxb_rule_product *const products = RXB_NEW(arena, rxb_rule_product, rules);
    for (uint32_t r = 0; r < rules; r++) {
        const rxb_tree_rule rule = from->rules[r];
        products[r] =
            (rxb_rule_product){from->sides[rule.side], rule.target, rxb_rule_arguments(from, rule)};
    }
    rxb_product_writer writer = {
        .arena = arena, .lists = sets, .tree = {.alphabet = from->alphabet, .final = from->final}};
    rxb_write_union_of_products(&writer, products, rules);
    rxb_tree_automaton *const plain =
        rxb_new_tree_automaton(arena, writer.tree, from->states, writer.rules);
    plain->names = from->names;
    plain->state_of_position = from->state_of_position;
    return plain;
}
