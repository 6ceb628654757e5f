/* The public functions that take any kind of expression or automaton. This is where the code for
 * each kind is chosen. Those that can fail run inside an rxb_try. */
#include "automaton/export.h"
#include "automaton/run.h"
#include "base/names.h"
#include "builders.h"
#include "expr/parse.h"

static const rxb_options defaults;

typedef struct {
    const char *text;
    size_t length;
    const rxb_options *options;
    const rxb_expr *expr;
    const rxb_automaton *automaton;
    const void *result;
} call;

static const void *attempt(rxb_arena *arena, void (*work)(rxb_arena *, void *), call arguments,
                           rxb_error *error) {
    return rxb_try(arena, work, &arguments, error) ? arguments.result : NULL;
}

static void parse(rxb_arena *arena, void *context) {
    call *const c = context;
    const rxb_cursor text = rxb_cursor_on(arena, c->text, c->length);
    c->result = rxb_normalize(arena, rxb_parse_expr(text, c->options), c->options);
}

const rxb_expr *rxb_parse(rxb_arena *arena, const char *text, size_t length,
                          const rxb_options *options, rxb_error *error) {
    const call arguments = {
        .text = text, .length = length, .options = options ? options : &defaults};
    return attempt(arena, parse, arguments, error);
}

const char *rxb_expr_text(rxb_arena *arena, const rxb_expr *expr) {
    rxb_text text = {.arena = arena};
    if (expr->kind == RXB_TREES)
        rxb_append_tree_part(&text, rxb_as_trees(expr), expr->count - 1, false);
    else
        rxb_append_expr(&text, rxb_as_words(expr), expr->count - 1, false);
    return rxb_string(&text);
}

static void print(rxb_arena *arena, void *context) {
    call *const c = context;
    c->result = rxb_expr_text(arena, c->expr);
}

const char *rxb_print(rxb_arena *arena, const rxb_expr *expr, rxb_error *error) {
    return attempt(arena, print, (call){.expr = expr}, error);
}

const rxb_automaton *rxb_build(rxb_arena *arena, const char *algorithm, const rxb_expr *expr,
                               const rxb_options *options, rxb_error *error) {
    const rxb_builder *const builder = rxb_find_builder(algorithm, error);
    if (!builder)
        return NULL;
    return rxb_try_construct(arena, builder, expr, options ? options : &defaults, error);
}

static bool accepts_tree(const rxb_tree_automaton *automaton, rxb_cursor text) {
    const size_t mark = rxb_mark(text.arena);
    const rxb_tree_expr *const input = rxb_parse_tree(text, automaton->alphabet);
    const bool foreign = input->alphabet.count > automaton->alphabet.count;
    const bool accepted = !foreign && rxb_accepts_tree(text.arena, automaton, input);
    rxb_rewind(text.arena, mark);
    return accepted;
}

static void evaluate(rxb_arena *arena, void *context) {
    call *const c = context;
    const rxb_cursor text = rxb_cursor_on(arena, c->text, c->length);
    if (c->automaton->kind == RXB_TREES) {
        c->result = accepts_tree(rxb_as_tree_automaton(c->automaton), text) ? "1" : "0";
        return;
    }
    const rxb_word word = rxb_parse_word(text, rxb_as_nfa(c->automaton)->alphabet->syntax);
    if (c->automaton->kind == RXB_WORDS) {
        c->result = rxb_accepts(arena, rxb_as_nfa(c->automaton), word) ? "1" : "0";
        return;
    }
    const rxb_wfa *const wfa = rxb_as_wfa(c->automaton);
    c->result = rxb_weight_text(arena, wfa->semiring, rxb_weigh(arena, wfa, word));
}

const char *rxb_evaluate(rxb_arena *arena, const rxb_automaton *automaton, const char *text,
                         size_t length, rxb_error *error) {
    return attempt(arena, evaluate, (call){.text = text, .length = length, .automaton = automaton},
                   error);
}

static const struct {
    const char *name;
    rxb_word_export *words;
    rxb_tree_export *trees;
} formats[] = {
    {"dot", rxb_export_dot, rxb_export_tree_dot},
    {"att", rxb_export_att, NULL},
    {"att-symbols", rxb_export_att_symbols, NULL},
    {"mata", rxb_export_mata, NULL},
    {"mata-numbered", rxb_export_mata_numbered, NULL},
    {"mata-symbols", rxb_export_mata_symbols, NULL},
    {"equations", rxb_export_equations, NULL},
    {"timbuk", NULL, rxb_export_timbuk},
};

static void write_format(rxb_arena *arena, void *context) {
    call *const c = context;
    rxb_error error;
    const uint32_t row = RXB_FIND_NAME(formats, "format", c->text, &error);
    if (row == RXB_NONE)
        rxb_rethrow(arena, &error);
    const rxb_kind kind = c->automaton->kind;
    rxb_text out = {.arena = arena};
    if (kind == RXB_TREES && formats[row].trees)
        formats[row].trees(&out, rxb_as_tree_automaton(c->automaton));
    else if (kind != RXB_TREES && formats[row].words)
        formats[row].words(&out, rxb_as_nfa(c->automaton),
                           kind == RXB_WEIGHTS ? rxb_as_wfa(c->automaton) : NULL);
    else
        rxb_fail(arena, RXB_UNSUPPORTED, "the %s format cannot hold a %s", c->text,
                 kind == RXB_TREES ? "tree automaton; use timbuk or dot"
                                   : "word automaton; use att, mata or dot");
    c->result = rxb_string(&out);
}

const char *rxb_export(rxb_arena *arena, const rxb_automaton *automaton, const char *format,
                       rxb_error *error) {
    return attempt(arena, write_format, (call){.text = format, .automaton = automaton}, error);
}

uint64_t rxb_automaton_bytes(const rxb_automaton *automaton) {
    if (automaton->kind != RXB_TREES) {
        const uint64_t weight = automaton->kind == RXB_WEIGHTS ? sizeof(rxb_weight) : 0;
        return automaton->states * (sizeof(uint32_t) + sizeof(uint8_t) + weight) +
               automaton->transitions * (sizeof(rxb_arc) + weight);
    }
    const rxb_tree_automaton *const tree = rxb_as_tree_automaton(automaton);
    const uint64_t set_items =
        tree->compressed ? (uint64_t)tree->set_count + tree->sets.first[tree->set_count] : 0;
    return tree->states * sizeof *tree->final + tree->transitions * sizeof *tree->rules +
           (tree->side_items + set_items) * sizeof(uint32_t);
}
