/* The one table of builders. */
#include "builders.h"

#include "base/names.h"
#include "dfa/constructions.h"
#include "tree/constructions.h"
#include "weighted/constructions.h"
#include "word/constructions.h"

#define WORD .kind = RXB_WORD_BUILDER, .takes = RXB_PLAIN
#define QUOTIENT WORD, .verified = RXB_AS_QUOTIENT
#define WEIGHTED .kind = RXB_WEIGHTED_BUILDER, .takes = RXB_PLAIN | 1U << RXB_WEIGHT
#define DFA(operators) .kind = RXB_DFA_BUILDER, .takes = (operators)
#define TREE .kind = RXB_TREE_BUILDER

const rxb_builder rxb_builders[] = {
    {"thompson", rxb_build_thompson, WORD, .yields = "Thompson automaton",
     .source = "Thompson 1968"},
    {"position", rxb_build_position, WORD, .yields = "position automaton",
     .source = "Glushkov 1961; Ziadi, Ponty and Champarnaud 1997"},
    {"c-continuation-unmerged", rxb_build_c_continuation_unmerged, QUOTIENT,
     .yields = "position automaton", .source = "Champarnaud and Ziadi 2002", .slow = true},
    {"follow", rxb_build_follow, QUOTIENT, .yields = "follow automaton",
     .source = "Ilie and Yu 2003; Champarnaud, Nicart and Ziadi 2006"},
    {"join", rxb_build_join, QUOTIENT, .yields = "join automaton",
     .source = "García, López, Ruiz and Álvarez 2011"},
    {"cfs", rxb_build_cfs, WORD, .yields = "common follow sets automaton",
     .source = "Hromkovič, Seibert and Wilke 2001; Hagenah and Muscholl 2000"},
    {"equation", rxb_build_equation, QUOTIENT, .yields = "equation automaton",
     .source = "this project"},
    {"ouardi-bubenzer", rxb_build_ouardi_bubenzer, QUOTIENT, .yields = "equation automaton",
     .source = "Ouardi, Lotfi and Elghadyry 2021; Bubenzer 2014"},
    {"ouardi-revuz", rxb_build_ouardi_revuz, QUOTIENT, .yields = "equation automaton",
     .source = "Ouardi, Lotfi and Elghadyry 2021; Revuz 1992"},
    {"c-continuation", rxb_build_c_continuation, QUOTIENT, .yields = "equation automaton",
     .source = "Champarnaud and Ziadi 2002", .slow = true},
    {"antimirov", rxb_build_antimirov, QUOTIENT, .yields = "equation automaton",
     .source = "Antimirov 1996", .slow = true},
    {"allauzen-mohri", rxb_build_allauzen_mohri, QUOTIENT,
     .yields = "quotient of the equation automaton", .source = "Allauzen and Mohri 2006"},

    {"weighted-position", rxb_build_weighted_position, WEIGHTED,
     .yields = "weighted position automaton",
     .source = "Champarnaud, Laugerotte, Ouardi and Ziadi 2004"},
    {"cfp", rxb_build_cfp, WEIGHTED, .yields = "common follow polynomials automaton",
     .source = "Ouardi and Ziadi, Efficient weighted expressions conversion"},
    {"weighted-equation", rxb_build_weighted_equation, WEIGHTED, .yields = "derived-term automaton",
     .source = "Lombardy and Sakarovitch 2002"},

    {"coupet-grimal", rxb_build_coupet_grimal, DFA(RXB_PLAIN | RXB_BOOLEAN),
     .yields = "minimal DFA", .source = "Coupet-Grimal 1991"},
    {"brzozowski", rxb_build_brzozowski, DFA(RXB_PLAIN | RXB_BOOLEAN), .yields = "minimal DFA",
     .source = "Brzozowski 1964; Hopcroft 1971"},
    {"subset", rxb_build_subset, DFA(RXB_PLAIN), .yields = "minimal DFA",
     .source = "McNaughton and Yamada 1960; Hopcroft 1971"},

    {"tree-position", rxb_build_tree_position, TREE, .yields = "k-position tree automaton",
     .source = "Mignot, Ouali Sebti and Ziadi 2014"},
    {"tree-continuation", rxb_build_tree_continuation, TREE, .yields = "k-position tree automaton",
     .source = "Mignot, Ouali Sebti and Ziadi 2014"},
    {"tree-follow", rxb_build_tree_follow, TREE, .yields = "follow tree automaton",
     .source = "Mignot, Ouali Sebti and Ziadi 2014"},
    {"tree-equation", rxb_build_tree_equation, TREE, .yields = "equation tree automaton",
     .source = "Kuske and Meinecke 2011; Mignot, Ouali Sebti and Ziadi 2014"},
    {"tree-join", rxb_build_tree_join, TREE, .yields = "join tree automaton",
     .source = "Mignot, Ouali Sebti and Ziadi 2014"},
    {"tree-bottom-up", rxb_build_tree_bottom_up, TREE, .yields = "bottom-up position automaton",
     .source = "Attou, Mignot and Ziadi"},
    {"tree-father", rxb_build_tree_father, TREE, .yields = "father automaton",
     .source = "Attou, Mignot and Ziadi"},
    {"tree-bottom-up-compressed", rxb_build_tree_bottom_up_compressed, TREE,
     .yields = "compressed bottom-up position automaton", .source = "Attou, Mignot and Ziadi"},
    {"tree-father-compressed", rxb_build_tree_father_compressed, TREE,
     .yields = "compressed father automaton", .source = "Attou, Mignot and Ziadi"},
};

const size_t rxb_builder_count = RXB_COUNT(rxb_builders);

const rxb_builder *rxb_find_builder(const char *name, rxb_error *error) {
    const uint32_t row = RXB_FIND_NAME(rxb_builders, "algorithm", name, error);
    return row == RXB_NONE ? NULL : &rxb_builders[row];
}

const char *rxb_algorithm_name(size_t index) {
    return index < rxb_builder_count ? rxb_builders[index].name : NULL;
}
