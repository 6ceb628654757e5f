#include "bench/hunt/vary.h"

#include <math.h>

static uint32_t below(const variation *v, uint32_t bound) {
    return gen_below(v->random, bound);
}

static sketch part_of(sketch s, uint32_t begin, uint32_t end) {
    return (sketch){s.at + begin, end - begin};
}

static sketch subtree_at(const sketch_grammar *grammar, sketch s, uint32_t root) {
    return part_of(s, sketch_first(grammar, s, root), root + 1);
}

static sketch joined(rxb_arena *arena, sketch first, sketch second, sketch third) {
    const sketch parts[] = {first, second, third};
    uint32_t *const symbols = RXB_NEW(arena, uint32_t, first.count + second.count + third.count),
                    count = 0;
    for (size_t part = 0; part < RXB_COUNT(parts); part++)
        for (uint32_t i = 0; i < parts[part].count; i++)
            symbols[count++] = parts[part].at[i];
    return (sketch){symbols, count};
}

static sketch under(rxb_arena *arena, sketch left, sketch right, uint32_t symbol) {
    return joined(arena, left, right, (sketch){&symbol, 1});
}

/* `old` lies in `s`. */
static sketch replaced(rxb_arena *arena, sketch s, sketch old, sketch fresh) {
    const uint32_t begin = (uint32_t)(old.at - s.at);
    return joined(arena, part_of(s, 0, begin), fresh, part_of(s, begin + old.count, s.count));
}

static uint32_t any_symbol(const variation *v, uint32_t operands) {
    for (;;) {
        const uint32_t symbol =
            SKETCH_FIRST_PLAIN + below(v, v->grammar->symbols.count - SKETCH_FIRST_PLAIN);
        if (sketch_operands(v->grammar, symbol) == operands)
            return symbol;
    }
}

/* After `trees` finished ones, can a symbol with these operands lead to one tree, `left` symbols
 * on? */
static bool fits(uint32_t trees, uint32_t operands, uint32_t left) {
    return operands <= trees && trees - operands <= left;
}

static sketch any_tree(const variation *v, uint32_t count) {
    uint32_t *const symbols = RXB_NEW(v->arena, uint32_t, count);
    for (uint32_t i = 0, trees = 0; i < count;) {
        static const uint32_t odds[] = {0, 0, 1, 2, 2};
        const uint32_t operands = odds[below(v, RXB_COUNT(odds))];
        if (fits(trees, operands, count - 1 - i)) {
            symbols[i++] = any_symbol(v, operands);
            trees += 1 - operands;
        }
    }
    return (sketch){symbols, count};
}

static sketch any_subtree(const variation *v, sketch s) {
    return subtree_at(v->grammar, s, below(v, s.count));
}

/* Under an operator, with `sibling` on either side; if that is empty, under a unary one. */
static sketch wrapped(const variation *v, sketch s, sketch sibling) {
    const uint32_t symbol = any_symbol(v, sibling.count > 0 ? 2 : 1);
    return below(v, 2) ? under(v->arena, s, sibling, symbol) : under(v->arena, sibling, s, symbol);
}

static const uint32_t hole_symbol = SKETCH_HOLE;
static const sketch hole = {&hole_symbol, 1};

static sketch pumped(const variation *v, sketch base) {
    sketch context = below(v, 8) ? hole : wrapped(v, hole, hole);
    do
        context = wrapped(v, context, any_tree(v, below(v, 3)));
    while (below(v, 3) == 0);
    return under(v->arena, base, context, below(v, 3) ? SKETCH_PUMP : SKETCH_SQUARE_PUMP);
}

/* Nested in a new pump, or side by side with one. */
static sketch with_another_pump(const variation *v, sketch s) {
    return below(v, 2) ? pumped(v, s) : wrapped(v, s, pumped(v, any_tree(v, 1)));
}

static bool is_family(const sketch_grammar *grammar, sketch s) {
    return !isnan(sketch_nodes(grammar, s, 1));
}

sketch vary_fresh(const variation *v) {
    if (v->nodes > 0)
        return any_tree(v, v->nodes);
    for (;;) {
        sketch s = pumped(v, any_tree(v, 1 + below(v, 2)));
        for (uint32_t step = 0; step < 3; step++) {
            if (below(v, 2))
                s = below(v, 3) ? with_another_pump(v, s) : wrapped(v, s, any_tree(v, below(v, 3)));
        }
        if (is_family(v->grammar, s))
            return s;
    }
}

/* A hole under one operator. The siblings' sizes are drawn about as often as there are siblings. */
static sketch plain_context(const variation *v) {
    static const uint32_t sizes[] = {0, 1, 1, 2, 2, 2, 2, 2};
    return wrapped(v, hole, any_tree(v, sizes[below(v, RXB_COUNT(sizes))]));
}

static sketch plainly_pumped(const variation *v, sketch base, uint32_t pump) {
    return under(v->arena, base, plain_context(v), pump);
}

sketch vary_pair(const variation *v) {
    static const uint32_t rates[][2] = {{SKETCH_PUMP, SKETCH_PUMP},
                                        {SKETCH_PUMP, SKETCH_SQUARE_PUMP},
                                        {SKETCH_SQUARE_PUMP, SKETCH_PUMP}};
    const uint32_t *const pumps = rates[below(v, RXB_COUNT(rates))];
    const sketch first = plainly_pumped(v, any_tree(v, 1), pumps[0]);
    return below(v, 2) ? plainly_pumped(v, first, pumps[1])
                       : wrapped(v, first, plainly_pumped(v, any_tree(v, 1), pumps[1]));
}

typedef enum { REGROW, WRAP, HOIST, RENAME, TURN, GRAFT, PUMP, CHANGES } change;

static sketch changed(const variation *v, sketch part, sketch mate) {
    const uint32_t last = part.count - 1, root = part.at[last],
                   operands = sketch_operands(v->grammar, root);
    switch ((change)below(v, v->grammar->pumps ? CHANGES : PUMP)) {
    case REGROW:
        return any_tree(v, v->nodes > 0 ? part.count : 1 + below(v, 3));
    case WRAP:
        return wrapped(v, part, any_tree(v, below(v, 3)));
    case HOIST:
        return any_subtree(v, part);
    case RENAME:
        return under(v->arena, part_of(part, 0, last), (sketch){0},
                     sketch_is_pump(root) ? SKETCH_PUMP + SKETCH_SQUARE_PUMP - root
                                          : any_symbol(v, operands));
    case TURN: {
        const uint32_t middle = operands == 2 ? sketch_first(v->grammar, part, last - 1) : 0;
        return under(v->arena, part_of(part, middle, last), part_of(part, 0, middle), root);
    }
    case GRAFT:
        return any_subtree(v, mate);
    default:
        return with_another_pump(v, part);
    }
}

static sketch resized(const variation *v, sketch s) {
    while (s.count != v->nodes) {
        const sketch part = any_subtree(v, s);
        s = replaced(v->arena, s, part,
                     s.count < v->nodes ? wrapped(v, part, any_tree(v, v->nodes - s.count - 1))
                                        : any_subtree(v, part));
    }
    return s;
}

sketch vary_child(const variation *v, sketch parent, sketch mate) {
    for (;;) {
        const sketch part = any_subtree(v, parent);
        const sketch child = replaced(v->arena, parent, part, changed(v, part, mate));
        if (v->nodes > 0)
            return resized(v, child);
        if (is_family(v->grammar, child))
            return child;
    }
}

static void add_new_family(rxb_arena *arena, const sketch_grammar *grammar, sketches *all,
                           sketch s) {
    for (const sketch *known = all->at; known && known < all->at + all->count; known++)
        if (known->count == s.count && memcmp(known->at, s.at, s.count * sizeof *s.at) == 0)
            return;
    if (is_family(grammar, s))
        RXB_PUSH(arena, *all, s);
}

sketches vary_simpler(rxb_arena *arena, const sketch_grammar *grammar, sketch family) {
    sketches all = {0};
    for (uint32_t root = 0; root < family.count; root++) {
        const sketch whole = subtree_at(grammar, family, root);
        const uint32_t own = family.at[root], operands = sketch_operands(grammar, own);
        for (uint32_t part = 0; part + 1 < whole.count; part++)
            add_new_family(arena, grammar, &all,
                           replaced(arena, family, whole, subtree_at(grammar, whole, part)));
        for (uint32_t symbol = sketch_is_pump(own) ? SKETCH_PUMP : SKETCH_FIRST_PLAIN; symbol < own;
             symbol++)
            if (sketch_operands(grammar, symbol) == operands)
                add_new_family(
                    arena, grammar, &all,
                    replaced(arena, family, part_of(family, root, root + 1), (sketch){&symbol, 1}));
    }
    return all;
}

double vary_count_all(const variation *v) {
    double symbols[3] = {0}, *const trees = RXB_ZEROS(v->arena, double, (size_t)v->nodes + 1);
    for (uint32_t symbol = SKETCH_FIRST_PLAIN; symbol < v->grammar->symbols.count; symbol++)
        symbols[sketch_operands(v->grammar, symbol)]++;
    for (uint32_t size = 1; size <= v->nodes; size++) {
        trees[size] = size == 1 ? symbols[0] : symbols[1] * trees[size - 1];
        for (uint32_t left = 1; left + 1 < size; left++)
            trees[size] += symbols[2] * trees[left] * trees[size - 1 - left];
    }
    return trees[v->nodes];
}

/* An odometer: the last symbol that can rise does, and those after it start again. */
sketch vary_next(const variation *v, sketch previous) {
    uint32_t *const symbols = RXB_NEW(v->arena, uint32_t, v->nodes);
    uint32_t count = 0, trees = 0;
    for (; count < previous.count; count++)
        trees += 1 - sketch_operands(v->grammar, symbols[count] = previous.at[count]);
    for (uint32_t next = count > 0 ? v->grammar->symbols.count : SKETCH_FIRST_PLAIN;;) {
        if (next == v->grammar->symbols.count) {
            if (count == 0)
                return (sketch){0};
            trees -= 1 - sketch_operands(v->grammar, symbols[--count]);
            next = symbols[count] + 1;
        } else if (fits(trees, sketch_operands(v->grammar, next), v->nodes - 1 - count)) {
            trees += 1 - sketch_operands(v->grammar, symbols[count++] = next);
            if (count == v->nodes)
                return (sketch){symbols, count};
            next = SKETCH_FIRST_PLAIN;
        } else {
            next++;
        }
    }
}
