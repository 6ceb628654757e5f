/* A random word. */
#include "gen/letters.h"
#include "gen/makers.h"

rxb_expr *gen_word(rxb_arena *arena, const gen_request *request, gen_random *random,
                   const rxb_options *options) {
    rxb_writer out = rxb_start_writing(arena, options, RXB_TEXTBOOK, false);
    rxb_expect_nodes(&out, 2 * (uint64_t)request->size - 1);
    const gen_letters letters = gen_start_letters(arena, request->alphabet);
    for (uint32_t i = 0; i < request->size; i++) {
        const uint32_t letter = gen_write_leaf(&out, letters, gen_below(random, letters.count));
        if (i > 0)
            rxb_write(&out, RXB_PRODUCT, letter - 1);
    }
    return &rxb_finish_writing(&out)->any;
}
