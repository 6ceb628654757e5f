#include "expr/tree_writer.h"

#include "expr/writer.h"

rxb_tree_writer rxb_start_tree(rxb_arena *arena, uint32_t max_nodes) {
    return (rxb_tree_writer){.arena = arena, .max_nodes = max_nodes, .names = {.arena = arena}};
}

rxb_tree_expr *rxb_finish_tree(rxb_tree_writer *writer) {
    rxb_tree_expr *const tree = RXB_NEW(writer->arena, rxb_tree_expr, 1);
    *tree = (rxb_tree_expr){.kind = RXB_TREES,
                            .count = writer->nodes.count,
                            .width = writer->width,
                            .nodes = writer->nodes.at,
                            .alphabet = {writer->symbols.at, writer->symbols.count}};
    return tree;
}

void rxb_expect_tree_nodes(rxb_tree_writer *writer, uint64_t more) {
    rxb_check_node_limit(writer->arena, writer->nodes.count + more, writer->max_nodes,
                         writer->place);
    RXB_RESERVE(writer->arena, writer->nodes, more);
}

uint32_t rxb_intern_symbol(rxb_tree_writer *writer, const char *name, uint32_t rank) {
    const size_t length = strlen(name);
    const uint32_t items = rxb_narrow(writer->arena, length / sizeof(uint32_t) + 1, "letters");
    RXB_RESERVE(writer->arena, writer->packed, items);
    writer->packed.at[items - 1] = 0;
    memcpy(writer->packed.at, name, length + 1);
    const uint32_t symbol = rxb_intern_list(&writer->names, writer->packed.at, items);
    if (symbol == writer->symbols.count) {
        const rxb_symbol fresh = {rxb_copy_string(writer->arena, name, length), rank};
        RXB_PUSH(writer->arena, writer->symbols, fresh);
    }
    return symbol;
}

void rxb_write_tree_node(rxb_tree_writer *writer, rxb_tree_operator op, uint32_t symbol) {
    if (writer->nodes.count >= writer->nodes.capacity || writer->nodes.count >= writer->max_nodes)
        rxb_expect_tree_nodes(writer, 1);
    rxb_tree_node node = {op, symbol, writer->nodes.count};
    for (uint32_t left = rxb_tree_arity(writer->symbols.at, node); left > 0; left--)
        node.first = writer->nodes.at[node.first - 1].first;
    writer->nodes.at[writer->nodes.count++] = node;
    writer->width += op == RXB_TREE_CONSTANT || op == RXB_TREE_APPLY;
}
