/* Builders such as position+right: a word builder, and then reductions. */
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/names.h"
#include "builders.h"

enum { LONGEST_TEXT = 200 };

const rxb_reduction rxb_reductions[] = {
    {"right", rxb_reduce_right, RXB_AS_QUOTIENT,
     "states with the same future merged (Paige and Tarjan 1987)"},
    {"left", rxb_reduce_left, RXB_AS_LEFT_QUOTIENT,
     "states with the same past merged (Paige and Tarjan 1987)"},
    {"simulation", rxb_reduce_by_simulation, RXB_BY_SAMPLES,
     "what others simulate merged or dropped (Bustan and Grumberg 2003)"},
};

const size_t rxb_reduction_count = RXB_COUNT(rxb_reductions);

/* Each is made when it is first asked for, and lasts as a row of the table does. */
typedef struct made {
    rxb_builder builder;
    struct made *earlier;
    char name[RXB_LONGEST_BUILDER_NAME + 1], yields[LONGEST_TEXT];
} made;

static _Atomic(made *) latest;

/* A quotient of a quotient, from the same side, is one too. */
static rxb_verification verification_of(const rxb_builder *base, const rxb_reduction *reduction) {
    const bool of_positions = !base->base && base->word == rxb_build_position;
    return of_positions || base->verified == reduction->verified ? reduction->verified
                                                                 : RXB_BY_SAMPLES;
}

static const rxb_builder *reduced(const rxb_builder *base, const rxb_reduction *reduction,
                                  rxb_error *error) {
    for (const made *known = latest; known; known = known->earlier)
        if (known->builder.base == base && known->builder.reduction == reduction)
            return &known->builder;
    made *const fresh = malloc(sizeof *fresh);
    if (!fresh) {
        rxb_refuse(error, RXB_LIMIT, "out of memory");
        return NULL;
    }
    snprintf(fresh->name, sizeof fresh->name, "%s+%s", base->name, reduction->name);
    snprintf(fresh->yields, sizeof fresh->yields, "%s +%s", base->yields, reduction->name);
    fresh->builder = *base;
    fresh->builder.name = fresh->name;
    fresh->builder.yields = fresh->yields;
    fresh->builder.verified = verification_of(base, reduction);
    fresh->builder.base = base;
    fresh->builder.reduction = reduction;
    fresh->earlier = latest;
    while (!atomic_compare_exchange_weak(&latest, &fresh->earlier, fresh))
        ;
    return &fresh->builder;
}

/* Ends `part` at its first '+', and returns what follows that, or NULL. */
static char *cut(char *part) {
    char *const plus = strchr(part, '+');
    if (plus)
        *plus = '\0';
    return plus ? plus + 1 : NULL;
}

const rxb_builder *rxb_find_builder(const char *name, rxb_error *error) {
    char parts[RXB_LONGEST_BUILDER_NAME + 1];
    const bool whole = (size_t)snprintf(parts, sizeof parts, "%s", name) < sizeof parts;
    char *rest = cut(parts);
    uint32_t row = rxb_find_name(rxb_builders, rxb_builder_count, sizeof *rxb_builders, "algorithm",
                                 parts, error);
    const rxb_builder *builder = row == RXB_NONE ? NULL : &rxb_builders[row];
    if (builder && !whole) {
        rxb_refuse(error, RXB_INVALID,
                   "an algorithm's name has at most %d characters; take fewer reductions",
                   RXB_LONGEST_BUILDER_NAME);
        return NULL;
    }
    if (builder && rest && builder->kind != RXB_WORD_BUILDER) {
        rxb_refuse(error, RXB_INVALID,
                   "in '%s': only a word builder takes reductions, and %s is none", name, parts);
        return NULL;
    }
    while (builder && rest) {
        const char *const part = rest;
        rest = cut(rest);
        row = RXB_FIND_NAME(rxb_reductions, "reduction", part, error);
        builder = row == RXB_NONE ? NULL : reduced(builder, &rxb_reductions[row], error);
    }
    return builder;
}
