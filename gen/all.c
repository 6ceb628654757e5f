/* Every syntax tree of a size, over the operators and leaves of `uniform`, each by its number. */
#include "gen/letters.h"
#include "gen/makers.h"

/* Even over one letter there are over 2^32 trees of this size. */
enum { TOO_LARGE = 20 };

/* T(1) = letters + 1, and T(n) = T(n-1) + 2 sum T(l) T(n-1-l): stars, unions and products. */
static uint32_t count_trees(rxb_arena *arena, const gen_request *request,
                            uint32_t trees[TOO_LARGE]) {
    gen_wide count = (gen_wide)request->alphabet + 1;
    for (uint32_t size = 1; size <= request->size; size++) {
        for (uint32_t left = 1; left + 1 < size; left++)
            count += (gen_wide)2 * trees[left] * trees[size - 1 - left];
        if (count >= RXB_NONE)
            rxb_fail(
                arena, RXB_LIMIT,
                "all has over 2^32 expressions of size %u; over %u letter%s its largest size is %u",
                request->size, request->alphabet, request->alphabet == 1 ? "" : "s", size - 1);
        trees[size] = (uint32_t)count;
    }
    return (uint32_t)count;
}

uint32_t gen_count_all(rxb_arena *arena, const gen_request *request) {
    uint32_t trees[TOO_LARGE];
    return count_trees(arena, request, trees);
}

/* A tree to write or, with a size of 0, the operator over those written. */
typedef struct {
    uint32_t size, number;
    rxb_operator op;
    uint32_t left;
} task;

rxb_expr *gen_all(rxb_arena *arena, const gen_request *request, gen_random *random,
                  const rxb_options *options) {
    (void)random;
    uint32_t trees[TOO_LARGE];
    const uint32_t count = count_trees(arena, request, trees);
    if (request->sample >= count)
        rxb_fail(arena, RXB_INVALID, "at size %u, the samples of all are 0 to %u", request->size,
                 count - 1);
    rxb_writer out = rxb_start_writing(arena, options, RXB_TEXTBOOK, false);
    rxb_expect_nodes(&out, request->size);
    const gen_letters letters = gen_start_letters(arena, request->alphabet);
    task tasks[TOO_LARGE] = {{.size = request->size, .number = request->sample}};
    for (uint32_t depth = 1; depth > 0;) {
        const task next = tasks[--depth];
        if (next.size == 0) {
            rxb_write(&out, next.op, next.left);
        } else if (next.size == 1) {
            gen_write_leaf(&out, letters, next.number);
        } else if (next.number < trees[next.size - 1]) {
            tasks[depth++] = (task){.op = RXB_STAR};
            tasks[depth++] = (task){.size = next.size - 1, .number = next.number};
        } else {
            const uint32_t binary = next.number - trees[next.size - 1];
            uint32_t pair = binary / 2, left = 1, right = next.size - 2;
            for (; pair >= trees[left] * trees[right]; left++, right--)
                pair -= trees[left] * trees[right];
            tasks[depth++] = (task){.op = binary % 2 ? RXB_PRODUCT : RXB_UNION,
                                    .left = out.nodes.count + left - 1};
            tasks[depth++] = (task){.size = right, .number = pair % trees[right]};
            tasks[depth++] = (task){.size = left, .number = pair / trees[right]};
        }
    }
    return &rxb_finish_writing(&out)->any;
}
