/* Each construction that merges positions says which state each position is in. That gives a map
 * between any two of them, which is then checked arc by arc. */
#include "automaton/quotient.h"
#include "bench/verify/relations.h"
#include "bench/verify/verify.h"

typedef enum { ISOMORPHIC_TO, QUOTIENT_OF } relation;

static const struct {
    const char *name;
    relation is;
    const char *other;
} relations[] = {
    {"c-continuation-unmerged", ISOMORPHIC_TO, "position"},
    {"follow", QUOTIENT_OF, "position"},
    {"antimirov", QUOTIENT_OF, "position"},
    {"equation", ISOMORPHIC_TO, "antimirov"},
    {"c-continuation", ISOMORPHIC_TO, "antimirov"},
    {"ouardi-bubenzer", ISOMORPHIC_TO, "antimirov"},
    {"ouardi-revuz", ISOMORPHIC_TO, "antimirov"},
    {"allauzen-mohri", QUOTIENT_OF, "antimirov"},
    {"join", QUOTIENT_OF, "follow"},
    {"join", QUOTIENT_OF, "antimirov"},
};

static bool is_quotient_of(rxb_arena *arena, const rxb_nfa *quotient, const rxb_nfa *whole,
                           uint32_t positions) {
    uint32_t *const image = RXB_NONES(arena, whole->states);
    for (uint32_t position = 0; position < positions; position++) {
        const uint32_t state = whole->state_of_position[position];
        const uint32_t merged = quotient->state_of_position[position];
        if (state >= whole->states || (image[state] != RXB_NONE && image[state] != merged))
            return false;
        image[state] = merged;
    }
    return rxb_is_quotient(arena, whole, quotient, image);
}

static const rxb_nfa *named(const rxb_nfa *const *built, const char *name) {
    return built[rxb_find_builder(name, NULL) - rxb_builders];
}

const char *verify_word_relations(rxb_arena *arena, const rxb_expr *expr,
                                  const rxb_options *options) {
    rxb_options certified = *options;
    certified.certify = true;
    const rxb_nfa **const built = RXB_ZEROS(arena, const rxb_nfa *, rxb_builder_count);
    for (size_t row = 0; row < rxb_builder_count; row++)
        if (rxb_builders[row].kind == RXB_WORD_BUILDER)
            built[row] = rxb_as_nfa(rxb_construct(arena, &rxb_builders[row], expr, &certified));

    const uint32_t positions = rxb_without_empty_set(arena, rxb_as_words(expr))->width + 1;
    for (size_t row = 0; row < RXB_COUNT(relations); row++) {
        const rxb_nfa *const one = named(built, relations[row].name);
        const rxb_nfa *const other = named(built, relations[row].other);
        const bool isomorphic = relations[row].is == ISOMORPHIC_TO;
        if (!is_quotient_of(arena, one, other, positions) ||
            (isomorphic && one->states != other->states))
            return rxb_format(arena, "%s (%u states) is not %s %s (%u states)", relations[row].name,
                              one->states, isomorphic ? "isomorphic to" : "a quotient of",
                              relations[row].other, other->states);
    }

    /* The relations tie the quotients to the position automaton. The others stand on their own. */
    for (size_t row = 0; row < rxb_builder_count; row++) {
        const bool alone = built[row] && rxb_builders[row].verified == RXB_BY_SAMPLES;
        const char *const fault = alone ? verify_automaton(arena, expr, &built[row]->any) : NULL;
        if (fault)
            return rxb_format(arena, "%s %s", rxb_builders[row].name, fault);
    }
    return NULL;
}
