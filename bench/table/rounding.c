#include "bench/table/estimate.h"

#include <float.h>
#include <math.h>

#include "base/text.h"

enum { PLAIN_DIGITS = 6, MOST_DECIMALS = 9 };

/* Keeps 0.07 / 0.01, which is a little over 7, from being rounded up to 8. */
static const double slack = 1e-9;

static int leading_place(double value) {
    return value == 0 ? 0 : (int)floor(log10(fabs(value)) + slack);
}

/* `place` is the power of ten of the last digit. */
static const char *written(rxb_arena *arena, double value, int place) {
    const int leading = leading_place(value);
    if (leading >= DBL_DIG || place < -MOST_DECIMALS)
        return rxb_format(arena, "%.*e", value != 0 && leading > place ? leading - place : 0,
                          value);
    return rxb_format(arena, "%.*f", place < 0 ? -place : 0, value);
}

rounded round_to_interval(rxb_arena *arena, double mean, double reach) {
    /* Such a reach is the noise of the arithmetic. */
    if (!(reach > fabs(mean) * DBL_EPSILON && reach > DBL_MIN) || isinf(reach)) {
        const int whole = leading_place(mean) + 1;
        const int digits = whole > PLAIN_DIGITS && whole <= DBL_DIG ? whole + 1 : PLAIN_DIGITS;
        return (rounded){rxb_format(arena, "%.*g", digits, mean), NULL};
    }
    const int leading = leading_place(reach);
    const int place = reach / pow(10, leading) < 3 - slack ? leading - 1 : leading;
    const double unit = pow(10, place);
    return (rounded){written(arena, round(mean / unit) * unit + 0.0, place),
                     written(arena, ceil(reach / unit - slack) * unit, place)};
}
