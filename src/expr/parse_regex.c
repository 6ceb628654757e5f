/* The regex syntax. A pattern is written out with its assertions, which are then removed. */
#include "expr/parse.h"
#include "expr/regex_assertions.h"
#include "expr/regex_tokens.h"
#include "expr/writer.h"

/* A part of the pattern. Its nodes are first .. end - 1. */
typedef struct {
    uint32_t first, end;
    rxb_span text;
    bool has_item; /* a character or a group, not only assertions */
} piece;

/* An open group, or the whole pattern. */
typedef struct {
    piece alternatives; /* those before the latest '|' */
    piece sequence;     /* what came since */
    uint32_t opening;
    unsigned outer_flags;
} group;

typedef struct {
    rxb_regex_reader in;
    rxb_writer out;
    RXB_VECTOR(group) groups;
} parser;

static piece nothing_at(const parser *p, uint32_t at) {
    return (piece){.first = p->out.nodes.count, .end = p->out.nodes.count, .text = {at, at}};
}

static bool has_nodes(const piece *part) {
    return part->first < part->end;
}

static void join(parser *p, piece *left, rxb_operator op, piece right) {
    left->text.begin = has_nodes(left) ? left->text.begin : right.text.begin;
    left->text.end = right.text.end;
    p->out.place = left->text;
    if (has_nodes(left) && has_nodes(&right))
        rxb_write(&p->out, op, left->end - 1);
    left->end = p->out.nodes.count;
    left->has_item |= right.has_item;
}

static void extend_sequence(parser *p, piece item) {
    join(p, &RXB_TOP(p->groups).sequence, RXB_PRODUCT, item);
}

static piece write_leaf(parser *p, rxb_span place, rxb_operator op, uint32_t content) {
    p->out.place = place;
    const uint32_t node = rxb_write(&p->out, op, content);
    return (piece){node, node + 1, place, .has_item = !rxb_is_assertion(p->out.nodes.at[node])};
}

static void end_alternative(parser *p, rxb_span closing) {
    group *const open = &RXB_TOP(p->groups);
    if (!open->sequence.has_item)
        extend_sequence(
            p, write_leaf(p, (rxb_span){open->sequence.text.begin, closing.end}, RXB_EPSILON, 0));
    join(p, &open->alternatives, RXB_UNION, open->sequence);
    open->sequence = nothing_at(p, closing.end);
}

static void open_group(parser *p, rxb_regex_token opening) {
    const piece nothing = nothing_at(p, opening.place.end);
    RXB_PUSH(p->out.arena, p->groups, (group){nothing, nothing, opening.place.begin, p->in.flags});
    p->in.flags = opening.flags;
}

static piece close_group(parser *p, rxb_span closing) {
    if (p->groups.count == 1)
        rxb_fail_at(p->out.arena, RXB_INVALID, closing, "this ')' closes nothing");
    end_alternative(p, closing);
    group closed = RXB_POP(p->groups);
    p->in.flags = closed.outer_flags;
    closed.alternatives.text = (rxb_span){closed.opening, closing.end};
    return closed.alternatives;
}

static piece write_character(parser *p, rxb_span place) {
    const rxb_label codes = rxb_codes_as_label(&p->in.set);
    return codes.count > 0 ? write_leaf(p, place, RXB_LETTER, rxb_intern_label(&p->out, codes))
                           : write_leaf(p, place, RXB_EMPTY, 0);
}

/* Turns the latest subexpression E, of `size` nodes, into (E(E(..)?)?)? with `count` copies. */
static void write_nested_options(rxb_writer *out, uint32_t size, uint32_t count) {
    const uint32_t root = out->nodes.count - 1;
    for (uint32_t copy = 1; copy < count; copy++)
        rxb_write_copy(out, root + 1 - size, root);
    rxb_write_optional(out);
    for (uint32_t copy = count - 1; copy-- > 0;) {
        rxb_write(out, RXB_PRODUCT, root + copy * size);
        rxb_write_optional(out);
    }
}

/* E{m,} is E^m E*, and E{m,n} is E^m and then n - m nested options. */
static void write_repeat(rxb_writer *out, const piece *item, uint32_t least, uint32_t most) {
    if (least == most) {
        rxb_write_power(out, item->first, least);
        return;
    }
    const uint32_t size = item->end - item->first;
    const uint64_t tail =
        most == RXB_UNBOUNDED ? size + 1 : (uint64_t)(most - least) * (size + 3) - 1;
    rxb_expect_nodes(out, (uint64_t)least * (size + 1) + tail - size);
    uint32_t head = RXB_NONE;
    if (least > 0) {
        head = rxb_write_power(out, item->first, least);
        rxb_write_copy(out, item->first, item->end - 1);
    }
    if (most == RXB_UNBOUNDED)
        rxb_write(out, RXB_STAR, 0);
    else
        write_nested_options(out, size, most - least);
    if (least > 0)
        rxb_write(out, RXB_PRODUCT, head);
}

/* Adds a character or a group to the sequence, with its repeat if any. Returns the next token. */
static rxb_regex_token take_item(parser *p, piece item) {
    rxb_regex_token token = rxb_next_regex_token(&p->in);
    if (token.kind == RXB_REGEX_REPEAT) {
        item.text.end = token.place.end;
        p->out.place = item.text;
        write_repeat(&p->out, &item, token.least, token.most);
        item.end = p->out.nodes.count;
        token = rxb_next_regex_token(&p->in);
        if (token.kind == RXB_REGEX_REPEAT)
            rxb_regex_unsupported(&p->in.text, token.place.begin,
                                  "a repeat of a repeat, without parentheses");
    }
    extend_sequence(p, item);
    return token;
}

/* Returns the next token. */
static rxb_regex_token take_token(parser *p, rxb_regex_token token) {
    switch (token.kind) {
    case RXB_REGEX_CHARACTER:
        return take_item(p, write_character(p, token.place));
    case RXB_REGEX_CLOSE:
        return take_item(p, close_group(p, token.place));
    case RXB_REGEX_REPEAT:
        rxb_regex_invalid(&p->in.text, token.place.begin, "there is nothing before this to repeat");
    case RXB_REGEX_OPEN:
        open_group(p, token);
        break;
    case RXB_REGEX_BAR:
        end_alternative(p, token.place);
        break;
    case RXB_REGEX_FLAGS:
        p->in.flags = token.flags;
        break;
    default:
        extend_sequence(p, write_leaf(p, token.place, RXB_EPSILON, RXB_EVERYWHERE ^ token.holds));
    }
    return rxb_next_regex_token(&p->in);
}

static piece read_pattern(parser *p) {
    const uint32_t start = p->in.text.at;
    open_group(p, (rxb_regex_token){.place = {start, start}, .flags = p->in.flags});
    rxb_regex_token token = rxb_next_regex_token(&p->in);
    while (token.kind != RXB_REGEX_END)
        token = take_token(p, token);
    if (p->groups.count > 1) {
        const uint32_t opening = RXB_TOP(p->groups).opening;
        rxb_fail_at(p->out.arena, RXB_INVALID, (rxb_span){opening, opening + 1},
                    "this '(' is never closed");
    }
    end_alternative(p, token.place);
    return RXB_POP(p->groups).alternatives;
}

/* What a search passes over, before and after the match. */
static piece write_any_string(parser *p) {
    const rxb_range all = {0, rxb_last_code(&p->in)};
    piece any = write_leaf(p, (rxb_span){p->in.text.at, p->in.text.at}, RXB_LETTER,
                           rxb_intern_label(&p->out, (rxb_label){&all, 1}));
    any.end = rxb_write(&p->out, RXB_STAR, 0) + 1;
    return any;
}

rxb_word_expr *rxb_parse_pattern(rxb_cursor text, unsigned flags, const rxb_options *options) {
    text.bytes = !(flags & RXB_UNICODE);
    const rxb_syntax spelling = text.bytes ? RXB_DELIMITED : RXB_REGEX;
    parser p = {.in = {.text = text, .flags = flags, .set = {.arena = text.arena}},
                .out = rxb_start_writing(text.arena, options, spelling, true)};
    piece whole =
        options->search && !(flags & RXB_ANCHORED) ? write_any_string(&p) : nothing_at(&p, text.at);
    join(&p, &whole, RXB_PRODUCT, read_pattern(&p));
    if (options->search)
        join(&p, &whole, RXB_PRODUCT, write_any_string(&p));
    return rxb_without_assertions(text.arena, rxb_finish_writing(&p.out), options);
}
