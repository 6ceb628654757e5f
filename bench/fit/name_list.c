#include "bench/fit/name_list.h"

#include "base/text.h"

static uint32_t place_of(fit_names names, const char *name) {
    for (uint32_t i = names.count; i-- > 0;)
        if (strcmp(names.at[i], name) == 0)
            return i;
    return RXB_NONE;
}

bool fit_has_name(fit_names names, const char *name) {
    return place_of(names, name) != RXB_NONE;
}

void fit_add_name(rxb_arena *arena, fit_names *names, const char *name) {
    fit_number_name(arena, names, name);
}

uint32_t fit_number_name(rxb_arena *arena, fit_names *names, const char *name) {
    const uint32_t place = place_of(*names, name);
    if (place != RXB_NONE)
        return place;
    RXB_PUSH(arena, *names, name);
    return names->count - 1;
}

const char *fit_joined(rxb_arena *arena, fit_names names, const char *separator) {
    rxb_text text = {.arena = arena};
    for (uint32_t i = 0; i < names.count; i++)
        rxb_append_format(&text, "%s%s", i ? separator : "", names.at[i]);
    return rxb_string(&text);
}
