/* Families of expressions. A new one is a row in families.c, with a recurrence or a gen_maker. */
#ifndef GEN_FAMILY_H
#define GEN_FAMILY_H

#include "builders.h"
#include "gen/random.h"
#include "gen/recurrence.h"

enum { GEN_DEFAULT_ALPHABET = 2, GEN_LARGEST_ALPHABET = 1 << 20, GEN_DEFAULT_SEED = 1 };

/* All that an expression depends on, beside the family and the options. */
typedef struct {
    uint32_t size;   /* a fixed family's n, and otherwise the node count */
    uint32_t sample; /* from 0 */
    uint64_t seed;
    uint32_t alphabet; /* 0: the default */
    const char *ranks; /* a ranked alphabet for trees, as in "a:0,f:1,g:2"; NULL: the default */
} gen_request;

/* A maker gets a request whose size is at least 1 and whose alphabet is set. */
typedef rxb_expr *gen_maker(rxb_arena *arena, const gen_request *request, gen_random *random,
                            const rxb_options *options);

typedef struct {
    const char *name;
    gen_maker *make;
    rxb_builder_kind kind; /* the builders that it is meant for */
    bool random;           /* otherwise all samples are the same, unless it has a `count` */
    const char *summary;
    /* Of a family whose samples are all its members: how many it has of that size. */
    uint32_t (*count)(rxb_arena *arena, const gen_request *request);
    gen_recurrence_file written; /* where there is no maker */
    /* Users' files may have had this name before we did, so a family of theirs takes its place. */
    bool yields;
    /* `written`, as the catalogue read it. If NULL, the text is read for each member. */
    const gen_recurrences *read;
} gen_family;

extern const gen_family gen_families[];
extern const size_t gen_family_count;

const gen_family *gen_find_family(const char *name, rxb_error *error);

/* Our families, and then those of users' files. Adding moves them. */
typedef struct {
    gen_family *at;
    uint32_t count, capacity;
    rxb_name_table names; /* numbered as the families */
} gen_catalogue;
gen_catalogue gen_start_catalogue(rxb_arena *arena);
void gen_add_families(rxb_arena *arena, gen_catalogue *catalogue, gen_recurrence_file file,
                      const rxb_options *options);
const gen_family *gen_look_up(const gen_catalogue *catalogue, const char *name, rxb_error *error);

/* The samples that it has at the request's size, when `asked` are wanted of a random family. */
uint32_t gen_samples(rxb_arena *arena, const gen_family *family, gen_request request,
                     uint32_t asked);

/* The text of a member of a family without a maker, in the syntax of its file. */
rxb_text gen_member_text(rxb_arena *arena, const gen_family *family, uint32_t n,
                         const rxb_options *options);

/* Fails through the arena, as past the node limit. */
const rxb_expr *gen_expression(rxb_arena *arena, const gen_family *family, gen_request request,
                               const rxb_options *options);

#endif
