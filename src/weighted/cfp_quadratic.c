/* The automaton of cfp, with its system found in O(n^2) operations of the semiring.
 * Ouardi and Ziadi, Efficient weighted expressions conversion, Algorithm 6.1 with section 6.1.
 *
 * The tree is never cut: a piece is a set of positions. Each of the n splits computes its
 * polynomials over the whole of E#, in O(n), and then restricts them to its halves. */
#include "weighted/constructions.h"
#include "weighted/parts/system_automaton.h"

typedef struct {
    decomposer system;
    uint32_t *piece_of; /* by position, # included */
    uint32_t pieces;
    uint32_t *width;        /* by vertex: the positions below it of the piece in hand */
    bool *below;            /* by vertex: is it in the subtree that the split takes? */
    scalar *path;           /* by vertex: the cost of the path between it and that subtree */
    scalar *entered, *left; /* by vertex; at the positions, these are the polynomials */
} splitter;

static void count_positions(const splitter *s, uint32_t t) {
    const kzpc *const tree = &s->system.tree;
    for (uint32_t x = 0; x <= tree->sharp; x++)
        s->width[x] = s->piece_of[x] == t;
    for (uint32_t vertex = tree->sharp + 1; vertex <= tree->root; vertex++) {
        const uint32_t *const child = fork_at(tree, vertex)->child;
        s->width[vertex] = s->width[child[0]] + s->width[child[1]];
    }
}

static uint32_t heavier_child(const splitter *s, uint32_t vertex) {
    const uint32_t *const child = fork_at(&s->system.tree, vertex)->child;
    return child[s->width[child[1]] > s->width[child[0]]];
}

/* The lowest vertex that has the same positions of the piece below it. */
static uint32_t lowest_root(const splitter *s, uint32_t vertex) {
    while (vertex > s->system.tree.sharp && s->width[heavier_child(s, vertex)] == s->width[vertex])
        vertex = heavier_child(s, vertex);
    return vertex;
}

/* Line 8: the root of the subtree t1 that is nearest to half of the piece. */
static uint32_t choose_subtree(const splitter *s) {
    const uint32_t whole = s->width[s->system.tree.root];
    uint32_t above, below = lowest_root(s, s->system.tree.root);
    do {
        above = below;
        below = lowest_root(s, heavier_child(s, above));
    } while (2 * s->width[below] > whole);
    return s->width[above] + s->width[below] < whole ? above : below;
}

/* Moves the positions of t that lie below `root` to a new piece, and returns that. */
static uint32_t divide(splitter *s, uint32_t t, uint32_t root) {
    const kzpc *const tree = &s->system.tree;
    memset(s->below, false, (size_t)tree->root + 1);
    s->below[root] = true;
    for (uint32_t vertex = root; vertex > tree->sharp; vertex--)
        for (int side = 0; side < 2; side++)
            s->below[fork_at(tree, vertex)->child[side]] = s->below[vertex];
    for (uint32_t x = 0; x <= tree->sharp; x++)
        if (s->piece_of[x] == t && s->below[x])
            s->piece_of[x] = s->pieces;
    return s->pieces++;
}

/* The Last tree is the First tree read backwards, so its products go the other way round. */
static scalar chained(algebra k, direction way, scalar near, scalar far) {
    return way == FIRST ? times(k, near, far) : times(k, far, near);
}

/* Algorithm 6.2, which treats each vertex once. With FIRST, `sum` gets e(phi) below `root` and
 * Follow(lambda, E#) elsewhere; with LAST, e(lambda) and Follow(phi, E#). */
static void follow(const splitter *s, uint32_t root, direction way, scalar *sum) {
    const algebra k = s->system.k;
    const kzpc *const tree = &s->system.tree;
    for (uint32_t vertex = 0; vertex <= tree->root; vertex++)
        s->path[vertex] = sum[vertex] = k.zero;
    s->path[root] = sum[root] = k.one;
    for (uint32_t vertex = tree->sharp + 1; vertex <= tree->root; vertex++) {
        const kzpc_fork *const fork = fork_at(tree, vertex);
        for (int side = 0; side < 2; side++) {
            const scalar path = s->path[fork->child[side]];
            if (is_zero(k, path))
                continue;
            s->path[vertex] =
                chained(k, way, path, (way == FIRST ? fork->leave : fork->enter)[side]);
            sum[fork->child[!side]] =
                chained(k, way, path, fork->cross[way == FIRST ? side : !side]);
        }
    }
    for (uint32_t vertex = tree->root; vertex > tree->sharp; vertex--) {
        if (is_zero(k, sum[vertex]))
            continue;
        const kzpc_fork *const fork = fork_at(tree, vertex);
        for (int side = 0; side < 2; side++)
            sum[fork->child[side]] =
                chained(k, way, sum[vertex], (way == FIRST ? fork->enter : fork->leave)[side]);
    }
}

/* Writes the monomials of `sum` that lie in t, and returns how many. */
static uint32_t restriction(const splitter *s, const scalar *sum, uint32_t t, multiple *monomials) {
    uint32_t length = 0;
    for (uint32_t x = 0; x <= s->system.tree.sharp; x++)
        if (s->piece_of[x] == t && !is_zero(s->system.k, sum[x]))
            monomials[length++] = multiple_of(x, sum[x]);
    return length;
}

/* Lines 18 and 19 from t1 to t2, with P3 and P1; lines 20 and 21 the other way, with P4 and P2. */
static void extend_decompositions(splitter *s, uint32_t from, uint32_t to) {
    decomposer *const d = &s->system;
    RXB_RESERVE(d->arena, d->monomials, (uint64_t)s->width[d->tree.root] + 1);
    const uint32_t length = restriction(s, s->entered, to, draft(d));
    const uint32_t takers = restriction(s, s->left, from, d->takers);
    if (length > 0 && takers > 0)
        share_draft(d, length, d->takers, takers);
}

/* Algorithm 6.1, with a stack for its recursion. */
static void cfps(splitter *s) {
    decomposer *const d = &s->system;
    rxb_indices waiting = {0};
    if (d->tree.sharp > 0)
        RXB_PUSH(d->arena, waiting, 0);
    while (waiting.count > 0) {
        const uint32_t t2 = RXB_POP(waiting); /* t, until t1 has left it */
        count_positions(s, t2);
        const uint32_t root = choose_subtree(s), t1 = divide(s, t2, root);
        follow(s, root, FIRST, s->entered);
        follow(s, root, LAST, s->left);
        extend_decompositions(s, t1, t2);
        extend_decompositions(s, t2, t1);
        if (s->width[d->tree.root] - s->width[root] > 1)
            RXB_PUSH(d->arena, waiting, t2);
        if (s->width[root] > 1)
            RXB_PUSH(d->arena, waiting, t1);
    }
    /* Lines 4 to 6: each position ends as a piece of its own, where only its loop is left. */
    for (uint32_t x = 0; x < d->tree.sharp; x++)
        share_position(d, x, d->tree.loop[x], x);
}

rxb_wfa *rxb_build_cfp_quadratic(rxb_arena *arena, const rxb_word_expr *expr,
                                 const rxb_options *options) {
    const algebra k = algebra_of(arena, expr);
    splitter s = {.system = {.arena = arena, .k = k, .tree = build_kzpc(arena, k, expr)},
                  .pieces = 1};
    const size_t vertices = (size_t)s.system.tree.root + 1;
    s.piece_of = RXB_ZEROS(arena, uint32_t, (size_t)expr->width + 1);
    s.width = RXB_NEW(arena, uint32_t, vertices);
    s.below = RXB_NEW(arena, bool, vertices);
    s.path = RXB_NEW(arena, scalar, vertices);
    s.entered = RXB_NEW(arena, scalar, vertices);
    s.left = RXB_NEW(arena, scalar, vertices);
    start_system(&s.system);
    cfps(&s);
    return automaton_of_system(k, gather_decompositions(&s.system), options);
}
