#include "bench/rows/row.h"

/* No take_ function passes the '\n', so none needs the line's length. */
typedef struct {
    const char *at;
    char *texts;
    bool valid, may_end;
} reader;

/* The cells that an older format lacks are empty. */
static inline void take_comma(reader *r) {
    if (*r->at == ',')
        r->at++;
    else
        r->valid &= r->may_end && *r->at == '\n';
}

static inline uint64_t take_number(reader *r) {
    uint64_t number = *r->at <= ',' ? RXB_UNMEASURED : 0;
    for (; *r->at >= '0' && *r->at <= '9'; r->at++)
        number = number * 10 + (uint64_t)(*r->at - '0');
    take_comma(r);
    return number;
}

static uint64_t take_fingerprint(reader *r) {
    uint64_t fingerprint = *r->at == ',' ? RXB_UNMEASURED : 0;
    r->at += *r->at == 'h';
    for (; *r->at > ','; r->at++)
        fingerprint = fingerprint << 4 | (uint64_t)((*r->at & 15) + 9 * (*r->at >> 6));
    take_comma(r);
    return fingerprint;
}

static void take_quoted(reader *r) {
    r->at += r->at[1] == '\'' ? 2 : 1;
    for (; *r->at != '\n'; *r->texts++ = *r->at++)
        if (*r->at == '"' && *++r->at != '"')
            return;
    r->valid = false;
}

static inline const char *take_text(reader *r) {
    const char *const text = r->texts;
    if (*r->at == '"')
        take_quoted(r);
    else
        while (*r->at != ',' && *r->at != '\n')
            *r->texts++ = *r->at++;
    *r->texts++ = '\0';
    take_comma(r);
    return text;
}

/* `count` if it is none of them. */
static inline uint32_t index_of(const char *name, const char *const *names, uint32_t count) {
    uint32_t index = 0;
    while (index < count && strcmp(name, names[index]) != 0)
        index++;
    return index;
}

bool row_read(rxb_text *texts, const char *line, size_t length, result_row *row) {
    enum { TEXT_CELLS = 7 };
    rxb_text_reserve(texts, length + TEXT_CELLS);
    reader r = {line, texts->at, true, false};
    row->family = take_text(&r);
    row->size = take_number(&r);
    row->sample = take_number(&r);
    row->fingerprint = take_fingerprint(&r);
    row->nodes = take_number(&r);
    row->width = take_number(&r);
    row->algorithm = take_text(&r);
    const row_status status = index_of(take_text(&r), row_status_names, ROW_STATUSES);
    for (row_value value = 0; value < ROW_EXPLORED; value++)
        row->values[value] = take_number(&r);
    row->values[ROW_ALPHABET] = take_number(&r);
    r.may_end = true;
    row->message = take_text(&r);
    row->status = row_true_status(status, row->message);
    row->verified = index_of(take_text(&r), row_assurance_names, ROW_ASSURANCES);
    row->settings = take_text(&r);
    row->seed = take_text(&r);
    row->values[ROW_EXPLORED] = take_number(&r);
    return r.valid && *r.at == '\n' && status < ROW_STATUSES && row->verified < ROW_ASSURANCES;
}
