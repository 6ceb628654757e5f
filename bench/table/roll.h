/* Which rows have been read, at a bit or so each, and the values that other rows will ask for. */
#ifndef BENCH_TABLE_ROLL_H
#define BENCH_TABLE_ROLL_H

#include "base/list_table.h"
#include "bench/rows/row.h"

typedef struct {
    uint32_t line, algorithm, seed; /* numbers that the caller gives them */
    uint64_t sample;
} roll_key;

typedef struct {
    uint32_t fingerprint; /* a hash of it; 0 if the row has none */
    row_status status;
    double values[];
} roll_entry;

/* Start as {.keys.arena = arena, .width = the values of an entry}. */
typedef struct {
    rxb_list_table keys;
    RXB_VECTOR(struct roll_page) pages;
    uint32_t width;
} roll;

/* False if it was there already. */
bool roll_call(roll *r, roll_key key);

/* Room for the values of a row. Of one algorithm's rows, all have it or none. */
roll_entry *roll_keep(roll *r, roll_key key);

/* NULL if that row has not been called and kept. */
const roll_entry *roll_find(roll *r, roll_key key);

#endif
