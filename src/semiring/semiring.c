/* The one table of semirings. The first is the default. */
#include "semiring/semiring.h"

#include "base/names.h"
#include "base/vector.h"

extern const rxb_semiring rxb_rational, rxb_boolean, rxb_real, rxb_tropical, rxb_matrix;

static const rxb_semiring *const semirings[] = {&rxb_rational, &rxb_boolean, &rxb_real,
                                                &rxb_tropical, &rxb_matrix};

const rxb_semiring *rxb_default_semiring(void) {
    return semirings[0];
}

const rxb_semiring *rxb_find_semiring(const char *name, rxb_error *error) {
    const char *names[RXB_COUNT(semirings)];
    for (size_t row = 0; row < RXB_COUNT(semirings); row++)
        names[row] = semirings[row]->name;
    const uint32_t row = RXB_FIND_NAME(names, "semiring", name, error);
    return row == RXB_NONE ? NULL : semirings[row];
}

bool rxb_same_bits(rxb_weight a, rxb_weight b) {
    return a.bits == b.bits;
}

const char *rxb_weight_text(rxb_arena *arena, const rxb_semiring *semiring, rxb_weight weight) {
    rxb_text text = {.arena = arena};
    semiring->print(&text, weight);
    return rxb_string(&text);
}
