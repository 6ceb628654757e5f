/* From bytes as editors and spreadsheets save them to UTF-8 lines. */
#ifndef BENCH_IO_DECODE_H
#define BENCH_IO_DECODE_H

#include "base/text.h"

/* What io_read_text does to a file's bytes. `name` is for error messages. */
rxb_text io_decode(rxb_arena *arena, const char *name, const char *bytes, size_t length,
                   const char *encoding);

/* A file that is decoded in parts. Start one as {name, encoding}. */
typedef struct {
    const char *name, *encoding;
    const char *settled; /* the encoding, where the file's start decides it */
    size_t lines;        /* decoded so far */
} io_decoder;

/* Decodes the whole lines that the bytes start with, or all of them if they end the file. `used`
 * gets how many bytes that took, which may be none. */
rxb_text io_decode_part(rxb_arena *arena, io_decoder *decoder, const char *bytes, size_t length,
                        bool last, size_t *used);

#endif
