/* Writing automata in other tools' formats. */
#ifndef RXB_AUTOMATON_EXPORT_H
#define RXB_AUTOMATON_EXPORT_H

#include "automaton/tree.h"

/* `weights` is the weighted automaton whose support this is, or NULL for a plain one. */
typedef void rxb_word_export(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights);
rxb_word_export rxb_export_dot, rxb_export_att, rxb_export_att_symbols;
rxb_word_export rxb_export_mata, rxb_export_mata_numbered, rxb_export_mata_symbols;
rxb_word_export rxb_export_equations;

/* Does the AT&T export of such weights mean the same to OpenFst, whose arcs are tropical? */
bool rxb_openfst_reads(const rxb_semiring *semiring);

typedef void rxb_tree_export(rxb_text *out, const rxb_tree_automaton *tree);
rxb_tree_export rxb_export_tree_dot, rxb_export_timbuk;

/* Appends a quoted DOT string that shows `string` as it is. */
void rxb_append_dot_string(rxb_text *out, const char *string);

#endif
