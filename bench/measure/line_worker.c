#include "bench/measure/line_worker.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bench/io/files.h"
#include "bench/io/memory.h"
#include "bench/measure/cell.h"
#include "bench/measure/clock.h"
#include "bench/measure/runner.h"

#define TIDYING_NS (2 * SECOND)

/* In shared memory. The line itself goes through the socket, and a byte comes back. */
typedef struct line_shared {
    measure_pulse pulse;
    rxb_options options;

    row_status status;
    row_assurance verified;
    char message[1024];
    bool spoiled;
} line_shared;

static void measure_line(measure_lab *lab, measure_algorithm algorithm, io_line line,
                         line_shared *shared) {
    algorithm.options = shared->options;
    measure_subject subject = {.line = line};
    result_row row = row_start("", RXB_UNMEASURED, 0);
    rxb_error error;
    rxb_arena_reset(lab->expressions);
    lab_read_subject(lab->expressions, &subject, &algorithm.options, &error);
    if (subject.expr)
        cell_measure(lab, &algorithm, &subject, &row);
    else
        cell_measure_unread(lab, &algorithm, &subject, &error, &row);
    shared->status = row.status;
    shared->verified = row.verified;
    snprintf(shared->message, sizeof shared->message, "%s", row.message);
    shared->spoiled = lab->spoiled;
}

_Noreturn static void serve(const line_worker *worker) {
    measure_lab lab = lab_open(&worker->settings, &worker->shared->pulse);
    FILE *const lines = fdopen(worker->socket, "r");
    char *text = NULL;
    size_t room = 0;
    for (ssize_t length; lines && (length = getdelim(&text, &room, '\0', lines)) > 0;) {
        measure_line(&lab, worker->algorithm, (io_line){text, (size_t)length - 1, 1},
                     worker->shared);
        send(worker->socket, "", 1, MSG_NOSIGNAL);
    }
    runner_dismiss_all(&lab);
    _exit(EXIT_SUCCESS);
}

static void start(rxb_arena *arena, line_worker *worker) {
    if (!worker->shared)
        worker->shared = io_shared_memory(arena, sizeof *worker->shared);
    worker->pid = spawn_group(arena, SOCK_STREAM, &worker->socket);
    if (worker->pid == 0) {
        signal(SIGPIPE, SIG_IGN);
        serve(worker);
    }
}

static bool speaks_within(const line_worker *worker, uint64_t ns) {
    const int milliseconds = ns ? (int)rxb_clamp(ns / MILLISECOND, 1, INT_MAX) : -1;
    return poll(&(struct pollfd){worker->socket, POLLIN, 0}, 1, milliseconds) != 0;
}

line_report line_worker_measure(rxb_arena *arena, line_worker *worker, const rxb_options *options,
                                const char *line) {
    if (worker->pid == 0)
        start(arena, worker);
    line_shared *const shared = worker->shared;
    shared->options = *options;
    if (!io_write_all(worker->socket, line, strlen(line) + 1))
        rxb_fail(arena, RXB_INVALID, "cannot write to a child process: %s", strerror(errno));
    const bool in_time = speaks_within(worker, worker->timeout_ns);
    char done;
    const bool answered = in_time && read(worker->socket, &done, 1) == 1;
    line_report report = {.greeted = shared->pulse.step != STEP_STARTING};
    const char *const ending =
        answered && !shared->spoiled ? NULL : spawn_end_group(arena, &worker->pid, worker->socket);
    if (answered) {
        report.status = shared->status;
        report.verified = shared->verified;
        report.message = rxb_format(arena, "%s", shared->message);
    } else if (in_time) {
        report.status = ROW_CRASHED;
        report.message = rxb_format(arena, "the process that checks it %s", ending);
    } else {
        report.status = ROW_TIMEOUT;
        report.message =
            rxb_format(arena, "no %s in %g s; raise --timeout",
                       report.greeted ? "answer" : "greeting", (double)worker->timeout_ns / SECOND);
    }
    return report;
}

void line_worker_stop(rxb_arena *arena, line_worker *worker) {
    if (worker->pid == 0)
        return;
    shutdown(worker->socket, SHUT_WR);
    speaks_within(worker, TIDYING_NS);
    spawn_end_group(arena, &worker->pid, worker->socket);
}
