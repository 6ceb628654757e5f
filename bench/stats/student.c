#include "bench/stats/student.h"

#include <math.h>

#include "base/vector.h"

/* Past the table, a series that is right to three digits. */
double student_quantile(uint64_t freedom) {
    static const double first[] = {NAN, 12.706, 4.303, 3.182, 2.776, 2.571, 2.447};
    const double n = (double)freedom;
    return freedom < RXB_COUNT(first) ? first[freedom] : 1.96 + (2.372 + 3.2 / n) / n;
}
