/* Measuring families over rising sizes, and scoring how their y outgrows the bound. */
#ifndef BENCH_HUNT_SCORE_H
#define BENCH_HUNT_SCORE_H

#include "bench/hunt/hunt.h"

/* How large the members may be. Small ones screen a generation, and tiny ones do for what is plain
 * to see. The best families get medium ones, and the one that is reported gets large ones. */
typedef enum {
    EFFORT_TINY,
    EFFORT_SMALL,
    EFFORT_MEDIUM,
    EFFORT_LARGE,
    EFFORT_LARGEST
} score_effort;

/* An excess above this shows at tiny sizes. One below it is faint. */
#define SCORE_PLAIN_EXCESS 0.4

/* All NAN for a family that gave fewer than two values. */
typedef struct {
    double excess;       /* the exponent of y / bound in the nodes, over the last sizes */
    double score;        /* that, and a little for the size of y / bound */
    bool tried;          /* false if the time or a signal came first */
    fit_finding finding; /* from EFFORT_MEDIUM on */
    rxb_indices sizes;   /* at which it gave values */
} family_score;

/* One result for each, in the round's arena. */
family_score *score_families(hunt *h, const sketch_grammar *grammar, sketches families,
                             score_effort effort, uint64_t deadline_ns);

#endif
