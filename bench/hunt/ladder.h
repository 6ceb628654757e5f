/* Measuring families over rising sizes, and scoring how their y outgrows the bound. */
#ifndef BENCH_HUNT_LADDER_H
#define BENCH_HUNT_LADDER_H

#include "bench/hunt/hunt.h"

/* A glance screens a brood; a peek is quicker, for what is plain to see. The best get a look, and
 * what is reported gets a study. */
typedef enum {
    LADDER_PEEK,
    LADDER_GLANCE,
    LADDER_LOOK,
    LADDER_STUDY,
    LADDER_CONFIRM
} ladder_effort;

/* An excess above this shows at a peek. One below it is faint. */
#define LADDER_PLAIN_EXCESS 0.4

/* All NAN for a family that gave fewer than two values. */
typedef struct {
    double excess;       /* the exponent of y / bound in the nodes, over the last sizes */
    double score;        /* that, and a little for the size of y / bound */
    bool tried;          /* false if the time or a signal came first */
    fit_finding finding; /* beyond a glance */
    rxb_indices sizes;   /* at which it gave values */
} ladder_result;

/* One result for each, in the round's arena. */
ladder_result *ladder_climb(hunt *h, const sketch_grammar *grammar, sketches families,
                            ladder_effort effort, uint64_t deadline_ns);

#endif
