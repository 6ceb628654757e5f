#include "bench/sweep/worker.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "bench/io/memory.h"
#include "bench/measure/cell.h"
#include "bench/measure/clock.h"
#include "bench/measure/rotation.h"
#include "bench/measure/runner.h"

/* More than any row: its texts are a file's name, an algorithm's and a message. */
enum { LONGEST_ROW = 16 * 1024 };

/* A rotation takes no further expression once its cells have taken this long to build and verify.
 */
#define ROTATION_NS (250 * MILLISECOND)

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

    measure_rotation rotation;
    uint64_t rotation_begin; /* the cell that it starts with */
} worker_state;

static void forget_expression(worker_shared *shared) {
    shared->fingerprint = shared->nodes = shared->width = RXB_UNMEASURED;
}

static void read_expression(worker_state *s, plan_cell cell) {
    const plan_cell last = s->read_for;
    if (cell.block == last.block && cell.sample == last.sample &&
        cell.algorithm->options.syntax == last.algorithm->options.syntax)
        return;
    lab_begin(&s->lab, STEP_READING);
    s->read_for = cell;
    rotation_next_expression(&s->rotation);
    s->subject = plan_subject(s->worker->plan, cell);
    s->row = plan_row(s->worker->plan, cell);
    rxb_arena_reset(s->lab.expressions);
    lab_read_subject(s->lab.expressions, &s->subject, &cell.algorithm->options, &s->unreadable);
    if (s->subject.expr)
        row_set_expression(&s->row, s->subject.expr);
}

static void announce(worker_shared *shared, uint64_t index, const result_row *row) {
    atomic_store_explicit(&shared->cell, index, memory_order_relaxed);
    shared->fingerprint = row->fingerprint;
    shared->width = row->width;
    shared->nodes = row->nodes;
}

/* Its row, before it is measured. */
static result_row take_up(worker_state *s, plan_cell cell, uint64_t index) {
    atomic_store_explicit(&s->worker->shared->cell, index, memory_order_relaxed);
    forget_expression(s->worker->shared);
    read_expression(s, cell);
    result_row row = s->row;
    row.algorithm = cell.algorithm->name;
    row.settings = s->worker->plan->settings.at[cell.pair];
    announce(s->worker->shared, index, &row);
    return row;
}

static result_row measure_alone(worker_state *s, plan_cell cell, uint64_t index) {
    result_row row = take_up(s, cell, index);
    if (s->subject.expr)
        cell_measure(&s->lab, cell.algorithm, &s->subject, &row);
    else
        cell_measure_unread(&s->lab, cell.algorithm, &s->subject, &s->unreadable, &row);
    return row;
}

static void join_rotation(worker_state *s, plan_cell cell, uint64_t index) {
    if (stops_skip(s->worker->stops, cell)) {
        rotation_add_row(&s->rotation, plan_row(s->worker->plan, cell));
        return;
    }
    const result_row row = take_up(s, cell, index);
    if (s->subject.expr)
        rotation_add_cell(&s->lab, &s->rotation, cell.algorithm, &s->subject, row);
    else
        rotation_add_row(&s->rotation, measure_alone(s, cell, index));
}

static void announce_in_rotation(void *context, uint32_t cell) {
    const worker_state *const s = context;
    announce(s->worker->shared, s->rotation_begin + cell, &s->rotation.cells.at[cell].row);
}

/* Rivals stay together, but a finished row does not wait for nothing. */
static void run_rotation(worker_state *s, uint64_t begin, uint64_t end) {
    rotation_clear(&s->rotation);
    s->rotation_begin = begin;
    const uint64_t closing_ns = clock_ns() + ROTATION_NS;
    for (uint64_t index = begin; index < end; index++) {
        const plan_cell cell = plan_cell_at(s->worker->plan, index);
        if (index > begin &&
            (s->rotation.waiting == 0 || (cell.column == 0 && clock_ns() > closing_ns)))
            break;
        join_rotation(s, cell, index);
    }
    rotation_run(&s->lab, &s->rotation, announce_in_rotation, s);
}

static result_row measure_in_rotation(worker_state *s, uint64_t index, uint64_t end) {
    if (index - s->rotation_begin >= s->rotation.cells.count)
        run_rotation(s, index, end);
    return s->rotation.cells.at[index - s->rotation_begin].row;
}

static void append_row(worker_state *s, uint64_t index, uint64_t end) {
    const plan_cell cell = plan_cell_at(s->worker->plan, index);
    if (stops_skip(s->worker->stops, cell)) {
        rxb_append_char(&s->line, '\n');
        return;
    }
    const result_row row = s->lab.settings->in_rotation ? measure_in_rotation(s, index, end)
                                                        : measure_alone(s, cell, index);
    row_append(&s->line, &row);
}

static void work_through(worker_state *s, assignment cells) {
    worker_shared *const shared = s->worker->shared;
    uint64_t rows = 0, bytes = 0;
    while (rows < cells.count && bytes + LONGEST_ROW <= WORKER_ROW_BYTES && !s->lab.spoiled) {
        s->line.length = 0;
        append_row(s, cells.first_cell + rows, cells.first_cell + cells.count);
        lab_begin(&s->lab, STEP_REPORTING);
        forget_expression(shared);
        memcpy(shared->rows + bytes, s->line.at, s->line.length);
        bytes += s->line.length;
        atomic_store_explicit(&shared->finished, ++rows << 32 | bytes, memory_order_release);
    }
}

static void serve(rxb_arena *arena, void *context) {
    worker_state *const s = context;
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
    worker_state s = {.worker = worker,
                      .lab = lab_open(&worker->plan->measure, &worker->shared->pulse),
                      .rotation = {.arena = io_new_arena(SIZE_MAX)}};
    rxb_error error;
    if (rxb_try(s.lab.lasting, serve, &s, &error))
        _exit(EXIT_SUCCESS);
    fprintf(stderr, "rexbench: %s\n", error.message);
    _exit(EXIT_FAILURE);
}

static void start(rxb_arena *arena, sweep_worker *worker) {
    forget_expression(worker->shared);
    worker->shared->pulse.step = STEP_REPORTING;
    worker->pid = spawn_group(arena, SOCK_SEQPACKET, &worker->socket);
    if (worker->pid == 0)
        live(worker);
}

void worker_assign(rxb_arena *arena, sweep_worker *worker, uint64_t first_cell, uint32_t count) {
    worker->shared->finished = 0;
    worker->shared->cell = first_cell;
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
