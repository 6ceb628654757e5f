/* Replacing each largest subexpression whose language is plainly A or A*, for the set A of its own
 * labels, by just that. It extends the universality test of Koechlin and Rotondo, Analysis of an
 * efficient reduction algorithm for random regular expressions, CSR 2021, to parts of the alphabet.
 */
#include "base/bits.h"
#include "expr/writer.h"

typedef enum { OTHER, LABELS, ALL_WORDS } shape;

typedef struct {
    uint64_t labels, words; /* of those below 64: the ones that occur, and that are words of it */
    uint32_t first;         /* node */
    bool nullable;
    bool wide; /* a label from 64 on occurs */
    bool flat; /* each position is a word of it */
    uint8_t shape;
} summary;

typedef struct {
    uint32_t first, root;
    shape shape;
} part;

typedef RXB_VECTOR(part) parts;

static inline bool absorbs(const summary *whole, const summary *other) {
    return whole->shape == ALL_WORDS && !other->wide && !(other->labels & ~whole->labels);
}

/* A* + G = A*, and A* G = G A* = A* if G holds the empty word, where G is over A. */
static inline void join(summary *left, const summary *right, bool product) {
    const bool both_nullable = left->nullable && right->nullable;
    if ((absorbs(left, right) || absorbs(right, left)) && (both_nullable || !product))
        left->shape = ALL_WORDS;
    else
        left->shape = !product && left->shape == LABELS && right->shape == LABELS ? LABELS : OTHER;
    left->words = (!product || right->nullable ? left->words : 0) |
                  (!product || left->nullable ? right->words : 0);
    left->labels |= right->labels;
    left->wide |= right->wide;
    left->flat &= right->flat && (both_nullable || !product);
    left->nullable = product ? both_nullable : left->nullable || right->nullable;
}

/* Only the largest are kept. */
static inline void note_part(rxb_arena *arena, parts *found, part larger) {
    while (found->count > 0 && RXB_TOP(*found).first >= larger.first)
        found->count--;
    RXB_PUSH(arena, *found, larger);
}

static parts find_parts(rxb_arena *arena, const rxb_word_expr *expr) {
    summary *next = RXB_NEW(arena, summary, expr->count / 2 + 1);
    parts found = {0};
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (node.op == RXB_LETTER || node.op == RXB_EPSILON) {
            const bool letter = node.op == RXB_LETTER, wide = letter && node.label >= RXB_WORD_BITS;
            next->labels = next->words = letter && !wide ? rxb_bit(node.label) : 0;
            next->first = i;
            next->nullable = !letter;
            next->wide = wide;
            next->flat = true;
            next++->shape = letter ? LABELS : ALL_WORDS;
            continue;
        }
        next -= node.op != RXB_STAR;
        summary *const own = next - 1;
        if (node.op == RXB_STAR) {
            own->shape = own->flat || (!own->wide && own->words == own->labels) ? ALL_WORDS : OTHER;
            own->nullable = true;
        } else {
            join(own, next, node.op == RXB_PRODUCT);
        }
        if (own->shape != OTHER && i - own->first > 1)
            note_part(arena, &found, (part){own->first, i, (shape)own->shape});
    }
    return found;
}

/* `written_for` is by label. */
static uint32_t write_part(rxb_writer *out, const rxb_word_expr *expr, part p,
                           uint32_t *written_for) {
    uint32_t root = RXB_NONE;
    for (const rxb_node *node = expr->nodes + p.first; node < expr->nodes + p.root; node++) {
        if (node->op != RXB_LETTER || written_for[node->label] == p.root)
            continue;
        written_for[node->label] = p.root;
        const uint32_t letter = rxb_write(out, RXB_LETTER, node->label);
        root = root == RXB_NONE ? letter : rxb_write(out, RXB_UNION, root);
    }
    if (root == RXB_NONE)
        return rxb_write(out, RXB_EPSILON, 0);
    return p.shape == ALL_WORDS ? rxb_write(out, RXB_STAR, 0) : root;
}

const rxb_word_expr *rxb_collapse(rxb_arena *arena, const rxb_word_expr *expr) {
    const size_t mark = rxb_mark(arena);
    const parts found = find_parts(arena, expr);
    if (found.count == 0) {
        rxb_rewind(arena, mark);
        return expr;
    }
    rxb_writer out = rxb_start_rewriting(arena, expr);
    out.keeps_spans = false;
    uint32_t *const moved = RXB_NEW(arena, uint32_t, expr->count);
    uint32_t *const written_for = RXB_NONES(arena, rxb_label_count(expr->alphabet));
    for (uint32_t i = 0, done = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        if (done < found.count && found.at[done].first == i) {
            i = found.at[done].root;
            moved[i] = write_part(&out, expr, found.at[done++], written_for);
        } else {
            moved[i] =
                rxb_write(&out, node.op, rxb_is_binary(node.op) ? moved[node.left] : node.left);
        }
    }
    rxb_word_expr *const collapsed = rxb_finish_rewriting(&out, expr);
    collapsed->spans = NULL;
    return collapsed;
}
