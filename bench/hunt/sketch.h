/* Sketches: the small trees that a hunt breeds, as symbols in postfix order. One without pumps is
 * an expression. A pump puts its second operand, a context, around its first again and again, so a
 * sketch with pumps is a family. A context has one hole, or two that share the repeats. */
#ifndef BENCH_HUNT_SKETCH_H
#define BENCH_HUNT_SKETCH_H

#include "base/list_table.h"
#include "expr/expr.h"

/* The first pump repeats n times, and the second n^2 times. */
enum { SKETCH_HOLE, SKETCH_PUMP, SKETCH_SQUARE_PUMP, SKETCH_FIRST_PLAIN };

typedef struct {
    uint32_t operands, nodes;
    rxb_binding binding;
    const char *before, *between, *after; /* its operands; `before` encloses them */
} sketch_symbol;

/* Among symbols with as many operands, the simpler come first. */
typedef struct {
    rxb_syntax syntax;
    bool pumps;
    RXB_VECTOR(sketch_symbol) symbols;
} sketch_grammar;

typedef rxb_list sketch;

/* With these `operators`, if it is on words. */
sketch_grammar sketch_families(rxb_arena *arena, rxb_syntax syntax, rxb_operator_set operators,
                               const rxb_semiring *semiring);

/* On words, the expressions of the family `all`. */
sketch_grammar sketch_expressions(rxb_arena *arena, rxb_syntax syntax, uint32_t letters);

static inline uint32_t sketch_operands(const sketch_grammar *grammar, uint32_t symbol) {
    return grammar->symbols.at[symbol].operands;
}

static inline bool sketch_is_pump(uint32_t symbol) {
    return symbol == SKETCH_PUMP || symbol == SKETCH_SQUARE_PUMP;
}

/* Where the subtree with this root starts. */
uint32_t sketch_first(const sketch_grammar *grammar, sketch s, uint32_t root);

/* Has the family a context with two holes? Then its members are regular only at powers of two. */
bool sketch_is_halved(sketch family);

enum { SKETCH_MOST_SYMBOLS = 24, SKETCH_MOST_PUMPS = 3 };

/* The nodes of its n-th member. NAN unless it is a family: within those limits, with a pump, and
 * with holes in its contexts alone. */
double sketch_nodes(const sketch_grammar *grammar, sketch s, double n);

#define SKETCH_FAMILY "found"

/* The expression; or for a family, the lines of a file in which it is SKETCH_FAMILY. */
const char *sketch_text(rxb_arena *arena, const sketch_grammar *grammar, sketch s);

#endif
