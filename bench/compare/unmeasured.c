#include "bench/compare/unmeasured.h"

#include <math.h>

/* Counts this close together, on expressions this far apart, are of the marks alone. */
static const double flat_counts = 1.05, distant_nodes = 8;

typedef struct {
    const reading *first, *largest; /* the second among the counted rows, or NULL */
    bool any_ok;
    double fewest_nodes, least_count, most_count;
} record;

typedef RXB_VECTOR(record) record_list;

static record *record_of(rxb_arena *arena, record_list *records, const reading *row) {
    for (uint32_t i = 0; i < records->count; i++)
        if (strcmp(records->at[i].first->algorithm, row->algorithm) == 0)
            return &records->at[i];
    RXB_PUSH(arena, *records, (record){row, NULL, false, NAN, NAN, NAN});
    return &RXB_TOP(*records);
}

static void note(record *r, const reading *row) {
    const double count = row->values[ROW_INSTRUCTIONS];
    r->any_ok |= row->status == ROW_OK;
    if (row->status != ROW_OK || isnan(count) || isnan(row->nodes))
        return;
    r->largest = r->largest && r->largest->nodes >= row->nodes ? r->largest : row;
    r->fewest_nodes = fmin(r->fewest_nodes, row->nodes);
    r->least_count = fmin(r->least_count, count);
    r->most_count = fmax(r->most_count, count);
}

static bool is_flat(const record *r) {
    return r->largest && r->largest->nodes >= distant_nodes * r->fewest_nodes &&
           r->most_count <= flat_counts * r->least_count;
}

hollow_list hollow_algorithms(rxb_arena *arena, readings rows, bool counted) {
    record_list records = {0};
    for (uint32_t i = 0; i < rows.count; i++)
        note(record_of(arena, &records, &rows.at[i]), &rows.at[i]);
    hollow_list hollows = {0};
    for (const record *r = records.at; r < records.at + records.count; r++) {
        const reading *const first = r->first;
        if (!r->any_ok)
            RXB_PUSH(arena, hollows,
                     (hollow_algorithm){
                         first, rxb_format(arena, "no row of %s is ok; the first is %s%s%s",
                                           first->algorithm, row_status_names[first->status],
                                           *first->message ? ": " : "", first->message)});
        else if (counted && is_flat(r))
            RXB_PUSH(
                arena, hollows,
                (hollow_algorithm){
                    r->largest, rxb_format(arena,
                                           "%s takes about %.0f instructions on anything from %.0f "
                                           "to %.0f nodes, so its marks miss the construction",
                                           first->algorithm, r->most_count, r->fewest_nodes,
                                           r->largest->nodes)});
    }
    return hollows;
}
