#include "word/parts/follow_links.h"

#include "base/key_table.h"

/* A First set and the empty word: twice the set's size, plus 1 if the node is nullable. */
typedef uint32_t extent;

static inline rxb_mask nullable(extent set) {
    return -(set & 1);
}

/* Bottom-up:
 *   |First(a)| = 1;  |First(\e)| = 0;  |First(F+G)| = |First(F)| + |First(G)|;
 *   |First(FG)| = |First(F)|, plus |First(G)| if F holds the empty word.
 * F* is measured as \e+F: its own entry, which still reads as \e, stands in for a left side. */
static const extent *measure_first_sets(rxb_arena *arena, const rxb_outline *outline) {
    extent *const first = RXB_NEW(arena, extent, outline->expr->count);
    for (size_t i = 0, count = outline->expr->count; i < count; i++)
        first[i] = 1;
    for (size_t position = 1, width = outline->expr->width; position <= width; position++)
        first[rxb_index_of(outline->letters[position])] = 2;
    for (const rxb_entry *at = outline->operators, *end = at + outline->operator_count; at < end;
         at++) {
        const size_t i = rxb_index_of(*at);
        const extent left = first[at->left | (i & rxb_if_star(*at))], right = first[i - 1];
        const extent as_union = left + right - (left & right & 1);
        const extent as_product = (left & ~1U) + (right & nullable(left));
        first[i] = rxb_choose(rxb_if_product(*at), as_product, as_union);
    }
    return first;
}

/* What a node inherits from its parent. */
typedef struct {
    uint32_t begin; /* twice the place of its First set, plus LOOPED */
    uint32_t link;  /* what follows its Last set */
} context;

/* A star above already links the node's Last set to its First set. */
enum { LOOPED = 1 };

/* Top-down, with E the node in hand, place() the start of a First run, and after() the positions
 * that follow a Last set:
 *   E = F+G:  place(F) = place(E)   place(G) = place(E) + |First(F)|
 *             after(F) = after(G) = after(E)
 *   E = FG:   place(F) = place(E)   place(G) as in a union if F holds the empty word, else a new
 * run after(G) = after(E)   after(F) = First(G), and after(E) if G holds the empty word E = F*:
 * place(F) = place(E)   after(F) = First(F), and after(E) A star's body is looped, and so are the
 * operands of a looped node that holds the empty word. In such a node after(E) has all of First(E),
 * so after(F) = after(E) and no link is made. Each turn writes a link, and keeps it only if it is
 * `linked`. Returns the number of links. */
static uint32_t link_operands(const rxb_outline *outline, const extent *first, context *contexts,
                              rxb_link *links) {
    uint32_t fresh = RXB_FIRST_REAL_LINK + 1, laid_out = 2 * links[RXB_FIRST_REAL_LINK].count;
    for (const rxb_entry *at = outline->operators + outline->operator_count;
         at > outline->operators;) {
        const size_t i = rxb_index_of(*--at);
        const rxb_mask star = rxb_if_star(*at), product = rxb_if_product(*at);
        const extent left = first[at->left] & ~star, right = first[i - 1];
        const uint32_t outer = contexts[i].link, own = contexts[i].begin & (first[i] | ~1U);

        const rxb_mask apart = product & ~nullable(left);
        const uint32_t begin = rxb_choose(apart, laid_out, own + (left & ~1U));
        laid_out += right & ~1U & apart;

        const uint32_t next = outer & (nullable(right) | star); /* or else RXB_NOT_FINAL_LINK */
        links[fresh] = (rxb_link){begin / 2, right / 2, next, (right & ~1U) + links[next].extent};
        const rxb_mask linked = (star | product) & rxb_mask_of(right > 1) & ((own & LOOPED) - 1);
        contexts[i - 1] = (context){begin, outer};
        contexts[at->left | ((i - 1) & star)] =
            (context){own | (LOOPED & star), rxb_choose(linked, fresh, outer)};
        fresh -= linked;
    }
    return fresh;
}

rxb_follow_links rxb_link_follow_sets(rxb_arena *arena, const rxb_outline *outline) {
    const rxb_word_expr *const expr = outline->expr;
    rxb_arc *const runs =
        RXB_NEW(arena, rxb_arc, (size_t)expr->width + RXB_RUN_SLACK) + RXB_RUN_SLACK;
    uint32_t *const link_of = RXB_NEW(arena, uint32_t, (size_t)expr->width + 1);
    rxb_link *const links =
        RXB_NEW(arena, rxb_link, (size_t)outline->operator_count + RXB_FIRST_REAL_LINK + 1);
    const size_t mark = rxb_mark(arena);
    const extent *const first = measure_first_sets(arena, outline), whole = first[expr->count - 1];
    links[RXB_NOT_FINAL_LINK] = (rxb_link){.extent = 0};
    links[RXB_FINAL_LINK] = (rxb_link){.extent = 1};
    links[RXB_FIRST_REAL_LINK] =
        (rxb_link){0, whole / 2, whole & 1 ? RXB_FINAL_LINK : RXB_NOT_FINAL_LINK, whole};
    link_of[0] = whole > 1 ? RXB_FIRST_REAL_LINK : RXB_FINAL_LINK;

    context *const contexts = RXB_NEW(arena, context, expr->count);
    contexts[expr->count - 1] = (context){0, RXB_FINAL_LINK};
    const uint32_t link_count = link_operands(outline, first, contexts, links);
    /* A letter x lies at place(x), and Follow(x) = after(x). */
    for (uint32_t position = 1, width = expr->width; position <= width; position++) {
        const size_t i = rxb_index_of(outline->letters[position]);
        runs[contexts[i].begin / 2] = (rxb_arc){outline->letters[position].label, position};
        link_of[position] = contexts[i].link;
    }
    rxb_rewind(arena, mark);
    return (rxb_follow_links){runs, links, link_count, link_of, expr->width + 1};
}

/* Two links in use can have equal sets only where one leads into the star that the other loops
 * on, and then their runs begin at the same place. Sets whose runs begin at the same place are
 * nested. So that place and the extent decide equality. */
rxb_partition rxb_equal_follow_sets(rxb_arena *arena, const rxb_follow_links *follow) {
    uint32_t *const names = RXB_NEW(arena, uint32_t, follow->positions);
    const size_t mark = rxb_mark(arena);
    rxb_key_table sets = rxb_key_table_for(arena, follow->positions);
    for (uint32_t position = 0; position < follow->positions; position++) {
        const rxb_link link = follow->links[follow->link_of[position]];
        names[position] = rxb_intern_key(&sets, rxb_pair(link.begin, link.extent));
    }
    rxb_rewind(arena, mark);
    return (rxb_partition){names, follow->positions, sets.count};
}
