/* index.html, the pages behind it and their figures, from result rows. */
#ifndef BENCH_REPORT_REPORT_H
#define BENCH_REPORT_REPORT_H

#include "bench/plot/folder.h"
#include "bench/results/results.h"

/* That it needs of the results. */
#define REPORT_COLUMNS                                                                             \
    (RESULT_COLUMN(ROW_OUTPUT_BYTES) - 1 - RESULT_COLUMN(ROW_REPETITIONS) +                        \
     RESULT_COLUMN(ROW_SET_SUM))

/* Writes into the folder `path`, and includes its claims.html if there is one. `baseline` names the
 * algorithm that ratios are taken to, or is NULL. Returns the number of figures. */
uint32_t report_write(const result_set *set, const char *path, const char *baseline,
                      plot_format format);

#endif
