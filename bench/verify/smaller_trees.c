/* The neighbours of a tree expression: one subexpression replaced by a part of itself. */
#include "bench/verify/relations.h"
#include "expr/tree_writer.h"

static void copy_nodes(rxb_tree_writer *out, const rxb_tree_expr *tree, uint32_t begin,
                       uint32_t end) {
    for (uint32_t i = begin; i < end; i++) {
        const rxb_tree_node node = tree->nodes[i];
        const rxb_symbol symbol = tree->alphabet.at[node.symbol];
        rxb_write_tree_node(
            out, node.op,
            node.op == RXB_TREE_UNION ? 0 : rxb_intern_symbol(out, symbol.name, symbol.rank));
    }
}

static const rxb_expr *replace(rxb_arena *arena, const rxb_tree_expr *tree, uint32_t whole,
                               uint32_t part) {
    rxb_tree_writer out = rxb_start_tree(arena, tree->count);
    copy_nodes(&out, tree, 0, tree->nodes[whole].first);
    copy_nodes(&out, tree, tree->nodes[part].first, part + 1);
    copy_nodes(&out, tree, whole + 1, tree->count);
    return rxb_finish_tree(&out);
}

/* From the root down, each node gives way to its first constant, then to each child. */
const rxb_expr *verify_smaller_tree(rxb_arena *arena, const rxb_expr *expr, uint32_t index) {
    const rxb_tree_expr *const tree = expr->tree;
    for (uint32_t node = tree->count; node-- > 0;) {
        const uint32_t first = tree->nodes[node].first;
        if (first < node && index-- == 0)
            return replace(arena, tree, node, first);
        for (uint32_t end = node; end > first; end = tree->nodes[end - 1].first)
            if (end - 1 != first && index-- == 0)
                return replace(arena, tree, node, end - 1);
    }
    return NULL;
}
