#include "bench/report/survey.h"

#include <math.h>
#include <stdlib.h>

static int by_group(const reading *a, const reading *b) {
    int order = strcmp(a->family, b->family);
    order = order ? order : !isnan(a->size) - !isnan(b->size);
    return order ? order : reading_order(a->values[ROW_ALPHABET], b->values[ROW_ALPHABET]);
}

int survey_order(const reading *a, const reading *b) {
    int order = reading_order(a->size, b->size);
    order = order ? order : reading_order(a->sample, b->sample);
    order = order ? order : strcmp(a->fingerprint, b->fingerprint);
    return order ? order : reading_order(a->nodes, b->nodes);
}

static int by_place(const void *left, const void *right) {
    const reading *const a = left, *const b = right;
    int order = by_group(a, b);
    order = order ? order : strcmp(a->algorithm, b->algorithm);
    order = order ? order : survey_order(a, b);
    return order ? order : (a->source > b->source) - (a->source < b->source);
}

/* Rows of one table, with NULL last, and then the sorted rows themselves. */
static int by_address(const void *a, const void *b, const void *rows_a, const void *rows_b) {
    if (a == b)
        return (rows_a > rows_b) - (rows_a < rows_b);
    return !a || (b && a > b) ? 1 : -1;
}

static const rxb_builder *row_of(const survey_track *track) {
    return track->builder ? rxb_builder_row(track->builder) : NULL;
}

static int by_builder(const void *left, const void *right) {
    const survey_track *const a = left, *const b = right;
    return by_address(row_of(a), row_of(b), a->rows, b->rows);
}

static int by_family(const void *left, const void *right) {
    const survey_group *const a = left, *const b = right;
    return by_address(a->family, b->family, a->tracks.at->rows, b->tracks.at->rows);
}

static survey_group start_group(rxb_arena *arena, const reading *row, bool shares_family) {
    const char *const name = *row->family ? row->family : "expressions";
    const double letters = row->values[ROW_ALPHABET];
    const char *const title = isnan(letters) ? name
                                             : rxb_format(arena, "%s, %.0f letter%s", name, letters,
                                                          letters == 1 ? "" : "s");
    const char *const slash = strrchr(name, '/');
    const gen_family *const ours = isnan(row->size) ? NULL : gen_find_family(name, NULL);
    return (survey_group){.title = title,
                          .stem = shares_family ? title
                                  : slash       ? slash + 1
                                                : name,
                          .family = ours && !ours->yields ? ours : NULL,
                          .sized = !isnan(row->size)};
}

static void note_sizes(rxb_arena *arena, survey_group *group) {
    enum { MOST_POINTS = 24, GROWING_SPAN = 2, BINNED_SPAN = 8 };
    number_list nodes = {0};
    for (const survey_track *track = group->tracks.at; track <= &RXB_TOP(group->tracks); track++)
        for (uint32_t i = 0; i < track->count; i++)
            if (!isnan(track->rows[i].nodes))
                RXB_PUSH(arena, nodes, track->rows[i].nodes);
    if (nodes.count == 0)
        return;
    const quantiles spread = quantiles_of(nodes.at, nodes.count);
    uint32_t distinct = 1;
    for (uint32_t i = 1; i < nodes.count; i++)
        distinct += nodes.at[i] != nodes.at[i - 1];
    group->grows = spread.most >= GROWING_SPAN * spread.least;
    group->binned = distinct > MOST_POINTS && spread.most >= BINNED_SPAN * spread.least;
    for (uint32_t i = 0; i < group->tracks.count; i++)
        group->tracks.at[i].binned = group->binned;
}

survey survey_of(rxb_arena *arena, readings rows) {
    qsort(rows.at, rows.count, sizeof *rows.at, by_place);
    survey groups = {0};
    for (const reading *row = rows.at; row < rows.at + rows.count; row++) {
        const bool first = row == rows.at;
        if (first || by_group(row - 1, row) != 0) {
            const bool shares_family = !first && strcmp(row[-1].family, row->family) == 0;
            RXB_PUSH(arena, groups, start_group(arena, row, shares_family));
        }
        survey_group *const group = &RXB_TOP(groups);
        if (group->tracks.count == 0 || strcmp(row[-1].algorithm, row->algorithm) != 0)
            RXB_PUSH(arena, group->tracks,
                     (survey_track){row->algorithm, rxb_find_builder(row->algorithm, NULL),
                                    .rows = row});
        RXB_TOP(group->tracks).count++;
    }
    for (survey_group *group = groups.at; group < groups.at + groups.count; group++) {
        qsort(group->tracks.at, group->tracks.count, sizeof(survey_track), by_builder);
        if (!group->sized)
            note_sizes(arena, group);
    }
    qsort(groups.at, groups.count, sizeof *groups.at, by_family);
    return groups;
}

const survey_track *survey_find(const survey_group *group, const char *algorithm) {
    for (uint32_t i = 0; i < group->tracks.count; i++)
        if (strcmp(group->tracks.at[i].algorithm, algorithm) == 0)
            return &group->tracks.at[i];
    return NULL;
}

static double x_of(const survey_track *track, const reading *row) {
    return !isnan(row->size) ? row->size
           : track->binned   ? exp2(round(log2(row->nodes)))
                             : row->nodes;
}

survey_values survey_column(rxb_arena *arena, const survey_track *track, row_value column) {
    survey_values values = {0};
    number_list repeats = {0};
    for (uint32_t next = 0; track && next < track->count;) {
        const reading *const first = &track->rows[next], *measured = NULL;
        repeats.count = 0;
        for (; next < track->count && survey_order(first, &track->rows[next]) == 0; next++) {
            if (track->rows[next].status != ROW_OK || isnan(track->rows[next].values[column]))
                continue;
            measured = &track->rows[next];
            RXB_PUSH(arena, repeats, measured->values[column]);
        }
        if (measured)
            RXB_PUSH(arena, values,
                     (survey_value){measured, quantiles_of(repeats.at, repeats.count).median,
                                    x_of(track, measured)});
    }
    return values;
}

void survey_align(survey_values *left, survey_values *right) {
    uint32_t kept = 0;
    for (uint32_t i = 0, j = 0; i < left->count && j < right->count;) {
        const int order = survey_order(left->at[i].row, right->at[j].row);
        if (order == 0) {
            left->at[kept] = left->at[i];
            right->at[kept++] = right->at[j];
        }
        i += order <= 0;
        j += order >= 0;
    }
    left->count = right->count = kept;
}

static int by_x(const void *left, const void *right) {
    return reading_order(((const survey_value *)left)->x, ((const survey_value *)right)->x);
}

static plot_point point_of(const survey_value *first, number_list samples, number_list nodes,
                           row_value column) {
    const quantiles q = quantiles_of(samples.at, samples.count);
    const double per =
        nodes.count == samples.count ? quantiles_of(nodes.at, nodes.count).median : NAN;
    const double low = first->row->values[ROW_TIME_LOW], high = first->row->values[ROW_TIME_HIGH];
    if (column == ROW_TIME && samples.count == 1 && low <= high)
        return (plot_point){first->x, q.median, fmin(low, q.median), fmax(high, q.median), per};
    return (plot_point){first->x, q.median, q.low, q.high, per};
}

plot_points survey_curve(rxb_arena *arena, survey_values values, row_value column) {
    plot_points points = {0};
    number_list samples = {0}, nodes = {0};
    if (values.count > 0 && isnan(values.at[0].row->size))
        qsort(values.at, values.count, sizeof *values.at, by_x);
    for (uint32_t next = 0; next < values.count;) {
        const survey_value *const first = &values.at[next];
        samples.count = nodes.count = 0;
        for (; next < values.count && by_x(first, &values.at[next]) == 0; next++) {
            RXB_PUSH(arena, samples, values.at[next].value);
            if (!isnan(values.at[next].row->nodes))
                RXB_PUSH(arena, nodes, values.at[next].row->nodes);
        }
        if (!isnan(first->x))
            RXB_PUSH(arena, points, point_of(first, samples, nodes, column));
    }
    return points;
}

plot_axis survey_size_axis(const survey_group *group) {
    const bool in_nodes = group->family && (group->family->random || group->family->count);
    const char *const label = group->binned    ? "nodes, to the nearest power of two"
                              : !group->sized  ? "nodes"
                              : !group->family ? "size"
                              : in_nodes       ? "size (nodes)"
                                               : "size (n)";
    return (plot_axis){label, UNIT_COUNT, false};
}
