/* Numbers for people to read. */
#ifndef BENCH_IO_UNITS_H
#define BENCH_IO_UNITS_H

#include "base/text.h"

typedef enum {
    UNIT_PLAIN,       /* 0.0123 */
    UNIT_COUNT,       /* 1,234,567 */
    UNIT_ROUGH_COUNT, /* 1.23 M */
    UNIT_NANOSECONDS, /* 1.23 ms */
    UNIT_BYTES,       /* 1.23 MB, in powers of 1000 */
    UNIT_RATIO        /* 1.23× */
} unit;

/* A count keeps every digit, and the others three. NAN is a dash. */
const char *unit_format(rxb_arena *arena, unit kind, double value);

#endif
