/* The public functions of the families. */
#include "gen/family.h"
#include "rexbench/family.h"

const char *rxb_family_name(size_t index) {
    return index < gen_family_count ? gen_families[index].name : NULL;
}

typedef struct {
    const gen_family *family;
    gen_request request;
    rxb_options options;
    const rxb_expr *expr;
} call;

static void generate(rxb_arena *arena, void *context) {
    call *const c = context;
    if (c->request.alphabet > GEN_LARGEST_ALPHABET)
        rxb_fail(arena, RXB_INVALID, "an alphabet has at most %d letters", GEN_LARGEST_ALPHABET);
    c->expr = gen_expression(arena, c->family, c->request, &c->options);
}

const rxb_expr *rxb_generate(rxb_arena *arena, const char *family, uint32_t size, uint32_t sample,
                             uint64_t seed, uint32_t alphabet, const char *ranks,
                             const rxb_options *options, rxb_error *error) {
    call c = {gen_find_family(family, error),
              {size, sample, seed, alphabet, ranks},
              .options = options ? *options : (rxb_options){0}};
    return c.family && rxb_try(arena, generate, &c, error) ? c.expr : NULL;
}
