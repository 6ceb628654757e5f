/* Tree expressions that are uniform among all syntax trees of a size. Their nodes are the symbols,
 * the union, and a product and a star for each constant; thanks to the stars, every size has some.
 */
#include "automaton/tree.h"
#include "expr/tree_writer.h"
#include "gen/makers.h"
#include "gen/tree_ranks.h"
#include "gen/tree_shape.h"

typedef struct {
    rxb_tree_writer out;
    rxb_ranked_alphabet alphabet;
    rxb_groups by_rank;
    uint32_t *number_of; /* a symbol joins the expression's alphabet when it is first written */
} maker;

static uint32_t symbol_of_rank(maker *m, uint32_t rank, uint32_t index) {
    const uint32_t chosen = rxb_group_at(m->by_rank, rank).at[index];
    if (m->number_of[chosen] == RXB_NONE)
        m->number_of[chosen] = rxb_intern_symbol(&m->out, m->alphabet.at[chosen].name, rank);
    return m->number_of[chosen];
}

/* The choices of an arity are its symbols, then the stars or products, then the union. */
static void write_choice(maker *m, uint32_t arity, uint32_t choice) {
    const uint32_t symbols = rxb_group_at(m->by_rank, arity).count;
    if (choice < symbols)
        rxb_write_symbol(&m->out, symbol_of_rank(m, arity, choice));
    else if (choice - symbols < rxb_group_at(m->by_rank, 0).count)
        rxb_write_tree_node(&m->out, arity == 1 ? RXB_TREE_STAR : RXB_TREE_PRODUCT,
                            symbol_of_rank(m, 0, choice - symbols));
    else
        rxb_write_tree_node(&m->out, RXB_TREE_UNION, 0);
}

rxb_expr *gen_tree_uniform(rxb_arena *arena, const gen_request *request, gen_random *random,
                           const rxb_options *options) {
    maker m = {.out = rxb_start_tree(arena, rxb_max_nodes(options)),
               .alphabet = gen_ranked_alphabet(arena, request)};
    rxb_expect_tree_nodes(&m.out, request->size);
    m.number_of = RXB_NONES(arena, m.alphabet.count);
    uint32_t *const rank_of = RXB_NEW(arena, uint32_t, m.alphabet.count);
    uint32_t choices[GEN_LARGEST_RANK + 1] = {0};
    for (uint32_t symbol = 0; symbol < m.alphabet.count; symbol++) {
        rank_of[symbol] = m.alphabet.at[symbol].rank;
        choices[rank_of[symbol]]++;
    }
    m.by_rank = rxb_group_by(arena, rank_of, m.alphabet.count, RXB_COUNT(choices));
    choices[1] += choices[0];
    choices[2] += choices[0] + 1;
    const uint8_t *const arities = gen_ranked_shape(arena, random, request->size, choices);
    for (uint32_t i = 0; i < request->size; i++)
        write_choice(&m, arities[i], gen_below(random, choices[arities[i]]));
    return &rxb_finish_tree(&m.out)->any;
}
