#include "bench/table/roll.h"

#include "base/key_table.h"

enum { PAGE_SAMPLES = 64 };

/* Of consecutive samples. */
typedef struct roll_page {
    uint64_t called;
    char *entries;
} roll_page;

static roll_page *page_of(roll *r, roll_key key) {
    const uint64_t page = key.sample / PAGE_SAMPLES;
    const uint32_t items[] = {key.line, key.algorithm, key.seed, rxb_high(page), rxb_low(page)};
    const uint32_t number = rxb_intern_list(&r->keys, items, RXB_COUNT(items));
    if (number == r->pages.count)
        RXB_PUSH(r->keys.arena, r->pages, (roll_page){0});
    return &r->pages.at[number];
}

static uint64_t bit_of(roll_key key) {
    return (uint64_t)1 << key.sample % PAGE_SAMPLES;
}

static size_t entry_bytes(const roll *r) {
    return sizeof(roll_entry) + r->width * sizeof(double);
}

static roll_entry *entry_in(const roll *r, const roll_page *page, roll_key key) {
    return (roll_entry *)(page->entries + key.sample % PAGE_SAMPLES * entry_bytes(r));
}

bool roll_call(roll *r, roll_key key) {
    roll_page *const page = page_of(r, key);
    const bool fresh = !(page->called & bit_of(key));
    page->called |= bit_of(key);
    return fresh;
}

roll_entry *roll_keep(roll *r, roll_key key) {
    roll_page *const page = page_of(r, key);
    if (!page->entries)
        page->entries = rxb_alloc(r->keys.arena, PAGE_SAMPLES, entry_bytes(r));
    return entry_in(r, page, key);
}

const roll_entry *roll_find(roll *r, roll_key key) {
    const roll_page *const page = page_of(r, key);
    return page->entries && page->called & bit_of(key) ? entry_in(r, page, key) : NULL;
}
