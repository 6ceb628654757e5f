/* What the regex syntax knows of Unicode. unicode_tables.awk writes the tables at build time. */
#ifndef RXB_EXPR_UNICODE_TABLES_H
#define RXB_EXPR_UNICODE_TABLES_H

#include <stddef.h>
#include <stdint.h>

typedef enum {
    RXB_GENERAL_CATEGORY = 1,
    RXB_SCRIPT = 2,
    RXB_SCRIPT_EXTENSION = 4 /* a further script that uses the character */
} rxb_unicode_property;

/* Names are in small letters, without '_'. A value is a short name, such as "lu" or "grek". */
typedef struct {
    uint32_t first, last;
    rxb_unicode_property property;
    char value[8];
} rxb_unicode_run;

typedef struct {
    char name[32], value[8];
} rxb_script_name;

/* Two characters with the same case folding. Each pair is there both ways, ascending by `code`. */
typedef struct {
    uint32_t code, other;
} rxb_case_pair;

extern const rxb_unicode_run rxb_unicode_runs[];
extern const rxb_script_name rxb_script_names[];
extern const rxb_case_pair rxb_case_pairs[];
extern const size_t rxb_unicode_run_count, rxb_script_name_count, rxb_case_pair_count;
extern const char rxb_unicode_version[];

#endif
