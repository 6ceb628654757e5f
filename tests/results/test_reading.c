/* Decoding, escaping, and result files as other programs save them. */
#include <math.h>

#include "bench/io/decode.h"
#include "bench/io/escape.h"
#include "bench/io/program.h"
#include "bench/io/units.h"
#include "bench/results/results.h"
#include "tests/support/results.h"
#include "tests/support/test.h"

#define BYTES(literal) literal, sizeof(literal) - 1

typedef struct {
    const char *bytes;
    size_t length;
    const char *encoding;
    const char *expected; /* the result, or a part of the error */
} sample;

typedef struct {
    const sample *given;
    const char *result;
} attempt;

static void decode(rxb_arena *arena, void *context) {
    attempt *const it = context;
    it->result = io_decode(arena, "f", it->given->bytes, it->given->length, it->given->encoding).at;
}

/* Each row as "line:algorithm=time". */
static void read_rows(rxb_arena *arena, void *context) {
    attempt *const it = context;
    decode(arena, it);
    const results_request request = test_results(it->result);
    results_read(arena, &request);
    const measurements rows = results_load(arena, &request)->rows;
    rxb_text text = {.arena = arena};
    for (measurement **row = rows.at; row < rows.at + rows.count; row++)
        rxb_append_format(&text, "%s%u:%s=%.10g", text.length ? " " : "", (*row)->line,
                          (*row)->origin->algorithm, measurement_value(*row, ROW_TIME));
    it->result = rxb_string(&text);
}

static void expect(rxb_arena *arena, void (*work)(rxb_arena *, void *), const sample *samples,
                   size_t count, bool accepted) {
    for (const sample *given = samples; given < samples + count; given++) {
        attempt it = {given, NULL};
        rxb_error error;
        const bool done = rxb_try(arena, work, &it, &error);
        const char *const got = done ? it.result : error.message;
        if (done != accepted ||
            (done ? strcmp(got, given->expected) != 0 : !strstr(got, given->expected)))
            fail_msg("sample %td gave '%s', not '%s'", given - samples, got, given->expected);
    }
}

TEST(every_encoding_gives_the_same_lines) {
    static const sample samples[] = {
        {BYTES("é\nb\n"), NULL, "é\nb\n"},
        {BYTES("\xef\xbb\xbfé\r\nb"), NULL, "é\nb\n"},
        {BYTES("é\rb\r\x1a"), NULL, "é\nb\n"},
        {BYTES("é\n\xef\xbb\xbf"
               "b\n"),
         NULL, "é\nb\n"},
        {BYTES("\xff\xfe\xe9\0\r\0\n\0b\0"), NULL, "é\nb\n"},
        {BYTES("\xfe\xff\0\xe9\0\n\0b"), "latin1", "é\nb\n"},
        {BYTES("\xe9\0\n\0b\0"), NULL, "é\nb\n"},
        {BYTES("\0\xe9\0\n\0b"), NULL, "é\nb\n"},
        {BYTES("\xff\xfe\0\0\xe9\0\0\0"), NULL, "é\n"},
        {BYTES("\0\0\0\xe9\0\0\0\n"), NULL, "é\n"},
        {BYTES("\xe9\0\0\0\n\0\0\0"), NULL, "é\n"},
        {BYTES("\xe9\x80"), "windows-1252", "é€\n"},
        {BYTES("é"), "windows-1252", "é\n"},
        {BYTES(" a \n\n"), NULL, " a \n\n"},
        {BYTES("\xef\xbb\xbf"), NULL, ""},
    };
    expect(arena, decode, samples, RXB_COUNT(samples), true);
}

TEST(what_is_not_text_is_named) {
    static const sample samples[] = {
        {BYTES("a\r\nb\r\xe9\n"), NULL, "f:3: the byte 0xe9 is not UTF-8"},
        {BYTES("a\n\x81"), "windows-1252", "f:2: these bytes are not windows-1252"},
        {BYTES("\xff\xfe"
               "a\0b"),
         NULL, "in the middle of a character"},
        {BYTES("a long line\nand\0"), NULL, "f:2: a zero byte"},
        {BYTES("a"), "klingon", "unknown --encoding"},
        {BYTES("PK\3\4"), NULL, "workbook"},
    };
    expect(arena, decode, samples, RXB_COUNT(samples), false);
}

TEST(spreadsheets_are_read_as_meant) {
    static const sample samples[] = {
        {BYTES("algorithm,time_ns\na,1.234\nb,\nc,NA"), NULL, "2:a=1.234 3:b=nan 4:c=nan"},
        {BYTES("The \"algorithm\" test\n\nx,Time ns,\"Algorithm\"\n,,\n9, 5 ,a"), NULL, "5:a=5"},
        {BYTES("sep=;\nalgorithm;time_ns\na;1.234\nb;0,5"), NULL, "3:a=1234 4:b=0.5"},
        {BYTES("algorithm;time_ns\na;1 234,5\nb;1,5E+03"), NULL, "2:a=1234.5 3:b=1500"},
        {BYTES("algorithm,time_ns\na,\"1,234\"\nb,\"1,234,567\""), NULL, "2:a=1234 3:b=1234567"},
        {BYTES("time_ns\tx\talgorithm\n2.5\t\ta"), NULL, "2:a=2.5"},
        {BYTES("algorithm,message,time_ns\na,\"x\ny\",1\nb,,2"), NULL, "2:a=1 4:b=2"},
        {BYTES("algorithm,time_ns\n'=a,1\n# note\nalgorithm,time_ns\n''b,2,"), NULL,
         "2:=a=1 5:'b=2"},
    };
    expect(arena, read_rows, samples, RXB_COUNT(samples), true);
}

TEST(doubt_is_an_error_with_its_line) {
    static const sample samples[] = {
        {BYTES("algorithm;time_ns\na;7\nb;1.234"), NULL, "f:3: time_ns is '1.234', which could be"},
        {BYTES("algorithm,time_ns\na,1,5"), NULL, "f:2: this row has 3 cells"},
        {BYTES("algorithm,time_ns,message\na,12"), NULL, "f:2: this row has 2 cells"},
        {BYTES("algorithm,time_ns\na,12 ms"), NULL, "f:2: time_ns is '12 ms', which is not"},
        {BYTES("algorithm,time_ns\na,1e999"), NULL, "not a number"},
        {BYTES("algorithm,time_ns\na,0x10"), NULL, "not a number"},
        {BYTES("algorithm,time_ns\na,-1"), NULL, "not between"},
        {BYTES("algorithm,time_ns\na,1\n\"b,2\nc,3"), NULL, "f:3: a quote opens"},
        {BYTES("algorithm,time_ns\n,3"), NULL, "f:2: this row names no algorithm"},
        {BYTES("algorithm,status\na,fine"), NULL, "f:2: 'fine' is not a status"},
        {BYTES("algorithm,size,Size\na,1,2"), NULL, "f:1: the header has two columns 'size'"},
        {BYTES("algorithm,size\n"), NULL, "no rows"},
        {BYTES("a,1\n"), NULL, "no header"},
        {BYTES(""), NULL, "f is empty"},
    };
    expect(arena, read_rows, samples, RXB_COUNT(samples), false);
}

TEST(a_written_row_reads_back) {
    result_row row = row_start("=a \"b\",é", 12, 3);
    row.algorithm = "-x";
    row.status = ROW_LIMIT;
    for (row_value value = 0; value < ROW_VALUES; value++)
        row.values[value] = 100 + value;
    row.settings = "ranks=a:0,f:1";
    row.seed = "18446744073709551615";
    row.fingerprint = UINT64_MAX - 1;
    row.values[ROW_INSTRUCTIONS] = UINT32_MAX;
    rxb_text text = {.arena = arena};
    row_append_header(&text);
    row_append(&text, &row);
    const results_request request = test_results(rxb_string(&text));
    const measurement *const read = results_read(arena, &request)->rows.at[0];
    assert_string_equal(read->origin->family, row.family);
    assert_string_equal(read->origin->algorithm, row.algorithm);
    assert_string_equal(read->origin->settings, row.settings);
    assert_string_equal(read->origin->seed, row.seed);
    assert_int_equal(read->status, ROW_LIMIT);
    assert_int_equal(read->fingerprint, row.fingerprint);
    for (row_value value = 0; value < ROW_VALUES; value++)
        assert_true(measurement_value(read, value) == (double)row.values[value]);
    assert_true(measurement_value(read, ROW_SIZE) == 12 &&
                isnan(measurement_value(read, ROW_NODES)));
}

static const char awkward[] = "a`echo x` $(echo y) @z \"q\" 'r' \\1 #_^{} é";

TEST(text_stays_text) {
    assert_string_equal(io_escaped(arena, io_append_html, "<a&\"\x01\xff"),
                        "&#60;a&#38;&#34;\ufffd\ufffd");
    assert_string_equal(io_escaped(arena, io_append_markdown, "a|*b*\n<"), "a\\|\\*b\\* \\<");
    assert_string_equal(io_escaped(arena, io_append_csv, "=a,\"b"), "\"'=a,\"\"b\"");
    const char *const shell = rxb_format(arena, "printf %%s %s; exit 3",
                                         io_escaped(arena, io_append_shell_word, awkward));
    io_outcome outcome = io_run(arena, &(io_program){(const char *[]){"sh", NULL}, .input = shell});
    assert_string_equal(outcome.output.at, awkward);
    assert_int_equal(outcome.status, 3);
    const char *const script =
        rxb_format(arena, "print %s\n", io_escaped(arena, io_append_gnuplot, awkward));
    outcome = io_run(arena, &(io_program){(const char *[]){"gnuplot", NULL}, .input = script});
    assert_string_equal(outcome.output.at, rxb_format(arena, "%s\n", awkward));
}

TEST(units_round_before_they_choose_a_prefix) {
    assert_string_equal(unit_format(arena, UNIT_NANOSECONDS, 999.7), "1 µs");
    assert_string_equal(unit_format(arena, UNIT_NANOSECONDS, 2.5e12), "2,500 s");
    assert_string_equal(unit_format(arena, UNIT_BYTES, 1234567), "1.23 MB");
    assert_string_equal(unit_format(arena, UNIT_COUNT, 1234567), "1,234,567");
}

RUN_TESTS(cmocka_unit_test(every_encoding_gives_the_same_lines),
          cmocka_unit_test(what_is_not_text_is_named),
          cmocka_unit_test(spreadsheets_are_read_as_meant),
          cmocka_unit_test(doubt_is_an_error_with_its_line),
          cmocka_unit_test(a_written_row_reads_back), cmocka_unit_test(text_stays_text),
          cmocka_unit_test(units_round_before_they_choose_a_prefix))
