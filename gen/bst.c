/* The BST-like model of Nicaud, Pivoteau and Razet (FSTTCS 2010). From size 3 up, star, union and
 * product each have probability 1/3, and a binary node splits its size uniformly. A leaf is one of
 * the K letters or the empty word, each with probability 1/(K+1). */
#include "gen/letters.h"
#include "gen/makers.h"

/* A subexpression of `size` nodes still to draw or, with size 0, an operator to write. */
typedef struct {
    uint32_t size;
    rxb_operator op;
    uint32_t left;
} task;

rxb_expr *gen_bst(rxb_arena *arena, const gen_request *request, gen_random *random,
                  const rxb_options *options) {
    static const rxb_operator operators[] = {RXB_STAR, RXB_UNION, RXB_PRODUCT};
    rxb_writer out = rxb_start_writing(arena, options, RXB_TEXTBOOK, false);
    rxb_expect_nodes(&out, request->size);
    const gen_letters letters = gen_start_letters(arena, request->alphabet);
    RXB_VECTOR(task) tasks = {0};
    RXB_PUSH(arena, tasks, (task){.size = request->size});
    while (tasks.count > 0) {
        const task next = RXB_POP(tasks);
        if (next.size == 0) {
            rxb_write(&out, next.op, next.left);
        } else if (next.size == 1) {
            gen_write_leaf(&out, letters, gen_below(random, letters.count + 1));
        } else {
            const rxb_operator op = next.size == 2 ? RXB_STAR : operators[gen_below(random, 3)];
            const uint32_t left = op == RXB_STAR ? 0 : 1 + gen_below(random, next.size - 2);
            RXB_PUSH(arena, tasks, (task){0, op, left ? out.nodes.count + left - 1 : 0});
            RXB_PUSH(arena, tasks, (task){.size = next.size - 1 - left});
            if (left > 0)
                RXB_PUSH(arena, tasks, (task){.size = left});
        }
    }
    return &rxb_finish_writing(&out)->any;
}
