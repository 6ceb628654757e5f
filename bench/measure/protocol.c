#include "bench/measure/protocol.h"

const char *const protocol_syntax_names[] = {[RXB_TEXTBOOK] = "textbook",
                                             [RXB_REGEX] = "regex",
                                             [RXB_TREE] = "tree",
                                             [RXB_DELIMITED] = "delimited"};

#define NO_POSTFIX "a runner that reads postfix cannot take "

static const char blanks[] = " \t\r";

/* Each take_ function moves past what it reads and the blanks after it, or returns false. */
static bool end_word(const char **at, const char *end) {
    if (*end && !strchr(blanks, *end))
        return false;
    *at = end + strspn(end, blanks);
    return true;
}

static bool take_word(const char **at, const char *word) {
    return strncmp(*at, word, strlen(word)) == 0 && end_word(at, *at + strlen(word));
}

/* With at most 18 digits, no sum of a few numbers overflows. */
static bool take_number(const char **at, const char *key, uint64_t *number) {
    if (strncmp(*at, key, strlen(key)) != 0)
        return false;
    const char *const digits = *at + strlen(key);
    const size_t count = strspn(digits, "0123456789");
    if (count == 0 || count > 18 || !end_word(at, digits + count))
        return false;
    *number = 0;
    for (size_t i = 0; i < count; i++)
        *number = *number * 10 + (uint64_t)(digits[i] - '0');
    return true;
}

bool protocol_read_greeting(const char *line, protocol_greeting *greeting, rxb_error *error) {
    *greeting = (protocol_greeting){0};
    bool valid = take_word(&line, PROTOCOL_GREETING);
    greeting->postfix = valid && take_word(&line, "postfix");
    valid = valid && (greeting->postfix || take_word(&line, "text"));
    for (size_t row = 0; valid && !greeting->rival && row < rxb_builder_count; row++)
        if (take_word(&line, rxb_builders[row].name))
            greeting->rival = &rxb_builders[row];
    if (valid && *line)
        return rxb_refuse(error, RXB_INVALID, "a greeting that ends in one of our algorithms");
    return valid ||
           rxb_refuse(error, RXB_INVALID, "'" PROTOCOL_GREETING " text|postfix [ALGORITHM]'");
}

static bool read_result(const char *line, protocol_answer *answer, rxb_error *error) {
    timing_build *const build = &answer->build;
    bool valid = take_word(&line, "ok") && take_number(&line, "", &build->states) &&
                 take_number(&line, "", &build->transitions) &&
                 take_number(&line, "", &build->total_ns);
    while (valid && *line)
        valid = take_number(&line, "state_ns=", &build->states_ns) ||
                take_number(&line, "peak_bytes=", &answer->peak_bytes);
    if (!valid)
        return rxb_refuse(error, RXB_INVALID,
                          "'ok STATES TRANSITIONS NANOSECONDS' in whole numbers");
    return build->states_ns == RXB_UNMEASURED || build->states_ns <= build->total_ns ||
           rxb_refuse(error, RXB_INVALID, "a state_ns within the whole time");
}

bool protocol_read_answer(const char *line, protocol_answer *answer, rxb_error *error) {
    static const row_status refusals[] = {ROW_UNSUPPORTED, ROW_INVALID, ROW_LIMIT};
    *answer = (protocol_answer){
        .reason = "", .build.states_ns = RXB_UNMEASURED, .peak_bytes = RXB_UNMEASURED};
    for (size_t i = 0; i < RXB_COUNT(refusals); i++) {
        if (take_word(&line, row_status_names[refusals[i]])) {
            answer->status = refusals[i];
            answer->reason = *line ? line : "the runner gave no reason";
            return true;
        }
    }
    return read_result(line, answer, error);
}

void protocol_append_postfix(rxb_text *request, const rxb_expr *expr) {
    if (expr->kind == RXB_TREES)
        rxb_fail(request->arena, RXB_UNSUPPORTED, NO_POSTFIX "tree expressions");
    rxb_append(request, "postfix");
    for (uint32_t i = 0; i < expr->count; i++) {
        const rxb_node node = rxb_as_words(expr)->nodes[i];
        rxb_append_char(request, ' ');
        if (node.op == RXB_LETTER)
            rxb_append_number(request, (uint64_t)node.label + 1);
        else if (rxb_operators[node.op].postfix)
            rxb_append_char(request, rxb_operators[node.op].postfix);
        else
            rxb_fail(request->arena, RXB_UNSUPPORTED, NO_POSTFIX "%s",
                     node.op == RXB_WEIGHT ? "weights" : rxb_operators[node.op].what);
    }
    rxb_append_char(request, '\n');
}

void protocol_append_text(rxb_text *request, rxb_syntax syntax, const char *text, size_t length) {
    rxb_append(request, protocol_syntax_names[syntax]);
    rxb_append_char(request, ' ');
    rxb_append_bytes(request, text, length);
    rxb_append_char(request, '\n');
}
