#include "bench/peers/runner.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "base/names.h"
#include "bench/io/memory.h"
#include "builders.h"
#include "expr/parse.h"

typedef struct {
    const peer_construction *construction;
    const char *line;
    size_t length;
} request;

static int64_t now(void) {
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    return clock.tv_sec * INT64_C(1000000000) + clock.tv_nsec;
}

static void answer(rxb_arena *arena, void *context) {
    const request *const asked = context;
    const peer_construction *const peer = asked->construction;
    rxb_cursor text = rxb_cursor_on(arena, asked->line, asked->length);
    if (!rxb_take_word(&text, "textbook "))
        rxb_fail(arena, RXB_UNSUPPORTED, "this runner reads only the textbook syntax");
    const rxb_word_expr *const expr = rxb_parse_textbook(text, &(rxb_options){0});
    rxb_check_support(arena, rxb_find_builder(peer->matches, NULL), &expr->any);
    if (rxb_has(expr, RXB_EMPTY))
        rxb_fail(arena, RXB_UNSUPPORTED, "this runner takes no empty set");
    const void *const input = peer->prepare ? peer->prepare(arena, expr) : expr;

    const int64_t start = now();
    void *const automaton = peer->build(arena, input);
    const int64_t elapsed = now() - start;
    const peer_size size = peer->finish(automaton);
    printf("ok %" PRIu64 " %" PRIu64 " %" PRId64 "\n", size.states, size.transitions, elapsed);
}

int peer_main(int count, char **words, const peer_construction *constructions,
              size_t construction_count) {
    rxb_error error;
    const uint32_t row = rxb_find_name(constructions, construction_count, sizeof *constructions,
                                       "construction", count == 2 ? words[1] : "", &error);
    if (row == RXB_NONE) {
        fprintf(stderr, "%s: %s\n", words[0], error.message);
        return 2;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    printf("rexbench-runner 1 text %s\n", constructions[row].matches);
    rxb_arena *const arena = io_new_arena(IO_DEFAULT_MEMORY_LIMIT);
    char *line = NULL;
    size_t room = 0;
    for (ssize_t length; (length = getline(&line, &room, stdin)) > 0; rxb_arena_reset(arena))
        if (!rxb_try(arena, answer, &(request){&constructions[row], line, (size_t)length}, &error))
            printf("%s %s\n", error.status == RXB_LIMIT ? "limit" : "unsupported", error.message);
    free(line);
    rxb_arena_destroy(arena);
    return 0;
}
