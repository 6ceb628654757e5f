/* The one way that failure travels: rxb_fail jumps to the innermost rxb_try on the same arena.
 * The arena owns all that was made in between, so nothing leaks and algorithms check nothing. */
#ifndef RXB_BASE_FAIL_H
#define RXB_BASE_FAIL_H

#include "base/arena.h"

#define RXB_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#define RXB_NORETURN __attribute__((noreturn)) /* the peer runners read this header as C++ */

/* Bytes of the input. An `end` of 0 means that there is no place to point at. */
typedef struct {
    uint32_t begin, end;
} rxb_span;

/* Runs `work`. If it fails: fills `error` (unless NULL) and returns false. What it allocated
 * stays until the caller rewinds. */
bool rxb_try(rxb_arena *arena, void (*work)(rxb_arena *arena, void *context), void *context,
             rxb_error *error);

RXB_NORETURN void rxb_fail(rxb_arena *arena, rxb_status status, const char *format, ...)
    RXB_PRINTF(3);
RXB_NORETURN void rxb_fail_at(rxb_arena *arena, rxb_status status, rxb_span place,
                              const char *format, ...) RXB_PRINTF(4);

/* Passes on a failure that was caught, perhaps on another arena. */
RXB_NORETURN void rxb_rethrow(rxb_arena *arena, const rxb_error *error);

/* For code without an arena: fills `error` (unless NULL) and returns false. */
bool rxb_refuse(rxb_error *error, rxb_status status, const char *format, ...) RXB_PRINTF(3);

static inline uint32_t rxb_clamp(uint64_t value, uint32_t least, uint32_t most) {
    return value < least ? least : value > most ? most : (uint32_t)value;
}

/* `count` as a 32-bit index below RXB_NONE, or RXB_LIMIT with a message that names `what`. */
static inline uint32_t rxb_narrow(rxb_arena *arena, uint64_t count, const char *what) {
    if (count >= RXB_NONE)
        rxb_fail(arena, RXB_LIMIT, "%llu %s are more than 32-bit indices can address",
                 (unsigned long long)count, what);
    return (uint32_t)count;
}

#endif
