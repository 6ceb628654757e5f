#include "bench/plot/panels.h"

#include "builders.h"

/* The lengths of the arrays in plots/style.gp. Each is at least PLOT_MOST_CURVES, and the first two
 * are coprime, so a free style is always found. */
enum { COLOURS = 7, SHAPES = 9, GUESTS = 6 };

int32_t plot_style_of(plot_folder *folder, const char *algorithm) {
    const rxb_builder *const builder = rxb_find_builder(algorithm, NULL);
    if (builder && !builder->base)
        return (int32_t)(builder - rxb_builders);
    if (builder)
        return (int32_t)(rxb_builder_count + rxb_intern_name(&folder->borrowed, algorithm));
    return -1 - (int32_t)rxb_intern_name(&folder->runners, algorithm);
}

static bool look_alike(int32_t a, int32_t b) {
    if (a < 0 || b < 0)
        return a < 0 && b < 0 && (a - b) % GUESTS == 0;
    return (a - b) % COLOURS == 0 || (a - b) % SHAPES == 0;
}

static bool is_taken(const plot_styles *taken, int32_t style) {
    for (uint32_t i = 0; i < taken->count; i++)
        if (look_alike(taken->at[i], style))
            return true;
    return false;
}

int32_t plot_take_style(plot_folder *folder, plot_styles *taken, const plot_series *series) {
    int32_t style = series->style ? (int32_t)rxb_intern_name(&folder->borrowed, series->style)
                                  : plot_style_of(folder, series->algorithm ? series->algorithm
                                                                            : series->label);
    while (is_taken(taken, style))
        style += style < 0 ? -1 : 1;
    return taken->at[taken->count++] = style;
}
