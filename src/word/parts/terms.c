/* With t(E, c) the term for E and then c, the pass goes from right to left and computes
 *   t(a, c) = (a, c);   t(\e, c) = c;   t(FG, c) = t(F, t(G, c));
 *   t(F+G, c) = (t(F, c) + t(G, c), c);   t(F*, c) = s, where s = (t(F, s)*, c).
 * A star needs its own number before its body is read, so it is taken to be new. If it then turns
 * out to have a twin, its cells are taken back. */
#include "word/parts/terms.h"

#include "base/mask.h"

/* What has been read of the operand in hand. */
typedef struct {
    uint32_t term;
    uint32_t onward; /* the term after the operand, or RXB_NO_TERM once the empty word is out */
    uint32_t last;   /* the last position of its First set, or 0 */
    uint32_t end;    /* past the operand's positions */
} progress;

typedef enum { IN_STAR, IN_RIGHT_SIDE, IN_LEFT_SIDE } stage;

/* A star or a union, whose operand is being read. */
typedef struct {
    uint32_t ends_at; /* the number of leaves that are due once the operand has been read */
    stage stage;
    progress before;
    union {
        progress right;
        struct {
            uint32_t star;
            uint64_t hash;
        };
    };
} frame;

/* The terms of the positions from `first` up to `end` lie `shift` further back. */
typedef struct {
    uint32_t first, end, shift;
} retraction;

typedef RXB_VECTOR(retraction) retractions;

typedef struct {
    rxb_cell_table *table;
    retractions *retracted;
    rxb_term_cell *cells;
    bool chains; /* a constant: are First sets wanted? */
    rxb_opening *openings;
    rxb_term_position *positions;
    uint32_t count, position; /* the next term, and the latest position read */
    progress now;
    uint64_t hash; /* of what has been read of the innermost star's body, but for products and \e */
} reader;

enum { RIGHT_SIDE_SIGN, LEFT_SIDE_SIGN, UNION_SIGN, FIRST_LETTER_SIGN };

static inline void add_to_hash(reader *r, uint64_t sign) {
    r->hash = (r->hash << 23 | r->hash >> 41) * 0x9e3779b97f4a7c15U + sign + 1;
}

static inline uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

/* Cells are filled field by field: a struct that is put together on the stack and then copied
 * stalls the processor. */
static inline rxb_term_cell *new_cell(const reader *r) {
    rxb_term_cell *const cell = &r->cells[r->count];
    memset(cell->near, RXB_NO_TERM, sizeof cell->near);
    return cell;
}

static inline void note_opening(const reader *r, uint32_t term) {
    if (r->chains)
        r->openings[term] = (rxb_opening){r->position, r->now.end, r->now.onward};
}

/* A free place reads as the fresh cell, which equals itself, so only a collision branches. */
RXB_INLINED void add_term(reader *r, uint32_t *place, uint32_t factor, uint32_t more,
                          uint32_t rest) {
    const uint32_t fresh = r->count;
    rxb_term_cell *const cell = new_cell(r);
    cell->factor = factor;
    cell->more = more;
    cell->rest = rest;
    note_opening(r, fresh);
    uint32_t term = *place = rxb_choose(rxb_mask_of(*place == RXB_NO_TERM), fresh, *place);
    const rxb_term_cell *const held = &r->cells[term];
    if (__builtin_expect(((held->factor ^ factor) | (held->more ^ more) | (held->rest ^ rest)) != 0,
                         false))
        term = rxb_intern_cell_slowly(r->table, term, fresh, fresh + 1);
    r->count += term == fresh;
    r->now.term = term;
}

/* First(aE) = {a}, so its chain skips the rest of the operand. */
RXB_INLINED void read_letter(reader *r, uint32_t label) {
    const uint32_t rest = r->now.term;
    r->now.last = --r->position;
    r->now.onward = RXB_NO_TERM;
    add_term(r, &r->cells[rest].near[RXB_LETTER_CELL + label % RXB_LETTER_PLACES],
             label << RXB_CELL_KIND_BITS | RXB_LETTER_CELL, 0, rest);
    r->positions[r->position] = (rxb_term_position){r->now.end, r->now.term, label, rest};
    add_to_hash(r, FIRST_LETTER_SIGN + (uint64_t)label);
}

static inline void save_progress(const reader *r, progress *to) {
    to->term = r->now.term;
    to->end = r->now.end;
    if (!r->chains)
        return;
    to->onward = r->now.onward;
    to->last = r->now.last;
}

static inline void begin_operand(reader *r, uint32_t after) {
    r->now = (progress){after, after, 0, r->position};
}

RXB_INLINED void open_factor(reader *r, frame *f, rxb_mask star) {
    f->stage = (stage)(IN_RIGHT_SIDE & ~star);
    save_progress(r, &f->before);
    f->star = r->count;
    f->hash = r->hash;
    add_to_hash(r, RIGHT_SIDE_SIGN);
    r->hash &= (uint64_t)(int32_t)~star;
    new_cell(r)->more = 0;
    begin_operand(r, rxb_choose(star, r->count, r->now.term));
    r->count -= star;
}

static inline void turn_to_left_side(reader *r, frame *f) {
    save_progress(r, &f->right);
    f->stage = IN_LEFT_SIDE;
    f->ends_at--;
    begin_operand(r, f->before.term);
    add_to_hash(r, LEFT_SIDE_SIGN);
}

/* First((F+G)E) = First(F) + First(G), and First(E) if either holds the empty word. */
RXB_INLINED void close_union(reader *r, const frame *f) {
    const uint32_t left = r->now.term, last = larger(r->now.last, f->right.last);
    const rxb_mask nullable = rxb_mask_of((r->now.onward | f->right.onward) != RXB_NO_TERM);
    if (r->chains)
        r->positions[last].next = rxb_choose(nullable, f->right.end, f->before.end);
    r->now = (progress){0, f->before.onward & nullable, larger(last, f->before.last & nullable),
                        f->before.end};
    add_term(r, &r->cells[larger(left, f->right.term)].near[RXB_UNION_CELL],
             left << RXB_CELL_KIND_BITS | RXB_UNION_CELL, f->right.term, f->before.term);
    add_to_hash(r, UNION_SIGN);
}

/* First(F*E) = First(F) + First(E) */
RXB_INLINED void close_star(reader *r, const frame *f) {
    const uint32_t star = f->star, body_end = r->now.end;
    const uint64_t body = r->hash;
    r->cells[star].factor = r->now.term << RXB_CELL_KIND_BITS | RXB_STAR_CELL;
    r->cells[star].more = (uint32_t)(body ^ body >> 32);
    r->cells[star].rest = f->before.term;
    r->now = (progress){star, f->before.onward, larger(r->now.last, f->before.last), f->before.end};
    note_opening(r, star);
    r->hash = f->hash;
    add_to_hash(r, ~body);
    uint32_t *const place = &r->cells[f->before.term].near[RXB_STAR_CELL];
    if (*place == RXB_NO_TERM) {
        *place = star;
        return;
    }
    r->now.term = rxb_intern_cell_slowly(r->table, *place, star, r->count);
    if (r->now.term == star)
        return;
    RXB_PUSH(r->table->arena, *r->retracted,
             (retraction){r->position, body_end, star - r->now.term});
    r->count = star;
}

/* Returns the innermost frame that stays open. */
RXB_INLINED frame *end_operands(reader *r, frame *top, uint32_t due) {
    for (; due == top->ends_at; top--) {
        if (top->stage == IN_RIGHT_SIDE) {
            turn_to_left_side(r, top);
            break;
        }
        if (top->stage == IN_LEFT_SIDE)
            close_union(r, top);
        else
            close_star(r, top);
    }
    return top;
}

RXB_INLINED void read_backwards(reader *r, const rxb_word_expr *expr) {
    rxb_arena *const arena = r->table->arena;
    RXB_VECTOR(frame) frames = {0};
    RXB_PUSH(arena, frames, (frame){.ends_at = RXB_NONE});
    frame *top = frames.at, *highest = frames.at + frames.capacity - 1;
    uint32_t due = 1;
    for (const rxb_node *begin = expr->nodes, *node = begin + expr->count; node > begin;) {
        const rxb_operator op = (--node)->op;
        if (op == RXB_PRODUCT) {
            due++;
        } else if (op == RXB_STAR || op == RXB_UNION) {
            if (__builtin_expect(top == highest, false)) {
                frames.count = frames.capacity;
                RXB_RESERVE(arena, frames, 1);
                top = &RXB_TOP(frames);
                highest = frames.at + frames.capacity - 1;
            }
            due += op == RXB_UNION;
            (++top)->ends_at = due - 1;
            open_factor(r, top, rxb_mask_of(op == RXB_STAR));
        } else {
            if (op == RXB_LETTER)
                read_letter(r, node->label);
            top = end_operands(r, top, --due);
        }
    }
}

/* Stars that are taken back may nest, so their shifts are added up in one sweep. */
static void apply_retractions(rxb_arena *arena, retractions all, rxb_term_position *positions,
                              uint32_t width) {
    uint32_t *const change = RXB_ZEROS(arena, uint32_t, (size_t)width + 2);
    for (const retraction *at = all.at; at < all.at + all.count; at++) {
        change[at->first] += at->shift;
        change[at->end] -= at->shift;
    }
    for (uint32_t position = 1, shift = 0; position <= width; position++) {
        shift += change[position];
        positions[position].term -= shift;
        positions[position].continuation -= shift;
    }
}

static size_t count_factors(const rxb_word_expr *expr) {
    uint32_t factors = 0;
    for (uint32_t i = 0; i < expr->count; i++)
        factors += (expr->nodes[i].op != RXB_PRODUCT) & (expr->nodes[i].op != RXB_EPSILON);
    return factors;
}

RXB_INLINED rxb_terms find_terms(rxb_arena *arena, const rxb_word_expr *expr, bool chains) {
    const size_t most = RXB_EMPTY_TERM + 1 + count_factors(expr);
    rxb_term_position *const positions = RXB_NEW(arena, rxb_term_position, (size_t)expr->width + 1);
    rxb_opening *const openings = RXB_NEW(arena, rxb_opening, chains ? most : 0);
    const size_t mark = rxb_mark(arena);
    rxb_cell_table table = {arena, .cells = RXB_NEW(arena, rxb_term_cell, most)};
    table.cells[RXB_EMPTY_TERM] = (rxb_term_cell){0};
    retractions retracted = {0};
    reader r = {&table,   &retracted, table.cells,        chains,
                openings, positions,  RXB_EMPTY_TERM + 1, .position = expr->width + 1};
    begin_operand(&r, RXB_EMPTY_TERM);
    read_backwards(&r, expr);
    positions[0].continuation = r.now.term;
    if (retracted.count > 0)
        apply_retractions(arena, retracted, positions, expr->width);
    rxb_rewind(arena, mark);
    return (rxb_terms){r.count, expr->width, openings, positions};
}

rxb_terms rxb_terms_of(rxb_arena *arena, const rxb_word_expr *expr) {
    return find_terms(arena, expr, true);
}

rxb_partition rxb_equal_continuations(rxb_arena *arena, const rxb_word_expr *expr) {
    uint32_t *const term_of = RXB_NEW(arena, uint32_t, (size_t)expr->width + 1);
    const size_t mark = rxb_mark(arena);
    const rxb_terms terms = find_terms(arena, expr, false);
    for (uint32_t position = 0; position <= expr->width; position++)
        term_of[position] = terms.positions[position].continuation;
    rxb_rewind(arena, mark);
    return rxb_partition_by(arena, term_of, expr->width + 1, terms.count);
}
