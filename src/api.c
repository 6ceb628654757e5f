/* The public functions that can fail: each picks the code for its input, inside an rxb_try. */
#include "automaton/export.h"
#include "automaton/run.h"
#include "base/names.h"
#include "builders.h"
#include "expr/parse.h"
#include "expr/tree.h"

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
    static rxb_expr *(*const parsers[])(rxb_cursor,
                                        const rxb_options *) = {[RXB_TEXTBOOK] = rxb_parse_textbook,
                                                                [RXB_REGEX] = rxb_parse_regex,
                                                                [RXB_TREE] = rxb_parse_tree_expr};
    call *const c = context;
    const rxb_cursor text = rxb_cursor_on(arena, c->text, c->length);
    c->result = rxb_normalize(arena, parsers[c->options->syntax](text, c->options), c->options);
}

const rxb_expr *rxb_parse(rxb_arena *arena, const char *text, size_t length,
                          const rxb_options *options, rxb_error *error) {
    const call arguments = {
        .text = text, .length = length, .options = options ? options : &defaults};
    return attempt(arena, parse, arguments, error);
}

static void print(rxb_arena *arena, void *context) {
    call *const c = context;
    rxb_text text = {.arena = arena};
    if (c->expr->tree)
        rxb_append_tree_expr(&text, c->expr->tree);
    else
        rxb_append_expr(&text, c->expr, c->expr->count - 1, false);
    c->result = rxb_string(&text);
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

static void evaluate(rxb_arena *arena, void *context) {
    call *const c = context;
    const rxb_automaton *const automaton = c->automaton;
    const rxb_cursor text = rxb_cursor_on(arena, c->text, c->length);
    if (automaton->tree) {
        c->result = rxb_accepts_tree_text(automaton, text) ? "1" : "0";
        return;
    }
    const rxb_word word = rxb_parse_word(text, automaton->alphabet->syntax);
    if (!automaton->semiring) {
        c->result = rxb_accepts(arena, automaton, word) ? "1" : "0";
        return;
    }
    rxb_text weight = {.arena = arena};
    automaton->semiring->print(&weight, rxb_weigh(arena, automaton, word));
    c->result = rxb_string(&weight);
}

const char *rxb_evaluate(rxb_arena *arena, const rxb_automaton *automaton, const char *text,
                         size_t length, rxb_error *error) {
    return attempt(arena, evaluate, (call){.text = text, .length = length, .automaton = automaton},
                   error);
}

typedef void exporter(rxb_text *out, const rxb_automaton *automaton);

static const struct {
    const char *name;
    exporter *words, *trees;
} formats[] = {
    {"dot", rxb_export_dot, rxb_export_tree_dot},  {"att", rxb_export_att, NULL},
    {"att-symbols", rxb_export_att_symbols, NULL}, {"mata", rxb_export_mata, NULL},
    {"timbuk", NULL, rxb_export_timbuk},
};

static void write_format(rxb_arena *arena, void *context) {
    call *const c = context;
    rxb_error error;
    const uint32_t row = RXB_FIND_NAME(formats, "format", c->text, &error);
    if (row == RXB_NONE)
        rxb_rethrow(arena, &error);
    exporter *const write = c->automaton->tree ? formats[row].trees : formats[row].words;
    if (!write)
        rxb_fail(arena, RXB_UNSUPPORTED, "the %s format cannot hold a %s", c->text,
                 c->automaton->tree ? "tree automaton; use timbuk or dot"
                                    : "word automaton; use att, mata or dot");
    rxb_text out = {.arena = arena};
    write(&out, c->automaton);
    c->result = rxb_string(&out);
}

const char *rxb_export(rxb_arena *arena, const rxb_automaton *automaton, const char *format,
                       rxb_error *error) {
    return attempt(arena, write_format, (call){.text = format, .automaton = automaton}, error);
}
