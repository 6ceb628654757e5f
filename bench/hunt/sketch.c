#include "bench/hunt/sketch.h"

#include <math.h>

/* In a text, these stand for a hole, and for the n of the whole, until their rule is written. */
#define HOLE "\1"
#define WHOLE "\2"

static void add(rxb_arena *arena, sketch_grammar *grammar, sketch_symbol symbol) {
    RXB_PUSH(arena, grammar->symbols, symbol);
}

static sketch_symbol leaf(const char *text) {
    return (sketch_symbol){0, 1, RXB_AS_ATOM, text, "", ""};
}

static sketch_symbol postfix(const char *sign, uint32_t nodes) {
    return (sketch_symbol){1, nodes, RXB_AS_POSTFIX, "", "", sign};
}

static sketch_symbol infix(const char *sign, rxb_binding binding) {
    return (sketch_symbol){2, 1, binding, "", sign, ""};
}

static sketch_symbol applied(const char *opening, uint32_t rank) {
    return (sketch_symbol){rank, 1, RXB_AS_ATOM, opening, ",", ")"};
}

static sketch_grammar start(rxb_arena *arena, rxb_syntax syntax, bool pumps) {
    const sketch_symbol on_trees[] = {leaf("a"),
                                      leaf("b"),
                                      applied("f(", 1),
                                      postfix("*a", 1),
                                      postfix("*b", 1),
                                      infix("+", RXB_AS_SUM),
                                      applied("g(", 2),
                                      infix(" .a ", RXB_AS_PRODUCT),
                                      infix(" .b ", RXB_AS_PRODUCT)};
    sketch_grammar grammar = {.syntax = syntax == RXB_TREE ? RXB_TREE : RXB_TEXTBOOK,
                              .pumps = pumps};
    add(arena, &grammar, leaf(HOLE));
    add(arena, &grammar, (sketch_symbol){.operands = 2});
    add(arena, &grammar, (sketch_symbol){.operands = 2});
    for (size_t i = 0; syntax == RXB_TREE && i < RXB_COUNT(on_trees); i++)
        add(arena, &grammar, on_trees[i]);
    return grammar;
}

/* All that have a sign or operands, but for the empty set: it is gone before any construction. */
static void add_operators(rxb_arena *arena, sketch_grammar *grammar, rxb_operator_set operators) {
    for (rxb_operator op = 0; operators >> op; op++) {
        const rxb_operator_row *const row = &rxb_operators[op];
        if (operators >> op & 1 && op != RXB_EMPTY && (*row->textbook || row->operands > 0))
            add(arena, grammar,
                row->operands == 2   ? infix(row->textbook, row->binding)
                : row->operands == 1 ? postfix(row->textbook, 1)
                                     : leaf(row->textbook));
    }
}

sketch_grammar sketch_families(rxb_arena *arena, rxb_syntax syntax, rxb_operator_set operators,
                               const rxb_semiring *semiring) {
    sketch_grammar grammar = start(arena, syntax, true);
    if (syntax == RXB_TREE) {
        add(arena, &grammar, applied("f${n}(", 1));
        return grammar;
    }
    add(arena, &grammar, leaf("a"));
    add(arena, &grammar, leaf("b"));
    add_operators(arena, &grammar, operators);
    add(arena, &grammar, postfix("?", 2));
    add(arena, &grammar, (sketch_symbol){0, 3, RXB_AS_SUM, "", "", "a+b"});
    add(arena, &grammar, leaf("a_${n}"));
    for (size_t i = 0; operators >> RXB_WEIGHT & 1 && i < 2; i++)
        add(arena, &grammar, leaf(rxb_format(arena, "<%s>", semiring->samples[i])));
    return grammar;
}

sketch_grammar sketch_expressions(rxb_arena *arena, rxb_syntax syntax, uint32_t letters) {
    sketch_grammar grammar = start(arena, syntax, false);
    if (syntax == RXB_TREE)
        return grammar;
    for (uint32_t i = 0; i < letters; i++)
        add(arena, &grammar,
            leaf(letters <= 26 ? rxb_format(arena, "%c", 'a' + i)
                               : rxb_format(arena, "a_%u", i + 1)));
    add_operators(arena, &grammar, RXB_PLAIN);
    return grammar;
}

uint32_t sketch_first(const sketch_grammar *grammar, sketch s, uint32_t root) {
    for (uint32_t wanted = sketch_operands(grammar, s.at[root]); wanted > 0; wanted--)
        wanted += sketch_operands(grammar, s.at[--root]);
    return root;
}

bool sketch_is_halved(sketch family) {
    uint32_t holes = 0, pumps = 0;
    for (uint32_t i = 0; i < family.count; i++) {
        holes += family.at[i] == SKETCH_HOLE;
        pumps += sketch_is_pump(family.at[i]);
    }
    return holes > pumps;
}

typedef struct {
    double nodes;
    uint32_t holes, pumps;
} extent;

/* With one hole there are `repeats` contexts around one base; with two, as many bases. */
static extent pumped(extent base, extent context, double repeats) {
    const bool sound = base.holes == 0 && context.pumps == 0 && context.nodes > 0 &&
                       (context.holes == 1 || context.holes == 2);
    const double nodes = context.holes == 1 ? base.nodes + repeats * context.nodes
                                            : repeats * base.nodes + (repeats - 1) * context.nodes;
    return (extent){sound ? nodes : NAN, 0, base.pumps + 1};
}

double sketch_nodes(const sketch_grammar *grammar, sketch s, double n) {
    extent stack[SKETCH_MOST_SYMBOLS + 1] = {{0}}, *end = stack;
    if (s.count > SKETCH_MOST_SYMBOLS)
        return NAN;
    for (uint32_t i = 0; i < s.count; i++, end++) {
        const sketch_symbol symbol = grammar->symbols.at[s.at[i]];
        end -= symbol.operands;
        extent whole = {s.at[i] == SKETCH_HOLE ? 0 : symbol.nodes, s.at[i] == SKETCH_HOLE, 0};
        for (uint32_t k = 0; k < symbol.operands; k++)
            whole = (extent){whole.nodes + end[k].nodes, whole.holes + end[k].holes,
                             whole.pumps + end[k].pumps};
        *end = sketch_is_pump(s.at[i]) ? pumped(end[0], end[1], s.at[i] == SKETCH_PUMP ? n : n * n)
                                       : whole;
    }
    return stack->holes == 0 && stack->pumps > 0 && stack->pumps <= SKETCH_MOST_PUMPS ? stack->nodes
                                                                                      : NAN;
}

typedef struct {
    const char *text;
    rxb_binding binding;
} phrase;

static const char *operand(rxb_arena *arena, const sketch_symbol *of, phrase it,
                           rxb_binding needed) {
    return *of->before || it.binding >= needed ? it.text : rxb_format(arena, "(%s)", it.text);
}

static phrase spell(rxb_arena *arena, const sketch_symbol *symbol, const phrase *operands) {
    rxb_text text = {.arena = arena};
    rxb_append(&text, symbol->before);
    for (uint32_t k = 0; k < symbol->operands; k++) {
        rxb_append(&text, k > 0 ? symbol->between : "");
        rxb_append(&text, operand(arena, symbol, operands[k], symbol->binding + k));
    }
    rxb_append(&text, symbol->after);
    return (phrase){rxb_string(&text), symbol->binding};
}

static bool has_two_holes(const char *text) {
    return strchr(text, *HOLE) != strrchr(text, *HOLE);
}

/* `whole` is what the n of the whole expression is called in this rule. */
static void append_rule(rxb_text *rules, const char *name, const char *argument, const char *text,
                        const char *whole) {
    rxb_append_format(rules, "%s(%s) = ", name, argument);
    for (const char *at = text; *at; at++) {
        if (*at == *HOLE)
            rxb_append_format(rules, "${%s(%s)}", name,
                              !has_two_holes(text)        ? "n-1"
                              : at == strchr(text, *HOLE) ? "n/2"
                                                          : "n-n/2");
        else if (*at == *WHOLE)
            rxb_append(rules, whole);
        else
            rxb_append_char(rules, *at);
    }
    rxb_append_char(rules, '\n');
}

const char *sketch_text(rxb_arena *arena, const sketch_grammar *grammar, sketch s) {
    static const char *const names[SKETCH_MOST_PUMPS] = {"p", "q", "r"};
    phrase *end = RXB_NEW(arena, phrase, s.count);
    rxb_text rules = {.arena = arena};
    const bool pump_is_whole = s.at[s.count - 1] == SKETCH_PUMP;
    for (uint32_t i = 0, pumps = 0; i < s.count; i++, end++) {
        end -= sketch_operands(grammar, s.at[i]);
        if (!sketch_is_pump(s.at[i])) {
            *end = spell(arena, &grammar->symbols.at[s.at[i]], end);
            continue;
        }
        const char *const name = pump_is_whole && i + 1 == s.count ? SKETCH_FAMILY : names[pumps++];
        append_rule(&rules, name, has_two_holes(end[1].text) ? "1" : "0", end[0].text, "size");
        append_rule(&rules, name, "n", end[1].text, "size");
        *end = (phrase){
            rxb_format(arena, "${%s(" WHOLE "%s)}", name, s.at[i] == SKETCH_PUMP ? "" : "^2"),
            RXB_AS_ATOM};
    }
    if (!grammar->pumps)
        return end[-1].text;
    if (!pump_is_whole)
        append_rule(&rules, SKETCH_FAMILY, "n", end[-1].text, "n");
    return rxb_string(&rules);
}
