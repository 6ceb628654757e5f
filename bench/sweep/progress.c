#include "bench/sweep/progress.h"

#include <inttypes.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bench/measure/clock.h"

#define REDRAW_NS (200 * MILLISECOND)

/* What any cell costs, in nodes' worth of construction. */
static const double overheads[METRICS] = {
    [METRIC_TIME] = 10000, [METRIC_SIZE] = 20, [METRIC_INSTRUCTIONS] = 1000};

sweep_progress progress_start(const sweep_ledger *ledger, bool wanted) {
    return (sweep_progress){ledger, wanted && isatty(STDERR_FILENO), ledger->cells, clock_ns(), 0};
}

/* Of the cells from `first` up to `end`, supposing that it grows with their size. */
static double work(const sweep_ledger *ledger, uint64_t first, uint64_t end) {
    double sum = 0;
    for (uint64_t at = first; at < end;) {
        plan_cell cell = plan_cell_at(ledger->plan, at);
        const plan_source *const source = cell.block->source;
        const uint64_t stop = cell.block->end_cell < end ? cell.block->end_cell : end;
        double running = 0;
        for (uint32_t column = 0; column < source->algorithms.count; column++) {
            cell.pair = source->first_pair + column;
            running += !stops_skip(ledger->stops, cell);
        }
        sum += (double)(stop - at) * running / source->algorithms.count *
               (overheads[ledger->plan->measure.metric] + cell.block->size);
        at = stop;
    }
    return sum;
}

static void describe_time_left(const sweep_progress *progress, uint64_t now, char *text,
                               size_t size) {
    const sweep_ledger *const ledger = progress->ledger;
    const double done = work(ledger, progress->first_cell, ledger->cells);
    const double seconds = (double)(now - progress->start_ns) / SECOND *
                           work(ledger, ledger->cells, ledger->plan->cells) / (done + 1);
    if (done == 0)
        snprintf(text, size, "time left unknown");
    else if (seconds < 100)
        snprintf(text, size, "about %.0f s left", seconds + 0.5);
    else if (seconds < 6000)
        snprintf(text, size, "about %.0f min left", seconds / 60);
    else
        snprintf(text, size, "about %.1f h left", seconds / 3600);
}

void progress_draw(sweep_progress *progress) {
    const sweep_ledger *const ledger = progress->ledger;
    const uint64_t now = clock_ns();
    if (!progress->wanted || now - progress->drawn_ns < REDRAW_NS ||
        ledger->cells == ledger->plan->cells)
        return;
    progress->drawn_ns = now;
    const plan_cell cell = plan_cell_at(ledger->plan, ledger->cells);
    const result_row row = plan_row(ledger->plan, cell);
    const bool generated = cell.block->source->family;
    char left[40], alphabet[32] = "", line[200];
    if (cell.block->source->alphabet)
        snprintf(alphabet, sizeof alphabet, "alphabet %u, ", cell.block->source->alphabet);
    describe_time_left(progress, now, left, sizeof left);
    snprintf(line, sizeof line, "%" PRIu64 "/%" PRIu64 " cells, %s: %s %" PRIu64 ", %s%s",
             ledger->cells, ledger->plan->cells, left, generated ? row.family : "line",
             generated ? row.size : row.sample, alphabet, row.algorithm);
    struct winsize window = {0};
    ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
    fprintf(stderr, "\r%.*s\033[K", window.ws_col ? window.ws_col - 1 : 79, line);
}

void progress_erase(const sweep_progress *progress) {
    if (progress->drawn_ns)
        fputs("\r\033[K", stderr);
}
