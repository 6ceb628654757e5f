#include "bench/io/units.h"

#include <math.h>

/* From here on, three digits round to 1000. */
static const double next_prefix = 999.5;

static const char *grouped(rxb_arena *arena, double value) {
    const char *const digits = rxb_format(arena, "%.0f", fabs(value));
    rxb_text text = {.arena = arena};
    rxb_append(&text, value < 0 ? "-" : "");
    for (size_t left = strlen(digits), i = 0; left > 0; left--, i++) {
        rxb_append(&text, i > 0 && left % 3 == 0 ? "," : "");
        rxb_append_char(&text, digits[i]);
    }
    return rxb_string(&text);
}

static const char *plain(rxb_arena *arena, double value) {
    return fabs(value) >= next_prefix && fabs(value) < 1e9 ? grouped(arena, value)
                                                           : rxb_format(arena, "%.3g", value);
}

/* Each suffix is a thousand times the one before, and NULL ends them. */
static const char *scaled(rxb_arena *arena, double value, const char *const *suffixes) {
    for (; suffixes[1] && fabs(value) >= next_prefix; suffixes++)
        value /= 1000;
    return rxb_format(arena, "%s%s", plain(arena, value), *suffixes);
}

const char *unit_format(rxb_arena *arena, unit kind, double value) {
    static const char *const counts[] = {"", " k", " M", " G", " T", " P", " E", NULL};
    static const char *const times[] = {" ns", " µs", " ms", " s", NULL};
    static const char *const bytes[] = {" B", " kB", " MB", " GB", " TB", NULL};
    if (isnan(value))
        return "–";
    switch (kind) {
    case UNIT_COUNT:
        return fabs(value) < 100 ? plain(arena, value) : grouped(arena, value);
    case UNIT_ROUGH_COUNT:
        return scaled(arena, value, counts);
    case UNIT_NANOSECONDS:
        return scaled(arena, value, times);
    case UNIT_BYTES:
        return scaled(arena, value, bytes);
    case UNIT_RATIO:
        return rxb_format(arena, "%s×", plain(arena, value));
    default:
        return plain(arena, value);
    }
}
