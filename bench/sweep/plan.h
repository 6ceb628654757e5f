/* The cells of a sweep, numbered in the order of their rows: by family, alphabet, size, sample,
 * algorithm. A plan takes no memory for each cell. */
#ifndef BENCH_SWEEP_PLAN_H
#define BENCH_SWEEP_PLAN_H

#include "base/name_table.h"
#include "bench/measure/lab.h"

enum { MOST_SHARDS = 1000000 };

/* One of the parts that a sweep is split into. */
typedef struct {
    uint32_t number, count; /* the number is from 1 to the count */
} sweep_shard;

/* Reads "2/8". */
bool shard_read(const char *text, sweep_shard *shard);

/* A family, or else the plan's file. With one of its algorithms it makes a pair. */
typedef struct {
    const char *name;
    const gen_family *family;
    uint32_t samples; /* of each size; 0 for all that the family has */
    measure_algorithms algorithms;
    rxb_indices sizes; /* if it has any, they stand for the plan's */
    uint32_t alphabet; /* one of the plan's list; 0 for the request's */
    uint32_t first_pair;
    uint64_t text_hash; /* of the file that defines it; 0 for a family of ours */
} plan_source;

/* This shard's cells of one source at one size. */
typedef struct {
    const plan_source *source;
    uint32_t size, first_sample;
    uint64_t first_cell, end_cell;
    uint64_t dealt; /* the expressions before it, in all shards */
} plan_block;

typedef struct {
    measure_settings measure;
    rxb_options options;
    gen_request request;
    uint64_t timeout_ns; /* 0: none */
    bool one_by_one;
    sweep_shard shard;
    RXB_VECTOR(plan_source) sources;
    rxb_indices sizes;     /* ascending; for a file, just 0 */
    rxb_indices alphabets; /* ascending, where there are several; otherwise none */
    io_expressions file;

    /* Set by plan_lay_out. */
    RXB_VECTOR(plan_block) blocks;
    uint64_t cells;
    uint32_t pairs;
    rxb_texts settings; /* by pair */
    const char *seed;
} sweep_plan;

typedef struct {
    const plan_block *block;
    uint32_t sample; /* for a file, the index of the line */
    uint32_t column; /* the index of the algorithm in its source */
    uint32_t pair;
    const measure_algorithm *algorithm;
} plan_cell;

/* Once for each of the plan's alphabets if its family has one, and otherwise once. */
void plan_add_source(rxb_arena *arena, sweep_plan *plan, plan_source source);

void plan_lay_out(rxb_arena *arena, sweep_plan *plan);

plan_cell plan_cell_at(const sweep_plan *plan, uint64_t index);

/* The number of the shard that gets this cell when there are `shards`. */
uint32_t plan_shard_of(plan_cell cell, uint32_t shards);

/* The first column that yields the same automaton as this one, which may be itself. */
uint32_t plan_first_rival(const plan_source *source, uint32_t column);

/* What is known of the cell before it runs. */
measure_subject plan_subject(const sweep_plan *plan, plan_cell cell);
result_row plan_row(const sweep_plan *plan, plan_cell cell);

/* The column `settings`, such as "normalize=snf runner=1b9e04c7"; "" for the defaults. What cannot
 * affect this source's rows is left out, or it would keep them from others of their kind. */
const char *settings_of(rxb_arena *arena, const sweep_plan *plan, const plan_source *source,
                        const measure_algorithm *algorithm);

#endif
