#include "bench/io/text_list.h"

#include "bench/io/escape.h"

uint32_t texts_place(rxb_texts texts, const char *text) {
    uint32_t place = 0;
    while (place < texts.count && strcmp(texts.at[place], text) != 0)
        place++;
    return place;
}

bool texts_have(rxb_texts texts, const char *text) {
    return texts_place(texts, text) < texts.count;
}

uint32_t texts_add(rxb_arena *arena, rxb_texts *texts, const char *text) {
    const uint32_t place = texts_place(*texts, text);
    if (place == texts->count)
        RXB_PUSH(arena, *texts, text);
    return place;
}

bool texts_should_show(rxb_arena *arena, rxb_texts *shown, const char *note) {
    enum { MOST_NOTES = 4 };
    const bool is_new = shown->count < MOST_NOTES && !texts_have(*shown, note);
    if (is_new)
        RXB_PUSH(arena, *shown, rxb_format(arena, "%s", note));
    return is_new;
}

void texts_extend(rxb_arena *arena, rxb_texts *texts, const char *const *more, size_t count) {
    for (size_t i = 0; i < count; i++)
        RXB_PUSH(arena, *texts, more[i]);
}

rxb_texts texts_split(rxb_arena *arena, const char *text, const char *separators) {
    rxb_texts words = {0};
    for (size_t length; *(text += strspn(text, separators)); text += length)
        texts_add(arena, &words, rxb_copy_string(arena, text, length = strcspn(text, separators)));
    return words;
}

static const char *join(rxb_arena *arena, rxb_texts texts, const char *separator,
                        io_escape *append) {
    rxb_text line = {.arena = arena};
    for (uint32_t i = 0; i < texts.count; i++) {
        rxb_append(&line, i ? separator : "");
        append(&line, texts.at[i]);
    }
    return line.length ? rxb_string(&line) : "";
}

const char *texts_joined(rxb_arena *arena, rxb_texts texts, const char *separator) {
    return join(arena, texts, separator, rxb_append);
}

const char *texts_sentence(rxb_arena *arena, const char *const *parts, size_t count) {
    rxb_text line = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        rxb_append_format(&line, "%s%s", line.length && *parts[i] ? "; " : "", parts[i]);
    return rxb_string(&line);
}

const char *texts_for_shell(rxb_arena *arena, rxb_texts words) {
    return join(arena, words, " ", io_append_shell_word);
}
