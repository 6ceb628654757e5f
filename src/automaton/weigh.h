/* Running a weighted automaton one step at a time. */
#ifndef RXB_AUTOMATON_WEIGH_H
#define RXB_AUTOMATON_WEIGH_H

#include "automaton/automaton.h"

typedef struct {
    uint32_t state;
    rxb_weight weight;
} rxb_reached;

typedef struct {
    rxb_arena *arena;
    const rxb_wfa *automaton;
    rxb_reached *now, *next; /* each state once, with the summed weight of the paths to it */
    uint32_t count;
    uint32_t *place; /* by state: where it may be in `next` */
} rxb_weighing;

typedef bool rxb_label_test(const void *context, uint32_t label);

/* The test for reading one letter, and its context. */
rxb_label_test rxb_holds_letter;
typedef struct {
    const rxb_alphabet *alphabet;
    rxb_letter letter;
} rxb_reading;

rxb_weighing rxb_start_weighing(rxb_arena *arena, const rxb_wfa *automaton);
void rxb_restart_weighing(rxb_weighing *run);

/* Follows the arcs whose labels pass the test. Returns how many arcs it looked at. */
uint64_t rxb_weigh_step(rxb_weighing *run, rxb_label_test *passes, const void *context);

/* The weight of what has been read. */
rxb_weight rxb_weight_so_far(const rxb_weighing *run);

#endif
