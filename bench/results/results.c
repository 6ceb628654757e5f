#include "bench/results/results.h"

#include <inttypes.h>

#include "bench/stats/quantiles.h"

void results_require(const result_set *set, const char *column) {
    for (uint32_t i = 0; i < set->files.count; i++)
        if (!texts_have(set->files.at[i]->columns, column))
            rxb_fail(set->arena, RXB_INVALID, "%s has no column '%s'", set->files.at[i]->path,
                     column);
}

const result_series *results_find(const result_group *group, const char *algorithm) {
    for (uint32_t i = 0; i < group->series.count; i++)
        if (strcmp(group->series.at[i]->algorithm, algorithm) == 0)
            return group->series.at[i];
    return NULL;
}

measurement *measurement_pack(const result_set *set, const measurement *head,
                              const double *values) {
    bool wide = head->wide;
    for (const double *value = values; value < values + set->width; value++)
        wide |= !isnan(*value) && !(*value >= 0 && *value < RXB_NONE && *value == (uint32_t)*value);
    const size_t start = offsetof(measurement, numbers);
    const size_t bytes = start + set->width * (wide ? sizeof(double) : sizeof(uint32_t));
    measurement *const row = memcpy(RXB_NEW(set->arena, char, bytes), head, start);
    row->wide = wide;
    if (wide)
        memcpy(row->numbers, values, bytes - start);
    for (uint32_t slot = 0; !wide && slot < set->width; slot++)
        row->numbers[slot] = isnan(values[slot]) ? RXB_NONE : (uint32_t)values[slot];
    return row;
}

const char *measurement_message(const measurement *row) {
    return row->origin->set->messages.names.at[row->message];
}

const char *measurement_fingerprint(rxb_arena *arena, const measurement *row) {
    const result_set *const set = row->origin->set;
    const uint32_t odd = *rxb_key_slot(&set->odd_fingerprints, row->fingerprint);
    return odd != RXB_NONE    ? set->odd_texts.at[odd]
           : row->fingerprint ? rxb_format(arena, "h%016" PRIx64, row->fingerprint)
                              : "";
}

/* A file that has no column for it, and names no runner, may be anyone's table. */
bool measurement_is_unverified(const measurement *row) {
    return row->status == ROW_OK && !row->origin->series->builder && row->verified < ROW_SAMPLED &&
           (row->verified != ROW_UNRECORDED ||
            strstr(row->origin->settings, ROW_RUNNER_SETTING "="));
}

static int order_by(const measurement *a, const measurement *b, row_value column) {
    return number_order(measurement_value(a, column), measurement_value(b, column));
}

int measurement_place_order(const measurement *a, const measurement *b) {
    int order = order_by(a, b, ROW_SIZE);
    order = order ? order : order_by(a, b, ROW_ALPHABET);
    order = order || a->origin == b->origin ? order : strcmp(a->origin->seed, b->origin->seed);
    order = order ? order : order_by(a, b, ROW_SAMPLE);
    if (order == 0 && isnan(measurement_value(a, ROW_SAMPLE)) &&
        isnan(measurement_value(a, ROW_SIZE)))
        return order_by(a, b, ROW_NODES);
    return order;
}

/* Those without a fingerprint come last. */
int measurement_expression_order(const measurement *a, const measurement *b) {
    const int order = measurement_place_order(a, b);
    return order ? order : (a->fingerprint < b->fingerprint) - (a->fingerprint > b->fingerprint);
}

const char *measurement_place(rxb_arena *arena, const measurement *row) {
    const double size = measurement_value(row, ROW_SIZE),
                 sample = measurement_value(row, ROW_SAMPLE);
    rxb_text place = {.arena = arena};
    rxb_append(&place,
               *row->origin->family ? row->origin->family : measurement_fingerprint(arena, row));
    if (!isnan(size))
        rxb_append_format(&place, " %.0f", size);
    if (isnan(size) && !isnan(sample))
        rxb_append_format(&place, ":%.0f", sample);
    else if (sample > 0)
        rxb_append_format(&place, " #%.0f", sample);
    return rxb_string(&place);
}

void measurement_fail(const measurement *row, const char *cause) {
    rxb_fail(row->origin->set->arena, RXB_INVALID, "%s:%u: %s", row->origin->file->path, row->line,
             cause);
}
