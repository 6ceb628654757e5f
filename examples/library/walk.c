/* Generates an expression, and lists the transitions of its follow automaton. */
#include <rexbench/rexbench.h>
#include <stdio.h>

static bool list(rxb_arena *arena, const rxb_automaton *automaton, rxb_error *error) {
    for (uint64_t t = 0; t < rxb_automaton_transitions(automaton); t++) {
        const uint32_t target = rxb_transition_target(automaton, t);
        const char *const label =
            rxb_automaton_label_text(arena, automaton, rxb_transition_label(automaton, t), error);
        if (!label)
            return false;
        printf("%u %s %u%s\n", rxb_transition_source(automaton, t), label, target,
               rxb_state_is_final(automaton, target) ? " (final)" : "");
    }
    return true;
}

int main(void) {
    rxb_error error = {.message = "out of memory"};
    rxb_arena *const arena = rxb_arena_create(64 << 20, NULL);
    const rxb_expr *expr =
        arena ? rxb_generate(arena, "optional-chain", 2, 0, 1, 0, NULL, NULL, &error) : NULL;
    const rxb_automaton *built = expr ? rxb_build(arena, "follow", expr, NULL, &error) : NULL;
    const bool listed = built && list(arena, built, &error);
    if (!listed)
        fprintf(stderr, "%s\n", error.message);
    rxb_arena_destroy(arena);
    return listed ? 0 : 1;
}
