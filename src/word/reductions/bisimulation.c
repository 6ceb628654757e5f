/* Merging by the coarsest bisimulation, in O(t log n).
 * Paige and Tarjan, Three partition refinement algorithms, SIAM J. Comput. 16, 1987, with labels as
 * in Valmari, Bisimilarity minimization in O(m log n) time, Petri Nets 2009.
 *
 * Blocks are grouped into compounds, and each block is stable against each compound. A block that
 * is at most half of its compound leaves it. Only the arcs into that block are read: a counter for
 * each source, label and compound tells whether the source has an arc into the rest too. */
#include "automaton/reverse.h"
#include "base/refinable.h"
#include "word/parts/label_order.h"
#include "word/parts/merge_states.h"
#include "word/reductions/reductions.h"

/* The blocks of a compound lie side by side. */
typedef struct {
    uint32_t first, past;
    bool waits; /* it has several blocks */
} compound;

/* A source's arcs by the label in hand into the block in hand. */
typedef struct {
    uint32_t arcs;
    uint32_t counter; /* that of the whole compound, and then that of the block */
} visit;

typedef struct {
    const rxb_nfa *incoming; /* an arc's target is its source */
    rxb_refinable states;
    compound *compounds;
    uint32_t *compound_of, compound_count; /* by block */
    uint32_t *waiting, waiting_count;

    uint32_t *counter_of; /* by arc */
    uint32_t *counts, counter_count;

    rxb_label_order order;
    visit *visits;
    uint32_t *sources;
} refinement;

static void split_marked(refinement *r, uint32_t touched) {
    for (uint32_t i = 0; i < touched; i++) {
        const uint32_t part = rxb_split_block(&r->states, r->states.touched[i]);
        if (part == RXB_NONE)
            continue;
        const uint32_t home = r->compound_of[part] = r->compound_of[r->states.touched[i]];
        r->waiting[r->waiting_count] = home;
        r->waiting_count += !r->compounds[home].waits;
        r->compounds[home].waits = true;
    }
}

/* Counts the arcs of one label by their source, and returns the number of sources. */
static uint32_t visit_sources(refinement *r, uint32_t latest) {
    uint32_t count = 0;
    for (uint32_t arc = latest; arc != RXB_NONE; arc = r->order.earlier[arc]) {
        const uint32_t source = r->sources[count] = r->incoming->arcs[arc].target;
        count += r->visits[source].arcs++ == 0;
        r->visits[source].counter = r->counter_of[arc];
    }
    return count;
}

/* A block may fall into three: sources with arcs into the splitter alone, into it and the rest of
 * its compound, and not into it. The first kind keep their counter, so there are never more
 * counters than arcs. Counter 0 stands for the time before there were any. */
static void split_by_label(refinement *r, uint32_t latest) {
    const uint32_t count = visit_sources(r, latest);
    uint32_t touched = 0, with_rest = 0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t source = r->sources[i];
        visit *const own = &r->visits[source];
        const uint32_t old = own->counter, rest = r->counts[old] - own->arcs;
        touched = rxb_mark_element(&r->states, source, touched);
        r->counts[old] = rest;
        own->counter = rest > 0 ? r->counter_count : old;
        r->counts[own->counter] = own->arcs;
        r->counter_count += rest > 0;
        own->arcs = 0;
        r->sources[with_rest] = source;
        with_rest += (rest > 0) & (old != 0);
    }
    split_marked(r, touched);
    touched = 0;
    for (uint32_t i = 0; i < with_rest; i++)
        touched = rxb_mark_element(&r->states, r->sources[i], touched);
    split_marked(r, touched);
    for (uint32_t arc = latest; arc != RXB_NONE; arc = r->order.earlier[arc])
        r->counter_of[arc] = r->visits[r->incoming->arcs[arc].target].counter;
}

/* A source that is alone in its block needs no counter any more. */
static void split_by(refinement *r, uint32_t first, uint32_t past) {
    const rxb_nfa *const incoming = r->incoming;
    for (uint32_t place = first; place < past; place++) {
        const uint32_t state = r->states.elements[place];
        for (uint32_t arc = incoming->first[state], end = incoming->first[state + 1]; arc < end;
             arc++)
            if (!rxb_is_alone(&r->states, incoming->arcs[arc].target))
                rxb_add_labelled(&r->order, arc, rxb_rank_of_label(incoming->arcs[arc].label));
    }
    while (r->order.label_count > 0) {
        uint32_t *const latest = &r->order.latest[r->order.labels[--r->order.label_count]];
        split_by_label(r, *latest);
        *latest = RXB_NONE;
    }
}

static uint32_t block_at(const refinement *r, uint32_t place) {
    return r->states.locations[r->states.elements[place]].block;
}

/* Takes the smaller of the two end blocks out of the latest compound that waits. */
static rxb_block take_splitter(refinement *r) {
    compound *const whole = &r->compounds[r->waiting[r->waiting_count - 1]];
    const uint32_t front = block_at(r, whole->first), back = block_at(r, whole->past - 1);
    const rxb_block *const blocks = r->states.blocks;
    const bool from_front = blocks[front].past - whole->first <= whole->past - blocks[back].first;
    const uint32_t taken = from_front ? front : back;
    whole->waits = blocks[front].past != blocks[back].first;
    r->waiting_count -= !whole->waits;
    if (from_front)
        whole->first = blocks[front].past;
    else
        whole->past = blocks[back].first;
    r->compound_of[taken] = r->compound_count;
    r->compounds[r->compound_count++] = (compound){blocks[taken].first, blocks[taken].past, false};
    return blocks[taken];
}

/* States with and without the flag stay apart. */
static rxb_partition bisimilar_states(rxb_arena *arena, const rxb_nfa *incoming,
                                      const uint8_t *flags, uint32_t *class_of) {
    const uint32_t states = incoming->states, arcs = incoming->first[states];
    refinement r = {incoming,
                    rxb_start_refining(arena, class_of, flags, states),
                    .compounds = RXB_NEW(arena, compound, states),
                    .compound_of = RXB_ZEROS(arena, uint32_t, states),
                    .compound_count = 1,
                    .waiting = RXB_ZEROS(arena, uint32_t, (size_t)states + 1),
                    .counter_of = RXB_ZEROS(arena, uint32_t, arcs),
                    .counts = RXB_NEW(arena, uint32_t, (size_t)arcs + 1),
                    .counter_count = 1,
                    .order = rxb_label_order_below(
                        arena, rxb_rank_of_label(rxb_label_count(incoming->alphabet)), arcs),
                    .visits = RXB_ZEROS(arena, visit, states),
                    .sources = RXB_NEW(arena, uint32_t, (size_t)states + 1)};
    r.waiting_count = r.states.block_count > 1;
    r.compounds[0] = (compound){0, states, r.states.block_count > 1};
    r.counts[0] = RXB_NONE;
    split_by(&r, 0, states);
    while (r.waiting_count > 0 && r.states.block_count < states) {
        const rxb_block splitter = take_splitter(&r);
        split_by(&r, splitter.first, splitter.past);
    }
    return rxb_finish_refining(&r.states, states);
}

/* At most: the tables above, and the reversed automaton. */
static uint64_t bytes_for(const rxb_nfa *automaton) {
    enum { PER_STATE = 72, PER_ARC = 20, PER_LABEL = 8 };
    return PER_STATE * (uint64_t)automaton->states + PER_ARC * automaton->transitions +
           PER_LABEL * (uint64_t)rxb_label_count(automaton->alphabet);
}

static rxb_reduced merged_by(rxb_arena *arena, const rxb_nfa *automaton, rxb_partition blocks,
                             rxb_members members) {
    const rxb_partition classes =
        rxb_partition_by(arena, blocks.class_of, blocks.size, blocks.classes);
    return (rxb_reduced){rxb_merge_states(arena, automaton, classes, members), classes.class_of};
}

rxb_reduced rxb_reduce_right(rxb_arena *arena, const rxb_nfa *automaton) {
    rxb_admit_reduction(arena, "right", automaton, bytes_for(automaton));
    uint32_t *const class_of = RXB_NEW(arena, uint32_t, automaton->states);
    const size_t mark = rxb_mark(arena);
    const rxb_partition blocks =
        bisimilar_states(arena, rxb_reverse(arena, automaton), automaton->final, class_of);
    rxb_rewind(arena, mark);
    return merged_by(arena, automaton, blocks, RXB_FIRST_MEMBER);
}

/* The reversed automaton's incoming arcs are this one's own. */
rxb_reduced rxb_reduce_left(rxb_arena *arena, const rxb_nfa *automaton) {
    rxb_admit_reduction(arena, "left", automaton, bytes_for(automaton));
    uint32_t *const class_of = RXB_NEW(arena, uint32_t, automaton->states);
    const size_t mark = rxb_mark(arena);
    uint8_t *const initial = RXB_ZEROS(arena, uint8_t, automaton->states);
    initial[0] = true;
    const rxb_partition blocks = bisimilar_states(arena, automaton, initial, class_of);
    rxb_rewind(arena, mark);
    return merged_by(arena, automaton, blocks, RXB_EVERY_MEMBER);
}
