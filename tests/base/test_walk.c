/* The public headers alone must show all of an expression and of an automaton. */
#include "rexbench/rexbench.h"
#include "tests/support/test.h"

static const char *postfix_of(rxb_arena *arena, const rxb_expr *expr) {
    static const char *const signs[] = {"?", "", "e", "z", "", "*", "+", ".", "&", "-"};
    rxb_text out = {.arena = arena};
    for (uint32_t node = 0; node < rxb_expr_nodes(expr); node++) {
        rxb_append_format(&out, "%s%s", node ? " " : "", signs[rxb_node_kind_of(expr, node)]);
        if (rxb_node_label(expr, node) != RXB_NO_INDEX)
            rxb_append(&out, rxb_expr_label_text(arena, expr, rxb_node_label(expr, node), NULL));
        if (rxb_node_weight(expr, node))
            rxb_append(&out, rxb_node_weight(expr, node));
        for (uint32_t i = 0; i < rxb_node_operands(expr, node); i++)
            rxb_append_format(&out, ":%u", rxb_node_operand(expr, node, i));
    }
    return rxb_string(&out);
}

TEST(expressions_are_walked) {
    assert_string_equal(postfix_of(arena, test_parse(arena, "(a_1+\\e)*&b-\\z", NULL)),
                        "a_1 e +:0:1 *:2 b &:3:4 z -:5:6");
    assert_string_equal(postfix_of(arena, test_parse(arena, "<1/2>a", NULL)), "1/2 a .:0:1");
    const rxb_options trees = {.syntax = RXB_TREE};
    assert_string_equal(postfix_of(arena, test_parse(arena, "f(g(a),a+b,a)*a .a b", &trees)),
                        "a g:0 a b +:2:3 a f:1:4:5 *a:6 b .a:7:8");
}

static const char *transitions_of(rxb_arena *arena, const rxb_automaton *automaton) {
    rxb_text out = {.arena = arena};
    for (uint32_t state = 0; state < rxb_automaton_states(automaton); state++) {
        rxb_append_format(&out, "%s%u/%s", rxb_state_is_initial(automaton, state) ? ">" : " ",
                          state, rxb_state_final_weight(arena, automaton, state, NULL));
        for (uint64_t t = rxb_state_first_transition(automaton, state);
             t < rxb_state_first_transition(automaton, state + 1); t++) {
            assert_int_equal(rxb_transition_source(automaton, t), state);
            const uint32_t label = rxb_transition_label(automaton, t);
            rxb_append_format(&out, ",<%s>%s%u", rxb_transition_weight(arena, automaton, t, NULL),
                              label == RXB_NO_INDEX
                                  ? ""
                                  : rxb_automaton_label_text(arena, automaton, label, NULL),
                              rxb_transition_target(automaton, t));
        }
    }
    return rxb_string(&out);
}

static const rxb_automaton *built(rxb_arena *arena, const char *algorithm, const char *text,
                                  rxb_syntax syntax) {
    return test_build(arena, algorithm, test_parse(arena, text, &(rxb_options){.syntax = syntax}),
                      NULL);
}

TEST(word_automata_are_walked) {
    assert_string_equal(transitions_of(arena, built(arena, "position", "a+bc", RXB_TEXTBOOK)),
                        ">0/0,<1>a1,<1>b2 1/1 2/0,<1>c3 3/1");
    assert_string_equal(transitions_of(arena, built(arena, "thompson", "\\e", RXB_TEXTBOOK)),
                        ">0/0,<1>1 1/1");
    assert_string_equal(
        transitions_of(arena, built(arena, "weighted-position", "<2>a<1/3>+<5>", RXB_TEXTBOOK)),
        ">0/5,<2>a1 1/1/3");
}

TEST(a_dfa_has_labels_of_its_own) {
    const rxb_automaton *const dfa = built(arena, "subset", "[a-cx]|b0", RXB_REGEX);
    assert_int_equal(rxb_automaton_labels(dfa), 3);
    assert_string_equal(rxb_automaton_label_text(arena, dfa, 1, NULL), "[acx]");
    uint64_t first, last;
    assert_true(rxb_automaton_label_range(dfa, 1, 2, &first, &last) && first == 'x' && last == 'x');
    assert_false(rxb_automaton_label_range(dfa, 1, 3, &first, &last));
    const rxb_expr *const expr = test_parse(arena, "a_12", NULL);
    assert_true(rxb_expr_labels(expr) == 1 && rxb_expr_label_range(expr, 0, 0, &first, &last));
    assert_int_equal(first, (uint64_t)13 << 32 | 'a');
}

/* The rules that it stands for. */
static uint64_t plain_rules(const rxb_automaton *automaton) {
    uint64_t total = 0;
    for (uint64_t rule = 0; rule < rxb_automaton_transitions(automaton); rule++) {
        uint64_t choices = 1;
        for (uint32_t i = 0, count; i < rxb_rule_rank(automaton, rule); i++) {
            assert_true(*rxb_rule_argument(automaton, rule, i, &count) < automaton->states);
            choices *= count;
        }
        total += choices;
    }
    return total;
}

TEST(tree_automata_are_walked) {
    const rxb_automaton *const small = built(arena, "tree-bottom-up", "f(a,b)", RXB_TREE);
    uint32_t state_of[3], count;
    uint64_t binary = 0;
    for (uint64_t rule = 0; rule < 3; rule++) {
        const char name =
            *rxb_automaton_label_text(arena, small, rxb_transition_label(small, rule), NULL);
        state_of[name == 'f' ? 2 : name - 'a'] = rxb_transition_target(small, rule);
        binary = name == 'f' ? rule : binary;
    }
    for (uint32_t i = 0; i < 3; i++)
        assert_int_equal(rxb_state_is_final(small, state_of[i]), i == 2);
    for (uint32_t i = 0; i < 2; i++)
        assert_int_equal(*rxb_rule_argument(small, binary, i, &count), state_of[i]);
    const char *const text = "f(a,a,a)*a+g(a)";
    assert_int_equal(plain_rules(built(arena, "tree-bottom-up-compressed", text, RXB_TREE)),
                     built(arena, "tree-bottom-up", text, RXB_TREE)->transitions);
}

TEST(what_is_not_there_is_said_so) {
    const rxb_expr *const expr = test_parse(arena, "a", NULL);
    const rxb_automaton *const nfa = test_build(arena, "position", expr, NULL);
    uint32_t count;
    rxb_error error;
    assert_true(rxb_node_kind_of(expr, 1) == RXB_NO_NODE && !rxb_node_weight(expr, 0));
    assert_int_equal(rxb_node_operand(expr, 0, 0), RXB_NO_INDEX);
    assert_int_equal(rxb_transition_target(nfa, 1), RXB_NO_INDEX);
    assert_false(rxb_state_is_final(nfa, 2) || rxb_rule_argument(nfa, 0, 0, &count));
    assert_null(rxb_automaton_label_text(arena, nfa, RXB_NO_INDEX, &error));
    assert_null(rxb_transition_weight(arena, nfa, 1, &error));
    assert_string_equal(error.message, "there is no transition 1");
}

TEST(a_member_is_the_one_that_a_sweep_measures) {
    assert_string_equal(rxb_family_name(0), "uniform");
    assert_null(rxb_family_name(1000));
    /* From tests/released/1/part-1.csv. */
    assert_int_equal(
        rxb_expr_fingerprint(rxb_generate(arena, "bst", 20, 0, 1, 0, NULL, NULL, NULL)),
        0x2d70774e661c147f);
    rxb_error error;
    assert_null(rxb_generate(arena, "bts", 20, 0, 1, 0, NULL, NULL, &error));
    assert_non_null(strstr(error.message, "bst"));
    assert_null(rxb_generate(arena, "bst", 0, 0, 1, 0, NULL, NULL, &error));
    assert_null(rxb_generate(arena, "bst", 9, 0, 1, UINT32_MAX, NULL, NULL, &error));
}

RUN_TESTS(cmocka_unit_test(expressions_are_walked), cmocka_unit_test(word_automata_are_walked),
          cmocka_unit_test(a_dfa_has_labels_of_its_own), cmocka_unit_test(tree_automata_are_walked),
          cmocka_unit_test(what_is_not_there_is_said_so),
          cmocka_unit_test(a_member_is_the_one_that_a_sweep_measures))
