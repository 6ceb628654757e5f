/* Reading and writing files. Every error fails through the arena, with the path and the cause. */
#ifndef BENCH_IO_FILES_H
#define BENCH_IO_FILES_H

#include "base/text.h"

/* A descriptor to read from; standard input for "-". */
int io_open(rxb_arena *arena, const char *path);
void io_close(int descriptor);

/* A whole file, or standard input for "-", as it is. */
rxb_text io_read_bytes(rxb_arena *arena, const char *path);

/* The same as UTF-8, without a byte-order mark, and with every line ended by one '\n'. UTF-16 and
 * UTF-32 are detected. Other bytes that are not UTF-8 need `encoding`, a name that iconv knows:
 * without it (NULL) the error gives the line and names --encoding. */
rxb_text io_read_text(rxb_arena *arena, const char *path, const char *encoding);

/* Writes all of the bytes. `name` is for the error message. */
void io_write_all(rxb_arena *arena, int descriptor, const char *name, const char *bytes,
                  size_t length);

/* Writes the text to standard output, and empties it. */
void io_print(rxb_text *text);

/* Replaces the file in one step, so that a failure leaves the old one whole. */
void io_write_file(rxb_arena *arena, const char *path, const char *bytes, size_t length);

/* Do both paths lead to one plain file? */
bool io_same_file(const char *left, const char *right);

/* Like mkdir -p. */
void io_make_directory(rxb_arena *arena, const char *path);

#endif
