#include "bench/fit/series.h"

#include <math.h>
#include <stdlib.h>

#include "base/names.h"
#include "base/text.h"

typedef struct {
    const result_table *table;
    const series_request *request;
    const reading **sorted; /* by expression, then algorithm */
    uint32_t count;
    uint32_t x;
    bool over_alphabet;
} source;

static uint32_t find(rxb_arena *arena, const char *const *names, uint32_t count, const char *what,
                     const char *name) {
    rxb_error error;
    const uint32_t found = rxb_find_name(names, count, sizeof *names, what, name, &error);
    if (found == RXB_NONE)
        rxb_fail(arena, RXB_INVALID, "in these results: %s", error.message);
    return found;
}

static uint32_t column_called(const result_table *table, const char *name) {
    return find(table->arena, table->columns.at, table->columns.count, "column", name);
}

static void require_names(const result_table *table, const series_request *request, readings rows) {
    rxb_arena *const arena = table->arena;
    rxb_texts families = {0}, algorithms = {0};
    for (uint32_t i = 0; i < rows.count; i++) {
        texts_add(arena, &families, rows.at[i].family);
        texts_add(arena, &algorithms, rows.at[i].algorithm);
    }
    for (uint32_t i = 0; i < request->families.count; i++)
        find(arena, families.at, families.count, "family", request->families.at[i]);
    for (uint32_t i = 0; i < request->algorithms.count; i++)
        find(arena, algorithms.at, algorithms.count, "algorithm", request->algorithms.at[i]);
    for (int side = 0; side < 2; side++) {
        const formula *const f = side ? &request->bound : &request->y;
        for (uint32_t i = 0; i < f->variables.count; i++) {
            const formula_variable *const variable = &f->variables.at[i];
            column_called(table, variable->column);
            if (variable->algorithm)
                find(arena, algorithms.at, algorithms.count, "algorithm", variable->algorithm);
        }
    }
}

static int by_expression_then_algorithm(const void *left, const void *right) {
    const reading *const a = *(const reading *const *)left;
    const reading *const b = *(const reading *const *)right;
    const int orders[] = {
        strcmp(a->family, b->family),           reading_order(a->size, b->size),
        reading_order(a->sample, b->sample),    reading_order(a->nodes, b->nodes),
        strcmp(a->fingerprint, b->fingerprint), strcmp(a->algorithm, b->algorithm)};
    for (size_t i = 0; i < RXB_COUNT(orders); i++)
        if (orders[i])
            return orders[i];
    return 0;
}

/* NAN if the row, or the other algorithm's on the same expression, is missing or not ok. */
static double cell(const source *from, const reading *row, formula_variable variable) {
    if (variable.algorithm) {
        reading wanted = *row;
        wanted.algorithm = variable.algorithm;
        const reading *const key = &wanted;
        const reading *const *const found =
            bsearch(&key, from->sorted, from->count, sizeof key, by_expression_then_algorithm);
        row = found ? *found : NULL;
    }
    return row && row->status == ROW_OK
               ? table_number(from->table, row->source, table_column(from->table, variable.column))
               : NAN;
}

static double *cells_of(const source *from, const reading *row, const formula *f) {
    double *const values = RXB_NEW(from->table->arena, double, f->variables.count);
    for (uint32_t i = 0; i < f->variables.count; i++)
        values[i] = cell(from, row, f->variables.at[i]);
    return values;
}

static double value_of(const formula *f, const double *values) {
    for (uint32_t i = 0; i < f->variables.count; i++)
        if (isnan(values[i]))
            return NAN;
    return f->text ? formula_value(f, values) : 1;
}

static bool is_wanted(rxb_texts names, const char *name) {
    return names.count == 0 || texts_have(names, name);
}

typedef struct {
    fit_series series;
    double setting;
} group;

typedef RXB_VECTOR(group) groups;

static bool is_of(const group *it, const char *family, const char *algorithm) {
    return strcmp(it->series.family, family) == 0 && strcmp(it->series.algorithm, algorithm) == 0;
}

/* Rows over different alphabets follow different laws, and so do sizes when the alphabet grows. */
static group *group_for(const source *from, groups *all, const reading *row) {
    const double setting = from->over_alphabet ? row->size : row->values[ROW_ALPHABET];
    for (group *it = all->at; it && it < all->at + all->count; it++)
        if (is_of(it, row->family, row->algorithm) &&
            (isnan(setting) || isnan(it->setting) || setting == it->setting)) {
            it->setting = fmax(it->setting, setting);
            return it;
        }
    RXB_PUSH(from->table->arena, *all,
             (group){.series = {.family = row->family,
                                .algorithm = row->algorithm,
                                .x = from->table->columns.at[from->x],
                                .setting = "",
                                .failed_size = NAN},
                     .setting = setting});
    return &RXB_TOP(*all);
}

static void observe(const source *from, group *into, const reading *row) {
    rxb_arena *const arena = from->table->arena;
    const formula *const y = &from->request->y, *const bound = &from->request->bound;
    const double *const variables = cells_of(from, row, bound);
    const observation seen = {table_number(from->table, row->source, from->x),
                              value_of(y, cells_of(from, row, y)), value_of(bound, variables),
                              variables, row};
    if (row->status == ROW_OK && seen.x > 0 && isfinite(seen.y) && isfinite(seen.bound))
        RXB_PUSH(arena, into->series.observations, seen);
    else
        into->series.left_out++;
    if (row->status != ROW_OK && !into->series.failure)
        into->series.failure = row;
    if (row->status != ROW_OK && !from->over_alphabet)
        into->series.failed_size = fmin(into->series.failed_size, row->size);
}

static int by_x(const void *left, const void *right) {
    const observation *const a = left, *const b = right;
    return a->x != b->x ? reading_order(a->x, b->x) : (a->row > b->row) - (a->row < b->row);
}

static fit_series finish(const source *from, const groups *all, group *it) {
    if (it->series.observations.count > 0)
        qsort(it->series.observations.at, it->series.observations.count, sizeof(observation), by_x);
    for (const group *other = all->at; other < all->at + all->count; other++)
        if (other != it && is_of(other, it->series.family, it->series.algorithm))
            it->series.setting = rxb_format(from->table->arena, "%s %.0f",
                                            from->over_alphabet ? "size" : "alphabet", it->setting);
    return it->series;
}

static uint32_t abscissa(const result_table *table, const char *name, readings rows) {
    if (name)
        return column_called(table, name);
    for (uint32_t i = 0; i < rows.count; i++)
        if (!isnan(rows.at[i].nodes))
            return table_column(table, "nodes");
    if (table_column(table, "size") == RXB_NONE)
        rxb_fail(table->arena, RXB_INVALID,
                 "these results have neither nodes nor size; name the growing column with --x");
    return table_column(table, "size");
}

series_list series_of(const result_table *table, const series_request *request) {
    rxb_arena *const arena = table->arena;
    const readings rows = readings_of(table);
    require_names(table, request, rows);
    const uint32_t x = abscissa(table, request->x, rows);
    const source from = {table,      request, RXB_NEW(arena, const reading *, rows.count),
                         rows.count, x,       x == table_column(table, "alphabet")};
    for (uint32_t i = 0; i < rows.count; i++)
        from.sorted[i] = &rows.at[i];
    qsort(from.sorted, rows.count, sizeof *from.sorted, by_expression_then_algorithm);

    groups all = {0};
    for (const reading *row = rows.at; row < rows.at + rows.count; row++)
        if (is_wanted(request->families, row->family) &&
            is_wanted(request->algorithms, row->algorithm))
            observe(&from, group_for(&from, &all, row), row);
    series_list list = {0};
    for (uint32_t i = 0; i < all.count; i++)
        RXB_PUSH(arena, list, finish(&from, &all, &all.at[i]));
    return list;
}
