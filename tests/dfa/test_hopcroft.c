#include "automaton/hopcroft.h"
#include "gen/random.h"
#include "tests/support/test.h"

enum { MOST_STATES = 24, MOST_LETTERS = 3 };

/* Letter 0 leads down towards state 0, which is final, so every state is co-reachable. */
static rxb_nfa *random_dfa(rxb_arena *arena, gen_random *random, uint32_t label_step) {
    const uint32_t states = 1 + gen_below(random, MOST_STATES);
    const uint32_t letters = 1 + gen_below(random, MOST_LETTERS);
    const uint32_t targets = 1 + gen_below(random, states), rarity = 1 + gen_below(random, 6);
    rxb_nfa *const dfa = rxb_new_nfa(arena, NULL, states);
    rxb_arcs arcs = {0};
    for (uint32_t state = 0; state < states; state++) {
        dfa->first[state] = arcs.count;
        dfa->final[state] = state == 0 || gen_below(random, rarity) == 0;
        if (state > 0)
            RXB_PUSH(arena, arcs, (rxb_arc){0, gen_below(random, state)});
        for (uint32_t letter = 1; letter < letters; letter++)
            if (gen_below(random, rarity + 1) > 0)
                RXB_PUSH(arena, arcs, (rxb_arc){letter * label_step, gen_below(random, targets)});
    }
    rxb_set_arcs(arena, dfa, arcs);
    return dfa;
}

static bool outdoes(const rxb_nfa *dfa, bool apart[][MOST_STATES], uint32_t p, uint32_t q) {
    for (uint32_t i = dfa->first[p]; i < dfa->first[p + 1]; i++) {
        bool matched = false;
        for (uint32_t j = dfa->first[q]; j < dfa->first[q + 1]; j++)
            matched |= dfa->arcs[i].label == dfa->arcs[j].label &&
                       !apart[dfa->arcs[i].target][dfa->arcs[j].target];
        if (!matched)
            return true;
    }
    return dfa->final[p] && !dfa->final[q];
}

static void fill_table(const rxb_nfa *dfa, bool apart[][MOST_STATES]) {
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t p = 0; p < dfa->states; p++)
            for (uint32_t q = 0; q < dfa->states; q++)
                if (!apart[p][q] && outdoes(dfa, apart, p, q))
                    changed = apart[p][q] = apart[q][p] = true;
    }
}

TEST(agrees_with_table_filling) {
    gen_random random = {1};
    uint32_t merged = 0;
    for (uint32_t round = 0; round < 3000; round++) {
        const rxb_nfa *const dfa = random_dfa(arena, &random, round % 2 ? 1 : 1000000000);
        bool apart[MOST_STATES][MOST_STATES] = {0};
        fill_table(dfa, apart);
        const rxb_partition classes = rxb_hopcroft(arena, dfa);
        for (uint32_t p = 0; p < dfa->states; p++)
            for (uint32_t q = 0; q < p; q++)
                assert_int_equal(classes.class_of[p] != classes.class_of[q], apart[p][q]);
        merged += classes.classes < dfa->states;
        rxb_rewind(arena, 0);
    }
    assert_true(merged > 1000);
}

RUN_TESTS(cmocka_unit_test(agrees_with_table_filling))
