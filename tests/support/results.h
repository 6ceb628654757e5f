/* Made-up results. */
#ifndef TESTS_SUPPORT_RESULTS_H
#define TESTS_SUPPORT_RESULTS_H

#include "bench/results/results.h"

/* For every column of a file "f" with this content. */
static inline results_request test_results(const char *text) {
    static const char *name = "f";
    return (results_request){{&name, 1, 1}, .text = text, .columns = UINT32_MAX};
}

#endif
