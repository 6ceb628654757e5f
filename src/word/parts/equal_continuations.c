/* Which positions have equal continuations, in linear time.
 *
 * Once products are flattened, a subexpression is a list of factors: letters, unions and stars.
 * Bottom-up, each is interned under a name that is equal for equal lists. Top-down, each
 * continuation is interned as a cell (factor, rest), so equal derived terms are equal numbers. */
#include "word/parts/equal_continuations.h"
#include "base/pair_table.h"

/* Names number the empty list, the star sign, the letters, and then pairs. A star is the pair of
 * the sign and its body, a union that of its sides, and a list of several factors that of all but
 * the last and the last. */
enum { EMPTY_LIST, STAR_SIGN, FIRST_LETTER };

/* Added to the name of a list of several factors, and to its left part to tell it from a union. */
#define SEVERAL 0x80000000U
#define IN_PRODUCT 0x40000000U

typedef struct {
    rxb_arena *arena;
    const rxb_node *nodes;
    rxb_interned *of; /* by node; after the last, the star sign */
    rxb_pair_table pairs;
} names;

static inline bool is_one_factor(rxb_interned list) {
    return (int32_t)list.number > EMPTY_LIST;
}

/* Takes the last factor off a list of several. */
static inline rxb_interned take_last(const rxb_pair_table *pairs, rxb_interned *list) {
    const uint64_t key = pairs->keys[list->number & ~SEVERAL];
    list->number = rxb_high(key) & ~IN_PRODUCT;
    list->hash = pairs->hashes[list->number & ~SEVERAL];
    return (rxb_interned){rxb_low(key), pairs->hashes[rxb_low(key)]};
}

static inline rxb_interned pair_up(rxb_pair_table *pairs, rxb_interned left, rxb_interned right,
                                   rxb_mask product) {
    left.number |= IN_PRODUCT & product;
    left.hash ^= product;
    const rxb_interned pair = rxb_intern_pair(pairs, left, right);
    return (rxb_interned){pair.number | (SEVERAL & product), pair.hash};
}

/* Bottom-up:
 *   name(\e) = the empty list;  name(F+G) = (name(F), name(G));  name(F*) = (sign, name(F));
 *   name(F g_1 .. g_k) = (..(name(F), name(g_1)).., name(g_k)), where a pair with \e is its other
 * part. So a product with several factors on its right takes extra calls. False, at once, if they
 * come to more than the table has room for. */
static bool name_subexpressions(names *n, const rxb_outline *outline) {
    uint32_t spare = outline->operator_count / 2;
    rxb_interned *const of = n->of;
    const size_t sign = outline->expr->count;
    memset(of, EMPTY_LIST, sign * sizeof *of);
    of[sign] = (rxb_interned){STAR_SIGN, STAR_SIGN};
    for (size_t position = 1, width = outline->expr->width; position <= width; position++) {
        const uint32_t letter = FIRST_LETTER + outline->letters[position].label;
        of[rxb_index_of(outline->letters[position])] = (rxb_interned){letter, letter};
    }
    rxb_pair_table pairs = rxb_pair_table_for(
        n->arena, FIRST_LETTER + rxb_label_count(outline->expr->alphabet), outline->operator_count);
    rxb_interned *const factors = RXB_NEW(n->arena, rxb_interned, outline->operator_count);
    for (const rxb_entry *at = outline->operators, *end = at + outline->operator_count; at < end;
         at++) {
        const size_t i = rxb_index_of(*at);
        const rxb_mask product = rxb_if_product(*at);
        rxb_interned left = of[at->left | (sign & rxb_if_star(*at))], right = of[i - 1];
        if (__builtin_expect(!(product & ((left.number == EMPTY_LIST) | !is_one_factor(right))),
                             true)) {
            of[i] = pair_up(&pairs, left, right, product);
            continue;
        }
        uint32_t extra = 0;
        while (right.number & SEVERAL)
            factors[extra++] = take_last(&pairs, &right);
        if (__builtin_sub_overflow(spare, extra, &spare))
            return false;
        if (left.number == EMPTY_LIST)
            left = right;
        else if (right.number != EMPTY_LIST)
            left = pair_up(&pairs, left, right, product);
        while (extra > 0)
            left = pair_up(&pairs, left, factors[--extra], product);
        of[i] = left;
    }
    n->pairs = pairs;

    return true;
}

/* A continuation: the subexpression at `node`, then an earlier step. Step 0 is the empty one. */
typedef struct {
    uint32_t node, rest;
} step;

/* Top-down, with c() the continuation of a node and c(root) = \e:
 *   E = F+G:  c(F) = c(G) = c(E)
 *   E = FG:   c(F) = G c(E),  c(G) = c(E)
 *   E = F*:   c(F) = E c(E)
 * Each turn writes a step, and keeps it only if c(F) `grows`. Fills `step_of`, which is c by node,
 * and returns the number of steps. */
static uint32_t list_steps(const rxb_outline *outline, step *steps, uint32_t *step_of) {
    uint32_t count = 1;
    step_of[outline->expr->count - 1] = 0;
    for (const rxb_entry *at = outline->operators + outline->operator_count;
         at > outline->operators;) {
        const uint32_t i = (uint32_t)rxb_index_of(*--at);
        const rxb_mask star = rxb_if_star(*at), grows = star | rxb_if_product(*at);
        const uint32_t rest = step_of[i - 1] = step_of[i];
        steps[count] = (step){i - 1 - star, rest};
        step_of[at->left | ((i - 1) & star)] = rxb_choose(grows, count, rest);
        count -= grows;
    }
    return count;
}

/* The root's continuation is its first factor and what follows that. */
static uint32_t first_factor(const names *n, uint32_t node) {
    while (n->nodes[node].op == RXB_PRODUCT)
        node = n->of[n->nodes[node].left].number != EMPTY_LIST ? n->nodes[node].left : node - 1;
    return node;
}

static rxb_partition intern_continuations(names *n, const rxb_outline *outline, uint32_t *term_of) {
    const rxb_word_expr *const expr = outline->expr;
    const rxb_interned *const name_of = n->of;
    step *const steps = RXB_NEW(n->arena, step, (size_t)outline->operator_count + 2);
    uint32_t *const step_of = RXB_NEW(n->arena, uint32_t, expr->count);
    const uint32_t count = list_steps(outline, steps, step_of),
                   first = first_factor(n, expr->count - 1);
    steps[count] = (step){first, step_of[first]};

    rxb_interned *const term = RXB_NEW(n->arena, rxb_interned, (size_t)count + 1);
    rxb_pair_table cells =
        rxb_pair_table_for(n->arena, EMPTY_LIST + 1, outline->operator_count + 1);
    term[0] = (rxb_interned){EMPTY_LIST, 0};
    /* term(g_1 .. g_k c) = (name(g_1), (..(name(g_k), term(c))..)) */
    for (uint32_t s = 1; s <= count; s++) {
        rxb_interned rest = term[steps[s].rest], list = name_of[steps[s].node];
        while (list.number & SEVERAL)
            rest = rxb_intern_pair(&cells, take_last(&n->pairs, &list), rest);
        term[s] = list.number == EMPTY_LIST ? rest : rxb_intern_pair(&cells, list, rest);
    }
    term_of[0] = term[count].number;
    for (uint32_t position = 1, width = expr->width; position <= width; position++)
        term_of[position] = term[step_of[rxb_index_of(outline->letters[position])]].number;
    return rxb_partition_by(n->arena, term_of, expr->width + 1, cells.next);
}

rxb_partition rxb_equal_continuations(rxb_arena *arena, const rxb_outline *outline) {
    const uint32_t count = outline->expr->count;
    uint32_t *const term_of = RXB_NEW(arena, uint32_t, (size_t)outline->expr->width + 1);
    const size_t mark = rxb_mark(arena);
    names n = {.arena = arena,
               .nodes = outline->expr->nodes,
               .of = RXB_NEW(arena, rxb_interned, (size_t)count + 1)};

    rxb_outline used = *outline;
    /* Grouped to the left, positions and terms are the same, and no product needs extra calls. */
    if (!name_subexpressions(&n, &used)) {
        used = rxb_outline_of(arena, rxb_group_products_left(arena, outline->expr));
        n.nodes = used.expr->nodes;
        name_subexpressions(&n, &used);
    }
    const rxb_partition terms = intern_continuations(&n, &used, term_of);
    rxb_rewind(arena, mark);
    return terms;
}
