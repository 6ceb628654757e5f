#include "bench/results/csv_reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/vector.h"

enum { LONGEST_NUMBER = 80, GROUP = 3 };

static const char digits[] = "0123456789";

static size_t separator_length(const char *text, char decimal_mark) {
    static const char *const separators[] = {",", ".", " ", "'", "\u00a0", "\u202f", "\u2019"};
    for (size_t i = 0; *text && i < RXB_COUNT(separators); i++)
        if (*text != decimal_mark && strncmp(text, separators[i], strlen(separators[i])) == 0)
            return strlen(separators[i]);
    return 0;
}

/* Copies the whole part without its separators, and returns what follows it. */
static const char *copy_whole_part(const char *text, char decimal_mark, char **to) {
    size_t run = strspn(text, digits);
    const bool may_be_grouped = run >= 1 && run <= GROUP && *text != '0';
    for (;;) {
        *to = mempcpy(*to, text, run);
        text += run;
        const size_t separator = may_be_grouped ? separator_length(text, decimal_mark) : 0;
        if (separator == 0 || strspn(text + separator, digits) != GROUP)
            return text;
        text += separator;
        run = GROUP;
    }
}

bool spelled_number_read(const char *text, char decimal_mark, double *value) {
    char plain[LONGEST_NUMBER + 1], *to = plain;
    if (strlen(text) > LONGEST_NUMBER)
        return false;
    if (*text == '+' || *text == '-')
        *to++ = *text++;
    text = copy_whole_part(text, decimal_mark, &to);
    if (*text == decimal_mark) {
        *to++ = '.';
        text++;
    }
    if (text[strspn(text, "0123456789eE+-")] != '\0')
        return false;
    memcpy(to, text, strlen(text) + 1);
    char *end;
    *value = strtod(plain, &end);
    return end != plain && *end == '\0' && isfinite(*value);
}
