/* Notes are doubts about what a text meant. A run shows each once, however many lines raise it. */
#ifndef BENCH_IO_NOTES_H
#define BENCH_IO_NOTES_H

#include <stdbool.h>
#include <stdint.h>

enum { IO_MOST_NOTES = 4 };

/* Start as {0}. */
typedef struct {
    uint64_t hashes[IO_MOST_NOTES];
    uint32_t count;
} io_notes;

/* True the first time that it is asked about a note, until IO_MOST_NOTES have been shown. */
bool io_should_show(io_notes *shown, const char *note);

#endif
