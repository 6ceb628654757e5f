/* What every construction shares: refusing what it cannot take, the empty set, state names. */
#include "builders.h"
#include "word/parts/state_names.h"

static bool takes(const rxb_builder *builder, rxb_kind kind) {
    return kind == RXB_WEIGHT ? builder->kind == RXB_WEIGHTED_BUILDER : builder->extended;
}

static void check_kind(rxb_arena *arena, const rxb_builder *builder, const rxb_expr *expr,
                       rxb_kind kind, const char *what) {
    if (!rxb_has(expr, kind) || takes(builder, kind))
        return;
    rxb_text why = {.arena = arena};
    rxb_append_format(&why, "%s cannot take %s; these can:", builder->name, what);
    for (size_t row = 0, named = 0; row < rxb_builder_count; row++)
        if (takes(&rxb_builders[row], kind))
            rxb_append_format(&why, "%s %s", named++ ? "," : "", rxb_builders[row].name);
    rxb_reject_kind(arena, expr, kind, rxb_string(&why));
}

void rxb_check_support(rxb_arena *arena, const rxb_builder *builder, const rxb_expr *expr) {

    if ((builder->kind == RXB_TREE_BUILDER) != (expr->tree != NULL))
        rxb_fail(arena, RXB_UNSUPPORTED, "%s takes %s expressions, and this is a %s expression",
                 builder->name, expr->tree ? "word" : "tree", expr->tree ? "tree" : "word");
    check_kind(arena, builder, expr, RXB_WEIGHT, "a weight");
    check_kind(arena, builder, expr, RXB_INTERSECTION, "intersection ('&')");
    check_kind(arena, builder, expr, RXB_DIFFERENCE, "difference ('-')");
}

static rxb_automaton *empty_language(rxb_arena *arena, const rxb_builder *builder,
                                     const rxb_expr *expr) {
    rxb_automaton *const automaton = rxb_new_automaton(arena, expr->alphabet, 1);
    automaton->final[0] = false;
    automaton->state_of_position = RXB_ZEROS(arena, uint32_t, 1);
    rxb_set_arcs(arena, automaton, (rxb_arcs){0});
    if (builder->kind == RXB_WEIGHTED_BUILDER) {
        automaton->semiring = expr->semiring;
        automaton->arc_weights = automaton->final_weights = RXB_NEW(arena, rxb_weight, 1);
        automaton->final_weights[0] = expr->semiring->zero;
    }
    return automaton;
}

rxb_automaton *rxb_construct(rxb_arena *arena, const rxb_builder *builder, const rxb_expr *expr,
                             const rxb_options *options) {
    rxb_check_support(arena, builder, expr);
    if (expr->tree)
        return builder->construct(arena, expr, options);
    if (builder->kind == RXB_WEIGHTED_BUILDER && options->star_normal_form)
        rxb_fail(arena, RXB_UNSUPPORTED, "--normalize snf changes the weights that %s computes",
                 builder->name);

    expr = rxb_without_empty_set(arena, expr);
    rxb_options asked = *options;
    asked.certify |= options->labels != RXB_LABEL_NONE;
    rxb_automaton *const automaton = rxb_has(expr, RXB_EMPTY) && builder->kind != RXB_DFA_BUILDER
                                         ? empty_language(arena, builder, expr)
                                         : builder->construct(arena, expr, &asked);
    if (options->labels != RXB_LABEL_NONE && !automaton->names && automaton->state_of_position)
        automaton->names = rxb_name_states(arena, expr, automaton, options->labels);
    return automaton;
}

typedef struct {
    const rxb_builder *builder;
    const rxb_expr *expr;
    const rxb_options *options;
    const rxb_automaton *result;
} call;

static void construct(rxb_arena *arena, void *context) {
    call *const c = context;
    c->result = rxb_construct(arena, c->builder, c->expr, c->options);
}

const rxb_automaton *rxb_try_construct(rxb_arena *arena, const rxb_builder *builder,
                                       const rxb_expr *expr, const rxb_options *options,
                                       rxb_error *error) {
    call c = {builder, expr, options, NULL};
    return rxb_try(arena, construct, &c, error) ? c.result : NULL;
}
