#include "base/names.h"

#include <stdio.h>

enum { LONGEST = 64, FEW_ENOUGH_TO_LIST = 8 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static char folded(char letter) {
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

/* The edit distance, in eighths. Letters missing at the end of `typed` cost one each: a name cut
 * short is nearer than a short name that is different. */
static size_t distance(const char *typed, const char *name) {
    const size_t length = strnlen(name, LONGEST);
    size_t row[LONGEST + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (size_t i = 0; i < LONGEST && typed[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replaced = diagonal + (folded(typed[i]) != folded(name[j - 1]));
            diagonal = row[j];
            row[j] = least(replaced, least(row[j], row[j - 1]) + 1);
        }
    }
    size_t best = SIZE_MAX;
    for (size_t j = 0; j <= length; j++)
        best = least(best, 8 * row[j] + (length - j));
    return best;
}

static const char *name_at(const void *rows, size_t row_size, size_t row) {
    return *(const char *const *)((const char *)rows + row * row_size);
}

uint32_t rxb_find_name(const void *rows, size_t count, size_t row_size, const char *what,
                       const char *name, rxb_error *error) {
    for (size_t row = 0; row < count; row++)
        if (strcmp(name_at(rows, row_size, row), name) == 0)
            return (uint32_t)row;
    if (!error)
        return RXB_NONE;

    const char *nearest = "";
    char choices[256] = "";
    for (size_t row = 0; row < count; row++) {
        const char *const known = name_at(rows, row_size, row);
        if (row == 0 || distance(name, known) < distance(name, nearest))
            nearest = known;
        const size_t used = strlen(choices);
        if (count <= FEW_ENOUGH_TO_LIST)
            snprintf(choices + used, sizeof choices - used, "%s%s",
                     row ? ", " : " Choices: ", known);
    }
    rxb_refuse(error, RXB_INVALID, "unknown %s '%.80s'; did you mean '%s'?%s", what, name, nearest,
               choices);
    return RXB_NONE;
}
