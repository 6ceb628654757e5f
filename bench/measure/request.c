#include "bench/measure/request.h"

#include "base/utf8.h"
#include "bench/measure/protocol.h"

static rxb_syntax own_syntax(const rxb_expr *expr) {
    if (expr->kind == RXB_TREES)
        return RXB_TREE;
    return rxb_is_pattern_syntax(rxb_as_words(expr)->alphabet->syntax) ? RXB_REGEX : RXB_TEXTBOOK;
}

rxb_syntax request_syntax(const rxb_expr *expr, const rxb_options *options) {
    if (!expr)
        return options->syntax;
    return rxb_is_pattern_syntax(options->syntax) ? RXB_REGEX : own_syntax(expr);
}

static void require_regex_form(rxb_arena *arena, const rxb_expr *expr) {
    if (expr->kind == RXB_TREES)
        rxb_fail(arena, RXB_UNSUPPORTED, "the regex syntax cannot write tree expressions");
    const rxb_word_expr *const words = rxb_as_words(expr);
    const uint32_t node = rxb_node_outside(words, RXB_PLAIN);
    if (node != RXB_NONE)
        rxb_fail(arena, RXB_UNSUPPORTED, "the regex syntax cannot write %s",
                 rxb_operators[words->nodes[node].op].what);
}

/* The regex syntax has no letter such as a_1. Each gets a code point of its own, from the longest
 * run that every dialect reads as plain letters. */
static rxb_range stand_in_letter(rxb_arena *arena, uint32_t label) {
    enum { IDEOGRAPHS = 0x4e00, SURROGATES = 0xd800, SURROGATE_COUNT = 0x800 };
    rxb_letter code = (rxb_letter)IDEOGRAPHS + label;
    code += code >= SURROGATES ? SURROGATE_COUNT : 0;
    if (code > RXB_LAST_CODE_POINT)
        rxb_fail(arena, RXB_UNSUPPORTED,
                 "the regex syntax has too few letters for this expression");
    return (rxb_range){code, code};
}

static uint32_t add_respelled(rxb_arena *arena, rxb_alphabet *alphabet, rxb_label label) {
    if (alphabet->syntax != RXB_REGEX || label.at[0].first <= RXB_LAST_CODE_POINT)
        return rxb_add_label(arena, alphabet, label);
    const rxb_range letter = stand_in_letter(arena, rxb_label_count(alphabet));
    return rxb_add_label(arena, alphabet, (rxb_label){&letter, 1});
}

const rxb_expr *request_respell(rxb_arena *arena, const rxb_expr *expr, rxb_syntax syntax) {
    if (syntax == RXB_REGEX && own_syntax(expr) != RXB_REGEX)
        require_regex_form(arena, expr);
    if (expr->kind == RXB_TREES)
        return expr;
    const rxb_word_expr *const old = rxb_as_words(expr);
    rxb_node *const nodes = RXB_NEW(arena, rxb_node, old->count);
    uint32_t *const renumbered = RXB_NONES(arena, rxb_label_count(old->alphabet));
    rxb_alphabet *const alphabet = RXB_NEW(arena, rxb_alphabet, 1);
    *alphabet = (rxb_alphabet){.syntax = syntax};
    for (uint32_t i = 0; i < old->count; i++) {
        nodes[i] = old->nodes[i];
        if (nodes[i].op != RXB_LETTER)
            continue;
        const uint32_t label = nodes[i].label;
        if (renumbered[label] == RXB_NONE)
            renumbered[label] = add_respelled(arena, alphabet, rxb_label_at(old->alphabet, label));
        nodes[i].label = renumbered[label];
    }
    rxb_word_expr *const respelled = RXB_NEW(arena, rxb_word_expr, 1);
    *respelled = *old;
    respelled->nodes = nodes;
    respelled->alphabet = alphabet;
    return &respelled->any;
}

/* Returns the expression as the line has it. */
static const rxb_expr *append_line(rxb_text *lines, const runner_request *form,
                                   const rxb_expr *expr) {
    expr = request_respell(lines->arena, expr, form->postfix ? own_syntax(expr) : form->syntax);
    if (form->postfix) {
        protocol_append_postfix(lines, expr);
    } else {
        const char *const text = rxb_expr_text(lines->arena, expr);
        protocol_append_text(lines, form->syntax, text, strlen(text));
    }
    return expr;
}

void request_append_like(rxb_text *lines, const runner_request *model, const rxb_expr *expr) {
    append_line(lines, model, expr);
}

runner_request request_for(rxb_arena *arena, bool postfix, const measure_subject *subject,
                           const rxb_options *options) {
    runner_request request = {
        postfix, request_syntax(subject->expr, options), {.arena = arena}, subject->expr};
    const io_line line = subject->line;
    const bool says_it_all =
        options->syntax == RXB_REGEX && line.text && !options->search && !options->star_normal_form;
    if (!postfix && (says_it_all || !subject->expr))
        protocol_append_text(&request.line, request.syntax, line.text, line.length);
    else
        request.expr = append_line(&request.line, &request, subject->expr);
    return request;
}
