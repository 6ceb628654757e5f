/* Short lists of texts. A long one belongs in an rxb_name_table. */
#ifndef BENCH_IO_TEXT_LIST_H
#define BENCH_IO_TEXT_LIST_H

#include "base/name_table.h"

/* Their count, if it is not among them. */
uint32_t texts_place(rxb_texts texts, const char *text);
bool texts_have(rxb_texts texts, const char *text);

/* Unless it is there. Returns its place. */
uint32_t texts_add(rxb_arena *arena, rxb_texts *texts, const char *text);

const char *texts_joined(rxb_arena *arena, rxb_texts texts, const char *separator);

/* Those that are not empty, parted by semicolons. */
const char *texts_sentence(rxb_arena *arena, const char *const *parts, size_t count);

/* As the words of one command. */
const char *texts_for_shell(rxb_arena *arena, rxb_texts words);

#endif
