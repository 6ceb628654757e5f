/* Families written as recurrences. See docs/families.md. */
#ifndef GEN_RECURRENCE_H
#define GEN_RECURRENCE_H

#include "base/name_table.h"
#include "expr/expr.h"
#include "gen/formula.h"

typedef struct {
    const char *path; /* for messages; NULL if the text is ours */
    const char *text; /* UTF-8, with lines ended by '\n' */
    rxb_syntax syntax;
} gen_recurrence_file;

/* ${name(FORMULA)}, or else ${FORMULA}. */
typedef struct {
    rxb_span place;    /* in its line */
    uint32_t family;   /* RXB_NONE for a number */
    formula value;     /* in n, and in `size`: the n of the whole expression */
    double *variables; /* room for their values */
} gen_hole;

/* name(NUMBER) = .. or name(n) = .. */
typedef struct {
    const char *text;
    uint32_t number;   /* in the file, from 1 */
    uint32_t argument; /* RXB_NONE for n */
    rxb_span right;
    RXB_VECTOR(gen_hole) holes;
    uint32_t own_nodes; /* beside those of its members; RXB_NONE if that depends on n */
} gen_rule;

typedef struct {
    const char *name;
    RXB_VECTOR(gen_rule) rules;
    rxb_operator_set operators; /* those that its own lines are seen to have */
} gen_recurrence;

typedef struct {
    rxb_arena *arena;
    gen_recurrence_file file;
    rxb_options options; /* for reading one line alone */
    RXB_VECTOR(gen_recurrence) families;
    rxb_name_table names;          /* numbered as the families */
    rxb_key_table left_sides;      /* pairs of a family and an argument */
    rxb_indices rule_of_left_side; /* among its family's rules */
} gen_recurrences;

/* Every failure here names the file, the line and the cause. */
gen_recurrences gen_read_recurrences(rxb_arena *arena, gen_recurrence_file file,
                                     const rxb_options *options);

/* The rule with just this argument, or NULL. */
const gen_rule *gen_find_rule(const gen_recurrences *all, uint32_t family, uint32_t argument);

/* The text of one member, in time that is linear in it. It fails as soon as it has too many nodes.
 */
rxb_text gen_expand(const gen_recurrences *all, uint32_t family, uint32_t n);

/* Parses a rule alone, with a leaf for each member and with `numbers`, by hole, for the others.
 * NULL on failure, with the place in the rule's own line. */
const rxb_expr *gen_parse_rule(const gen_recurrences *all, const gen_rule *rule,
                               const uint32_t *numbers, rxb_error *error);

/* Its nodes without those leaves. */
uint32_t gen_own_nodes(const gen_rule *rule, const rxb_expr *parsed);

/* `at` is a byte of the rule's line. */
_Noreturn void gen_fail_in(const gen_recurrences *all, const gen_rule *rule, size_t at,
                           rxb_status status, const char *format, ...) RXB_PRINTF(5);

#endif
