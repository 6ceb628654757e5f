/* Weight flows out of the letters just read, up through the subexpressions that they end, and down
 * into the letters that may come next. Each node has an exit and an entry, numbered so that the
 * flow only ever goes to a higher number: exits bottom-up, then entries top-down. */
#include "bench/verify/reference/series.h"

enum { BITS = 64 };

typedef struct {
    uint32_t node;
    rxb_weight weight;
} waiting_letter;

struct verify_series {
    rxb_arena *arena;
    const rxb_word_expr *expr;
    rxb_weight *constant, *flow; /* by node; by gate */
    uint32_t *parent;
    uint64_t *open, *open_words; /* a bit for each gate with flow, and for each word of those */
    waiting_letter *letters;
    uint32_t letter_count;
    rxb_weight so_far;
};

static uint32_t entry_of(const verify_series *s, uint32_t node) {
    return 2 * s->expr->count - 1 - node;
}

static void send(verify_series *s, uint32_t gate, rxb_weight weight, rxb_weight factor) {
    const rxb_semiring *const semiring = s->expr->semiring;
    weight = rxb_times(s->arena, semiring, weight, factor);
    if (rxb_is_zero(semiring, weight))
        return;
    s->flow[gate] = rxb_plus(s->arena, semiring, s->flow[gate], weight);
    s->open[gate / BITS] |= (uint64_t)1 << gate % BITS;
    s->open_words[gate / BITS / BITS] |= (uint64_t)1 << gate / BITS % BITS;
}

static void leave(verify_series *s, uint32_t node, rxb_weight weight) {
    const uint32_t parent = s->parent[node];
    const rxb_weight one = s->expr->semiring->one;
    if (parent == RXB_NONE) {
        s->so_far = weight;
    } else if (s->expr->nodes[parent].op == RXB_STAR) {
        send(s, entry_of(s, node), weight, s->constant[parent]);
        send(s, parent, weight, s->constant[parent]);
    } else if (s->expr->nodes[parent].op == RXB_PRODUCT && node != parent - 1) {
        send(s, entry_of(s, parent - 1), weight, one);
        send(s, parent, weight, s->constant[parent - 1]);
    } else {
        send(s, parent, weight, one);
    }
}

static void enter(verify_series *s, uint32_t index, rxb_weight weight) {
    const rxb_node node = s->expr->nodes[index];
    const rxb_weight one = s->expr->semiring->one;
    if (node.op == RXB_LETTER) {
        s->letters[s->letter_count++] = (waiting_letter){index, weight};
    } else if (node.op == RXB_STAR) {
        send(s, entry_of(s, index - 1), weight, s->constant[index]);
    } else if (rxb_is_binary(node.op)) {
        send(s, entry_of(s, node.left), weight, one);
        send(s, entry_of(s, index - 1), weight,
             node.op == RXB_PRODUCT ? s->constant[node.left] : one);
    }
}

/* Empties the open gates in ascending order. */
static uint64_t drain(verify_series *s) {
    const uint32_t blocks = entry_of(s, 0) / BITS / BITS + 1;
    uint64_t work = blocks / 16;
    s->letter_count = 0;
    for (uint32_t block = 0; block < blocks; block++) {
        for (; s->open_words[block]; work++) {
            const uint32_t word = block * BITS + (uint32_t)__builtin_ctzll(s->open_words[block]);
            const uint32_t gate = word * BITS + (uint32_t)__builtin_ctzll(s->open[word]);
            s->open[word] &= s->open[word] - 1;
            if (!s->open[word])
                s->open_words[block] &= s->open_words[block] - 1;
            const rxb_weight weight = s->flow[gate];
            s->flow[gate] = s->expr->semiring->zero;
            if (gate < s->expr->count)
                leave(s, gate, weight);
            else
                enter(s, entry_of(s, gate), weight);
        }
    }
    return work;
}

static rxb_weight constant_term(const verify_series *s, uint32_t index) {
    const rxb_semiring *const semiring = s->expr->semiring;
    const rxb_node node = s->expr->nodes[index];
    rxb_weight star;
    switch (node.op) {
    case RXB_EPSILON:
        return semiring->one;
    case RXB_WEIGHT:
        return s->expr->literals[node.weight].value;
    case RXB_UNION:
        return rxb_plus(s->arena, semiring, s->constant[node.left], s->constant[index - 1]);
    case RXB_PRODUCT:
        return rxb_times(s->arena, semiring, s->constant[node.left], s->constant[index - 1]);
    case RXB_STAR:
        if (!semiring->star(s->arena, s->constant[index - 1], &star))
            rxb_fail_at(s->arena, RXB_INVALID, rxb_span_of(s->expr, index),
                        "this star is undefined");
        return star;
    default:
        return semiring->zero;
    }
}

verify_series *verify_start_series(rxb_arena *arena, const rxb_word_expr *expr, bool magnitudes) {
    const size_t gates = 2 * (size_t)expr->count;
    verify_series *const s = RXB_NEW(arena, verify_series, 1);
    *s = (verify_series){.arena = arena, .expr = expr};
    s->constant = RXB_NEW(arena, rxb_weight, expr->count);
    s->flow = RXB_NEW(arena, rxb_weight, gates);
    s->parent = RXB_NONES(arena, expr->count);
    s->open = RXB_ZEROS(arena, uint64_t, gates / BITS + 1);
    s->open_words = RXB_ZEROS(arena, uint64_t, gates / BITS / BITS + 1);
    s->letters = RXB_NEW(arena, waiting_letter, expr->width);
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = expr->nodes[i];
        s->constant[i] = constant_term(s, i);
        s->flow[i] = s->flow[entry_of(s, i)] = expr->semiring->zero;
        if (rxb_is_binary(node.op))
            s->parent[node.left] = i;
        if (rxb_is_binary(node.op) || node.op == RXB_STAR)
            s->parent[i - 1] = i;
    }
    for (uint32_t i = 0; magnitudes && i < expr->count; i++)
        s->constant[i] = expr->semiring->magnitude(s->constant[i]);
    return s;
}

void verify_restart_series(verify_series *series) {
    const uint32_t root = series->expr->count - 1;
    const rxb_weight one = series->expr->semiring->one;
    series->so_far = series->constant[root];
    send(series, entry_of(series, root), one, one);
    drain(series);
}

uint64_t verify_series_step(verify_series *series, rxb_label_test *passes, const void *context) {
    const uint32_t waiting = series->letter_count;
    for (uint32_t i = 0; i < waiting; i++) {
        const waiting_letter letter = series->letters[i];
        if (passes(context, series->expr->nodes[letter.node].label))
            send(series, letter.node, letter.weight, series->expr->semiring->one);
    }
    series->so_far = series->expr->semiring->zero;
    return waiting + drain(series);
}

rxb_weight verify_series_so_far(const verify_series *series) {
    return series->so_far;
}
