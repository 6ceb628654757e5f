#include "bench/claims/values.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#include "base/count.h"
#include "base/names.h"
#include "base/text.h"
#include "gen/sizes.h"

void value_fail(rxb_arena *arena, const char *origin, const char *format, ...) {
    rxb_error cause;
    va_list values;
    va_start(values, format);
    vsnprintf(cause.message, sizeof cause.message, format, values);
    va_end(values);
    rxb_fail(arena, RXB_INVALID, "%s: %s", origin, cause.message);
}

static bool is_free_text(const char *key) {
    static const char *const keys[] = {"says", "paper", "source", "note", "command", "shows"};
    return rxb_find_name(keys, RXB_COUNT(keys), sizeof *keys, "key", key, NULL) != RXB_NONE;
}

/* A ; starts a comment only after a blank, or as the whole value. */
static size_t before_comment(const char *value) {
    size_t length = 0;
    while (value[length] && value[length] != '#' &&
           !(value[length] == ';' && (length == 0 || isspace((unsigned char)value[length - 1]))))
        length++;
    return length;
}

static const char *bare(rxb_arena *arena, const char *value) {
    rxb_text text = {.arena = arena};
    while (*value) {
        const size_t length = before_comment(value);
        rxb_append_bytes(&text, value, length);
        value += length + strcspn(value + length, "\n");
    }
    char *begin = rxb_string(&text), *end = begin + text.length;
    while (begin < end && isspace((unsigned char)end[-1]))
        end--;
    while (begin < end && isspace((unsigned char)*begin))
        begin++;
    const bool quoted = end - begin > 1 && *begin == end[-1] && strchr("\"'", *begin);
    end[-quoted] = '\0';
    return begin + quoted;
}

void value_tidy(rxb_arena *arena, const ini_section *section, const char *const *keys) {
    size_t count = 0;
    while (keys[count])
        count++;
    for (uint32_t i = 0; i < section->entries.count; i++) {
        ini_entry *const entry = &section->entries.at[i];
        rxb_error error;
        if (rxb_find_name(keys, count, sizeof *keys, "key", entry->key, &error) == RXB_NONE)
            value_fail(arena, entry->origin, "%s", error.message);
        if (!is_free_text(entry->key))
            entry->value = bare(arena, entry->value);
        if (!*entry->value)
            value_fail(arena, entry->origin, "%s has no value", entry->key);
    }
}

const ini_entry *value_required(rxb_arena *arena, const ini_section *section, const char *key) {
    const ini_entry *const entry = sections_find(section, key);
    if (!entry)
        value_fail(arena, section->origin, "[%s] needs the key '%s'", section->title, key);
    return entry;
}

const char *value_text(rxb_arena *arena, const ini_entry *entry) {
    char *const text = rxb_format(arena, "%s", entry ? entry->value : "");
    for (char *at = text; (at = strchr(at, '\n')) != NULL;)
        *at = ' ';
    return text;
}

rxb_texts value_names(rxb_arena *arena, const ini_entry *entry) {
    const rxb_texts names = texts_split(arena, entry ? entry->value : "", ", \t\n");
    if (entry && names.count == 0)
        value_fail(arena, entry->origin, "%s names nothing", entry->key);
    return names;
}

bool value_switch(rxb_arena *arena, const ini_entry *entry) {
    static const char *const words[] = {"no", "yes", "false", "true"};
    for (size_t i = 0; entry && i < RXB_COUNT(words); i++)
        if (strcasecmp(entry->value, words[i]) == 0)
            return i % 2;
    if (entry)
        value_fail(arena, entry->origin, "%s is yes or no, not '%.60s'", entry->key, entry->value);
    return false;
}

static void read_sizes(rxb_arena *arena, void *text) {
    gen_read_sizes(arena, text);
}

const char *value_sizes(rxb_arena *arena, const ini_entry *entry) {
    const char *const sizes = texts_joined(arena, value_names(arena, entry), ",");
    const size_t mark = rxb_mark(arena);
    rxb_error error;
    if (!rxb_try(arena, read_sizes, (void *)sizes, &error))
        value_fail(arena, entry->origin, "%s", error.message);
    rxb_rewind(arena, mark);
    return sizes;
}

const char *value_count(rxb_arena *arena, const ini_entry *entry) {
    uint64_t count;
    if (!rxb_read_count(entry->value, &count) || count == 0 || count >= RXB_NONE)
        value_fail(arena, entry->origin, "%s is a count from 1 up, not '%.60s'", entry->key,
                   entry->value);
    return entry->value;
}
