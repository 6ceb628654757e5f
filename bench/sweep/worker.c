#include "bench/sweep/worker.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bench/io/memory.h"
#include "bench/measure/cell.h"
#include "bench/measure/clock.h"
#include "bench/measure/heat.h"
#include "bench/measure/runner.h"

/* More than any row: its texts are a file's name, an algorithm's and a message. */
enum { LONGEST_ROW = 16 * 1024 };

/* A heat takes no further expression once its cells have taken this long to build and verify. */
#define HEAT_NS (250 * MILLISECOND)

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

    measure_heat heat;
    uint64_t heat_begin; /* the cell that it starts with */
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
    heat_next_expression(&s->heat);
    s->subject = plan_subject(s->worker->plan, cell);
    s->row = plan_row(s->worker->plan, cell);
    rxb_arena_reset(s->lab.expressions);
    lab_read_subject(s->lab.expressions, &s->subject, &cell.algorithm->options, &s->unreadable);
    if (s->subject.expr)
        row_set_expression(&s->row, s->subject.expr);
}

static void announce(worker_desk *desk, uint64_t index, const result_row *row) {
    atomic_store_explicit(&desk->cell, index, memory_order_relaxed);
    desk->fingerprint = row->fingerprint;
    desk->width = row->width;
    desk->nodes = row->nodes;
}

/* Its row, before it is measured. */
static result_row take_up(shift *s, plan_cell cell, uint64_t index) {
    atomic_store_explicit(&s->worker->desk->cell, index, memory_order_relaxed);
    forget_expression(s->worker->desk);
    read_expression(s, cell);
    result_row row = s->row;
    row.algorithm = cell.algorithm->name;
    announce(s->worker->desk, index, &row);
    return row;
}

static result_row measure_alone(shift *s, plan_cell cell, uint64_t index) {
    result_row row = take_up(s, cell, index);
    if (s->subject.expr)
        cell_measure(&s->lab, cell.algorithm, &s->subject, &row);
    else
        cell_measure_unread(&s->lab, cell.algorithm, &s->subject, &s->unreadable, &row);
    return row;
}

static void join_heat(shift *s, plan_cell cell, uint64_t index) {
    if (stops_skip(s->worker->stops, cell)) {
        heat_add_row(&s->heat, plan_row(s->worker->plan, cell));
        return;
    }
    const result_row row = take_up(s, cell, index);
    if (s->subject.expr)
        heat_add_cell(&s->lab, &s->heat, cell.algorithm, &s->subject, row);
    else
        heat_add_row(&s->heat, measure_alone(s, cell, index));
}

static void announce_in_heat(void *context, uint32_t cell) {
    const shift *const s = context;
    announce(s->worker->desk, s->heat_begin + cell, &s->heat.cells.at[cell].row);
}

/* Rivals stay together, but a finished row does not wait for nothing. */
static void run_heat(shift *s, uint64_t begin, uint64_t end) {
    heat_clear(&s->heat);
    s->heat_begin = begin;
    const uint64_t closing_ns = clock_ns() + HEAT_NS;
    for (uint64_t index = begin; index < end; index++) {
        const plan_cell cell = plan_cell_at(s->worker->plan, index);
        if (index > begin &&
            (s->heat.waiting == 0 || (cell.column == 0 && clock_ns() > closing_ns)))
            break;
        join_heat(s, cell, index);
    }
    heat_run(&s->lab, &s->heat, announce_in_heat, s);
}

static result_row measure_in_heat(shift *s, uint64_t index, uint64_t end) {
    if (index - s->heat_begin >= s->heat.cells.count)
        run_heat(s, index, end);
    return s->heat.cells.at[index - s->heat_begin].row;
}

static void append_row(shift *s, uint64_t index, uint64_t end) {
    const plan_cell cell = plan_cell_at(s->worker->plan, index);
    if (stops_skip(s->worker->stops, cell)) {
        rxb_append_char(&s->line, '\n');
        return;
    }
    const result_row row =
        s->lab.settings->in_heats ? measure_in_heat(s, index, end) : measure_alone(s, cell, index);
    row_append(&s->line, &row);
}

static void work_through(shift *s, assignment cells) {
    worker_desk *const desk = s->worker->desk;
    uint64_t rows = 0, bytes = 0;
    while (rows < cells.count && bytes + LONGEST_ROW <= WORKER_ROW_BYTES && !s->lab.spoiled) {
        s->line.length = 0;
        append_row(s, cells.first_cell + rows, cells.first_cell + cells.count);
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
    shift s = {.worker = worker,
               .lab = lab_open(&worker->plan->measure, &worker->desk->pulse),
               .heat = {.arena = io_new_arena(SIZE_MAX)}};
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
    worker->desk->cell = first_cell;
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
