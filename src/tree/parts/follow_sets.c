/* Lemmas 1 and 2 of Mignot, Ouali Sebti and Ziadi, read as reachability along the steps.
 *
 * A walk from each slot would cover shared ground again and again. So a set is written down at each
 * slot and wherever the walks from two such places meet. Each of these owns the vertices that only
 * it reaches, and its set is the block of letters that it owns with the sets that it steps to.
 * Every vertex is then visited a fixed number of times, and the rest is merging lists of blocks.
 *
 * Few slots can have many meeting places, whose sets would dwarf the automaton. So those may cost
 * no more than the input and the slots' sets; past that they are deferred, and walked through.
 * Where the sets to merge overlap so much that a plain walk is shorter, it is taken instead. So no
 * slot costs more than O(|E|). */
#include "tree/parts/follow_sets.h"

#include "base/components.h"
#include "tree/parts/reach.h"

/* The cycles that stars make among the steps: vertices on one reach the same letters. No step leads
 * to a component of a higher number. */
typedef struct {
    const rxb_tree_steps *steps;

    uint32_t count;
    uint32_t *of_vertex; /* RXB_NONE where the slots do not reach */
    uint32_t reached;
    uint32_t *order; /* the vertices reached, by ascending component */
} tree_components;

static inline uint32_t take_step(void *context, rxb_visit *at) {
    const rxb_tree_steps *const steps = &((tree_components *)context)->steps[at->vertex];
    const uint32_t taken = at->followed++;
    return taken == 0 ? steps->first : taken == 1 ? steps->second : RXB_NONE;
}

static inline void number_component(void *context, rxb_list members) {
    tree_components *const c = context;
    for (uint32_t i = members.count; i-- > 0;)
        c->of_vertex[c->order[c->reached++] = members.at[i]] = c->count;
    c->count++;
}

static tree_components find_components(rxb_arena *arena, const rxb_linear_tree *linear,
                                       rxb_list slots) {
    tree_components c = {.steps = linear->steps};
    c.of_vertex = RXB_NONES(arena, linear->vertices);
    c.order = RXB_NEW(arena, uint32_t, linear->vertices);
    const size_t mark = rxb_mark(arena);
    rxb_component_search search = {.marks = c.of_vertex};
    for (uint32_t i = 0; i < slots.count; i++)
        rxb_find_components(arena, &search, (rxb_graph){take_step, number_component}, &c,
                            linear->node_of_slot[slots.at[i]]);
    rxb_rewind(arena, mark);
    return c;
}

/* A part is the number of a set or, with this bit, of a list of parts in `deferred`. */
enum { DEFERRED = 1 << 30, CREDIT_PER_VERTEX = 4 };

/* Merging this many items costs as much as one step of a walk. */
enum { ITEMS_PER_STEP = 2 };

typedef struct {
    rxb_arena *arena;
    const rxb_linear_tree *linear;
    const rxb_tree_steps *steps;
    tree_components components;
    uint32_t *owner, *first_owned, *set_of; /* by component */
    uint32_t *next_owned;                   /* by vertex */
    rxb_tree_follow out;

    rxb_indices parts, merged; /* the sets that the owner in hand steps to, and their blocks */
    bool *seen;                /* by set or by block; all false between uses */
    rxb_list_table recipes; /* the lists of parts that were merged without a block of their own */
    rxb_indices set_of_recipe;

    int64_t credit; /* the work that meeting places may still cause */
    rxb_list_table deferred;
    bool *seen_deferred;

    uint32_t vertex_in_hand; /* one that reaches all that the owner does */
    uint64_t work;           /* on that owner */
    uint32_t *block_of;      /* by letter */
    rxb_tree_walker walker;  /* made when first needed */
} closure;

static void claim(const closure *c, uint32_t from, uint32_t vertex) {
    const uint32_t to = c->components.of_vertex[vertex];
    if (to != from)
        c->owner[to] =
            c->owner[to] == RXB_NONE || c->owner[to] == c->owner[from] ? c->owner[from] : to;
}

static void find_owners(const closure *c) {
    for (uint32_t i = c->components.reached; i-- > 0;) {
        const uint32_t vertex = c->components.order[i], from = c->components.of_vertex[vertex];
        const rxb_tree_steps steps = c->steps[vertex];
        c->next_owned[vertex] = c->first_owned[c->owner[from]];
        c->first_owned[c->owner[from]] = vertex;
        if (steps.first == RXB_NONE)
            continue;
        claim(c, from, steps.first);
        if (steps.second != RXB_NONE)
            claim(c, from, steps.second);
    }
}

static bool *seen_part(const closure *c, uint32_t part) {
    return part & DEFERRED ? &c->seen_deferred[part ^ DEFERRED] : &c->seen[part];
}

static void add_part(closure *c, uint32_t part) {
    if (!*seen_part(c, part))
        RXB_PUSH(c->arena, c->parts, part);
    *seen_part(c, part) = true;
}

static void mark_parts(const closure *c, bool seen) {
    for (uint32_t p = 0; p < c->parts.count; p++)
        *seen_part(c, c->parts.at[p]) = seen;
}

static void step_out(closure *c, uint32_t owner, uint32_t vertex) {
    const uint32_t to = c->components.of_vertex[vertex];
    if (c->owner[to] != owner)
        add_part(c, c->set_of[to]);
}

/* Fills `parts`. If the owner has letters, makes them a block and says so. */
static bool gather(closure *c, uint32_t owner) {
    const rxb_groups blocks = c->out.blocks;
    uint32_t end = blocks.first[c->out.block_count];
    c->parts.count = 0;
    for (uint32_t v = c->first_owned[owner]; v != RXB_NONE; v = c->next_owned[v]) {
        c->vertex_in_hand = v; /* the owner's own come last */
        const rxb_tree_steps steps = c->steps[v];
        if (steps.first == RXB_NONE) {
            c->block_of[steps.second] = c->out.block_count;
            blocks.members[end++] = steps.second;
            continue;
        }
        step_out(c, owner, steps.first);
        if (steps.second != RXB_NONE)
            step_out(c, owner, steps.second);
    }
    mark_parts(c, false);
    if (end == blocks.first[c->out.block_count])
        return false;
    blocks.first[++c->out.block_count] = end;
    return true;
}

static uint32_t defer(closure *c, bool has_block) {
    if (has_block) {
        const uint32_t block = c->out.block_count - 1;
        const uint32_t alone = rxb_intern_list(&c->out.sets, &block, 1);
        RXB_PUSH(c->arena, c->parts, alone);
    }
    return rxb_intern_list(&c->deferred, c->parts.at, c->parts.count) | DEFERRED;
}

/* Replaces the deferred parts by the sets that they lead to. */
static void resolve_parts(closure *c) {
    mark_parts(c, true);
    for (uint32_t p = 0; p < c->parts.count; p++) {
        if (!(c->parts.at[p] & DEFERRED))
            continue;
        const rxb_list inner = rxb_list_at(&c->deferred, c->parts.at[p] ^ DEFERRED);
        for (uint32_t i = 0; i < inner.count; i++)
            add_part(c, inner.at[i]);
    }
    mark_parts(c, false);
    c->work += c->parts.count;
    uint32_t sets = 0;
    for (uint32_t p = 0; p < c->parts.count; p++)
        if (!(c->parts.at[p] & DEFERRED))
            c->parts.at[sets++] = c->parts.at[p];
    c->parts.count = sets;
}

static inline void add_block(closure *c, uint32_t block) {
    c->merged.at[c->merged.count] = block;
    c->merged.count += !c->seen[block];
    c->seen[block] = true;
}

static void add_blocks_of_parts(closure *c) {
    for (uint32_t p = 0; p < c->parts.count; p++) {
        const rxb_list part = rxb_list_at(&c->out.sets, c->parts.at[p]);
        RXB_RESERVE(c->arena, c->merged, part.count);
        for (uint32_t i = 0; i < part.count; i++)
            add_block(c, part.at[i]);
    }
}

static void add_blocks_by_walking(closure *c, uint32_t own_block) {
    if (!c->walker.steps)
        c->walker = rxb_tree_walker_for(c->arena, c->linear);
    const rxb_list letters = rxb_letters_reached(&c->walker, c->vertex_in_hand);
    RXB_RESERVE(c->arena, c->merged, letters.count);
    for (uint32_t i = 0; i < letters.count; i++)
        if (c->block_of[letters.at[i]] != own_block)
            add_block(c, c->block_of[letters.at[i]]);
}

/* Appends their blocks to the empty `merged`. */
static void merge_parts(closure *c, uint32_t own_block) {
    if (c->deferred.ends.count > 0)
        resolve_parts(c);
    uint64_t items = 0;
    for (uint32_t p = 0; p < c->parts.count; p++)
        items += rxb_list_at(&c->out.sets, c->parts.at[p]).count;
    const uint64_t whole_walk = (uint64_t)ITEMS_PER_STEP * c->components.reached;
    if (items > whole_walk)
        add_blocks_by_walking(c, own_block);
    else
        add_blocks_of_parts(c);
    c->work += items > whole_walk ? whole_walk : items;
    for (uint32_t i = 0; i < c->merged.count; i++)
        c->seen[c->merged.at[i]] = false;
}

/* A set with a block of its own can only come up again as a part that absorbs the others, so it
 * needs no canonical order. Any other union is sorted. */
static uint32_t union_of_parts(closure *c) {
    merge_parts(c, RXB_NONE);
    for (uint32_t p = 0; p < c->parts.count; p++)
        if (rxb_list_at(&c->out.sets, c->parts.at[p]).count == c->merged.count)
            return c->parts.at[p];
    rxb_sort_indices(c->arena, c->merged.at, c->merged.count);
    return rxb_intern_list(&c->out.sets, c->merged.at, c->merged.count);
}

static uint32_t union_by_recipe(closure *c) {
    rxb_sort_indices(c->arena, c->parts.at, c->parts.count);
    const uint32_t recipe = rxb_intern_list(&c->recipes, c->parts.at, c->parts.count);
    if (recipe == c->set_of_recipe.count) {
        const uint32_t set = union_of_parts(c);
        RXB_PUSH(c->arena, c->set_of_recipe, set);
    }
    return c->set_of_recipe.at[recipe];
}

static uint32_t union_with_own_block(closure *c) {
    merge_parts(c, c->out.block_count - 1);
    RXB_PUSH(c->arena, c->merged, c->out.block_count - 1);
    return rxb_intern_list(&c->out.sets, c->merged.at, c->merged.count);
}

/* A set for a slot; for a meeting place, any part. */
static uint32_t close_owner(closure *c, uint32_t owner, bool is_slot) {
    const bool has_block = gather(c, owner);
    if (!has_block && c->parts.count == 1 && !(is_slot && c->parts.at[0] & DEFERRED))
        return c->parts.at[0];
    if (!is_slot && c->credit < 0)
        return defer(c, has_block);
    c->merged.count = 0;
    c->work = 0;
    const uint32_t set = has_block ? union_with_own_block(c) : union_by_recipe(c);
    c->credit += is_slot ? (int64_t)c->merged.count : -(int64_t)c->work;
    return set;
}

static uint32_t component_of_slot(const closure *c, const rxb_linear_tree *linear, uint32_t slot) {
    return c->components.of_vertex[linear->node_of_slot[slot]];
}

rxb_tree_follow rxb_tree_follow_of(rxb_arena *arena, const rxb_linear_tree *linear,
                                   rxb_list slots) {
    closure c = {.arena = arena,
                 .linear = linear,
                 .steps = linear->steps,
                 .components = find_components(arena, linear, slots),
                 .out = {.sets = {.arena = arena}},
                 .recipes = {.arena = arena},
                 .credit = (int64_t)CREDIT_PER_VERTEX * linear->vertices,
                 .deferred = {.arena = arena}};
    const uint32_t components = c.components.count;
    c.owner = RXB_NONES(arena, components);
    /* An owner's list of vertices is used up by the time that it has its set. */
    c.first_owned = c.set_of = RXB_NONES(arena, components);
    c.next_owned = RXB_NEW(arena, uint32_t, linear->vertices);
    c.seen = RXB_ZEROS(arena, bool, components);
    c.seen_deferred = RXB_ZEROS(arena, bool, components);
    c.block_of = RXB_NEW(arena, uint32_t, linear->letters);
    bool *const is_slot = RXB_ZEROS(arena, bool, components);
    c.out.set_of = RXB_NEW(arena, uint32_t, linear->slots);
    c.out.blocks.first = RXB_ZEROS(arena, uint32_t, (size_t)linear->letters + 1);
    c.out.blocks.members = RXB_NEW(arena, uint32_t, linear->letters);

    for (uint32_t i = 0; i < slots.count; i++) {
        const uint32_t start = component_of_slot(&c, linear, slots.at[i]);
        c.owner[start] = start;
        is_slot[start] = true;
    }
    find_owners(&c);
    for (uint32_t component = 0; component < components; component++)
        if (c.owner[component] == component)
            c.set_of[component] = close_owner(&c, component, is_slot[component]);
    for (uint32_t i = 0; i < slots.count; i++)
        c.out.set_of[slots.at[i]] = c.set_of[component_of_slot(&c, linear, slots.at[i])];
    return c.out;
}

rxb_tree_follow rxb_tree_follow_of_all(rxb_arena *arena, const rxb_linear_tree *linear) {
    const rxb_list slots = {rxb_discrete_partition(arena, linear->slots).class_of, linear->slots};
    return rxb_tree_follow_of(arena, linear, slots);
}

rxb_partition rxb_tree_follow_relation(rxb_arena *arena, const rxb_linear_tree *linear,
                                       const rxb_tree_follow *follow) {
    uint32_t *const names = RXB_NEW(arena, uint32_t, linear->slots);
    memcpy(names, follow->set_of, linear->slots * sizeof *names);
    return rxb_partition_by(arena, names, linear->slots, follow->sets.ends.count);
}
