/* A regex library as a runner: PCRE2's compiling is measured, and its matching is checked.
 *
 *   cc -O2 -Iinclude examples/runners/pcre2.c -lpcre2-8 -o pcre2
 *   rexbench sweep --external pcre2=./pcre2 --syntax regex --input patterns.txt -o pcre2.csv
 */
#include <rexbench/runner.h>

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

static rxb_run_verdict matches(void *compiled, rxb_run_string string) {
    pcre2_match_data *const data = pcre2_match_data_create(1, NULL);
    const int found = pcre2_match(compiled, (PCRE2_SPTR)string.text, string.length, 0,
                                  PCRE2_ANCHORED | PCRE2_ENDANCHORED, data, NULL);
    pcre2_match_data_free(data);
    if (found == PCRE2_ERROR_NOMATCH)
        return RXB_RUN_REJECTS;
    return found >= 0 ? RXB_RUN_ACCEPTS : RXB_RUN_GIVES_UP; /* as at its limit on backtracking */
}

static void compile(rxb_run *run) {
    int error;
    PCRE2_SIZE offset;
    pcre2_code *const code = pcre2_compile((PCRE2_SPTR)run->pattern.text, run->pattern.length,
                                           PCRE2_UTF, &error, &offset, NULL);
    if (!code) {
        PCRE2_UCHAR message[128];
        pcre2_get_error_message(error, message, sizeof message);
        rxb_run_refuse(run, "invalid", (const char *)message);
        return;
    }
    rxb_run_match(run, matches, code);
    pcre2_code_free(code);
}

int main(void) {
    return rxb_serve_matcher(compile);
}
