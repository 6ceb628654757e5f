#include "automaton/tree_products.h"

#include "base/key_table.h"

static uint64_t saturated_sum(uint64_t a, uint64_t b) {
    return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

static uint64_t saturated_product(uint64_t a, uint64_t b) {
    uint64_t product;
    return __builtin_mul_overflow(a, b, &product) ? UINT64_MAX : product;
}

void rxb_count_product(rxb_product_writer *writer, rxb_rule_product product) {
    const uint32_t rank = product.arguments.count;
    uint64_t tuples = 1;
    for (uint32_t k = 0; k < rank; k++)
        tuples = saturated_product(tuples, writer->lists[product.arguments.at[k]].count);
    writer->counted_rules = saturated_sum(writer->counted_rules, tuples);
    writer->counted_items =
        saturated_sum(writer->counted_items, saturated_product(tuples, (uint64_t)rank + 1));
    writer->top_rank = rank > writer->top_rank ? rank : writer->top_rank;
}

void rxb_admit_products(rxb_product_writer *writer, bool overlap) {
    rxb_arena *const arena = writer->arena;
    writer->digits = RXB_ZEROS(arena, uint32_t, writer->top_rank);
    writer->side = RXB_NEW(arena, uint32_t, (size_t)writer->top_rank + 1);
    rxb_admit_rules(arena, writer->counted_rules, writer->counted_items, overlap ? "up to " : "",
                    "; the compressed builders do not list them, except for --format timbuk");
    writer->tree.rules = RXB_NEW(arena, rxb_tree_rule, writer->counted_rules);
    writer->tree.sides = RXB_NEW(arena, uint32_t, writer->counted_items);
}

/* Like an odometer. False after the last tuple. */
static bool next_tuple(const rxb_product_writer *writer, rxb_list arguments) {
    for (uint32_t k = arguments.count; k-- > 0;) {
        const rxb_list states = writer->lists[arguments.at[k]];
        const uint32_t digit = writer->digits[k] + 1 == states.count ? 0 : writer->digits[k] + 1;
        writer->digits[k] = digit;
        writer->side[k + 1] = states.at[digit];
        if (digit > 0)
            return true;
    }
    return false;
}

void rxb_write_product(rxb_product_writer *writer, rxb_rule_product product, rxb_list_table *seen) {
    const uint32_t items = product.arguments.count + 1;
    uint32_t *const side = writer->side;
    uint32_t rules = writer->rules, end = writer->tree.side_items;
    side[0] = product.symbol;
    for (uint32_t k = 0; k < product.arguments.count; k++)
        side[k + 1] = writer->lists[product.arguments.at[k]].at[0];
    do {
        const uint32_t known = seen ? seen->ends.count : 0;
        if (seen && rxb_intern_list(seen, side, items) < known)
            continue;
        writer->tree.rules[rules++] = (rxb_tree_rule){end, product.target};
        for (uint32_t i = 0; i < items; i++)
            writer->tree.sides[end++] = side[i];
    } while (next_tuple(writer, product.arguments));
    writer->rules = rules;
    writer->tree.side_items = end;
}

void rxb_write_union_of_products(rxb_product_writer *writer, const rxb_rule_product *products,
                                 uint32_t count) {
    rxb_arena *const arena = writer->arena;
    /* Only products with the same symbol and the same target can overlap. */
    rxb_key_table keys = rxb_key_table_for(arena, count);
    uint32_t *const group_of = RXB_NEW(arena, uint32_t, count);
    for (uint32_t p = 0; p < count; p++) {
        group_of[p] = rxb_intern_key(&keys, rxb_pair(products[p].symbol, products[p].target));
        rxb_count_product(writer, products[p]);
    }
    const rxb_groups groups = rxb_group_by(arena, group_of, count, keys.count);
    rxb_admit_products(writer, keys.count < count);
    for (uint32_t group = 0; group < keys.count; group++) {
        const rxb_list alike = rxb_group_at(groups, group);
        const size_t mark = rxb_mark(arena);
        rxb_list_table seen = {.arena = arena};
        for (uint32_t i = 0; i < alike.count; i++)
            rxb_write_product(writer, products[alike.at[i]], alike.count > 1 ? &seen : NULL);
        if (alike.count > 1)
            rxb_rewind(arena, mark);
    }
}
