/* A link's list of distinct arcs is that of the next link, and then what its own run adds. So
 * writing one list, from the chain's end backwards, also gives the list of every link on the way.
 */
#include "word/parts/merge_positions.h"

#include "base/key_table.h"
#include "base/list_table.h"

/* A table of all (state, label) pairs beats hashing while it has this many cells a position. */
enum { DENSE_CELLS = 16 };

/* Most lists are short, and steps of a fixed size beat a loop whose end is a surprise. */
enum { WRITE_BLOCK = 8 };

/* Runs are read as they are while the long ones cost at most so many times the input and the
 * lists. */
enum { LONG_RUN = 64, READS_PER_ITEM = 4 };

typedef struct {
    rxb_arena *arena;
    rxb_link *links; /* once listed, `begin` and `count` are in `lists`, and `next` is RXB_NONE */
    const uint32_t *runs; /* arc numbers */
    uint32_t *listed_at;  /* by arc: its latest place in `lists`, or 0 */
    uint32_t *unlisted;
    rxb_indices lists;
    int64_t reads; /* of the items of long runs, so far */
} lister;

/* By link: is it unlisted, and on the chain of one of these positions? */
static const bool *find_wanted(const lister *l, const rxb_follow_links *follow,
                               rxb_list positions) {
    bool *const wanted = RXB_ZEROS(l->arena, bool, follow->link_count);
    for (uint32_t i = 0; i < positions.count; i++)
        for (uint32_t link = follow->link_of[positions.at[i]];
             !wanted[link] && l->links[link].next != RXB_NONE; link = l->links[link].next)
            wanted[link] = true;
    return wanted;
}

/* Replaces the runs that these positions still need by their distinct arcs. Two runs are disjoint
 * or nested, and the inner one has the later link. So from the last link back, distinct(run) = the
 * union of distinct() of the largest runs within it, and of its other items, which reads each item
 * once, and each result once more. */
RXB_APART void condense_runs(lister *l, const rxb_follow_links *follow, rxb_list positions) {
    const bool *const wanted = find_wanted(l, follow, positions);
    uint32_t *const met_by = RXB_ZEROS(l->arena, uint32_t, follow->positions);
    /* By place: the largest condensed run that begins there, as its link and its end. */
    struct inner {
        uint32_t link, end;
    } *const inner = RXB_ZEROS(l->arena, struct inner, follow->positions);
    rxb_indices distinct = {0};
    for (uint32_t index = follow->link_count; index-- > 0;) {
        if (!wanted[index])
            continue;
        rxb_link *const link = &l->links[index];
        const uint32_t begin = distinct.count, end = link->begin + link->count;
        RXB_RESERVE(l->arena, distinct, link->count);
        for (uint32_t place = link->begin; place < end;) {
            const rxb_link within = l->links[inner[place].link];
            const rxb_list arcs = inner[place].end
                                      ? (rxb_list){distinct.at + within.begin, within.count}
                                      : (rxb_list){l->runs + place, 1};
            for (uint32_t i = 0; i < arcs.count; i++) {
                if (met_by[arcs.at[i]] != index)
                    distinct.at[distinct.count++] = arcs.at[i];
                met_by[arcs.at[i]] = index;
            }
            place = inner[place].end ? inner[place].end : place + 1;
        }
        inner[link->begin] = (struct inner){index, end};
        link->begin = begin;
        link->count = distinct.count - begin;
    }
    l->runs = distinct.at;
    l->reads = INT64_MIN; /* never again */
}

/* `waiting` has a position of each state that has no list yet. */
static inline void list_chain(lister *l, const rxb_follow_links *follow, rxb_list waiting,
                              uint32_t head) {
    rxb_link *const links = l->links;
    uint32_t *const listed_at = l->listed_at;
    uint32_t depth = 0, tail = head;
    for (; links[tail].next != RXB_NONE; tail = links[tail].next) {
        l->unlisted[depth++] = tail;
        if (__builtin_expect(links[tail].count >= LONG_RUN, false) &&
            (l->reads += links[tail].count) >
                READS_PER_ITEM * ((int64_t)follow->positions + l->lists.count))
            condense_runs(l, follow, waiting);
    }
    RXB_RESERVE(l->arena, l->lists, links[head].extent / 2);

    /* The latest list grows in place; another is copied. */
    uint32_t *const lists = l->lists.at;
    const rxb_link known = links[tail];
    const uint32_t begin =
        known.begin + known.count == l->lists.count ? known.begin : l->lists.count;
    uint32_t end = begin + known.count;
    for (uint32_t at = l->lists.count; at < end; at++)
        listed_at[lists[at] = lists[known.begin + (at - begin)]] = at;
    while (depth > 0) {
        rxb_link *const link = &links[l->unlisted[--depth]];
        for (const uint32_t *at = l->runs + link->begin, *stop = at + link->count; at < stop;
             at++) {
            const uint32_t arc = lists[end] = *at;
            const bool fresh = listed_at[arc] < begin;
            listed_at[arc] = end - !fresh;
            end += fresh;
        }
        *link = (rxb_link){begin, end - begin, RXB_NONE, link->extent};
    }
    l->lists.count = end;
}

static void write_arcs(rxb_nfa *automaton, const uint32_t *lists, const uint32_t *list_of,
                       const rxb_arc *arc_numbered) {
    for (uint32_t state = 0; state < automaton->states; state++) {
        const uint32_t *from = lists + list_of[state];
        rxb_arc *to = automaton->arcs + automaton->first[state];
        const rxb_arc *const end = automaton->arcs + automaton->first[state + 1];
        do {
            for (size_t i = 0; i < WRITE_BLOCK; i++)
                to[i] = arc_numbered[from[i]];
            from += WRITE_BLOCK;
            to += WRITE_BLOCK;
        } while (to < end);
    }
}

rxb_nfa *rxb_merge_positions(rxb_arena *arena, const rxb_outline *outline,
                             const rxb_follow_links *follow, rxb_partition states) {
    const rxb_word_expr *const expr = outline->expr;
    const uint32_t *const arc_of = rxb_number_arcs(arena, outline, states);
    uint32_t *const runs = RXB_NEW(arena, uint32_t, expr->width);
    rxb_arc *const arc_numbered = RXB_NEW(arena, rxb_arc, states.size);
    arc_numbered[0] = (rxb_arc){0, 0};
    for (uint32_t i = 0, width = expr->width; i < width; i++) {
        const rxb_arc entering = follow->runs[i];
        runs[i] = arc_of[entering.target];
        arc_numbered[runs[i]] = (rxb_arc){entering.label, states.class_of[entering.target]};
    }

    rxb_nfa *const automaton = rxb_new_nfa(arena, expr->alphabet, states.classes);
    automaton->state_of_position = states.class_of;
    uint32_t *const list_of = rxb_partition_members(arena, states), *const first = automaton->first;
    lister l = {.arena = arena,
                .links = follow->links,
                .runs = runs,
                .listed_at = RXB_ZEROS(arena, uint32_t, states.size),
                .unlisted = RXB_NEW(arena, uint32_t, follow->link_count)};
    RXB_PUSH(arena, l.lists, 0);
    l.links[RXB_NOT_FINAL_LINK].next = l.links[RXB_FINAL_LINK].next = RXB_NONE;
    /* From the last state back, the rest of a chain has mostly just been listed. */
    for (uint32_t state = states.classes; state-- > 0;) {
        const uint32_t head = follow->link_of[list_of[state]];
        if (l.links[head].next != RXB_NONE)
            list_chain(&l, follow, (rxb_list){list_of, state + 1}, head);
        list_of[state] = l.links[head].begin;
        first[state] = l.links[head].count;
        automaton->final[state] = l.links[head].extent & 1;
    }
    for (size_t i = 0; i < WRITE_BLOCK; i++)
        RXB_PUSH(arena, l.lists, 0);

    uint64_t transitions = 0;
    for (uint32_t state = 0; state < states.classes; state++) {
        const uint32_t count = first[state];
        first[state] = (uint32_t)transitions;
        transitions += count;
    }
    rxb_allocate_arcs(arena, automaton, transitions, WRITE_BLOCK);
    write_arcs(automaton, l.lists.at, list_of, arc_numbered);
    return automaton;
}

uint32_t *rxb_number_arcs(rxb_arena *arena, const rxb_outline *outline, rxb_partition states) {
    const size_t labels = outline->labels;
    uint32_t *const arc_of = RXB_NEW(arena, uint32_t, states.size);
    const size_t mark = rxb_mark(arena);
    const size_t cells = labels * states.classes;
    if (cells <= (size_t)DENSE_CELLS * states.size && cells < RXB_NONE) {
        /* The last position to write a cell names it. */
        uint32_t *const named_by = RXB_NEW(arena, uint32_t, cells);
        for (uint32_t position = 1; position < states.size; position++) {
            arc_of[position] =
                (uint32_t)labels * states.class_of[position] + outline->letters[position].label;
            named_by[arc_of[position]] = position;
        }
        for (uint32_t position = 1; position < states.size; position++)
            arc_of[position] = named_by[arc_of[position]];
    } else {
        rxb_key_table arcs = rxb_key_table_for(arena, states.size);
        for (uint32_t position = 1; position < states.size; position++)
            arc_of[position] = rxb_intern_key(
                &arcs, rxb_pair(outline->letters[position].label, states.class_of[position]));
    }
    rxb_rewind(arena, mark);
    return arc_of;
}
