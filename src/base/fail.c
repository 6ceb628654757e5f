#include "base/fail.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

struct rxb_escape {
    jmp_buf target;
    rxb_error *error;
};

bool rxb_try(rxb_arena *arena, void (*work)(rxb_arena *arena, void *context), void *context,
             rxb_error *error) {
    struct rxb_escape *const outer = arena->escape;
    struct rxb_escape escape;
    escape.error = error;
    arena->escape = &escape;
    if (setjmp(escape.target) != 0) {
        arena->escape = outer;
        return false;
    }
    work(arena, context);
    arena->escape = outer;
    return true;
}

static void describe(rxb_error *error, rxb_status status, rxb_span place, const char *format,
                     va_list arguments) {
    *error = (rxb_error){.status = status, .begin = place.begin, .end = place.end};
    char longer[sizeof error->message + 1] = "";
    vsnprintf(longer, sizeof longer, format, arguments);

    /* A message is cut between characters. */
    size_t length = strnlen(longer, sizeof error->message - 1);
    while (length > 0 && (longer[length] & 0xc0) == 0x80)
        length--;
    memcpy(error->message, longer, length);
}

void rxb_rethrow(rxb_arena *arena, const rxb_error *error) {
    while (!arena->escape)
        arena = arena->parent;
    if (arena->escape->error)
        *arena->escape->error = *error;
    longjmp(arena->escape->target, 1);
}

void rxb_fail(rxb_arena *arena, rxb_status status, const char *format, ...) {
    rxb_error error;
    va_list arguments;
    va_start(arguments, format);
    describe(&error, status, (rxb_span){0, 0}, format, arguments);
    va_end(arguments);
    rxb_rethrow(arena, &error);
}

void rxb_fail_at(rxb_arena *arena, rxb_status status, rxb_span place, const char *format, ...) {
    rxb_error error;
    va_list arguments;
    va_start(arguments, format);
    describe(&error, status, place, format, arguments);
    va_end(arguments);
    rxb_rethrow(arena, &error);
}

bool rxb_refuse(rxb_error *error, rxb_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (error)
        describe(error, status, (rxb_span){0, 0}, format, arguments);
    va_end(arguments);
    return false;
}
