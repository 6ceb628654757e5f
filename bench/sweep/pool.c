#include "bench/sweep/pool.h"

#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>

#include "bench/io/memory.h"
#include "bench/measure/clock.h"
#include "bench/measure/spawn.h"
#include "bench/sweep/progress.h"
#include "bench/sweep/worker.h"

/* A batch should take long enough to hide the exchange with the driver, and no longer. */
#define BATCH_NS (10 * MILLISECOND)
#define TICK_NS (100 * MILLISECOND)
#define VALGRIND_START_NS (60 * SECOND)

/* Behind one slow cell, the others run ahead until this many bytes of rows wait. */
enum { MOST_WAITING_BYTES = 64 << 20, MOST_BATCH_CELLS = 4096 };

static const char *const step_names[STEPS] = {
    [STEP_READING] = "making the expression",
    [STEP_STARTING] = "waiting for the runner's greeting",
    [STEP_STARTING_VALGRIND] = "starting valgrind",
    [STEP_BUILDING] = "the construction",
    [STEP_DECOYS] = "building decoys",
    [STEP_COUNTING] = "the construction under valgrind",
    [STEP_VERIFYING] = "verifying the automaton",
    [STEP_REPORTING] = "the pause between two cells",
};

/* A run of cells of one block, and those of its rows that wait for their turn. */
typedef struct batch {
    struct batch *next;
    uint64_t next_cell, end_cell; /* those without a row so far */
    rxb_text rows;
    /* A cell that failed before those in front of it had their rows, as in a rotation. They are
     * done again, and then it gets this row. Without one, it is `end_cell`. */
    uint64_t failed_cell;
    rxb_text failure;
} batch;

typedef struct {
    sweep_worker worker;
    batch *batch;       /* NULL while it is idle */
    uint64_t collected; /* of the shared's `finished` */
    uint64_t assigned_ns, beats, silent_ns;
} pool_slot;

typedef struct {
    rxb_arena *arena;
    sweep_ledger *ledger;
    const pool_task *task;
    sweep_progress progress;
    pool_slot *slots;
    uint32_t jobs;
    struct pollfd *sockets;
    batch *oldest, *newest, *spare;
    uint64_t next_cell, batch_cells, waiting_bytes, watched_ns;
} sweep_pool;

static uint64_t least(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

/* Each block starts with single cells, since nothing is known of their cost. Towards its end the
 * batches shrink, so that the workers finish together. Rotations get many whole expressions at
 * once. */
static batch *next_batch(sweep_pool *pool) {
    const sweep_plan *const plan = pool->ledger->plan;
    if (pool->next_cell == plan->cells || pool->waiting_bytes > MOST_WAITING_BYTES)
        return NULL;
    const plan_block *const block = plan_cell_at(plan, pool->next_cell).block;
    const uint64_t done = pool->next_cell - block->first_cell;
    const uint64_t share = (block->end_cell - pool->next_cell - 1) / pool->jobs;
    const uint64_t rivals = block->source->algorithms.count;
    const uint64_t count = plan->measure.in_rotation
                               ? least(block->end_cell - pool->next_cell,
                                       (MOST_BATCH_CELLS / rivals + 1) * rivals - done % rivals)
                               : least(pool->batch_cells, least(done, share) + 1);

    batch *const fresh = pool->spare ? pool->spare : RXB_ZEROS(pool->arena, batch, 1);
    pool->spare = fresh->next;
    const uint64_t end = pool->next_cell + count;
    *fresh = (batch){NULL, pool->next_cell, end, fresh->rows, end, fresh->failure};
    fresh->rows.arena = fresh->failure.arena = pool->arena;
    *(pool->oldest ? &pool->newest->next : &pool->oldest) = fresh;
    pool->newest = fresh;
    pool->next_cell += count;
    return fresh;
}

static void place_failure(sweep_pool *pool, batch *b) {
    if (b->next_cell != b->failed_cell || b->next_cell == b->end_cell)
        return;
    rxb_append_bytes(&b->rows, b->failure.at, b->failure.length);
    pool->waiting_bytes += b->failure.length;
    b->next_cell++;
    b->failed_cell = b->end_cell;
}

/* With the rest of its batch, or else with a new one. */
static void occupy(sweep_pool *pool, pool_slot *slot) {
    if (slot->batch)
        place_failure(pool, slot->batch);
    if (!slot->batch || slot->batch->next_cell == slot->batch->end_cell)
        slot->batch = next_batch(pool);
    if (!slot->batch)
        return;
    slot->collected = slot->silent_ns = 0;
    slot->assigned_ns = clock_ns();
    worker_assign(pool->arena, &slot->worker, slot->batch->next_cell,
                  (uint32_t)(slot->batch->failed_cell - slot->batch->next_cell));
}

static void collect(sweep_pool *pool, pool_slot *slot) {
    const worker_shared *const shared = slot->worker.shared;
    const uint64_t finished = atomic_load_explicit(&shared->finished, memory_order_acquire);
    const uint64_t fresh = finished - slot->collected;
    rxb_append_bytes(&slot->batch->rows, shared->rows + (uint32_t)slot->collected, (uint32_t)fresh);
    slot->batch->next_cell += fresh >> 32;
    pool->waiting_bytes += (uint32_t)fresh;
    slot->collected = finished;
}

static uint64_t cell_at_hand(const pool_slot *slot) {
    const uint64_t announced = slot->worker.shared->cell;
    return announced > slot->batch->next_cell ? announced : slot->batch->next_cell;
}

/* Makes the row of the cell that the ended worker had at hand. */
static void report_failure(sweep_pool *pool, pool_slot *slot, row_status status,
                           const char *message) {
    const sweep_plan *const plan = pool->ledger->plan;
    batch *const b = slot->batch;
    if (b->next_cell == b->failed_cell)
        return;
    b->failed_cell = cell_at_hand(slot);
    result_row row = plan_row(plan, plan_cell_at(plan, b->failed_cell));
    row.fingerprint = slot->worker.shared->fingerprint;
    row.nodes = slot->worker.shared->nodes;
    row.width = slot->worker.shared->width;
    row.status = status;
    row.message = message;
    b->failure.length = 0;
    row_append(&b->failure, &row);
}

static void attend(sweep_pool *pool, pool_slot *slot) {
    const worker_news news = worker_listen(&slot->worker);
    const char *const ending =
        news == WORKER_READY ? NULL
                             : spawn_end_group(pool->arena, &slot->worker.pid, slot->worker.socket);
    collect(pool, slot);
    if (news == WORKER_DEAD)
        report_failure(pool, slot, ROW_CRASHED,
                       rxb_format(pool->arena, "during %s, the process %s",
                                  step_names[slot->worker.shared->pulse.step], ending));
    const uint64_t cells =
        (slot->collected >> 32) * BATCH_NS / (clock_ns() - slot->assigned_ns + 1);
    pool->batch_cells = cells > 0 ? least(cells, MOST_BATCH_CELLS) : 1;
    occupy(pool, slot);
}

static bool is_overdue(const sweep_plan *plan, const pool_slot *slot) {
    const measure_step step = slot->worker.shared->pulse.step;
    return plan->timeout_ns > 0 && step != STEP_REPORTING &&
           slot->silent_ns >
               plan->timeout_ns + (step == STEP_STARTING_VALGRIND ? VALGRIND_START_NS : 0);
}

/* The worker ran ahead into a size that has been given up since. */
static bool is_futile(const sweep_pool *pool, const pool_slot *slot) {
    return slot->silent_ns > TICK_NS && slot->batch->next_cell < slot->batch->failed_cell &&
           stops_skip(pool->ledger->stops, plan_cell_at(pool->ledger->plan, cell_at_hand(slot)));
}

static void watch(sweep_pool *pool, pool_slot *slot, uint64_t elapsed_ns) {
    const sweep_plan *const plan = pool->ledger->plan;
    const measure_pulse *const pulse = &slot->worker.shared->pulse;
    const uint64_t beats = pulse->beats;
    slot->silent_ns = beats == slot->beats ? slot->silent_ns + elapsed_ns : 0;
    slot->beats = beats;
    collect(pool, slot);
    const bool overdue = is_overdue(plan, slot);
    if (!overdue && !is_futile(pool, slot))
        return;
    spawn_end_group(pool->arena, &slot->worker.pid, slot->worker.socket);
    collect(pool, slot);
    /* It may have moved on at the last moment. Then its cell is not at fault, and is done again. */
    if (overdue && pulse->beats == beats)
        report_failure(pool, slot, ROW_TIMEOUT,
                       rxb_format(pool->arena, "%s took over %g s; raise --timeout",
                                  step_names[pulse->step], (double)plan->timeout_ns / SECOND));
    occupy(pool, slot);
}

/* Keeps the workers busy, and waits until one needs attention, a tenth of a second at most. */
static void take_turn(sweep_pool *pool) {
    for (uint32_t i = 0; i < pool->jobs; i++) {
        pool_slot *const slot = &pool->slots[i];
        if (!slot->batch)
            occupy(pool, slot);
        pool->sockets[i] = (struct pollfd){slot->batch ? slot->worker.socket : -1, POLLIN, 0};
    }
    const uint64_t timeout_ns = pool->ledger->plan->timeout_ns;
    const uint64_t tick_ns = timeout_ns ? least(timeout_ns / 10 + MILLISECOND, TICK_NS) : TICK_NS;
    if (poll(pool->sockets, pool->jobs, (int)(tick_ns / MILLISECOND)) < 0)
        return;
    /* The time for which the job was suspended is not the cell's. */
    const uint64_t now = clock_ns(), elapsed_ns = least(now - pool->watched_ns, 2 * tick_ns);
    pool->watched_ns = now;
    for (uint32_t i = 0; i < pool->jobs; i++) {
        if (pool->sockets[i].revents)
            attend(pool, &pool->slots[i]);
        else if (pool->slots[i].batch)
            watch(pool, &pool->slots[i], elapsed_ns);
    }
}

static bool is_in_use(const sweep_pool *pool, const batch *b) {
    for (uint32_t i = 0; i < pool->jobs; i++)
        if (pool->slots[i].batch == b)
            return true;
    return false;
}

/* Gives the ledger every row that has no unfinished cell before it. */
static void deliver(sweep_pool *pool) {
    for (batch *b; (b = pool->oldest);) {
        ledger_take(pool->ledger, b->rows.at, b->rows.length);
        pool->waiting_bytes -= b->rows.length;
        b->rows.length = 0;
        if (is_in_use(pool, b))
            return;
        pool->oldest = b->next;
        b->next = pool->spare;
        pool->spare = b;
    }
}

static void end_workers(sweep_pool *pool) {
    for (uint32_t i = 0; i < pool->jobs; i++)
        if (pool->slots[i].worker.pid && !pool->slots[i].batch)
            worker_dismiss(&pool->slots[i].worker);
    for (uint32_t i = 0; i < pool->jobs; i++) {
        sweep_worker *const worker = &pool->slots[i].worker;
        if (worker->pid && !pool->slots[i].batch)
            poll(&(struct pollfd){worker->socket, POLLIN, 0}, 1, 2000);
        if (worker->pid)
            spawn_end_group(pool->arena, &worker->pid, worker->socket);
        io_release_shared(worker->shared, sizeof *worker->shared);
    }
}

static void measure_all(rxb_arena *arena, void *context) {
    (void)arena;
    sweep_pool *const pool = context;
    /* A worker's last row may come before its word that it is idle. */
    while (pool->ledger->cells < pool->ledger->plan->cells || pool->oldest) {
        progress_draw(&pool->progress);
        take_turn(pool);
        /* The same signal may have killed a runner, and that is no result. */
        if (interruption_came() || clock_ns() >= pool->task->deadline_ns)
            return;
        deliver(pool);
        if (pool->task->output)
            output_write(pool->task->output, &pool->ledger->unwritten);
    }
}

void pool_run(rxb_arena *arena, pool_task task) {
    signal(SIGCHLD, SIG_DFL);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    sweep_pool pool = {arena,
                       task.ledger,
                       &task,
                       progress_start(task.ledger, task.shows_progress),
                       RXB_ZEROS(arena, pool_slot, task.jobs),
                       task.jobs,
                       RXB_NEW(arena, struct pollfd, task.jobs),
                       .next_cell = task.ledger->cells,
                       .batch_cells = 1,
                       .watched_ns = clock_ns()};
    for (uint32_t i = 0; i < task.jobs; i++)
        pool.slots[i].worker =
            (sweep_worker){task.ledger->plan, task.ledger->stops,
                           .shared = io_shared_memory(arena, sizeof(worker_shared))};
    rxb_error error;
    const bool sound = rxb_try(arena, measure_all, &pool, &error);
    progress_erase(&pool.progress);
    end_workers(&pool);
    ledger_close(task.ledger);
    if (!sound)
        rxb_rethrow(arena, &error);
}
