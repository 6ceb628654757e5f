/* index.html, the pages behind it and their figures, from result rows. */
#ifndef BENCH_REPORT_REPORT_H
#define BENCH_REPORT_REPORT_H

#include "bench/plot/folder.h"
#include "bench/results/table.h"

/* Writes into the folder `path`, and includes its claims.html if there is one. `baseline` names the
 * algorithm that ratios are taken to, or is NULL. Returns the number of figures. */
uint32_t report_write(const result_table *table, const char *path, const char *baseline,
                      plot_format format);

#endif
