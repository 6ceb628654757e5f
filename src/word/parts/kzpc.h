/* The KZPC structure of E#, in O(|E|): the First tree, the Last tree and the follow links.
 * Ouardi and Ziadi, Efficient weighted expressions conversion, section 4.
 *
 * Both trees are laid over one binary tree whose leaves are the positions: each chain of nodes
 * that lead to the same positions is one edge. The follow links are summed as in section 6.1, so
 * that each pair of positions has one path: up the Last tree, across a fork, down the First tree.
 *
 * Its parameter is KZPC_WEIGHTS, the header that gives the types `algebra`, `scalar` and
 * `multiple`, and multiple_of, coefficient_of, same, is_zero, plus, times, star_at and scalar_of.
 */
#ifndef RXB_WORD_PARTS_KZPC_H
#define RXB_WORD_PARTS_KZPC_H

#ifndef KZPC_WEIGHTS
#error "define KZPC_WEIGHTS as the header of the weights to compute in"
#endif
#include KZPC_WEIGHTS

/* Each array is by side: 0 is the left. */
typedef struct {
    uint32_t child[2], width[2];
    scalar enter[2]; /* from the fork down to the child, in the First tree */
    scalar leave[2]; /* from the child up to the fork, in the Last tree */
    scalar cross[2]; /* from leaving the child to entering the other, by any follow link */
} kzpc_fork;

/* The vertices are the positions from 0, then #, then the forks, children first. */
typedef struct {
    uint32_t sharp, root;
    scalar enter_root;
    uint32_t *label;  /* by position */
    scalar *loop;     /* by vertex: from leaving it to entering it again */
    kzpc_fork *forks; /* by vertex - sharp; the first is all zeros */
} kzpc;

static inline kzpc_fork *fork_at(const kzpc *tree, uint32_t vertex) {
    return &tree->forks[vertex - tree->sharp];
}

/* A subexpression, and the chain that leads from its root down to its top vertex. */
typedef struct {
    uint32_t vertex, width;
    scalar constant, enter, leave, loop;
} kzpc_chain;

static inline kzpc_chain start_chain(algebra k, uint32_t vertex, uint32_t width, scalar constant) {
    return (kzpc_chain){vertex, width, constant, k.one, k.one, k.zero};
}

static inline void extend_by_star(algebra k, kzpc_chain *chain, uint32_t node) {
    chain->constant = star_at(k, node, chain->constant);
    chain->leave = times(k, chain->leave, chain->constant);
    chain->loop = plus(k, chain->loop, times(k, chain->leave, chain->enter));
    chain->enter = times(k, chain->constant, chain->enter);
}

/* Leaves the union or product in `left`. It takes a fork only if both sides have positions. */
static inline void join_chains(algebra k, kzpc *tree, kzpc_chain *left, kzpc_chain right,
                               bool product) {
    const scalar constant = product ? times(k, left->constant, right.constant)
                                    : plus(k, left->constant, right.constant);
    const scalar link = product ? times(k, left->leave, right.enter) : k.zero;
    left->leave = times(k, left->leave, product ? right.constant : k.one);
    right.enter = times(k, product ? left->constant : k.one, right.enter);
    if (left->width > 0 && right.width > 0) {
        *fork_at(tree, ++tree->root) = (kzpc_fork){.child = {left->vertex, right.vertex},
                                                   .width = {left->width, right.width},
                                                   .enter = {left->enter, right.enter},
                                                   .leave = {left->leave, right.leave},
                                                   .cross = {link, k.zero}};
        tree->loop[left->vertex] = left->loop;
        tree->loop[right.vertex] = right.loop;
        *left = start_chain(k, tree->root, left->width + right.width, constant);
        return;
    }
    if (right.width > 0)
        *left = right;
    left->constant = constant;
}

/* So far a fork knows the links within its own edges. Adds those that turn round above it. */
static inline void sum_follow_links(algebra k, const kzpc *tree) {
    tree->loop[tree->root] = k.zero;
    for (uint32_t vertex = tree->root; vertex > tree->sharp; vertex--) {
        kzpc_fork *const fork = fork_at(tree, vertex);
        for (int side = 0; side < 2; side++) {
            const scalar around = times(k, fork->leave[side], tree->loop[vertex]);
            scalar *const loop = &tree->loop[fork->child[side]];
            *loop = plus(k, *loop, times(k, around, fork->enter[side]));
            fork->cross[side] = plus(k, fork->cross[side], times(k, around, fork->enter[!side]));
        }
    }
}

static inline kzpc build_kzpc(rxb_arena *arena, algebra k, const rxb_word_expr *expr) {
    const uint32_t sharp = expr->width;
    kzpc tree = {.sharp = sharp, .root = sharp};
    tree.label = RXB_NEW(arena, uint32_t, sharp);
    tree.loop = RXB_NEW(arena, scalar, 2 * (size_t)sharp + 1);
    tree.forks = RXB_NEW(arena, kzpc_fork, (size_t)sharp + 1);
    tree.forks[0] = (kzpc_fork){.enter = {k.zero, k.zero}, .leave = {k.zero, k.zero}};
    RXB_VECTOR(kzpc_chain) open = {0};
    /* One step past the root multiplies by #. */
    for (uint32_t i = 0, position = 0; i <= expr->count; i++) {
        const rxb_node node = i < expr->count ? expr->nodes[i] : (rxb_node){.op = RXB_PRODUCT};
        if (i == expr->count)
            RXB_PUSH(arena, open, start_chain(k, sharp, 1, k.zero));
        if (node.op == RXB_LETTER) {
            tree.label[position] = node.label;
            RXB_PUSH(arena, open, start_chain(k, position++, 1, k.zero));
        } else if (node.op == RXB_STAR) {
            extend_by_star(k, &RXB_TOP(open), i);
        } else if (rxb_is_binary(node.op)) {
            const kzpc_chain right = RXB_POP(open);
            join_chains(k, &tree, &RXB_TOP(open), right, node.op == RXB_PRODUCT);
        } else {
            RXB_PUSH(arena, open, start_chain(k, RXB_NONE, 0, scalar_of(k, node)));
        }
    }
    tree.enter_root = open.at[0].enter;
    sum_follow_links(k, &tree);
    return tree;
}

#endif
