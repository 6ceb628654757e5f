#include "bench/report/groups.h"

#include <stdlib.h>

/* Rows of one table, with NULL last, and then by name. */
static int by_address(const void *a, const void *b, const char *name_a, const char *name_b) {
    return a == b ? strcmp(name_a, name_b) : !a || (b && a > b) ? 1 : -1;
}

static int by_builder(const void *left, const void *right) {
    const result_series *const a = *(const result_series *const *)left,
                               *const b = *(const result_series *const *)right;
    return by_address(a->builder ? rxb_builder_row(a->builder) : NULL,
                      b->builder ? rxb_builder_row(b->builder) : NULL, a->label, b->label);
}

static int by_family(const void *left, const void *right) {
    const report_group *const a = left, *const b = right;
    const int order = by_address(a->family, b->family, a->rows->family, b->rows->family);
    return order ? order : number_order(a->rows->number, b->rows->number);
}

static void note_sizes(rxb_arena *arena, report_group *group) {
    enum { MOST_POINTS = 24, GROWING_SPAN = 2, BINNED_SPAN = 8 };
    const size_t mark = rxb_mark(arena);
    number_list nodes = {0};
    for (uint32_t i = 0; i < group->series.count; i++)
        for (uint32_t k = 0; k < group->series.at[i]->rows.count; k++)
            if (!isnan(measurement_value(group->series.at[i]->rows.at[k], ROW_NODES)))
                RXB_PUSH(arena, nodes,
                         measurement_value(group->series.at[i]->rows.at[k], ROW_NODES));
    const quantiles spread = quantiles_of(nodes.at, nodes.count);
    uint32_t distinct = 1;
    for (uint32_t i = 1; i < nodes.count; i++)
        distinct += nodes.at[i] != nodes.at[i - 1];
    group->grows = spread.most >= GROWING_SPAN * spread.least;
    group->binned = distinct > MOST_POINTS && spread.most >= BINNED_SPAN * spread.least;
    rxb_rewind(arena, mark);
}

static report_group group_of(rxb_arena *arena, const result_group *rows) {
    const char *const name = *rows->family ? rows->family : "expressions";
    const char *const slash = strrchr(name, '/');
    const gen_family *const ours = rows->sized ? gen_find_family(name, NULL) : NULL;
    report_group group = {rows, name, .family = ours && !ours->yields ? ours : NULL};
    if (!isnan(rows->alphabet))
        group.title = rxb_format(arena, "%s, %.0f letter%s", name, rows->alphabet,
                                 rows->alphabet == 1 ? "" : "s");
    if (*rows->differing)
        group.title = rxb_format(arena, "%s (%s)", group.title, rows->differing);
    group.stem = rows->number > rows->first_sibling ? group.title : slash ? slash + 1 : name;
    for (uint32_t i = 0; i < rows->series.count; i++)
        RXB_PUSH(arena, group.series, rows->series.at[i]);
    qsort((void *)group.series.at, group.series.count, sizeof *group.series.at, by_builder);
    if (!rows->sized)
        note_sizes(arena, &group);
    return group;
}

report_groups groups_of(const result_set *set) {
    report_groups groups = {0};
    RXB_RESERVE(set->arena, groups, set->groups.count);
    for (; groups.count < set->groups.count; groups.count++)
        groups.at[groups.count] = group_of(set->arena, set->groups.at[groups.count]);
    qsort(groups.at, groups.count, sizeof *groups.at, by_family);
    return groups;
}

row_values groups_column(rxb_arena *arena, const result_series *series, row_value column) {
    row_values values = {0};
    RXB_RESERVE(arena, values, series ? series->rows.count : 0);
    for (uint32_t i = 0; series && i < series->rows.count; i++) {
        const measurement *const row = series->rows.at[i];
        if (row->status == ROW_OK && !isnan(measurement_value(row, column)))
            values.at[values.count++] = (row_and_value){row, measurement_value(row, column)};
    }
    return values;
}

void groups_align(row_values *left, row_values *right) {
    uint32_t kept = 0;
    for (uint32_t i = 0, j = 0; i < left->count && j < right->count;) {
        const uint32_t a = left->at[i].row->expression, b = right->at[j].row->expression;
        if (a == b) {
            left->at[kept] = left->at[i];
            right->at[kept++] = right->at[j];
        }
        i += a <= b;
        j += a >= b;
    }
    left->count = right->count = kept;
}

static double x_of(const report_group *group, const measurement *row) {
    const double x = measurement_value(row, group->rows->sized ? ROW_SIZE : ROW_NODES);
    return group->binned ? exp2(round(log2(x))) : x;
}

static int by_nodes(const void *left, const void *right) {
    return number_order(measurement_value(((const row_and_value *)left)->row, ROW_NODES),
                        measurement_value(((const row_and_value *)right)->row, ROW_NODES));
}

static plot_point point_of(rxb_arena *arena, double x, row_values values, row_value column) {
    const size_t mark = rxb_mark(arena);
    double *const numbers = RXB_NEW(arena, double, values.count);
    for (uint32_t i = 0; i < values.count; i++)
        numbers[i] = measurement_value(values.at[i].row, ROW_NODES);
    const quantiles nodes = quantiles_of(numbers, values.count);
    for (uint32_t i = 0; i < values.count; i++)
        numbers[i] = values.at[i].value;
    const quantiles q = quantiles_of(numbers, values.count);
    rxb_rewind(arena, mark);
    const double per = isnan(nodes.least) ? NAN : nodes.median;
    const double low = measurement_value(values.at->row, ROW_TIME_LOW),
                 high = measurement_value(values.at->row, ROW_TIME_HIGH);
    if (column == ROW_TIME && values.count == 1 && low <= high)
        return (plot_point){x, q.median, fmin(low, q.median), fmax(high, q.median), per};
    return (plot_point){x, q.median, q.low, q.high, per};
}

plot_points groups_curve(rxb_arena *arena, const report_group *group, row_values values,
                         row_value column) {
    plot_points points = {0};
    if (values.count > 0 && !group->rows->sized)
        qsort(values.at, values.count, sizeof *values.at, by_nodes);
    for (uint32_t first = 0, end = 0; first < values.count; first = end) {
        const double x = x_of(group, values.at[first].row);
        while (end < values.count && number_order(x_of(group, values.at[end].row), x) == 0)
            end++;
        if (!isnan(x))
            RXB_PUSH(arena, points,
                     point_of(arena, x, (row_values){values.at + first, end - first, 0}, column));
    }
    return points;
}

plot_axis groups_size_axis(const report_group *group) {
    const bool in_nodes = group->family && (group->family->random || group->family->count);
    const char *const label = group->binned         ? "nodes, to the nearest power of two"
                              : !group->rows->sized ? "nodes"
                              : !group->family      ? "size"
                              : in_nodes            ? "size (nodes)"
                                                    : "size (n)";
    return (plot_axis){label, UNIT_COUNT, false};
}
