/* Interning of texts: equal texts get one number, counted from 0 in order of arrival. Start a table
 * as {.arena = arena}. */
#ifndef RXB_BASE_NAME_TABLE_H
#define RXB_BASE_NAME_TABLE_H

#include "base/key_table.h"
#include "base/vector.h"

typedef RXB_VECTOR(const char *) rxb_texts;

typedef struct {
    rxb_arena *arena;
    rxb_texts names; /* by number */
    rxb_key_table hashes;
} rxb_name_table;

/* Copies the name if it is new. */
uint32_t rxb_intern_name(rxb_name_table *table, const char *name);

/* RXB_NONE if it is not there. */
uint32_t rxb_name_number(const rxb_name_table *table, const char *name);

#endif
