/* The folder of a report. A figure NAME is three files in it: NAME.dat has its numbers, NAME.gp
 * sets its labels and loads scripts from plots/, and NAME.svg is the picture. */
#ifndef BENCH_PLOT_FOLDER_H
#define BENCH_PLOT_FOLDER_H

#include "base/text.h"
#include "bench/io/text_list.h"

typedef enum { PLOT_SVG, PLOT_PDF, PLOT_PNG, PLOT_FORMATS } plot_format;

extern const char *const plot_format_names[PLOT_FORMATS];

typedef struct {
    rxb_arena *arena; /* for what one figure needs; the caller may change it */
    const char *path;
    plot_format format;               /* written beside the SVG, which the pages show */
    rxb_name_table names;             /* that are taken */
    rxb_name_table runners, borrowed; /* whose styles are not a builder's, in the order met */
    uint32_t figures;
} plot_folder;

/* Makes the folder, and copies the scripts into it so that it stands alone. */
plot_folder plot_open(rxb_arena *arena, const char *path, plot_format format);

/* Lower-case letters, digits and dashes, and none that the folder has given before. */
const char *plot_unique_name(plot_folder *folder, const char *text);

void plot_write(const plot_folder *folder, const char *file, const char *text);

/* Writes a figure's data and script, and has gnuplot draw it. */
void plot_render(plot_folder *folder, const char *name, const char *data, const char *script);

#endif
