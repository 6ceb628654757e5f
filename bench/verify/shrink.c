#include "bench/verify/shrink.h"

#include "expr/tree_writer.h"
#include "expr/writer.h"

typedef enum { KEEP_ONLY_THIS, KEEP_LEFT, KEEP_RIGHT, REPLACE_BY_EPSILON, CUTS } cut;

static uint32_t first_node_of(const rxb_word_expr *expr, uint32_t root) {
    for (;;) {
        const rxb_node node = expr->nodes[root];
        if (rxb_operators[node.op].operands == 0)
            return root;
        root = rxb_is_binary(node.op) ? node.left : root - 1;
    }
}

/* `moved` gets each copied node's new index. */
static void copy_nodes(rxb_writer *out, const rxb_word_expr *expr, uint32_t first, uint32_t end,
                       uint32_t *moved) {
    for (uint32_t i = first; i < end; i++) {
        const rxb_node node = expr->nodes[i];
        moved[i] = rxb_write(out, node.op, rxb_is_binary(node.op) ? moved[node.left] : node.left);
    }
}

static const rxb_expr *smaller_word(rxb_arena *arena, const rxb_word_expr *expr, uint32_t index) {
    if (index / CUTS >= expr->count)
        return NULL;
    const uint32_t root = expr->count - 1 - index / CUTS, first = first_node_of(expr, root);
    const rxb_node node = expr->nodes[root];
    const cut how = index % CUTS;
    if (how != KEEP_ONLY_THIS && (first == root || (how == KEEP_LEFT && !rxb_is_binary(node.op))))
        return &expr->any;
    uint32_t *const moved = RXB_NEW(arena, uint32_t, expr->count);
    rxb_writer out = rxb_start_rewriting(arena, expr);
    if (how == KEEP_ONLY_THIS) {
        copy_nodes(&out, expr, first, root + 1, moved);
        return &rxb_finish_rewriting(&out, expr)->any;
    }
    copy_nodes(&out, expr, 0, first, moved);
    if (how == KEEP_LEFT)
        copy_nodes(&out, expr, first, node.left + 1, moved);
    else if (how == KEEP_RIGHT)
        copy_nodes(&out, expr, first_node_of(expr, root - 1), root, moved);
    else
        rxb_write(&out, RXB_EPSILON, 0);
    moved[root] = out.nodes.count - 1;
    copy_nodes(&out, expr, root + 1, expr->count, moved);
    return &rxb_finish_rewriting(&out, expr)->any;
}

static void copy_tree_nodes(rxb_tree_writer *out, const rxb_tree_expr *tree, uint32_t begin,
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
    copy_tree_nodes(&out, tree, 0, tree->nodes[whole].first);
    copy_tree_nodes(&out, tree, tree->nodes[part].first, part + 1);
    copy_tree_nodes(&out, tree, whole + 1, tree->count);
    return &rxb_finish_tree(&out)->any;
}

/* From the root down, each node gives way to its first constant, then to each child. */
static const rxb_expr *smaller_tree(rxb_arena *arena, const rxb_tree_expr *tree, uint32_t index) {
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

const rxb_expr *verify_neighbour(rxb_arena *arena, const rxb_expr *expr, uint32_t index) {
    return expr->kind == RXB_TREES ? smaller_tree(arena, rxb_as_trees(expr), index)
                                   : smaller_word(arena, rxb_as_words(expr), index);
}

typedef struct {
    verify_judge *judge;
    void *context;
    verify_finding candidate;
} attempt;

static void try_candidate(rxb_arena *arena, void *context) {
    attempt *const a = context;
    a->candidate.fault = a->judge(arena, a->candidate.expr, a->context);
}

verify_finding verify_shrink(rxb_arena *arena, verify_judge *judge, void *context,
                             verify_finding finding) {
    for (uint32_t index = 0;; index++) {
        const size_t mark = rxb_mark(arena);
        attempt a = {judge, context, {.expr = verify_neighbour(arena, finding.expr, index)}};
        if (!a.candidate.expr)
            return finding;
        const size_t after_candidate = rxb_mark(arena);
        /* A cut may leave a star undefined, or pass a limit. That is no counterexample. */
        if (a.candidate.expr->count >= finding.expr->count ||
            !rxb_try(arena, try_candidate, &a, NULL) || !a.candidate.fault) {
            rxb_rewind(arena, mark);
            continue;
        }
        rxb_error kept;
        rxb_refuse(&kept, RXB_OK, "%s", a.candidate.fault);
        rxb_rewind(arena, after_candidate);
        finding = (verify_finding){a.candidate.expr, rxb_format(arena, "%s", kept.message), NULL};
        index = RXB_NONE; /* wraps, to start again */
    }
}
