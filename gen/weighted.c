/* The families with weights, which come from the samples of the chosen semiring. */
#include "gen/letters.h"
#include "gen/makers.h"
#include "gen/shape.h"

/* A writer that has read each sample once, as its first literals. */
static rxb_writer start(rxb_arena *arena, const rxb_options *options, uint64_t nodes) {
    rxb_writer out = rxb_start_writing(arena, options, RXB_TEXTBOOK, false);
    rxb_expect_nodes(&out, nodes);
    for (uint32_t sample = 0; sample < RXB_SAMPLE_WEIGHTS; sample++)
        rxb_unwrite(&out, rxb_write_weight(&out, out.semiring->samples[sample]));
    return out;
}

rxb_expr *gen_weighted_optional_chain(rxb_arena *arena, const gen_request *request,
                                      gen_random *random, const rxb_options *options) {
    (void)random;
    rxb_writer out = start(arena, options, 4 * (uint64_t)request->size - 1);
    for (uint32_t i = 0; i < request->size; i++) {
        const uint32_t letter =
            rxb_write(&out, RXB_LETTER, rxb_intern_letter(&out, rxb_indexed_letter('a', i + 1)));
        rxb_write(&out, RXB_WEIGHT, i % RXB_SAMPLE_WEIGHTS);
        rxb_write(&out, RXB_UNION, letter);
        if (i > 0)
            rxb_write(&out, RXB_PRODUCT, letter - 1);
    }
    return &rxb_finish_writing(&out)->any;
}

typedef struct {
    uint32_t root;
    rxb_weight constant;
} operand;

static operand write_weight(rxb_writer *out, gen_random *random) {
    const uint32_t sample = gen_below(random, RXB_SAMPLE_WEIGHTS);
    return (operand){rxb_write(out, RXB_WEIGHT, sample), out->literals.at[sample].value};
}

static operand write_leaf(rxb_writer *out, gen_random *random, gen_letters letters) {
    const uint32_t index = gen_below(random, letters.count + 1);
    if (index == letters.count)
        return write_weight(out, random);
    return (operand){gen_write_leaf(out, letters, index), out->semiring->zero};
}

static operand write_binary(rxb_writer *out, rxb_operator op, operand left, operand right) {
    const rxb_weight constant = (op == RXB_UNION ? rxb_plus : rxb_times)(
        out->arena, out->semiring, left.constant, right.constant);
    return (operand){rxb_write(out, op, left.root), constant};
}

/* A star that would be undefined is left out. Every second one becomes a weight, as a factor on
 * the right, which takes the two nodes that are owed. False if one is still owed at the end. */
static bool write_tree(rxb_writer *out, const gen_request *request, gen_random *random) {
    const gen_letters letters = gen_start_letters(out->arena, request->alphabet);
    const uint8_t *const arities = gen_uniform_shape(out->arena, random, request->size,
                                                     (gen_symbols){letters.count + 1, 1, 2});
    operand *const operands = RXB_NEW(out->arena, operand, request->size / 2 + 1);
    bool owes = false;
    for (uint32_t i = 0, depth = 0; i < request->size; i++) {
        depth -= arities[i];
        operand *const top = &operands[depth++];
        rxb_weight star;
        if (arities[i] == 0) {
            *top = write_leaf(out, random, letters);
        } else if (arities[i] == 2) {
            *top = write_binary(out, gen_below(random, 2) ? RXB_PRODUCT : RXB_UNION, *top, top[1]);
        } else if (out->semiring->star(out->arena, top->constant, &star)) {
            *top = (operand){rxb_write(out, RXB_STAR, 0), star};
        } else {
            if (owes)
                *top = write_binary(out, RXB_PRODUCT, *top, write_weight(out, random));
            owes = !owes;
        }
    }
    return !owes;
}

rxb_expr *gen_weighted_uniform(rxb_arena *arena, const gen_request *request, gen_random *random,
                               const rxb_options *options) {
    for (const size_t mark = rxb_mark(arena);; rxb_rewind(arena, mark)) {
        rxb_writer out = start(arena, options, request->size);
        if (write_tree(&out, request, random))
            return &rxb_finish_writing(&out)->any;
    }
}
