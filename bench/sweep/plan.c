#include "bench/sweep/plan.h"

#include <inttypes.h>

#include "base/count.h"
#include "base/hash.h"

static bool has_alphabet(const gen_family *family) {
    return family && (family->random || family->count) && family->kind != RXB_TREE_BUILDER;
}

static uint64_t hash_of_text(const sweep_plan *plan, const gen_family *family) {
    uint64_t hash = 0;
    for (uint32_t i = 0; i < plan->file.lines.count; i++)
        hash = rxb_hash_bytes(plan->file.lines.at[i].text, plan->file.lines.at[i].length, hash);
    if (!family || !family->written.path)
        return hash;
    /* One file may define thousands. */
    if (plan->sources.count > 0 &&
        RXB_TOP(plan->sources).family->written.text == family->written.text)
        return RXB_TOP(plan->sources).text_hash;
    return rxb_hash_bytes(family->written.text, strlen(family->written.text), 0);
}

void plan_add_source(rxb_arena *arena, sweep_plan *plan, plan_source source) {
    source.text_hash = source.text_hash ? source.text_hash : hash_of_text(plan, source.family);
    if (plan->alphabets.count == 0 || !has_alphabet(source.family)) {
        RXB_PUSH(arena, plan->sources, source);
        return;
    }
    for (uint32_t i = 0; i < plan->alphabets.count; i++) {
        source.alphabet = plan->alphabets.at[i];
        RXB_PUSH(arena, plan->sources, source);
    }
}

static gen_request request_for(const sweep_plan *plan, const plan_source *source) {
    gen_request request = plan->request;
    if (source->alphabet)
        request.alphabet = source->alphabet;
    return request;
}

/* Expressions are dealt to the shards in turn, each with all of its algorithms, so that rivals
 * meet on one machine. */
static void add_block(rxb_arena *arena, sweep_plan *plan, const plan_source *source, uint32_t size,
                      uint32_t samples, uint64_t dealt) {
    const uint64_t shards = plan->shard.count;
    const uint64_t first = (plan->shard.number - 1 + shards - dealt % shards) % shards;
    if (first >= samples)
        return;
    const uint64_t expressions = (samples - first + shards - 1) / shards;
    const uint64_t end = plan->cells + expressions * source->algorithms.count;
    RXB_PUSH(arena, plan->blocks,
             (plan_block){source, size, (uint32_t)first, plan->cells, end, dealt});
    plan->cells = end;
}

void plan_lay_out(rxb_arena *arena, sweep_plan *plan) {
    uint64_t dealt = 0;
    plan->seed = rxb_format(arena, "%" PRIu64, plan->request.seed);
    for (uint32_t i = 0; i < plan->sources.count; i++) {
        plan_source *const source = &plan->sources.at[i];
        source->first_pair = plan->pairs;
        plan->pairs += source->algorithms.count;
        for (uint32_t column = 0; column < source->algorithms.count; column++)
            RXB_PUSH(arena, plan->settings,
                     settings_of(arena, plan, source, &source->algorithms.at[column]));
        gen_request request = request_for(plan, source);
        const rxb_indices sizes = source->sizes.count > 0 ? source->sizes : plan->sizes;
        for (uint32_t size = 0; size < sizes.count; size++) {
            request.size = sizes.at[size];
            const uint32_t samples =
                source->samples ? source->samples : gen_samples(arena, source->family, request, 0);
            add_block(arena, plan, source, request.size, samples, dealt);
            dealt += samples;
        }
    }
}

plan_cell plan_cell_at(const sweep_plan *plan, uint64_t index) {
    const plan_block *block = plan->blocks.at;
    for (uint32_t count = plan->blocks.count; count > 1; count -= count / 2)
        if (block[count / 2].first_cell <= index)
            block += count / 2;
    const plan_source *const source = block->source;
    const uint64_t within = index - block->first_cell;
    const uint32_t turn = (uint32_t)(within / source->algorithms.count);
    const uint32_t column = (uint32_t)(within % source->algorithms.count);
    return (plan_cell){block, block->first_sample + turn * plan->shard.count, column,
                       source->first_pair + column, &source->algorithms.at[column]};
}

uint32_t plan_shard_of(plan_cell cell, uint32_t shards) {
    return (uint32_t)((cell.block->dealt + cell.sample) % shards) + 1;
}

uint32_t plan_first_rival(const plan_source *source, uint32_t column) {
    const rxb_builder *const builder = source->algorithms.at[column].builder;
    for (uint32_t earlier = 0; builder && earlier < column; earlier++) {
        const rxb_builder *const other = source->algorithms.at[earlier].builder;
        if (other && strcmp(other->yields, builder->yields) == 0)
            return earlier;
    }
    return column;
}

measure_subject plan_subject(const sweep_plan *plan, plan_cell cell) {
    measure_subject subject = {.family = cell.block->source->family,
                               .request = request_for(plan, cell.block->source)};
    subject.request.size = cell.block->size;
    subject.request.sample = cell.sample;
    if (!subject.family)
        subject.line = plan->file.lines.at[cell.sample];
    return subject;
}

result_row plan_row(const sweep_plan *plan, plan_cell cell) {
    const plan_source *const source = cell.block->source;
    const gen_family *const family = source->family;
    result_row row = row_start(source->name, family ? cell.block->size : RXB_UNMEASURED,
                               family ? cell.sample : plan->file.lines.at[cell.sample].number);
    row.algorithm = cell.algorithm->name;
    row.settings = plan->settings.at[cell.pair];
    row.seed = family && family->random ? plan->seed : "";
    if (has_alphabet(family))
        row.values[ROW_ALPHABET] = request_for(plan, source).alphabet;
    return row;
}

bool shard_read(const char *text, sweep_shard *shard) {
    char numerator[24] = "";
    const size_t slash = strcspn(text, "/");
    if (!text[slash] || slash >= sizeof numerator)
        return false;
    memcpy(numerator, text, slash);
    uint64_t number, count;
    if (!rxb_read_count(numerator, &number) || !rxb_read_count(text + slash + 1, &count) ||
        number == 0 || number > count || count > MOST_SHARDS)
        return false;
    *shard = (sweep_shard){(uint32_t)number, (uint32_t)count};
    return true;
}
