#include "expr/regex_property.h"

#include "expr/unicode_tables.h"

/* As in PCRE2 since 10.40, a bare script takes in its extensions. */
static const struct {
    const char *prefix;
    unsigned properties;
} script_prefixes[] = {{"sc:", RXB_SCRIPT},
                       {"script:", RXB_SCRIPT},
                       {"scx:", RXB_SCRIPT | RXB_SCRIPT_EXTENSION},
                       {"scriptextensions:", RXB_SCRIPT | RXB_SCRIPT_EXTENSION},
                       {"", RXB_SCRIPT | RXB_SCRIPT_EXTENSION}};

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

/* Adds the runs whose value starts so: "l" takes in "lu". */
static void add_runs(rxb_code_set *set, unsigned properties, const char *value) {
    for (size_t i = 0; i < rxb_unicode_run_count; i++) {
        const rxb_unicode_run *const run = &rxb_unicode_runs[i];
        if (run->property & properties && starts_with(run->value, value))
            rxb_add_codes(set, run->first, run->last);
    }
}

static void add_script(rxb_code_set *set, const char *name) {
    size_t form = 0;
    while (!starts_with(name, script_prefixes[form].prefix))
        form++;
    for (size_t i = 0; i < rxb_script_name_count; i++)
        if (strcmp(rxb_script_names[i].name, name + strlen(script_prefixes[form].prefix)) == 0)
            add_runs(set, script_prefixes[form].properties, rxb_script_names[i].value);
}

static const char *const cased_letters[] = {"lu", "ll", "lt"};

/* Adds nothing if the name is unknown. */
static void add_property(rxb_code_set *set, const char *name) {
    if (strcmp(name, "any") == 0) {
        rxb_add_codes(set, 0, RXB_LAST_CODE_POINT);
    } else if (strcmp(name, "l&") == 0 || strcmp(name, "lc") == 0) {
        for (size_t i = 0; i < RXB_COUNT(cased_letters); i++)
            add_runs(set, RXB_GENERAL_CATEGORY, cased_letters[i]);
    } else {
        add_runs(set, RXB_GENERAL_CATEGORY, name);
        add_script(set, name);
    }
}

/* Reads L or {..}, and spells it as the tables do. */
static const char *read_name(rxb_cursor *text, uint32_t begin, bool *negated) {
    const bool braced = rxb_take_word(text, "{");
    *negated ^= braced && rxb_take_word(text, "^");
    rxb_text name = {.arena = text->arena};
    uint32_t code;
    do {
        code = rxb_take(text);
        if (code == '=')
            rxb_append_char(&name, ':');
        else if (code >= 'A' && code <= 'Z')
            rxb_append_code_point(&name, code | 0x20);
        else if (code != RXB_NONE && (code >= 0x80 || !strchr("} _-", (int)code)))
            rxb_append_code_point(&name, code);
    } while (braced && code != '}' && code != RXB_NONE);
    if (code == RXB_NONE || name.length == 0)
        rxb_regex_invalid(text, begin, "this escape needs a name, as in \\pL or \\p{Greek}");
    return rxb_string(&name);
}

void rxb_read_property(rxb_regex_reader *reader, uint32_t begin, bool negated) {
    const char *const name = read_name(&reader->text, begin, &negated);
    /* PCRE2 heeds the case up to 10.44, and takes all three since. */
    for (size_t i = 0; i < RXB_COUNT(cased_letters); i++)
        if (reader->flags & RXB_CASELESS && strcmp(name, cased_letters[i]) == 0)
            rxb_regex_unsupported(&reader->text, begin, "a category of one case under the flag i");
    rxb_code_set codes = {.arena = reader->set.arena};
    add_property(&codes, name);
    if (codes.ranges.count == 0)
        rxb_regex_unsupported(&reader->text, begin,
                              "a property that is no general category or script");
    rxb_add_label_codes(&reader->set, rxb_codes_as_label(&codes), negated);
}
