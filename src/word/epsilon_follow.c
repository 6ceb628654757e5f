/* A small automaton with empty moves and one final state, in almost linear time.
 * Ilie and Yu, Follow automata, Information and Computation 186, 2003, Algorithm 4.
 *
 * Each subexpression lies between two states. A union's operands share both, a product's meet at a
 * joint, and a star's body goes from a middle state to itself, with empty moves in and out. To
 * contract an empty move is to merge its ends, after which it is a loop and is left out. */
#include "base/partition.h"
#include "word/constructions.h"
#include "word/parts/merge_states.h"

enum { INITIAL, FINAL };

typedef struct {
    uint32_t from, to;
} ends;

typedef struct {
    uint32_t source;
    rxb_arc arc;
} move;

/* What the rules ask of a subexpression. */
typedef struct {
    uint32_t only_out,
        only_in;     /* if its one way out of `from`, or into `to`, is empty: the other end */
    uint32_t bypass; /* a ring of its inner states on empty paths from end to end, or RXB_NONE */
    bool nullable, bare; /* the second: it is one empty move and no more */
} fragment;

typedef struct {
    ends *ends;       /* by node */
    uint32_t *parent; /* by state, for merging */
    uint32_t *next;   /* by state, in its ring */
    uint32_t states;
    move *moves;
    uint32_t move_count;
} builder;

static void add_move(builder *b, uint32_t source, uint32_t label, uint32_t target) {
    b->moves[b->move_count++] = (move){source, {label, target}};
}

static void lay_out(builder *b, const rxb_word_expr *expr) {
    b->ends[expr->count - 1] = (ends){INITIAL, FINAL};
    for (uint32_t i = expr->count; i-- > 0;) {
        const rxb_node node = expr->nodes[i];
        const ends own = b->ends[i];
        if (node.op == RXB_UNION) {
            b->ends[node.left] = b->ends[i - 1] = own;
        } else if (node.op == RXB_PRODUCT) {
            b->ends[node.left] = (ends){own.from, b->states};
            b->ends[i - 1] = (ends){b->states++, own.to};
        } else if (node.op == RXB_STAR) {
            const uint32_t middle = b->states++;
            b->ends[i - 1] = (ends){middle, middle};
            add_move(b, own.from, RXB_EMPTY_MOVE, middle);
            add_move(b, middle, RXB_EMPTY_MOVE, own.to);
        } else {
            add_move(b, own.from, node.op == RXB_LETTER ? node.label : RXB_EMPTY_MOVE, own.to);
        }
    }
}

static void merge(const builder *b, uint32_t state, uint32_t into) {
    b->parent[rxb_find_root(b->parent, state)] = rxb_find_root(b->parent, into);
}

static uint32_t join_rings(const builder *b, uint32_t one, uint32_t other) {
    if (one == RXB_NONE || other == RXB_NONE)
        return one == RXB_NONE ? other : one;
    const uint32_t after_one = b->next[one];
    b->next[one] = b->next[other];
    b->next[other] = after_one;
    return one;
}

/* Two bare moves are the same transition. */
static fragment unite(const builder *b, fragment left, fragment right) {
    if (left.bare && right.bare)
        return left;
    return (fragment){RXB_NONE, RXB_NONE, join_rings(b, left.bypass, right.bypass),
                      left.nullable || right.nullable, false};
}

/* Rule (a): the joint's only way out is contracted, or else its only way in. */
static fragment concatenate(const builder *b, fragment left, fragment right, uint32_t joint) {
    const uint32_t neighbour = right.only_out != RXB_NONE ? right.only_out : left.only_in;
    if (neighbour != RXB_NONE)
        merge(b, joint, neighbour);
    if (left.bare || right.bare)
        return right.bare ? left : right;
    const bool nullable = left.nullable && right.nullable;
    return (fragment){left.only_out, right.only_in,
                      nullable ? join_rings(b, joint, join_rings(b, left.bypass, right.bypass))
                               : RXB_NONE,
                      nullable, false};
}

/* Rule (b): the cycles of empty moves through the middle are the body's empty paths. */
static fragment iterate(const builder *b, fragment body, uint32_t middle) {
    for (uint32_t state = body.bypass; state != RXB_NONE;
         state = b->next[state] == body.bypass ? RXB_NONE : b->next[state])
        merge(b, state, middle);
    return (fragment){middle, middle, middle, true, false};
}

static void contract(rxb_arena *arena, const builder *b, const rxb_word_expr *expr) {
    fragment *top = RXB_NEW(arena, fragment, expr->count / 2 + 2);
    for (uint32_t i = 0; i < expr->count; i++) {
        switch (expr->nodes[i].op) {
        case RXB_LETTER:
            *++top = (fragment){RXB_NONE, RXB_NONE, RXB_NONE, false, false};
            break;
        case RXB_UNION:
            top--;
            *top = unite(b, top[0], top[1]);
            break;
        case RXB_PRODUCT:
            top--;
            *top = concatenate(b, top[0], top[1], b->ends[i - 1].from);
            break;
        case RXB_STAR:
            *top = iterate(b, *top, b->ends[i - 1].from);
            break;
        default:
            *++top = (fragment){b->ends[i].to, b->ends[i].from, RXB_NONE, true, true};
        }
    }
    if (top->only_out != RXB_NONE) /* rule (c) */
        merge(b, INITIAL, top->only_out);
}

static bool is_contracted(move m) {
    return m.arc.label == RXB_EMPTY_MOVE && m.source == m.arc.target;
}

/* It may still have a transition twice. */
static rxb_nfa *sort_moves(rxb_arena *arena, const builder *b, const rxb_alphabet *alphabet,
                           rxb_partition states) {
    rxb_nfa *const automaton = rxb_new_nfa(arena, alphabet, states.classes);
    memset(automaton->final, false, states.classes);
    automaton->final[states.class_of[FINAL]] = true;
    uint32_t *const first = memset(automaton->first, 0, states.classes * sizeof *first), count = 0;
    for (uint32_t i = 0; i < b->move_count; i++) {
        const move m = b->moves[count] =
            (move){states.class_of[b->moves[i].source],
                   {b->moves[i].arc.label, states.class_of[b->moves[i].arc.target]}};
        first[m.source] += !is_contracted(m);
        count += !is_contracted(m);
    }
    for (uint32_t state = 1; state < states.classes; state++)
        first[state] += first[state - 1];
    rxb_allocate_arcs(arena, automaton, count, 0);
    for (uint32_t i = 0; i < count; i++)
        automaton->arcs[--first[b->moves[i].source]] = b->moves[i].arc;
    return automaton;
}

rxb_nfa *rxb_build_epsilon_follow(rxb_arena *arena, const rxb_word_expr *expr,
                                  const rxb_options *options) {
    builder b = {.ends = RXB_NEW(arena, ends, expr->count),
                 .states = FINAL + 1,
                 .moves = RXB_NEW(arena, move, 2 * (size_t)expr->count)};
    lay_out(&b, expr);
    b.moves = rxb_resize(arena, b.moves, 2 * (size_t)expr->count, b.move_count, sizeof *b.moves);
    b.parent = rxb_discrete_partition(arena, b.states).class_of;
    b.next = rxb_discrete_partition(arena, b.states).class_of;
    const size_t mark = rxb_mark(arena);
    contract(arena, &b, expr);
    rxb_rewind(arena, mark);
    for (uint32_t state = 0; state < b.states; state++)
        b.next[state] = rxb_find_root(b.parent, state);
    const rxb_partition states = rxb_partition_by(arena, b.next, b.states, b.states);
    rxb_begin_transitions(options);
    const rxb_nfa *const sorted = sort_moves(arena, &b, expr->alphabet, states);
    /* Rule (d): no transition twice. */
    return rxb_merge_states(arena, sorted, rxb_discrete_partition(arena, states.classes),
                            RXB_FIRST_MEMBER);
}
