/* One text is read as a tree expression, as a tree, and as the value of --ranks. */
#include <stdlib.h>

#include "bench/verify/relations.h"
#include "expr/tree.h"
#include "gen/family.h"

static const rxb_options options = {.syntax = RXB_TREE, .max_nodes = 200};

typedef struct {
    const char *text;
    size_t length;
} input;

static void require(bool holds) {
    if (!holds)
        abort();
}

static void read_back(rxb_arena *arena, const rxb_expr *expr) {
    rxb_text text = {.arena = arena};
    rxb_append(&text, rxb_expr_text(arena, expr));
    rxb_error error;
    const rxb_expr *const again = rxb_parse(arena, text.at, text.length, &options, &error);
    require(again ? rxb_expr_fingerprint(again) == rxb_expr_fingerprint(expr)
                  : error.status == RXB_LIMIT);
}

static void as_expression(rxb_arena *arena, void *context) {
    const input *const in = context;
    const rxb_expr *const expr =
        &rxb_parse_tree_expr(rxb_cursor_on(arena, in->text, in->length), &options)->any;
    read_back(arena, expr);
    require(!verify_tree_relations(arena, expr, &options));
}

/* A tree is also an expression, whose automaton accepts it. */
static void as_tree(rxb_arena *arena, void *context) {
    const input *const in = context;
    const rxb_cursor text = rxb_cursor_on(arena, in->text, in->length);
    const rxb_tree_expr *const tree = rxb_parse_tree(text, (rxb_ranked_alphabet){0});
    const rxb_automaton *const automaton = rxb_construct(
        arena, rxb_find_builder("tree-father-compressed", NULL), &tree->any, &options);
    rxb_error error;
    const char *const answer = rxb_evaluate(arena, automaton, in->text, in->length, &error);
    require(answer ? *answer == '1' : error.status == RXB_LIMIT);
}

static void as_ranks(rxb_arena *arena, void *context) {
    const input *const in = context;
    const gen_request request = {.size = (uint32_t)(1 + in->length % 60),
                                 .ranks = rxb_copy_string(arena, in->text, in->length)};
    const rxb_expr *const expr =
        gen_expression(arena, gen_find_family("tree-uniform", NULL), request, &options);
    require(expr->count == request.size);
    read_back(arena, expr);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static void (*const readers[])(rxb_arena *, void *) = {as_expression, as_tree, as_ranks};
    input in = {(const char *)data, size};
    for (size_t i = 0; i < RXB_COUNT(readers); i++) {
        rxb_arena *const arena = rxb_arena_create(1 << 20, NULL);
        rxb_error error;
        if (!rxb_try(arena, readers[i], &in, &error))
            require(error.message[0] && error.begin <= error.end && error.begin <= size);
        rxb_arena_destroy(arena);
    }
    return 0;
}
