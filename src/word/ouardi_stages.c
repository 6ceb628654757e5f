/* The intermediate automata of Algorithm 1 in Graphviz's DOT, with the states numbered as in
 * Ouardi, Lotfi and Elghadyry's Figures 2, 6, 7 and 8. Every N and every class is the builder's
 * own. Disabled moves are dotted, added ones dashed, and position states grey. */
#include "automaton/export.h"
#include "word/ouardi.h"

typedef struct {
    rxb_text *out, label;
    const rxb_word_expr *expr;
    rxb_ouardi_stage stage;
    rxb_ouardi_states found;
    uint32_t *number, *by_number; /* between Thompson's states and the paper's numbers */
    uint32_t *marked_of;          /* by gadget; RXB_NONE for \e */
    uint32_t *n_of;               /* by class of subexpressions: its N, counted from 1 */
} drawing;

/* The paper counts as the text reads: a subexpression's start, its operands, and then its end. */
static void number_states(rxb_arena *arena, drawing *d) {
    const rxb_node *const nodes = d->expr->nodes;
    const uint32_t count = d->expr->count;
    uint32_t *const states = RXB_NEW(arena, uint32_t, count);
    uint32_t *const first = RXB_ZEROS(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        states[i] = (nodes[i].op == RXB_PRODUCT ? 0 : 2) +
                    (rxb_is_binary(nodes[i].op) ? states[nodes[i].left] + states[i - 1]
                     : nodes[i].op == RXB_STAR  ? states[i - 1]
                                                : 0);
    d->number = RXB_NEW(arena, uint32_t, states[count - 1]);
    d->by_number = RXB_NEW(arena, uint32_t, states[count - 1]);
    for (uint32_t i = count, start = states[count - 1]; i-- > 0;) {
        uint32_t next = first[i];
        if (nodes[i].op != RXB_PRODUCT) {
            start -= 2;
            d->by_number[d->number[start] = next++] = start;
            d->by_number[d->number[start + 1] = first[i] + states[i] - 1] = start + 1;
        }
        if (rxb_is_binary(nodes[i].op)) {
            first[nodes[i].left] = next;
            first[i - 1] = next + states[nodes[i].left];
        } else if (nodes[i].op == RXB_STAR) {
            first[i - 1] = next;
        }
    }
}

static rxb_operator operator_at(const drawing *d, uint32_t state) {
    return d->found.nfa.node_of[state / 2].op;
}

static bool starts_union_or_star(const drawing *d, uint32_t state) {
    return state % 2 == 0 &&
           (operator_at(d, state) == RXB_UNION || operator_at(d, state) == RXB_STAR);
}

static uint32_t *n_of_marked(const drawing *d, uint32_t marked) {
    return &d->n_of[d->found.subexpressions.class_of[marked]];
}

/* The minimisers number their classes as they please, so N is counted again from the left. */
static void number_subexpressions(rxb_arena *arena, drawing *d) {
    const uint32_t gadgets = d->found.nfa.gadgets;
    d->marked_of = RXB_NEW(arena, uint32_t, gadgets);
    for (uint32_t gadget = 0, marked = 0; gadget < gadgets; gadget++)
        d->marked_of[gadget] = operator_at(d, 2 * gadget) == RXB_EPSILON ? RXB_NONE : marked++;
    d->n_of = RXB_ZEROS(arena, uint32_t, d->found.subexpressions.classes);
    for (uint32_t q = 0, count = 0; q < 2 * gadgets; q++) {
        const uint32_t state = d->by_number[q];
        if (starts_union_or_star(d, state) && !*n_of_marked(d, d->marked_of[state / 2]))
            *n_of_marked(d, d->marked_of[state / 2]) = ++count;
    }
}

/* The marked state at which the continuation of a position state starts; RXB_NONE for others. */
static uint32_t continuation_of(const drawing *d, uint32_t state) {
    if (state == d->found.nfa.initial)
        return d->found.marked.initial;
    const bool after_letter = state % 2 == 1 && operator_at(d, state) == RXB_LETTER;
    return after_letter ? d->found.marked.after[d->marked_of[state / 2]] : RXB_NONE;
}

/* Formula 5. */
static void append_pseudo_continuation(drawing *d, uint32_t from) {
    const rxb_marked *const marked = &d->found.marked;
    if (from == marked->count - 1)
        rxb_append(&d->label, "ε");
    for (uint32_t at = from; at != marked->count - 1; at = marked->after[at]) {
        const uint32_t letters = marked->states[at].letters;
        rxb_append(&d->label, at == from ? "" : "·");
        if (letters >= RXB_READS_LABEL)
            rxb_append_label(&d->label, d->expr->alphabet, letters - RXB_READS_LABEL);
        else
            rxb_append_format(&d->label, "ε%u", *n_of_marked(d, at));
    }
}

/* Ends a state or a move with the label in hand, and empties that. */
static void close_with_label(drawing *d, const char *style) {
    rxb_append(d->out, " [label=");
    rxb_append_dot_string(d->out, rxb_string(&d->label));
    rxb_append_format(d->out, "%s];\n", style);
    d->label.length = 0;
}

static void draw_state(drawing *d, uint32_t id, bool is_position, bool final) {
    static const char *const styles[2][2] = {
        {"", ", peripheries=2"}, {", fillcolor=gray85", ", fillcolor=gray85, peripheries=2"}};
    rxb_append_format(d->out, "  %u", id);
    close_with_label(d, styles[is_position][final]);
}

static void draw_move(drawing *d, uint32_t from, uint32_t to, const char *style) {
    rxb_append_format(d->out, "  %u -> %u", from, to);
    close_with_label(d, style);
}

static const char *mark_of(bool is_union, int side) {
    static const char *const marks[2][2] = {{"ε*1", "ε*2"}, {"εl+", "εr+"}};
    return marks[is_union][side];
}

static void draw_thompson_move(drawing *d, uint32_t state, int side) {
    const rxb_moves moves = d->found.nfa.moves[state];
    const bool decides = starts_union_or_star(d, state);
    const bool ends_body = !decides && moves.to[1] != RXB_NONE, cycles = ends_body && side == 1;
    const bool identified = d->stage == RXB_STAGE_IDENTIFIED;
    if (state % 2 == 0 && operator_at(d, state) == RXB_LETTER)
        rxb_append_label(&d->label, d->expr->alphabet, d->found.nfa.node_of[state / 2].label);
    else if (identified && (decides || (ends_body && !cycles)))
        rxb_append(&d->label, mark_of(decides && operator_at(d, state) == RXB_UNION, side));
    else
        rxb_append(&d->label, "ε");
    const char *style = cycles ? ", constraint=false" : "";
    if (cycles && d->stage != RXB_STAGE_THOMPSON)
        style = ", style=dotted, constraint=false";
    else if (d->stage == RXB_STAGE_CONTINUATIONS && (decides || ends_body))
        style = ", style=dotted";
    draw_move(d, d->number[state], d->number[moves.to[side]], style);
}

/* A union or a star is read in one move, and the end of a star's body goes back to read it. */
static void draw_added_move(drawing *d, uint32_t state) {
    const rxb_moves moves = d->found.nfa.moves[state];
    if (starts_union_or_star(d, state)) {
        rxb_append_format(&d->label, "ε%u", *n_of_marked(d, d->marked_of[state / 2]));
        draw_move(d, d->number[state], d->number[state + 1], ", style=dashed");
    } else if (moves.to[1] != RXB_NONE) {
        rxb_append(&d->label, "ε");
        draw_move(d, d->number[state], d->number[moves.to[0] - 1],
                  ", style=dashed, constraint=false");
    }
}

static void draw_thompson_states(drawing *d) {
    rxb_append(d->out, "  start -> 0;\n");
    for (uint32_t q = 0; q < 2 * d->found.nfa.gadgets; q++) {
        const uint32_t state = d->by_number[q], continuation = continuation_of(d, state);
        rxb_append_number(&d->label, q);
        if (d->stage == RXB_STAGE_IDENTIFIED && starts_union_or_star(d, state))
            rxb_append_format(&d->label, ": N=%u", *n_of_marked(d, d->marked_of[state / 2]));
        if (d->stage == RXB_STAGE_CONTINUATIONS && continuation != RXB_NONE) {
            rxb_append(&d->label, ": ");
            append_pseudo_continuation(d, continuation);
        }
        draw_state(d, q, continuation != RXB_NONE, state == d->found.nfa.final);
        for (int side = 0; side < 2 && d->found.nfa.moves[state].to[side] != RXB_NONE; side++)
            draw_thompson_move(d, state, side);
        if (d->stage == RXB_STAGE_CONTINUATIONS)
            draw_added_move(d, state);
    }
}

static void add_member(rxb_text *name, uint32_t q) {
    rxb_append_format(name, "%s%u", name->length ? "," : "", q);
}

/* A class is named by the position states that lead to it, or else by its own states. */
static void draw_merged_states(rxb_arena *arena, drawing *d) {
    const rxb_marked *const marked = &d->found.marked;
    const rxb_partition classes =
        rxb_partition_by(arena, d->found.classes.class_of, marked->count, d->found.classes.classes);
    const uint32_t *const class_of = classes.class_of;
    rxb_text *const positions = RXB_NEW(arena, rxb_text, classes.classes);
    rxb_text *const own = RXB_NEW(arena, rxb_text, classes.classes);
    for (uint32_t c = 0; c < classes.classes; c++)
        positions[c] = own[c] = (rxb_text){.arena = arena};
    for (uint32_t q = 0; q < 2 * d->found.nfa.gadgets; q++) {
        const uint32_t state = d->by_number[q];
        if (continuation_of(d, state) != RXB_NONE)
            add_member(&positions[class_of[continuation_of(d, state)]], q);
        if (state == d->found.nfa.final)
            add_member(&own[class_of[marked->count - 1]], q);
        else if (state % 2 == 0 && d->marked_of[state / 2] != RXB_NONE)
            add_member(&own[class_of[d->marked_of[state / 2]]], q);
    }
    rxb_append_format(d->out, "  start -> %u;\n", class_of[marked->initial]);
    const uint32_t *const member = rxb_partition_members(arena, classes);
    for (uint32_t c = 0; c < classes.classes; c++) {
        const rxb_fork fork = marked->states[member[c]];
        const bool is_position = positions[c].length > 0;
        rxb_append_format(&d->label, "{%s}", rxb_string(is_position ? &positions[c] : &own[c]));
        draw_state(d, c, is_position, fork.letters == RXB_READS_NOTHING);
        for (int side = 0; side < 2 && fork.to[side] != RXB_NONE; side++) {
            if (fork.letters >= RXB_READS_LABEL)
                rxb_append_label(&d->label, d->expr->alphabet, fork.letters - RXB_READS_LABEL);
            else
                rxb_append(&d->label, mark_of(fork.letters == RXB_READS_UNION, side));
            draw_move(d, c, class_of[fork.to[side]], "");
        }
    }
}

void rxb_draw_ouardi_stage(rxb_text *out, const rxb_word_expr *expr, rxb_minimizer *minimize,
                           rxb_ouardi_stage stage) {
    rxb_arena *const arena = out->arena;
    drawing d = {.out = out,
                 .label = {.arena = arena},
                 .expr = rxb_without_empty_set(arena, expr),
                 .stage = stage};
    if (rxb_has(d.expr, RXB_EMPTY))
        rxb_fail(arena, RXB_UNSUPPORTED,
                 "the empty language has no stages: its automaton is one state, made at once");
    d.found = rxb_find_ouardi_states(arena, d.expr, minimize);
    number_states(arena, &d);
    number_subexpressions(arena, &d);
    rxb_append(
        out,
        "digraph automaton {\n  rankdir=LR;\n  ranksep=0.35;\n"
        "  node [shape=box, style=\"rounded,filled\", fillcolor=white, width=0.4, height=0.4];\n"
        "  start [shape=point, style=invis];\n");
    if (stage == RXB_STAGE_MERGED)
        draw_merged_states(arena, &d);
    else
        draw_thompson_states(&d);
    rxb_append(out, "}\n");
}
