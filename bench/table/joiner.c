#include "bench/table/joiner.h"

#include <math.h>

#include "base/hash.h"
#include "base/names.h"

typedef struct joiner_use {
    uint32_t column, partner; /* RXB_NONE: the row itself */
} joiner_use;

typedef struct joiner_waiting {
    roll_key key;
    estimate_sums *sums;
    uint32_t fingerprint;
} joiner_waiting;

joiner joiner_start(rxb_arena *arena, const digest_request *request) {
    joiner j = {.arena = arena, .request = request};
    for (uint32_t measure = 0; measure < request->measures.count; measure++) {
        const formula *const f = &request->measures.at[measure];
        for (uint32_t i = 0; i < f->variables.count; i++) {
            const formula_variable v = f->variables.at[i];
            const joiner_use use = {texts_add(arena, &j.columns, v.column),
                                    v.algorithm ? texts_add(arena, &j.partners, v.algorithm)
                                                : RXB_NONE};
            RXB_PUSH(arena, j.uses, use);
        }
    }
    while (j.partner_numbers.count < j.partners.count)
        RXB_PUSH(arena, j.partner_numbers, RXB_NONE);
    j.roll = (roll){.keys.arena = arena, .width = j.columns.count};
    j.row_values = RXB_NEW(arena, double, j.columns.count);
    j.arguments = RXB_NEW(arena, double, j.uses.count);
    return j;
}

void joiner_begin_part(joiner *j, const result_table *part) {
    j->places.count = 0;
    for (uint32_t i = 0; i < j->columns.count; i++) {
        rxb_error error;
        const uint32_t place =
            rxb_find_name(part->columns.at, part->columns.count, sizeof *part->columns.at, "column",
                          j->columns.at[i], &error);
        if (place == RXB_NONE)
            rxb_fail(part->arena, RXB_INVALID, "%s: %s", part->files.at[0]->path, error.message);
        RXB_PUSH(j->arena, j->places, place);
    }
}

static const roll_entry *partner_of(joiner *j, const joiner_waiting *row, uint32_t partner) {
    roll_key key = row->key;
    key.algorithm = j->partner_numbers.at[partner];
    return key.algorithm == RXB_NONE ? NULL : roll_find(&j->roll, key);
}

static bool has_partners(joiner *j, const joiner_waiting *row) {
    for (uint32_t partner = 0; partner < j->partners.count; partner++)
        if (!partner_of(j, row, partner))
            return false;
    return true;
}

/* NAN if there is none; `cause` then gets the status of a partner that failed. */
static double argument(joiner *j, const joiner_waiting *row, const double *values, joiner_use use,
                       row_status *cause) {
    if (use.partner == RXB_NONE)
        return values[use.column];
    const roll_entry *const other = partner_of(j, row, use.partner);
    if (other && other->status != ROW_OK)
        *cause = other->status;
    if (!other ||
        (other->fingerprint && row->fingerprint && other->fingerprint != row->fingerprint))
        return NAN;
    return other->values[use.column];
}

static void evaluate(joiner *j, const joiner_waiting *row, const double *values) {
    for (uint32_t measure = 0, use = 0; measure < j->request->measures.count; measure++) {
        const formula *const f = &j->request->measures.at[measure];
        row_status cause = ROW_OK;
        bool known = true;
        for (uint32_t i = 0; i < f->variables.count; i++) {
            j->arguments[i] = argument(j, row, values, j->uses.at[use++], &cause);
            known &= !isnan(j->arguments[i]);
        }
        const double value = known ? formula_value(f, j->arguments) : NAN;
        if (fabs(value) <= ESTIMATE_LARGEST_VALUE)
            estimate_add(j->arena, &row->sums[measure], value + 0.0); /* never -0 */
        else
            row->sums[measure].lost[cause]++;
    }
}

/* Of the rows that are not overdue; the others wait for the end. */
static void release_waiting(joiner *j, bool at_end) {
    const size_t width = j->columns.count;
    uint32_t kept = at_end ? 0 : j->overdue;
    for (uint32_t i = kept; i < j->waiting.count; i++) {
        const double *const values = j->waiting_values.at + i * width;
        if (at_end || has_partners(j, &j->waiting.at[i])) {
            evaluate(j, &j->waiting.at[i], values);
            continue;
        }
        memmove(j->waiting_values.at + kept * width, values, width * sizeof *values);
        j->waiting.at[kept++] = j->waiting.at[i];
    }
    j->waiting.count = j->overdue = kept;
    j->waiting_values.count = (uint32_t)(kept * width);
}

static void wait_for_partners(joiner *j, joiner_waiting row) {
    if (j->waiting.count > j->overdue && (RXB_TOP(j->waiting).key.sample != row.key.sample ||
                                          RXB_TOP(j->waiting).key.line != row.key.line))
        release_waiting(j, false);
    RXB_PUSH(j->arena, j->waiting, row);
    for (uint32_t i = 0; i < j->columns.count; i++)
        RXB_PUSH(j->arena, j->waiting_values, j->row_values[i]);
}

static void keep_if_partner(joiner *j, const reading *row, const joiner_waiting *taken) {
    for (uint32_t partner = 0; partner < j->partners.count; partner++) {
        if (strcmp(j->partners.at[partner], row->algorithm) != 0)
            continue;
        j->partner_numbers.at[partner] = taken->key.algorithm;
        roll_entry *const entry = roll_keep(&j->roll, taken->key);
        entry->fingerprint = taken->fingerprint;
        entry->status = row->status;
        memcpy(entry->values, j->row_values, j->columns.count * sizeof *entry->values);
    }
}

static uint32_t hash_of_fingerprint(const char *text) {
    return *text ? (uint32_t)rxb_hash_bytes(text, strlen(text), 0) | 1 : 0;
}

bool joiner_take(joiner *j, const result_table *part, const reading *row, roll_key key,
                 estimate_sums *sums) {
    if (isnan(row->sample) && j->partners.count > 0)
        table_fail(part, row->source, "this row has no sample, so its partner [%s] cannot be found",
                   j->partners.at[0]);
    if (!isnan(row->sample) && !roll_call(&j->roll, key))
        return false;
    for (uint32_t i = 0; i < j->columns.count; i++)
        j->row_values[i] =
            row->status == ROW_OK ? table_number(part, row->source, j->places.at[i]) : NAN;
    const joiner_waiting taken = {key, sums, hash_of_fingerprint(row->fingerprint)};
    keep_if_partner(j, row, &taken);
    if (!sums)
        return true;
    if (row->status != ROW_OK)
        for (uint32_t measure = 0; measure < j->request->measures.count; measure++)
            sums[measure].lost[row->status]++;
    else if (has_partners(j, &taken))
        evaluate(j, &taken, j->row_values);
    else
        wait_for_partners(j, taken);
    return true;
}

void joiner_finish(joiner *j) {
    release_waiting(j, true);
}
