/* The regex syntax, as the set of whole strings that match. An anchor with no character possible
 * on its outer side always holds, so it writes no node; any other anchor is refused. */
#include "expr/parse.h"
#include "expr/regex_tokens.h"
#include "expr/writer.h"

/* A part of the pattern. Its nodes are first .. end - 1; it has none if it is only anchors. */
typedef struct {
    uint32_t first, end;
    rxb_span text;
    rxb_span start_anchor, end_anchor; /* one of each that it holds; their `end` is 0 if none */
    bool consumes;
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

/* Fails if there is such an anchor. */
static void refuse_anchor(const parser *p, rxb_span anchor, const char *construct) {
    rxb_cursor text = p->in.text;
    text.at = anchor.end;
    if (anchor.end > 0)
        rxb_regex_unsupported(&text, anchor.begin, construct);
}

/* Characters of `before` may come before those of `after`. */
static void check_anchors(const parser *p, const piece *before, const piece *after) {
    if (before->consumes)
        refuse_anchor(p, after->start_anchor, "an anchor away from the start");
    if (after->consumes)
        refuse_anchor(p, before->end_anchor, "an anchor away from the end");
}

static void join(parser *p, piece *left, rxb_operator op, const piece *right) {
    left->text.begin = has_nodes(left) ? left->text.begin : right->text.begin;
    left->text.end = right->text.end;
    p->out.place = left->text;
    if (has_nodes(left) && has_nodes(right))
        rxb_write(&p->out, op, left->end - 1);
    left->end = p->out.nodes.count;
    left->consumes |= right->consumes;
    left->start_anchor = left->start_anchor.end ? left->start_anchor : right->start_anchor;
    left->end_anchor = left->end_anchor.end ? left->end_anchor : right->end_anchor;
}

static void extend_sequence(parser *p, const piece *item) {
    piece *const sequence = &RXB_TOP(p->groups).sequence;
    check_anchors(p, sequence, item);
    join(p, sequence, RXB_PRODUCT, item);
}

static void end_alternative(parser *p, rxb_span closing) {
    group *const open = &RXB_TOP(p->groups);
    if (!has_nodes(&open->sequence)) {
        p->out.place = (rxb_span){open->sequence.text.begin, closing.end};
        open->sequence.end = rxb_write(&p->out, RXB_EPSILON, 0) + 1;
    }
    join(p, &open->alternatives, RXB_UNION, &open->sequence);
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
    p->out.place = place;
    const uint32_t node = codes.count > 0
                              ? rxb_write(&p->out, RXB_LETTER, rxb_intern_label(&p->out, codes))
                              : rxb_write(&p->out, RXB_EMPTY, 0);
    return (piece){.first = node, .end = node + 1, .text = place, .consumes = true};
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
        if (token.most > 1)
            check_anchors(p, &item, &item);
        item.text.end = token.place.end;
        p->out.place = item.text;
        write_repeat(&p->out, &item, token.least, token.most);
        item.end = p->out.nodes.count;
        token = rxb_next_regex_token(&p->in);
        if (token.kind == RXB_REGEX_REPEAT)
            rxb_regex_unsupported(&p->in.text, token.place.begin,
                                  "a repeat of a repeat, without parentheses");
    }
    extend_sequence(p, &item);
    return token;
}

static void take_anchor(parser *p, rxb_regex_token token) {
    piece anchor = nothing_at(p, token.place.end);
    *(token.kind == RXB_REGEX_START_ANCHOR ? &anchor.start_anchor : &anchor.end_anchor) =
        token.place;
    extend_sequence(p, &anchor);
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
        take_anchor(p, token);
    }
    return rxb_next_regex_token(&p->in);
}

rxb_word_expr *rxb_parse_regex(rxb_cursor text, const rxb_options *options) {
    parser p = {.in = {.text = text, .set = {.arena = text.arena}},
                .out = rxb_start_writing(text.arena, options, RXB_REGEX, true)};
    open_group(&p, (rxb_regex_token){.place = {text.at, text.at}});
    rxb_regex_token token = rxb_next_regex_token(&p.in);
    while (token.kind != RXB_REGEX_END)
        token = take_token(&p, token);
    if (p.groups.count > 1) {
        const uint32_t opening = RXB_TOP(p.groups).opening;
        rxb_fail_at(text.arena, RXB_INVALID, (rxb_span){opening, opening + 1},
                    "this '(' is never closed");
    }
    end_alternative(&p, token.place);
    return rxb_finish_writing(&p.out);
}
