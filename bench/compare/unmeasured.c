#include "bench/compare/unmeasured.h"

/* Counts this close together, on expressions this far apart, are of the marks alone. */
static const double flat_counts = 1.05, distant_nodes = 8;

unmeasured unmeasured_among(rxb_arena *arena, row_pairs pairs, bool counted) {
    const measurement *const first = pairs.at[0].new, *largest = NULL;
    double fewest_nodes = NAN, most_nodes = NAN, least_count = NAN, most_count = NAN;
    bool any_ok = false;
    for (uint32_t i = 0; i < pairs.count; i++) {
        const measurement *const row = pairs.at[i].new;
        if (!row || row->status != ROW_OK)
            continue;
        const double count = measurement_value(row, ROW_INSTRUCTIONS),
                     nodes = measurement_value(row, ROW_NODES);
        any_ok = true;
        if (isnan(count) || isnan(nodes))
            continue;
        largest = most_nodes >= nodes ? largest : row;
        fewest_nodes = fmin(fewest_nodes, nodes);
        most_nodes = fmax(most_nodes, nodes);
        least_count = fmin(least_count, count);
        most_count = fmax(most_count, count);
    }
    if (first && !any_ok)
        return (unmeasured){rxb_format(arena, "no row of %s is ok; the first is %s%s%s",
                                       first->origin->algorithm, row_status_names[first->status],
                                       first->message ? ": " : "", measurement_message(first)),
                            first};
    if (first && counted && most_nodes >= distant_nodes * fewest_nodes &&
        most_count <= flat_counts * least_count)
        return (unmeasured){rxb_format(arena,
                                       "%s takes about %.0f instructions on anything from %.0f to "
                                       "%.0f nodes, so its marks miss the construction",
                                       first->origin->algorithm, most_count, fewest_nodes,
                                       most_nodes),
                            largest};
    return (unmeasured){0};
}
