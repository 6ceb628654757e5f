#include "bench/io/notes.h"

#include <string.h>

#include "base/hash.h"

bool io_should_show(io_notes *shown, const char *note) {
    if (shown->count == IO_MOST_NOTES)
        return false;
    const uint64_t hash = rxb_hash_bytes(note, strlen(note), 0);
    for (uint32_t i = 0; i < shown->count; i++)
        if (shown->hashes[i] == hash)
            return false;
    shown->hashes[shown->count++] = hash;
    return true;
}
