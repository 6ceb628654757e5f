#include "bench/measure/deputy.h"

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
typedef struct deputy_desk {
    measure_pulse pulse;
    rxb_options options;

    row_status status;
    row_assurance verified;
    char message[1024];
    bool spoiled;
} deputy_desk;

static void measure_line(measure_lab *lab, measure_algorithm algorithm, io_line line,
                         deputy_desk *desk) {
    algorithm.options = desk->options;
    measure_subject subject = {.line = line};
    result_row row = row_start("", RXB_UNMEASURED, 0);
    rxb_error error;
    rxb_arena_reset(lab->expressions);
    lab_read_subject(lab->expressions, &subject, &algorithm.options, &error);
    if (subject.expr)
        cell_measure(lab, &algorithm, &subject, &row);
    else
        cell_measure_unread(lab, &algorithm, &subject, &error, &row);
    desk->status = row.status;
    desk->verified = row.verified;
    snprintf(desk->message, sizeof desk->message, "%s", row.message);
    desk->spoiled = lab->spoiled;
}

_Noreturn static void serve(const measure_deputy *deputy) {
    measure_lab lab = lab_open(&deputy->settings, &deputy->desk->pulse);
    FILE *const lines = fdopen(deputy->socket, "r");
    char *text = NULL;
    size_t room = 0;
    for (ssize_t length; lines && (length = getdelim(&text, &room, '\0', lines)) > 0;) {
        measure_line(&lab, deputy->algorithm, (io_line){text, (size_t)length - 1, 1}, deputy->desk);
        send(deputy->socket, "", 1, MSG_NOSIGNAL);
    }
    runner_dismiss_all(&lab);
    _exit(EXIT_SUCCESS);
}

static void start(rxb_arena *arena, measure_deputy *deputy) {
    if (!deputy->desk)
        deputy->desk = io_shared_memory(arena, sizeof *deputy->desk);
    deputy->pid = spawn_group(arena, SOCK_STREAM, &deputy->socket);
    if (deputy->pid == 0) {
        signal(SIGPIPE, SIG_IGN);
        serve(deputy);
    }
}

static const char *end(rxb_arena *arena, measure_deputy *deputy) {
    const pid_t group = deputy->pid;
    deputy->pid = 0;
    return spawn_end_group(arena, group, deputy->socket);
}

static bool speaks_within(const measure_deputy *deputy, uint64_t ns) {
    const int milliseconds = ns ? (int)rxb_clamp(ns / MILLISECOND, 1, INT_MAX) : -1;
    return poll(&(struct pollfd){deputy->socket, POLLIN, 0}, 1, milliseconds) != 0;
}

deputy_report deputy_measure(rxb_arena *arena, measure_deputy *deputy, const rxb_options *options,
                             const char *line) {
    if (deputy->pid == 0)
        start(arena, deputy);
    deputy_desk *const desk = deputy->desk;
    desk->options = *options;
    io_write_all(arena, deputy->socket, "a child process", line, strlen(line) + 1);
    const bool in_time = speaks_within(deputy, deputy->timeout_ns);
    char done;
    const bool answered = in_time && read(deputy->socket, &done, 1) == 1;
    deputy_report report = {.greeted = desk->pulse.step != STEP_STARTING};
    const char *const ending = answered && !desk->spoiled ? NULL : end(arena, deputy);
    if (answered) {
        report.status = desk->status;
        report.verified = desk->verified;
        report.message = rxb_format(arena, "%s", desk->message);
    } else if (in_time) {
        report.status = ROW_CRASHED;
        report.message = rxb_format(arena, "the process that checks it %s", ending);
    } else {
        report.status = ROW_TIMEOUT;
        report.message =
            rxb_format(arena, "no %s in %g s; raise --timeout",
                       report.greeted ? "answer" : "greeting", (double)deputy->timeout_ns / SECOND);
    }
    return report;
}

void deputy_dismiss(rxb_arena *arena, measure_deputy *deputy) {
    if (deputy->pid == 0)
        return;
    shutdown(deputy->socket, SHUT_WR);
    speaks_within(deputy, TIDYING_NS);
    end(arena, deputy);
}
