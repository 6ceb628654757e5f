/* The public view of the labels of expressions and automata. */
#include "automaton/tree.h"
#include "expr/tree.h"
#include "rexbench/walk.h"

/* One of the two is empty. */
typedef struct {
    const rxb_alphabet *letters;
    rxb_ranked_alphabet symbols;
} labels;

static labels of_expr(const rxb_expr *expr) {
    return expr->kind == RXB_TREES ? (labels){.symbols = rxb_as_trees(expr)->alphabet}
                                   : (labels){.letters = rxb_as_words(expr)->alphabet};
}

static labels of_automaton(const rxb_automaton *automaton) {
    return automaton->kind == RXB_TREES
               ? (labels){.symbols = rxb_as_tree_automaton(automaton)->alphabet}
               : (labels){.letters = rxb_as_nfa(automaton)->alphabet};
}

static uint32_t count_of(labels all) {
    return all.letters ? rxb_label_count(all.letters) : all.symbols.count;
}

typedef struct {
    labels all;
    uint32_t label;
    const char *text;
} spelling;

static void spell(rxb_arena *arena, void *context) {
    spelling *const s = context;
    if (s->label >= count_of(s->all))
        rxb_fail(arena, RXB_INVALID, "there is no label %u", s->label);
    rxb_text text = {.arena = arena};
    if (s->all.letters)
        rxb_append_label(&text, s->all.letters, s->label);
    else
        rxb_append(&text, s->all.symbols.at[s->label].name);
    s->text = rxb_string(&text);
}

static const char *text_of(rxb_arena *arena, labels all, uint32_t label, rxb_error *error) {
    spelling s = {all, label, NULL};
    return rxb_try(arena, spell, &s, error) ? s.text : NULL;
}

static bool range_of(labels all, uint32_t label, uint32_t index, uint64_t *first, uint64_t *last) {
    if (!all.letters || label >= count_of(all) || index >= rxb_label_at(all.letters, label).count)
        return false;
    const rxb_range range = rxb_label_at(all.letters, label).at[index];
    *first = range.first;
    *last = range.last;
    return true;
}

uint32_t rxb_expr_labels(const rxb_expr *expr) {
    return count_of(of_expr(expr));
}

uint32_t rxb_automaton_labels(const rxb_automaton *automaton) {
    return count_of(of_automaton(automaton));
}

const char *rxb_expr_label_text(rxb_arena *arena, const rxb_expr *expr, uint32_t label,
                                rxb_error *error) {
    return text_of(arena, of_expr(expr), label, error);
}

const char *rxb_automaton_label_text(rxb_arena *arena, const rxb_automaton *automaton,
                                     uint32_t label, rxb_error *error) {
    return text_of(arena, of_automaton(automaton), label, error);
}

bool rxb_expr_label_range(const rxb_expr *expr, uint32_t label, uint32_t index, uint64_t *first,
                          uint64_t *last) {
    return range_of(of_expr(expr), label, index, first, last);
}

bool rxb_automaton_label_range(const rxb_automaton *automaton, uint32_t label, uint32_t index,
                               uint64_t *first, uint64_t *last) {
    return range_of(of_automaton(automaton), label, index, first, last);
}
