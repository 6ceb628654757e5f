#include "tree/parts/linearize.h"

/* A walk from left to right. It goes into the right side of a c-product only once a c on the left
 * has stepped there, which is the papers' condition that c is in Last of the left side. */
typedef struct {
    rxb_arena *arena;
    rxb_linear_tree out;
    uint32_t *replacement; /* by constant: the vertex that it steps to, at the node in hand */
    bool *stepped_to;      /* by vertex */
    bool drops;
    rxb_indices tasks; /* nodes to enter; or one to leave, above the replacement that it hides */
} walk;

enum { LEAVE = 1 << 30 };

static void later(walk *w, uint32_t task) {
    RXB_PUSH(w->arena, w->tasks, task);
}

static uint32_t step_from_constant(const walk *w, uint32_t constant) {
    w->stepped_to[w->replacement[constant]] = true;
    return w->replacement[constant];
}

static void open_scope(walk *w, uint32_t node, uint32_t replacement, uint32_t body) {
    const uint32_t constant = w->out.expr->nodes[node].symbol;
    later(w, w->replacement[constant]);
    later(w, node | LEAVE);
    later(w, body);
    w->replacement[constant] = replacement;
}

static void close_scope(walk *w, uint32_t node) {
    const rxb_tree_node binder = w->out.expr->nodes[node];
    w->replacement[binder.symbol] = RXB_POP(w->tasks);
    if (binder.op == RXB_TREE_PRODUCT && w->stepped_to[node - 1])
        later(w, node - 1);
    else if (binder.op == RXB_TREE_PRODUCT)
        w->drops = true;
}

static uint32_t add_letter(rxb_linear_tree *out, uint32_t symbol) {
    out->symbol_of[out->letters] = symbol;
    out->first_slot[out->letters] = out->slots;
    return out->letters++;
}

static uint32_t add_position(walk *w, uint32_t node) {
    rxb_linear_tree *const out = &w->out;
    const uint32_t position = add_letter(out, out->expr->nodes[node].symbol);
    const uint32_t rank = rxb_letter_rank(out, position);
    for (uint32_t k = rank, child = node - 1; k-- > 0;) {
        out->node_of_slot[out->slots + k] = child;
        later(w, child);
        child = rxb_tree_previous(out->expr->nodes, child);
    }
    out->slots += rank;
    return position;
}

static rxb_tree_steps enter(walk *w, uint32_t node) {
    const rxb_tree_node *const nodes = w->out.expr->nodes;
    switch (nodes[node].op) {
    case RXB_TREE_CONSTANT:
        return (rxb_tree_steps){step_from_constant(w, nodes[node].symbol), RXB_NONE};
    case RXB_TREE_APPLY:
        return (rxb_tree_steps){RXB_NONE, add_position(w, node)};
    case RXB_TREE_UNION:
        later(w, node - 1);
        later(w, rxb_tree_left(nodes, node));
        return (rxb_tree_steps){rxb_tree_left(nodes, node), node - 1};
    case RXB_TREE_PRODUCT:
        open_scope(w, node, node - 1, rxb_tree_left(nodes, node));
        return (rxb_tree_steps){rxb_tree_left(nodes, node), RXB_NONE};
    default: {
        const uint32_t exit = step_from_constant(w, nodes[node].symbol);
        open_scope(w, node, node, node - 1);
        return (rxb_tree_steps){node - 1, exit};
    }
    }
}

static walk start_walk(rxb_arena *arena, const rxb_tree_expr *expr) {
    uint32_t letters = expr->alphabet.count, slots = 1;
    for (uint32_t i = 0; i < expr->count; i++) {
        const bool is_position = expr->nodes[i].op == RXB_TREE_APPLY;
        letters += is_position;
        slots += is_position ? expr->alphabet.at[expr->nodes[i].symbol].rank : 0;
    }
    const uint32_t vertices = expr->count + expr->alphabet.count;
    walk w = {.arena = arena, .out = {.expr = expr, .slots = 1, .vertices = vertices}};
    w.out.symbol_of = RXB_NEW(arena, uint32_t, letters);
    w.out.first_slot = RXB_NEW(arena, uint32_t, letters);
    w.out.node_of_slot = RXB_NEW(arena, uint32_t, slots);
    w.out.steps = rxb_alloc_filled(arena, vertices, sizeof *w.out.steps, 0xff);
    w.stepped_to = RXB_ZEROS(arena, bool, vertices);
    w.replacement = RXB_NEW(arena, uint32_t, expr->alphabet.count);
    for (uint32_t symbol = 0; symbol < expr->alphabet.count; symbol++)
        w.replacement[symbol] = expr->count + symbol;
    return w;
}

static walk walk_over(rxb_arena *arena, const rxb_tree_expr *expr) {
    walk w = start_walk(arena, expr);
    w.out.node_of_slot[0] = expr->count - 1;
    later(&w, expr->count - 1);
    while (w.tasks.count > 0) {
        const uint32_t task = RXB_POP(w.tasks);
        if (task & LEAVE)
            close_scope(&w, task ^ LEAVE);
        else
            w.out.steps[task] = enter(&w, task);
    }
    w.out.positions = w.out.letters;
    return w;
}

static bool was_entered(const walk *w, uint32_t node) {
    return w->out.steps[node].first != RXB_NONE || w->out.steps[node].second != RXB_NONE;
}

/* Each E .c F whose F the walk never entered becomes E. */
static const rxb_tree_expr *drop_unreached(const walk *w) {
    const rxb_tree_expr *const expr = w->out.expr;
    rxb_tree_expr *const kept = RXB_NEW(w->arena, rxb_tree_expr, 1);
    uint32_t *const kept_before = RXB_NEW(w->arena, uint32_t, expr->count);
    rxb_tree_node *const nodes = RXB_NEW(w->arena, rxb_tree_node, expr->count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_tree_node node = expr->nodes[i];
        kept_before[i] = count;
        if (was_entered(w, i) && (node.op != RXB_TREE_PRODUCT || was_entered(w, i - 1)))
            nodes[count++] = (rxb_tree_node){node.op, node.symbol, kept_before[node.first]};
    }
    *kept = (rxb_tree_expr){.kind = RXB_TREES,
                            .count = count,
                            .nodes = rxb_resize(w->arena, nodes, expr->count, count, sizeof *nodes),
                            .alphabet = expr->alphabet};
    return kept;
}

/* A product that is left has its constant on its left side too, so subscripts are included. */
static void add_constants(rxb_linear_tree *out) {
    const rxb_tree_expr *const expr = out->expr;
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_tree_node node = expr->nodes[i];
        rxb_tree_steps *const end = &out->steps[expr->count + node.symbol];
        if ((node.op == RXB_TREE_CONSTANT || node.op == RXB_TREE_STAR) && end->second == RXB_NONE)
            end->second = add_letter(out, node.symbol);
    }
}

rxb_linear_tree rxb_linearize_tree(rxb_arena *arena, const rxb_tree_expr *expr) {
    walk w = walk_over(arena, expr);
    if (w.drops)
        w = walk_over(arena, drop_unreached(&w));
    add_constants(&w.out);
    return w.out;
}
