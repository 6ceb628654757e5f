/* Short lists of texts. A long one belongs in an rxb_name_table. */
#ifndef BENCH_IO_TEXT_LIST_H
#define BENCH_IO_TEXT_LIST_H

#include "base/name_table.h"

#define TEXTS_LIST(...) (const char *[]){__VA_ARGS__}, RXB_COUNT(((const char *[]){__VA_ARGS__}))

/* Their count, if it is not among them. */
uint32_t texts_place(rxb_texts texts, const char *text);
bool texts_have(rxb_texts texts, const char *text);

/* Unless it is there. Returns its place. */
uint32_t texts_add(rxb_arena *arena, rxb_texts *texts, const char *text);

/* For notes, which a run shows once each, and only a few of: adds a copy if this one is to be
 * shown. */
bool texts_should_show(rxb_arena *arena, rxb_texts *shown, const char *note);

void texts_extend(rxb_arena *arena, rxb_texts *texts, const char *const *more, size_t count);
#define TEXTS_APPEND(arena, texts, ...) texts_extend(arena, texts, TEXTS_LIST(__VA_ARGS__))

/* Without repeats. */
rxb_texts texts_split(rxb_arena *arena, const char *text, const char *separators);
const char *texts_joined(rxb_arena *arena, rxb_texts texts, const char *separator);

/* Those that are not empty, parted by semicolons. */
const char *texts_sentence(rxb_arena *arena, const char *const *parts, size_t count);
#define TEXTS_SENTENCE(arena, ...) texts_sentence(arena, TEXTS_LIST(__VA_ARGS__))

/* As the words of one command. */
const char *texts_for_shell(rxb_arena *arena, rxb_texts words);

#endif
