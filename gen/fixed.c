/* The families with one expression for each n. Chains group to the left, as the parser's do.
 * These are swept to millions of nodes, where a recurrence's text and parse would take twice the
 * memory. */
#include "expr/writer.h"
#include "gen/makers.h"

static rxb_writer start(rxb_arena *arena, const rxb_options *options, uint64_t nodes) {
    rxb_writer out = rxb_start_writing(arena, options, RXB_TEXTBOOK, false);
    rxb_expect_nodes(&out, nodes);
    return out;
}

static uint32_t letter(rxb_writer *out, rxb_letter name) {
    return rxb_write(out, RXB_LETTER, rxb_intern_letter(out, name));
}

static uint32_t star(rxb_writer *out) {
    return rxb_write(out, RXB_STAR, 0);
}

static uint32_t as_it_is(rxb_writer *out) {
    return out->nodes.count - 1;
}

typedef enum { SAME_LETTER, INDEXED_LETTERS } lettering;

/* n letters, each passed through `wrap`, joined by `op`. */
static void chain(rxb_writer *out, uint32_t n, lettering letters, uint32_t (*wrap)(rxb_writer *),
                  rxb_operator op) {
    for (uint32_t i = 1; i <= n; i++) {
        const uint32_t first =
            letter(out, letters == SAME_LETTER ? 'a' : rxb_indexed_letter('a', i));
        wrap(out);
        if (i > 1)
            rxb_write(out, op, first - 1);
    }
}

rxb_expr *gen_optional_chain(rxb_arena *arena, const gen_request *request, gen_random *random,
                             const rxb_options *options) {
    (void)random;
    rxb_writer out = start(arena, options, 4 * (uint64_t)request->size - 1);
    chain(&out, request->size, INDEXED_LETTERS, rxb_write_optional, RXB_PRODUCT);
    return &rxb_finish_writing(&out)->any;
}

static rxb_expr *starred_chain(rxb_arena *arena, const rxb_options *options, uint32_t n,
                               lettering letters, rxb_operator op) {
    rxb_writer out = start(arena, options, 3 * (uint64_t)n);
    chain(&out, n, letters, star, op);
    star(&out);
    return &rxb_finish_writing(&out)->any;
}

rxb_expr *gen_star_sum(rxb_arena *arena, const gen_request *request, gen_random *random,
                       const rxb_options *options) {
    (void)random;
    return starred_chain(arena, options, request->size, SAME_LETTER, RXB_UNION);
}

rxb_expr *gen_star_chain(rxb_arena *arena, const gen_request *request, gen_random *random,
                         const rxb_options *options) {
    (void)random;
    return starred_chain(arena, options, request->size, INDEXED_LETTERS, RXB_PRODUCT);
}

static rxb_expr *head_and_tail(rxb_arena *arena, const rxb_options *options, uint32_t b_count,
                               uint32_t a_count) {
    rxb_writer out = start(arena, options, 4 * (uint64_t)b_count + 2 * (uint64_t)a_count - 1);
    for (uint32_t i = 0; i < b_count; i++)
        letter(&out, 'b');
    uint32_t head = rxb_write_optional(&out);
    for (uint32_t outer = b_count - 1; outer-- > 0;) {
        rxb_write(&out, RXB_PRODUCT, outer);
        head = rxb_write_optional(&out);
    }
    chain(&out, a_count, SAME_LETTER, as_it_is, RXB_UNION);
    rxb_write(&out, RXB_PRODUCT, head);
    return &rxb_finish_writing(&out)->any;
}

rxb_expr *gen_shared_tail(rxb_arena *arena, const gen_request *request, gen_random *random,
                          const rxb_options *options) {
    (void)random;
    return head_and_tail(arena, options, request->size, request->size);
}

/* n is rounded down to a square, so that the members lie on one smooth curve. */
rxb_expr *gen_long_tail(rxb_arena *arena, const gen_request *request, gen_random *random,
                        const rxb_options *options) {
    (void)random;
    uint32_t root = 1;
    while ((uint64_t)(root + 1) * (root + 1) <= request->size)
        root++;
    return head_and_tail(arena, options, root, root * root);
}

rxb_expr *gen_nested_stars(rxb_arena *arena, const gen_request *request, gen_random *random,
                           const rxb_options *options) {
    (void)random;
    rxb_writer out = start(arena, options, 3 * (uint64_t)request->size - 1);
    chain(&out, request->size, INDEXED_LETTERS, as_it_is, RXB_UNION);
    for (uint32_t i = 0; i < request->size; i++)
        star(&out);
    return &rxb_finish_writing(&out)->any;
}
