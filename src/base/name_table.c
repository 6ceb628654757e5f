#include "base/name_table.h"

#include "base/text.h"

/* A name whose hash belongs to another name takes the hash of the next seed. */
static uint32_t look_up(const rxb_name_table *table, const char *name, uint64_t *hash) {
    for (uint64_t seed = 0;; seed++) {
        *hash = rxb_hash_bytes(name, strlen(name), seed);
        const uint32_t number =
            table->names.count ? *rxb_key_slot(&table->hashes, *hash) : RXB_NONE;
        if (number == RXB_NONE || strcmp(table->names.at[number], name) == 0)
            return number;
    }
}

uint32_t rxb_name_number(const rxb_name_table *table, const char *name) {
    uint64_t hash;
    return look_up(table, name, &hash);
}

uint32_t rxb_intern_name(rxb_name_table *table, const char *name) {
    uint64_t hash;
    const uint32_t number = look_up(table, name, &hash);
    if (number != RXB_NONE)
        return number;
    if (table->names.count == 0)
        table->hashes = rxb_key_table_for(table->arena, 0);
    const char *const copy = rxb_copy_string(table->arena, name, strlen(name));
    RXB_PUSH(table->arena, table->names, copy);
    return rxb_intern_key(&table->hashes, hash);
}
