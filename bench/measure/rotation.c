#include "bench/measure/rotation.h"

#include "bench/measure/cell.h"

/* However many expressions there are, this share of the decoys' time warms the builder's code. */
enum { WARMING_SHARE = 8 };

void rotation_clear(measure_rotation *rotation) {
    rxb_arena_reset(rotation->arena);
    *rotation = (measure_rotation){.arena = rotation->arena, .random = rotation->random};
}

static void keep_message(const measure_rotation *rotation, result_row *row) {
    row->message = rxb_copy_string(rotation->arena, row->message, strlen(row->message));
}

void rotation_add_row(measure_rotation *rotation, result_row row) {
    keep_message(rotation, &row);
    RXB_PUSH(rotation->arena, rotation->cells, (rotation_cell){.row = row});
}

/* The first is the warm-up. */
static uint32_t rounds_in(const measure_lab *lab) {
    return 1 + timing_repetitions(lab, 0);
}

void rotation_add_cell(measure_lab *lab, measure_rotation *rotation,
                       const measure_algorithm *algorithm, const measure_subject *subject,
                       result_row row) {
    const bool waits = cell_start(lab, algorithm, subject, &row);
    rotation_add_row(rotation, row);
    if (!waits)
        return;
    /* The lab's expression lives under the memory limit, and only until the next is read. */
    measure_subject copy = *subject;
    copy.expr = rotation->latest;
    rxb_error error;
    if (!copy.expr)
        lab_read_subject(rotation->arena, &copy, &algorithm->options, &error);
    if (!copy.expr)
        rxb_rethrow(rotation->arena, &error);
    rotation->latest = copy.expr;
    RXB_TOP(rotation->cells) =
        (rotation_cell){algorithm, copy, RXB_TOP(rotation->cells).row,
                        RXB_ZEROS(rotation->arena, timing_build, rounds_in(lab))};
    rotation->waiting++;
}

/* The waiting cells of one builder. */
typedef struct {
    const measure_algorithm *algorithm;
    rxb_indices cells;
    uint64_t others_ns; /* in the latest round: the time of all but the longest */
} lane;

typedef struct {
    measure_lab *lab;
    measure_rotation *rotation;
    rotation_listener *listener;
    void *context;
    RXB_VECTOR(lane) lanes;
    size_t peak_bytes; /* of the largest, so that the arena stays where it is */
} race;

static void form_lanes(race *r) {
    rxb_arena *const arena = r->rotation->arena;
    for (uint32_t i = 0; i < r->rotation->cells.count; i++) {
        const rotation_cell *const cell = &r->rotation->cells.at[i];
        if (!cell->builds)
            continue;
        uint32_t own = 0;
        while (own < r->lanes.count && r->lanes.at[own].algorithm != cell->algorithm)
            own++;
        if (own == r->lanes.count)
            RXB_PUSH(arena, r->lanes, (lane){.algorithm = cell->algorithm});
        RXB_PUSH(arena, r->lanes.at[own].cells, i);
        if (cell->row.values[ROW_PEAK_BYTES] > r->peak_bytes)
            r->peak_bytes = cell->row.values[ROW_PEAK_BYTES];
    }
}

static void shuffle(gen_random *random, rxb_indices items) {
    for (uint32_t i = items.count; i > 1; i--) {
        const uint32_t other = gen_below(random, i), last = items.at[i - 1];
        items.at[i - 1] = items.at[other];
        items.at[other] = last;
    }
}

/* Generated decoys make up for what the lane's other expressions lack in length. */
static uint64_t decoys_before(const race *r, const lane *l, uint32_t round) {
    const uint64_t whole = round > 0 ? r->lab->settings->decoy_ns : 0,
                   least = whole / WARMING_SHARE;
    return l->others_ns + least < whole ? whole - l->others_ns : least;
}

static void run_lane(const race *r, lane *l, uint32_t round) {
    shuffle(&r->rotation->random, l->cells);
    uint64_t decoy_ns = decoys_before(r, l, round), sum_ns = 0, longest_ns = 0;
    for (uint32_t i = 0; i < l->cells.count; i++, decoy_ns = 0) {
        r->listener(r->context, l->cells.at[i]);
        const rotation_cell *const cell = &r->rotation->cells.at[l->cells.at[i]];
        const timing_build build = cell->builds[round] =
            builder_time_once(r->lab, l->algorithm, &cell->subject, r->peak_bytes, decoy_ns);
        sum_ns += build.total_ns;
        longest_ns = build.total_ns > longest_ns ? build.total_ns : longest_ns;
    }
    l->others_ns = sum_ns - longest_ns;
}

void rotation_run(measure_lab *lab, measure_rotation *rotation, rotation_listener *listener,
                  void *context) {
    race r = {lab, rotation, listener, .context = context};
    form_lanes(&r);
    for (uint32_t round = 0; round < rounds_in(lab); round++)
        for (uint32_t i = 0; i < r.lanes.count; i++)
            run_lane(&r, &r.lanes.at[i], round);
    for (uint32_t i = 0; i < rotation->cells.count; i++) {
        rotation_cell *const cell = &rotation->cells.at[i];
        if (!cell->builds)
            continue;
        listener(context, i);
        cell_finish(lab, &cell->subject, cell->builds, &cell->row);
        keep_message(rotation, &cell->row);
    }
}
