#include "bench/stats/quantiles.h"

#include <stdlib.h>

static int ascending(const void *left, const void *right) {
    return number_order(*(const double *)left, *(const double *)right);
}

static double at_share(const double *sorted, size_t count, double share) {
    const double place = share * (double)(count - 1);
    const size_t below = (size_t)place, above = below + 1 < count ? below + 1 : below;
    return sorted[below] + (place - (double)below) * (sorted[above] - sorted[below]);
}

quantiles quantiles_of(double *numbers, size_t count) {
    if (count == 0)
        return (quantiles){NAN, NAN, NAN, NAN, NAN};
    qsort(numbers, count, sizeof *numbers, ascending);
    return (quantiles){numbers[0], at_share(numbers, count, 0.25), at_share(numbers, count, 0.5),
                       at_share(numbers, count, 0.75), numbers[count - 1]};
}

/* Past the table, a series that is right to three digits. */
double student_quantile(uint64_t freedom) {
    static const double first[] = {NAN, 12.706, 4.303, 3.182, 2.776, 2.571, 2.447};
    const double n = (double)freedom;
    return freedom < RXB_COUNT(first) ? first[freedom] : 1.96 + (2.372 + 3.2 / n) / n;
}
