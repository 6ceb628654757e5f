/* Every follow set of an expression, in linear space: the ZPC structure.
 * Ziadi, Ponty and Champarnaud, A new quadratic algorithm to convert a regular expression into an
 * automaton, WIA 1996.
 *
 * Positions are laid out so that each First set is one run. A follow set is a chain of such runs.
 * The links that star normal form would remove are never made, so the runs of a chain are disjoint.
 */
#ifndef RXB_WORD_PARTS_FOLLOW_LINKS_H
#define RXB_WORD_PARTS_FOLLOW_LINKS_H

#include "automaton/automaton.h"
#include "base/partition.h"
#include "word/parts/outline.h"

/* Each chain ends in one of two empty links. */
enum { RXB_NOT_FINAL_LINK, RXB_FINAL_LINK, RXB_FIRST_REAL_LINK };

/* This many arcs may be read before the first run. */
enum { RXB_RUN_SLACK = 8 };

typedef struct {
    uint32_t begin, count; /* its own run, never empty */
    uint32_t next;
    uint32_t extent; /* of the whole chain: twice its size, plus 1 if it is final */
} rxb_link;

typedef struct {
    rxb_arc *runs; /* each position once, as the arc that enters it */
    rxb_link *links;
    uint32_t link_count;
    uint32_t *link_of; /* by position: 0 is the start, and letters count from 1 */
    uint32_t positions;
} rxb_follow_links;

rxb_follow_links rxb_link_follow_sets(rxb_arena *arena, const rxb_outline *outline);

/* The positions by equal follow sets and equal finality. */
rxb_partition rxb_equal_follow_sets(rxb_arena *arena, const rxb_follow_links *follow);

#endif
