#include "bench/table/histogram.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "bench/results/readings.h"

static int by_value(const void *left, const void *right) {
    const histogram_bin *const a = left, *const b = right;
    return reading_order(a->value, b->value);
}

/* Rounds towards zero, which keeps the order. */
static double coarsened(double value, uint32_t dropped_bits) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    bits = bits >> dropped_bits << dropped_bits;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static void join_neighbours(histogram *h) {
    histogram_bin *const bins = h->bins.at;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < h->bins.count; i++) {
        const histogram_bin next = {coarsened(bins[i].value, h->dropped_bits), bins[i].count};
        if (kept > 0 && bins[kept - 1].value == next.value)
            bins[kept - 1].count += next.count;
        else
            bins[kept++] = next;
    }
    h->bins.count = kept;
}

static void tidy(histogram *h) {
    qsort(h->bins.at, h->bins.count, sizeof *h->bins.at, by_value);
    join_neighbours(h);
}

/* Half of the room is left free, so that sorting is rare. */
static void make_room(rxb_arena *arena, histogram *h) {
    tidy(h);
    while (h->bins.count > HISTOGRAM_EXACT_VALUES) {
        h->dropped_bits++;
        join_neighbours(h);
    }
    if (h->bins.capacity < 2 * HISTOGRAM_EXACT_VALUES)
        RXB_RESERVE(arena, h->bins, h->bins.count);
}

void histogram_add(rxb_arena *arena, histogram *h, double value) {
    if (h->bins.count > 0 && h->bins.count == h->bins.capacity)
        make_room(arena, h);
    RXB_PUSH(arena, h->bins, (histogram_bin){value, 1});
}

static double value_of_rank(const histogram *h, uint64_t rank) {
    const histogram_bin *bin = h->bins.at;
    for (; rank >= bin->count; bin++)
        rank -= bin->count;
    return bin->value;
}

double histogram_median(histogram *h) {
    tidy(h);
    uint64_t count = 0;
    for (uint32_t i = 0; i < h->bins.count; i++)
        count += h->bins.at[i].count;
    return value_of_rank(h, (count - 1) / 2) / 2 + value_of_rank(h, count / 2) / 2;
}

double histogram_error(const histogram *h) {
    return h->dropped_bits ? ldexp(DBL_EPSILON, (int)h->dropped_bits) : 0;
}
