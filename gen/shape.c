/* Draws the number of binary nodes, shuffles the arities, and rotates them into a tree
 * (Dvoretzky and Motzkin's cycle lemma). No step rounds, so the law is exact. */
#include "gen/shape.h"

typedef struct {
    gen_wide above, below;
} fraction;

/* The number of trees with b + 1 binary nodes, over that with b. It falls as b grows. */
static fraction growth(uint32_t size, gen_symbols symbols, uint32_t b) {
    const uint64_t unary = size - 1 - 2 * b;
    return (fraction){(gen_wide)(unary * (unary - 1)) * symbols.binary * symbols.leaves,
                      (gen_wide)(((uint64_t)b + 1) * (b + 2)) * symbols.unary * symbols.unary};
}

static uint32_t likeliest_binary_count(uint32_t size, gen_symbols symbols) {
    uint32_t low = 0, high = (size - 1) / 2;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        const fraction step = growth(size, symbols, middle);
        if (step.above > step.below)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Proposes uniformly, and accepts with the count's weight over the mode's, one factor at a time.
 * About sqrt(size) proposals fail, each after at most about sqrt(size) factors. */
static uint32_t draw_binary_count(gen_random *random, uint32_t size, gen_symbols symbols) {
    const uint32_t mode = likeliest_binary_count(size, symbols);
    for (;;) {
        const uint32_t proposal = gen_below(random, (size - 1) / 2 + 1);
        /* The factors far from the mode are the smallest, so they come first. */
        uint32_t b = proposal;
        while (b != mode) {
            const bool rising = b < mode;
            const fraction step = growth(size, symbols, rising ? b : b - 1);
            if (!(rising ? gen_happens(random, step.below, step.above)
                         : gen_happens(random, step.above, step.below)))
                break;
            b = rising ? b + 1 : b - 1;
        }
        if (b == mode)
            return proposal;
    }
}

uint32_t gen_tree_rotation(const uint8_t *arities, uint32_t size) {
    int64_t height = 0, lowest = 0;
    uint32_t start = 0;
    for (uint32_t i = 0; i < size; i++) {
        start = height <= lowest ? i : start;
        lowest = height <= lowest ? height : lowest;
        height += 1 - arities[i];
    }
    return start;
}

uint8_t *gen_uniform_shape(rxb_arena *arena, gen_random *random, uint32_t size,
                           gen_symbols symbols) {
    uint8_t *const shape = RXB_NEW(arena, uint8_t, size);
    const size_t mark = rxb_mark(arena);
    uint8_t *const shuffled = RXB_NEW(arena, uint8_t, size);
    uint32_t binary = draw_binary_count(random, size, symbols), inner = size - 1 - binary;
    for (uint32_t i = 0; i < size; i++) {
        const uint32_t drawn = gen_below(random, size - i);
        const bool is_binary = drawn < binary, is_inner = drawn < inner;
        shuffled[i] = (uint8_t)(is_binary + is_inner);
        binary -= is_binary;
        inner -= is_inner;
    }
    const uint32_t start = gen_tree_rotation(shuffled, size);
    memcpy(shape, shuffled + start, size - start);
    memcpy(shape + (size - start), shuffled, start);
    rxb_rewind(arena, mark);
    return shape;
}
