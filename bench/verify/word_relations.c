/* Each construction that merges positions says which state each position is in. That gives a map
 * between any two of them, which is then checked arc by arc. */
#include "automaton/quotient.h"
#include "bench/verify/relations.h"
#include "bench/verify/verify.h"

typedef enum { ISOMORPHIC_TO, QUOTIENT_OF, LEFT_QUOTIENT_OF, NO_LARGER_THAN } relation;

static const char *const phrases[] = {[ISOMORPHIC_TO] = "is not isomorphic to",
                                      [QUOTIENT_OF] = "is not a quotient of",
                                      [LEFT_QUOTIENT_OF] = "is not a left quotient of",
                                      [NO_LARGER_THAN] = "is larger than"};

static const struct {
    const char *name;
    relation is;
    const char *other;
} relations[] = {
    {"glushkov", ISOMORPHIC_TO, "position"},
    {"bruggemann-klein", ISOMORPHIC_TO, "position"},
    {"c-continuation-unmerged", ISOMORPHIC_TO, "position"},
    {"follow", QUOTIENT_OF, "position"},
    {"antimirov", QUOTIENT_OF, "position"},
    {"equation", ISOMORPHIC_TO, "antimirov"},
    {"c-continuation", ISOMORPHIC_TO, "antimirov"},
    {"ouardi-bubenzer", ISOMORPHIC_TO, "antimirov"},
    {"ouardi-revuz", ISOMORPHIC_TO, "antimirov"},
    {"allauzen-mohri", QUOTIENT_OF, "antimirov"},
    {"allauzen-mohri-plain", ISOMORPHIC_TO, "allauzen-mohri"},
    {"join", QUOTIENT_OF, "follow"},
    {"join", QUOTIENT_OF, "antimirov"},
    {"prefix", LEFT_QUOTIENT_OF, "position"},
    {"epsilon-follow", NO_LARGER_THAN, "thompson"},
    {"position+right", QUOTIENT_OF, "join"},
    {"position+right", QUOTIENT_OF, "allauzen-mohri"},
    {"position+left", LEFT_QUOTIENT_OF, "prefix"},
    {"position+simulation", NO_LARGER_THAN, "position+right"},
};

typedef struct {
    const rxb_builder *builder;
    const rxb_nfa *automaton;
} built;

typedef struct {
    rxb_arena *arena;
    const rxb_expr *expr;
    rxb_options certified;
    uint32_t positions;
    RXB_VECTOR(built) all;
} checker;

static const rxb_nfa *build_once(checker *c, const char *name) {
    for (uint32_t i = 0; i < c->all.count; i++)
        if (strcmp(c->all.at[i].builder->name, name) == 0)
            return c->all.at[i].automaton;
    const rxb_builder *const builder = rxb_find_builder(name, NULL);
    const built fresh = {builder,
                         rxb_as_nfa(rxb_construct(c->arena, builder, c->expr, &c->certified))};
    RXB_PUSH(c->arena, c->all, fresh);
    return fresh.automaton;
}

static bool holds(const checker *c, const rxb_nfa *one, relation is, const rxb_nfa *other) {
    if (is == NO_LARGER_THAN)
        return one->states <= other->states && one->transitions <= other->transitions;
    uint32_t *const image = RXB_NONES(c->arena, other->states);
    for (uint32_t position = 0; position < c->positions; position++) {
        const uint32_t state = other->state_of_position[position];
        const uint32_t merged = one->state_of_position[position];
        if (state >= other->states || (image[state] != RXB_NONE && image[state] != merged))
            return false;
        image[state] = merged;
    }
    if (is == LEFT_QUOTIENT_OF)
        return rxb_is_left_quotient(c->arena, other, one, image);
    return rxb_is_quotient(c->arena, other, one, image) &&
           (is == QUOTIENT_OF || one->states == other->states);
}

const char *verify_word_relations(rxb_arena *arena, const rxb_expr *expr,
                                  const rxb_options *options) {
    checker c = {arena, expr, *options,
                 .positions = rxb_without_empty_set(arena, rxb_as_words(expr))->width + 1};
    c.certified.certify = true;
    for (size_t row = 0; row < rxb_builder_count; row++)
        if (rxb_builders[row].kind == RXB_WORD_BUILDER)
            build_once(&c, rxb_builders[row].name);
    for (size_t row = 0; row < RXB_COUNT(relations); row++) {
        const rxb_nfa *const one = build_once(&c, relations[row].name);
        const rxb_nfa *const other = build_once(&c, relations[row].other);
        if (!holds(&c, one, relations[row].is, other))
            return rxb_format(arena, "%s (%u states) %s %s (%u states)", relations[row].name,
                              one->states, phrases[relations[row].is], relations[row].other,
                              other->states);
    }

    /* The relations tie the quotients to the position automaton. The others stand on their own. */
    for (const built *own = c.all.at; own < c.all.at + c.all.count; own++) {
        const bool alone = own->builder->verified == RXB_BY_SAMPLES;
        const char *const fault =
            alone ? verify_automaton(arena, expr, &own->automaton->any) : NULL;
        if (fault)
            return rxb_format(arena, "%s %s", own->builder->name, fault);
    }
    return NULL;
}
