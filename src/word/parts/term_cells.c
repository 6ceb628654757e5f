#include "word/parts/term_cells.h"

#include "base/hash.h"

/* A number may be that of a cell which has been overwritten since. That is only a collision. */
typedef struct rxb_far_cell {
    uint32_t number, hash;
} far_cell;

static rxb_cell_kind kind_of(const rxb_term_cell *cell) {
    return (rxb_cell_kind)(cell->factor % (1U << RXB_CELL_KIND_BITS));
}

/* All of a new star's body is new, and is numbered in an order that depends on its factors alone.
 * So equal stars have equal runs of cells, but for where they lie. */
static inline bool has_same_body(const rxb_term_cell *cells, uint32_t twin, uint32_t star,
                                 uint32_t end) {
    const uint32_t shift = star - twin;
    for (uint32_t at = star; at < end; at++) {
        const rxb_term_cell *const own = &cells[at], *const other = own - shift;
        const rxb_cell_kind kind = kind_of(own);
        if (own->factor - other->factor !=
                (kind == RXB_LETTER_CELL ? 0 : shift << RXB_CELL_KIND_BITS) ||
            own->more - other->more != (kind == RXB_UNION_CELL ? shift : 0) ||
            own->rest - other->rest != (at == star ? 0 : shift))
            return false;
    }
    return true;
}

static inline bool is_same(const rxb_term_cell *cells, uint32_t known, uint32_t fresh,
                           uint32_t end) {
    const rxb_term_cell *const a = &cells[known], *const b = &cells[fresh];
    if (a->more != b->more || a->rest != b->rest)
        return false;
    return kind_of(b) == RXB_STAR_CELL ? has_same_body(cells, known, fresh, end)
                                       : a->factor == b->factor;
}

static void grow(rxb_cell_table *table) {
    const size_t slots = table->far ? 4 * table->far_slots : 64;
    far_cell *const far = RXB_ZEROS(table->arena, far_cell, slots);
    for (const far_cell *old = table->far; old && old < table->far + table->far_slots; old++) {
        if (old->number == RXB_NO_TERM)
            continue;
        size_t slot = old->hash & (slots - 1);
        while (far[slot].number != RXB_NO_TERM)
            slot = (slot + 1) & (slots - 1);
        far[slot] = *old;
    }
    table->far = far;
    table->far_slots = slots;
}

__attribute__((noinline)) static uint32_t intern_far(rxb_cell_table *table, uint32_t fresh,
                                                     uint32_t end) {
    const rxb_term_cell *const cell = &table->cells[fresh];
    if (2 * table->far_count >= table->far_slots)
        grow(table);
    const uint64_t parts =
        (uint64_t)cell->more << 32 | (kind_of(cell) == RXB_STAR_CELL ? 0 : cell->factor);
    const uint32_t hash = (uint32_t)rxb_hash_bytes(&parts, sizeof parts, cell->rest);
    for (size_t slot = hash;; slot++) {
        far_cell *const held = &table->far[slot & (table->far_slots - 1)];
        if (held->number == RXB_NO_TERM) {
            table->far_count++;
            *held = (far_cell){fresh, hash};
            return fresh;
        }
        if (held->hash == hash && held->number <= fresh &&
            is_same(table->cells, held->number, fresh, end))
            return held->number;
    }
}

uint32_t rxb_intern_cell_slowly(rxb_cell_table *table, uint32_t near, uint32_t fresh,
                                uint32_t end) {
    return is_same(table->cells, near, fresh, end) ? near : intern_far(table, fresh, end);
}
