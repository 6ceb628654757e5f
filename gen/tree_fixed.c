/* The fixed families of tree expressions. */
#include "expr/tree_writer.h"
#include "gen/makers.h"

/* The constant a is symbol 0. */
static rxb_tree_writer start(rxb_arena *arena, const rxb_options *options, uint64_t nodes) {
    rxb_tree_writer out = rxb_start_tree(arena, rxb_max_nodes(options));
    rxb_expect_tree_nodes(&out, nodes);
    rxb_intern_symbol(&out, "a", 0);
    return out;
}

/* f(a,..,a) */
static void write_over_constants(rxb_tree_writer *out, const char *name, uint32_t rank) {
    for (uint32_t k = 0; k < rank; k++)
        rxb_write_symbol(out, 0);
    rxb_write_symbol(out, rxb_intern_symbol(out, name, rank));
}

/* Mignot, Ouali Sebti and Ziadi, section 4: one follow state, n + 1 equation states. */
rxb_expr *gen_tree_star_chain(rxb_arena *arena, const gen_request *request, gen_random *random,
                              const rxb_options *options) {
    (void)random;
    rxb_tree_writer out = start(arena, options, 4 * (uint64_t)request->size);
    rxb_text name = {.arena = arena};
    for (uint32_t i = 1; i <= request->size; i++) {
        name.length = 0;
        rxb_append_format(&name, "f%u", i);
        write_over_constants(&out, rxb_string(&name), 1);
        rxb_write_tree_node(&out, RXB_TREE_STAR, 0);
        if (i > 1)
            rxb_write_tree_node(&out, RXB_TREE_PRODUCT, 0);
    }
    rxb_write_tree_node(&out, RXB_TREE_STAR, 0);
    return &rxb_finish_tree(&out)->any;
}

/* The same section: n + 1 follow states, two equation states. */
rxb_expr *gen_tree_star_sum(rxb_arena *arena, const gen_request *request, gen_random *random,
                            const rxb_options *options) {
    (void)random;
    rxb_tree_writer out = start(arena, options, 4 * (uint64_t)request->size - 1);
    for (uint32_t i = 1; i <= request->size; i++) {
        write_over_constants(&out, "f", 1);
        rxb_write_tree_node(&out, RXB_TREE_STAR, 0);
        if (i > 1)
            rxb_write_tree_node(&out, RXB_TREE_UNION, 0);
    }
    return &rxb_finish_tree(&out)->any;
}

/* 2^n + 2 plain rules against three compressed ones. g(a) gives a one father more than f has, or
 * the father automaton would merge the two and have nothing to compress. */
rxb_expr *gen_tree_growing_rank(rxb_arena *arena, const gen_request *request, gen_random *random,
                                const rxb_options *options) {
    (void)random;
    rxb_tree_writer out = start(arena, options, (uint64_t)request->size + 5);
    write_over_constants(&out, "f", request->size);
    rxb_write_tree_node(&out, RXB_TREE_STAR, 0);
    write_over_constants(&out, "g", 1);
    rxb_write_tree_node(&out, RXB_TREE_UNION, 0);
    return &rxb_finish_tree(&out)->any;
}
