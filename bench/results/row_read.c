#include "bench/results/row.h"

/* No take_ function passes the '\n', so none needs the line's length. */
typedef struct {
    const char *at;
    char *texts;
    bool valid;
} reader;

static inline void take_comma(reader *r) {
    if (*r->at == ',')
        r->at++;
    else
        r->valid = false;
}

static inline uint64_t take_number(reader *r) {
    uint64_t number = *r->at == ',' ? RXB_UNMEASURED : 0;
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

static inline const char *take_text(reader *r, char end) {
    const char *const text = r->texts;
    if (*r->at == '"')
        take_quoted(r);
    else
        while (*r->at != ',' && *r->at != '\n')
            *r->texts++ = *r->at++;
    *r->texts++ = '\0';
    if (end == ',')
        take_comma(r);
    return text;
}

bool row_read(rxb_text *texts, const char *line, size_t length, result_row *row) {
    enum { TEXT_CELLS = 4 };
    rxb_text_reserve(texts, length + TEXT_CELLS);
    reader r = {line, texts->at, true};
    row->family = take_text(&r, ',');
    row->size = take_number(&r);
    row->sample = take_number(&r);
    row->fingerprint = take_fingerprint(&r);
    row->nodes = take_number(&r);
    row->width = take_number(&r);
    row->algorithm = take_text(&r, ',');
    const char *const status = take_text(&r, ',');
    for (row_value value = 0; value < ROW_VALUES; value++)
        row->values[value] = take_number(&r);
    row->message = take_text(&r, '\n');
    row->status = ROW_OK;
    while (row->status < ROW_STATUSES && strcmp(status, row_status_names[row->status]) != 0)
        row->status++;
    return r.valid && *r.at == '\n' && row->status < ROW_STATUSES;
}
