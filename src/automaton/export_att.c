/* OpenFst's AT&T text, as a transducer with equal labels, which fstcompile reads by default. */
#include <inttypes.h>

#include "automaton/export.h"
#include "base/hash.h"
#include "base/utf8.h"

/* OpenFst stops reading, without a word, at a line of over 8,095 bytes. An arc has its label twice.
 */
enum { LONGEST_SYMBOL = 4000, KEPT_BYTES = 40 };

static bool is_boolean(const rxb_semiring *semiring) {
    return strcmp(semiring->name, "boolean") == 0;
}

bool rxb_openfst_reads(const rxb_semiring *semiring) {
    return is_boolean(semiring) || strcmp(semiring->name, "tropical") == 0;
}

/* A label that is too long goes by its start and a hash, which are the same in every export. */
static const char *symbol_of(rxb_arena *arena, const rxb_alphabet *alphabet, uint32_t label) {
    rxb_text symbol = {.arena = arena};
    rxb_append_label(&symbol, alphabet, label);
    if (symbol.length > LONGEST_SYMBOL) {
        const uint64_t hash = rxb_hash_bytes(symbol.at, symbol.length, 0);
        symbol.length = rxb_utf8_valid_prefix(symbol.at, KEPT_BYTES);
        rxb_append_format(&symbol, "..]#%016" PRIx64, hash);
    }
    return rxb_string(&symbol);
}

static const char *const *symbols_of(rxb_arena *arena, const rxb_alphabet *alphabet) {
    const char **const symbols = RXB_NEW(arena, const char *, rxb_label_count(alphabet));
    for (uint32_t label = 0; label < rxb_label_count(alphabet); label++)
        symbols[label] = symbol_of(arena, alphabet, label);
    return symbols;
}

/* A Boolean weight is always one, which OpenFst spells by leaving it out. */
static void append_weight(rxb_text *out, const rxb_semiring *semiring, rxb_weight weight) {
    if (is_boolean(semiring))
        return;
    rxb_append_char(out, '\t');
    semiring->print(out, weight);
}

void rxb_export_att(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    const char *const *const symbols = symbols_of(out->arena, automaton->alphabet);
    for (uint32_t state = 0; state < automaton->states; state++) {
        for (uint32_t a = automaton->first[state]; a < automaton->first[state + 1]; a++) {
            const uint32_t label = automaton->arcs[a].label;
            rxb_append_number(out, state);
            rxb_append_char(out, '\t');
            rxb_append_number(out, automaton->arcs[a].target);
            for (int side = 0; side < 2; side++) {
                rxb_append_char(out, '\t');
                rxb_append(out, label == RXB_EMPTY_MOVE ? "<eps>" : symbols[label]);
            }
            if (weights)
                append_weight(out, weights->semiring, weights->arc_weights[a]);
            rxb_append_char(out, '\n');
        }
        if (automaton->final[state]) {
            rxb_append_number(out, state);
            if (weights)
                append_weight(out, weights->semiring, weights->final_weights[state]);
            rxb_append_char(out, '\n');
        } else if (automaton->first[state] == automaton->first[state + 1]) {
            /* Without a line the state would be lost, and the first line names the initial one. */
            rxb_append_format(out, "%u\tInfinity\n", state);
        }
    }
}

void rxb_export_att_symbols(rxb_text *out, const rxb_nfa *automaton, const rxb_wfa *weights) {
    (void)weights;
    const char *const *const symbols = symbols_of(out->arena, automaton->alphabet);
    rxb_append(out, "<eps>\t0\n");
    for (uint32_t label = 0; label < rxb_label_count(automaton->alphabet); label++)
        rxb_append_format(out, "%s\t%u\n", symbols[label], label + 1);
}
