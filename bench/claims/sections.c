/* inih splits the lines. We feed them to it one by one, since it tells neither a key's line nor
 * that a section began, and cuts a long line in two without a word. */
#include "bench/claims/sections.h"

#include <ctype.h>
#include <ini.h>
#include <strings.h>

#include "base/text.h"

static const char blanks[] = " \t";

typedef struct {
    rxb_arena *arena;
    const char *path, *rest;
    const char *const *words;
    uint32_t line;
    const char *whole; /* the current line: inih would cut a value at " ;" */
    bool continues;    /* the current line is more of the last value */
    ini_sections sections;
} reader;

static const char *origin_of(const reader *in) {
    return rxb_format(in->arena, "%s:%u", in->path, in->line);
}

/* One of the file's own words, and then `next`. */
static bool starts_with_word(const reader *in, const char *line, char next) {
    const size_t length = strcspn(line, " \t=");
    for (const char *const *word = in->words; *word; word++)
        if (strlen(*word) == length && strncasecmp(*word, line, length) == 0)
            return line[length] == next || line[length + strspn(line + length, blanks)] == next;
    return false;
}

/* Without its blanks at either end. A no-break space is a space. */
static const char *take_line(reader *in, bool *indented) {
    rxb_text line = {.arena = in->arena};
    for (; *in->rest && *in->rest != '\n'; in->rest++) {
        const bool no_break = strncmp(in->rest, "\u00a0", 2) == 0;
        rxb_append(&line, no_break ? " " : (char[]){*in->rest, '\0'});
        in->rest += no_break;
    }
    in->rest += *in->rest == '\n';
    in->line++;
    while (line.length > 0 && isspace((unsigned char)line.at[line.length - 1]))
        line.length--;
    const char *text = rxb_string(&line);
    for (*indented = false; isspace((unsigned char)*text); text++)
        *indented = true;
    return text;
}

static void open_section(reader *in, const char *line) {
    const size_t length = strcspn(line, "]");
    const char *const after = line + length + (line[length] == ']');
    if (!line[length] || !strchr(";#", after[strspn(after, blanks)]))
        rxb_fail(in->arena, RXB_INVALID, "%s: a heading is a line such as [claim NAME]",
                 origin_of(in));
    RXB_PUSH(in->arena, in->sections,
             (ini_section){.title = rxb_copy_string(in->arena, line + 1, length - 1),
                           .origin = origin_of(in)});
}

static char *next_line(char *buffer, int size, void *context) {
    reader *const in = context;
    if (!*in->rest)
        return NULL;
    bool indented;
    const char *line = take_line(in, &indented);
    in->whole = line;
    if (*line == '#' || *line == ';')
        line = "";
    const bool has_value = in->sections.count > 0 && RXB_TOP(in->sections).entries.count > 0;
    const bool is_heading =
        *line == '[' && (!indented || !has_value || starts_with_word(in, line + 1, ' '));
    in->continues = indented && has_value && !is_heading && !starts_with_word(in, line, '=');
    if (is_heading)
        open_section(in, line);
    const size_t longest = (size_t)size - sizeof " \n";
    if (strlen(line) > longest)
        rxb_fail(in->arena, RXB_INVALID,
                 "%s: this line is over %zu bytes; continue the value on an indented line",
                 origin_of(in), longest);
    stpcpy(stpcpy(stpcpy(buffer, in->continues ? " " : ""), line), "\n");
    return buffer;
}

static int take_entry(void *context, const char *title, const char *name, const char *value) {
    (void)title, (void)value; /* which inih may have cut short */
    reader *const in = context;
    if (in->sections.count == 0)
        rxb_fail(in->arena, RXB_INVALID, "%s: '%.60s' stands before the first [heading]",
                 origin_of(in), name);
    ini_section *const section = &RXB_TOP(in->sections);
    if (in->continues) {
        ini_entry *const last = &RXB_TOP(section->entries);
        last->value =
            rxb_format(in->arena, "%s%s%s", last->value, *last->value ? "\n" : "", in->whole);
        return true;
    }
    char *const key = rxb_copy_string(in->arena, name, strlen(name));
    for (char *at = key; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    const ini_entry *const earlier = sections_find(section, key);
    if (earlier)
        rxb_fail(in->arena, RXB_INVALID, "%s: '%.60s' is already set on line %u", origin_of(in),
                 key, earlier->line);
    const char *const after = in->whole + strcspn(in->whole, "=:") + 1;
    RXB_PUSH(in->arena, section->entries,
             (ini_entry){key, after + strspn(after, blanks), origin_of(in), in->line});
    return true;
}

/* A failure may jump out of inih, whose line is on the stack. */
ini_sections sections_read(rxb_arena *arena, const char *path, const char *text,
                           const char *const *words) {
    reader in = {.arena = arena, .path = path, .rest = text, .words = words};
    const int bad_line = ini_parse_stream(next_line, &in, take_entry, &in);
    if (bad_line != 0)
        rxb_fail(arena, RXB_INVALID,
                 "%s:%d: expected KEY = VALUE, a [heading] or a # comment; a line that continues "
                 "a value is indented",
                 path, bad_line);
    return in.sections;
}

const ini_entry *sections_find(const ini_section *section, const char *key) {
    for (uint32_t i = 0; i < section->entries.count; i++)
        if (strcmp(section->entries.at[i].key, key) == 0)
            return &section->entries.at[i];
    return NULL;
}
