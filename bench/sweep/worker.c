#include "bench/sweep/worker.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bench/measure/cell.h"
#include "bench/measure/runner.h"

/* More than any row: its texts are a file's name, an algorithm's and a message. */
enum { LONGEST_ROW = 16 * 1024 };

typedef struct {
    uint64_t first_cell, count; /* no cells: leave */
} assignment;

typedef struct {
    const sweep_worker *worker;
    measure_lab lab;
    rxb_text line;

    /* The algorithms of one expression share it. */
    plan_cell read_for;
    measure_subject subject;
    rxb_error unreadable;
    result_row row;
} shift;

static void forget_expression(worker_desk *desk) {
    desk->fingerprint = desk->nodes = desk->width = RXB_UNMEASURED;
}

static void read_expression(shift *s, plan_cell cell) {
    const plan_cell last = s->read_for;
    if (cell.block == last.block && cell.sample == last.sample &&
        cell.algorithm->options.syntax == last.algorithm->options.syntax)
        return;
    lab_begin(&s->lab, STEP_READING);
    s->read_for = cell;
    s->subject = plan_subject(s->worker->plan, cell);
    s->row = plan_row(s->worker->plan, cell);
    rxb_arena_reset(s->lab.expressions);
    lab_read_subject(s->lab.expressions, &s->subject, &cell.algorithm->options, &s->unreadable);
    if (s->subject.expr)
        row_set_expression(&s->row, s->subject.expr);
}

static void append_row(shift *s, plan_cell cell) {
    worker_desk *const desk = s->worker->desk;
    read_expression(s, cell);
    result_row row = s->row;
    row.algorithm = cell.algorithm->name;
    desk->fingerprint = row.fingerprint;
    desk->width = row.width;
    desk->nodes = row.nodes;
    if (s->subject.expr)
        cell_measure(&s->lab, cell.algorithm, &s->subject, &row);
    else
        cell_measure_unread(&s->lab, cell.algorithm, &s->subject, &s->unreadable, &row);
    row_append(&s->line, &row);
}

static void work_through(shift *s, assignment cells) {
    worker_desk *const desk = s->worker->desk;
    uint64_t rows = 0, bytes = 0;
    while (rows < cells.count && bytes + LONGEST_ROW <= WORKER_ROW_BYTES && !s->lab.spoiled) {
        const plan_cell cell = plan_cell_at(s->worker->plan, cells.first_cell + rows);
        s->line.length = 0;
        if (stops_skip(s->worker->stops, cell))
            rxb_append_char(&s->line, '\n');
        else
            append_row(s, cell);
        lab_begin(&s->lab, STEP_REPORTING);
        forget_expression(desk);
        memcpy(desk->rows + bytes, s->line.at, s->line.length);
        bytes += s->line.length;
        atomic_store_explicit(&desk->finished, ++rows << 32 | bytes, memory_order_release);
    }
}

static void serve(rxb_arena *arena, void *context) {
    shift *const s = context;
    s->line.arena = arena;
    const int socket = s->worker->socket;
    for (assignment cells;
         recv(socket, &cells, sizeof cells, 0) == sizeof cells && cells.count > 0;) {
        work_through(s, cells);
        const char news = s->lab.spoiled ? WORKER_SPOILED : WORKER_READY;
        send(socket, &news, 1, MSG_NOSIGNAL);
    }
    runner_dismiss_all(&s->lab);
}

/* A scheduler signals all processes of a job. Only the driver should heed that, or the cell at
 * hand would be recorded as a crash. */
_Noreturn static void live(const sweep_worker *worker) {
    static const int ignored[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < RXB_COUNT(ignored); i++)
        signal(ignored[i], SIG_IGN);
    shift s = {.worker = worker, .lab = lab_open(&worker->plan->measure, &worker->desk->pulse)};
    rxb_error error;
    if (rxb_try(s.lab.lasting, serve, &s, &error))
        _exit(EXIT_SUCCESS);
    fprintf(stderr, "rexbench: %s\n", error.message);
    _exit(EXIT_FAILURE);
}

static void start(rxb_arena *arena, sweep_worker *worker) {
    forget_expression(worker->desk);
    worker->desk->pulse.step = STEP_REPORTING;
    worker->pid = spawn_group(arena, SOCK_SEQPACKET, &worker->socket);
    if (worker->pid == 0)
        live(worker);
}

void worker_assign(rxb_arena *arena, sweep_worker *worker, uint64_t first_cell, uint32_t count) {
    worker->desk->finished = 0;
    if (worker->pid == 0)
        start(arena, worker);
    const assignment cells = {first_cell, count};
    send(worker->socket, &cells, sizeof cells, MSG_NOSIGNAL); /* a death is heard of anyway */
}

worker_news worker_listen(const sweep_worker *worker) {
    char news;
    return recv(worker->socket, &news, 1, MSG_DONTWAIT) == 1 ? (worker_news)news : WORKER_DEAD;
}

void worker_dismiss(const sweep_worker *worker) {
    send(worker->socket, &(assignment){0}, sizeof(assignment), MSG_NOSIGNAL);
}

const char *worker_end(rxb_arena *arena, sweep_worker *worker) {
    const pid_t group = worker->pid;
    worker->pid = 0;
    return spawn_end_group(arena, group, worker->socket);
}
