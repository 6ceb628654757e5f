#include "bench/claims/inputs.h"

#include "base/count.h"
#include "base/text.h"
#include "bench/claims/values.h"
#include "gen/family.h"
#include "gen/sizes.h"

bool inputs_are_in(const ini_section *section) {
    static const char *const keys[] = {INPUT_KEYS};
    for (size_t i = 0; i < RXB_COUNT(keys); i++)
        if (sections_find(section, keys[i]))
            return true;
    return false;
}

static void add_flag(rxb_arena *arena, fit_names *flags, const char *name, const char *value) {
    if (!value)
        return;
    RXB_PUSH(arena, *flags, rxb_format(arena, "--%s", name));
    RXB_PUSH(arena, *flags, value);
}

/* Both forms are checked, so that a full run finds a mistake in the quick one. */
static const char *ranged(rxb_arena *arena, const ini_section *section, const char *key, bool quick,
                          const char *(*read)(rxb_arena *, const ini_entry *)) {
    const ini_entry *const full = sections_find(section, key);
    const ini_entry *const small = sections_find(section, rxb_format(arena, "quick-%s", key));
    const char *const full_value = full ? read(arena, full) : NULL;
    const char *const small_value = small ? read(arena, small) : full_value;
    return quick ? small_value : full_value;
}

static claim_input input_of(rxb_arena *arena, const ini_section *section, const gen_family *family,
                            bool quick) {
    static const char *const passed_on[] = {"seed", "semiring", "normalize", "ranks"};
    if (family->count) /* A pilot of all its members would never end. */
        value_required(arena, section, "sizes");
    const char *const sizes = ranged(arena, section, "sizes", quick, value_sizes);
    const char *const samples = ranged(arena, section, "samples", quick, value_count);
    claim_input input = {.family = family->name, .has_sizes = sizes != NULL, .samples = 1};
    uint64_t count = 0;
    if (family->random)
        input.samples = samples && rxb_read_count(samples, &count) ? (uint32_t)count : 0;
    add_flag(arena, &input.flags, "family", family->name);
    add_flag(arena, &input.flags, "sizes", sizes);
    add_flag(arena, &input.flags, "samples", family->random ? samples : NULL);
    for (size_t i = 0; i < RXB_COUNT(passed_on); i++) {
        const ini_entry *const entry = sections_find(section, passed_on[i]);
        add_flag(arena, &input.flags, passed_on[i], entry ? value_text(arena, entry) : NULL);
    }
    return input;
}

claim_inputs inputs_read(rxb_arena *arena, const ini_section *section, bool quick) {
    const ini_entry *const families = value_required(arena, section, "family");
    const ini_entry *const alphabet = sections_find(section, "alphabet");
    const fit_names names = value_names(arena, families);
    const rxb_indices alphabets =
        alphabet ? gen_read_sizes(arena, value_sizes(arena, alphabet)) : (rxb_indices){0};
    claim_inputs inputs = {0};
    for (uint32_t i = 0; i < names.count; i++) {
        rxb_error error;
        const gen_family *const family = gen_find_family(names.at[i], &error);
        if (!family)
            value_fail(arena, families->origin, "%s", error.message);
        if (!alphabet || !family->random)
            RXB_PUSH(arena, inputs, input_of(arena, section, family, quick));
        for (uint32_t k = 0; family->random && k < alphabets.count; k++) {
            claim_input input = input_of(arena, section, family, quick);
            add_flag(arena, &input.flags, "alphabet", rxb_format(arena, "%u", alphabets.at[k]));
            RXB_PUSH(arena, inputs, input);
        }
    }
    return inputs;
}
