/* The hunt for a family that exceeds a bound, and what it hands back. */
#ifndef BENCH_HUNT_RECORD_H
#define BENCH_HUNT_RECORD_H

#include "bench/hunt/score.h"

/* The worst first. An open hunt has neither shown a family to exceed the bound nor cleared its
 * worst. */
typedef enum {
    HUNT_EXCEEDED,
    HUNT_UNFINISHED,
    HUNT_OPEN,
    HUNT_NOTHING,
    HUNT_OUTCOMES
} hunt_outcome;

extern const char *const hunt_outcome_names[HUNT_OUTCOMES];

typedef struct {
    hunt_outcome outcome;
    json_int_t tried;
    int wrong, crashed, unverified; /* so was some construction */
    const char *failures;           /* their counts and causes, or "" */
    const char *sentence;           /* all of that, for people */
    const char *text;               /* the worst family's file, which starts with that sentence */
} hunt_record;

/* `last` is the family's score at the largest sizes, or NULL while the hunt goes on. */
hunt_record record_of(const hunt *h, const char *command, const char *family,
                      const family_score *last);

/* As JSON. */
void record_write(rxb_arena *arena, const char *path, const hunt_record *it);

/* A file that is missing, or that no hunt wrote, is of an unfinished hunt. */
hunt_record record_read(rxb_arena *arena, const char *path);

typedef struct {
    hunt_record record;
    const fit_finding *finding; /* on the worst family; NULL if a signal came first */
} worst_family;

/* Keeps the file at `path` up to date with the worst family met, under comments that give the
 * `command` and what is known. The result lasts until the round's arena is rewound. */
worst_family worst_find(hunt *h, const char *path, const char *command);

#endif
