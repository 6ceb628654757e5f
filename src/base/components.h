/* Strongly connected components, in linear time and without recursion.
 * Tarjan, Depth-first search and linear graph algorithms, SIAM J. Comput. 1, 1972.
 * It is inlined with its graph's functions, so that they cost no call. */
#ifndef RXB_BASE_COMPONENTS_H
#define RXB_BASE_COMPONENTS_H

#include "base/list_table.h"
#include "base/mask.h"

#define RXB_OPEN_VERTEX 0x80000000U

typedef struct {
    uint32_t vertex, followed; /* and how many of its edges */
} rxb_visit;

/* Start one as {0}, and give it its marks. The stacks' counts are not kept here, but in registers.
 */
typedef struct {
    /* By vertex: RXB_NONE until it is met, then RXB_OPEN_VERTEX + the least place in `open` that it
     * is known to reach. */
    uint32_t *marks;
    rxb_indices open; /* met, and in no component yet */
    RXB_VECTOR(rxb_visit) path;
} rxb_component_search;

typedef struct {
    /* Follows the vertex's next edge, and counts it. RXB_NONE after the last. */
    uint32_t (*follow)(void *context, rxb_visit *at);
    /* Must give each member a mark below RXB_OPEN_VERTEX.  */
    void (*found)(void *context, rxb_list members);
} rxb_graph;

/* Finds the components that `start` reaches, each after those that it leads to. */
RXB_INLINED void rxb_find_components(rxb_arena *arena, rxb_component_search *s, rxb_graph graph,
                                     void *context, uint32_t start) {
    uint32_t *const marks = s->marks, open = 0, depth = 0;
    rxb_visit at = {0};
    for (uint32_t next = start;; next = graph.follow(context, &at)) {
        /* Down to a vertex that has been met, or that leads nowhere and is a component at once. */
        while (next != RXB_NONE && marks[next] == RXB_NONE) {
            rxb_visit entered = {next, 0};
            const uint32_t onward = graph.follow(context, &entered);
            if (onward == RXB_NONE) {
                graph.found(context, (rxb_list){&entered.vertex, 1});
                break;
            }
            if (open == s->open.capacity)
                RXB_RESERVE(arena, s->open, open + 1);
            if (depth == s->path.capacity)
                RXB_RESERVE(arena, s->path, depth + 1);
            marks[next] = RXB_OPEN_VERTEX + open;
            s->open.at[open++] = next;
            s->path.at[depth++] = at;
            at = entered;
            next = onward;
        }
        const uint32_t low = marks[next == RXB_NONE ? at.vertex : next];
        if (next == RXB_NONE) {
            const uint32_t root = low - RXB_OPEN_VERTEX;
            if (s->open.at[root] == at.vertex) {
                graph.found(context, (rxb_list){s->open.at + root, open - root});
                open = root;
            }
            at = s->path.at[--depth];
        }
        if (depth == 0)
            return;
        if (low >= RXB_OPEN_VERTEX && low < marks[at.vertex])
            marks[at.vertex] = low;
    }
}

#endif
