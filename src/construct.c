/* What every construction shares: refusing what it cannot take, the empty set, state names. */
#include "builders.h"
#include "word/parts/state_names.h"

_Noreturn static void refuse_node(rxb_arena *arena, const rxb_builder *builder,
                                  const rxb_expr *expr, uint32_t node) {
    const rxb_operator op = expr->nodes[node].op;
    rxb_text able = {.arena = arena};
    for (const rxb_builder *row = rxb_builders; row < rxb_builders + rxb_builder_count; row++)
        if (row->takes >> op & 1)
            rxb_append_format(&able, "%s %s", able.length ? "," : "these can:", row->name);
    rxb_fail_at(arena, RXB_UNSUPPORTED, rxb_span_of(expr, node), "%s cannot take %s; %s",
                builder->name, rxb_operators[op].what,
                able.length ? rxb_string(&able) : "no builder can");
}

void rxb_check_support(rxb_arena *arena, const rxb_builder *builder, const rxb_expr *expr) {

    if ((builder->kind == RXB_TREE_BUILDER) != (expr->tree != NULL))
        rxb_fail(arena, RXB_UNSUPPORTED, "%s takes %s expressions, and this is a %s expression",
                 builder->name, expr->tree ? "word" : "tree", expr->tree ? "tree" : "word");
    if (expr->operators & ~builder->takes)
        refuse_node(arena, builder, expr, rxb_node_outside(expr, builder->takes));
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
