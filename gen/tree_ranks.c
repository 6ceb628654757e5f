#include "gen/tree_ranks.h"

#include "expr/spelling.h"
#include "expr/tree_writer.h"
#include "gen/tree_shape.h"

/* One constant, since with more a product soon fails to find its own and drops its right side. */
static void add_default_symbols(rxb_tree_writer *out, uint32_t count) {
    rxb_intern_symbol(out, "a", 0);
    rxb_text name = {.arena = out->arena};
    for (uint32_t i = 0; i < count; i++) {
        name.length = 0;
        rxb_append_char(&name, i % 2 ? 'g' : 'f');
        if (count > 2)
            rxb_append_number(&name, i / 2 + 1);
        rxb_intern_symbol(out, rxb_string(&name), 1 + i % 2);
    }
}

_Noreturn static void reject(rxb_cursor text, const char *expected) {
    const char *const rest = text.text + text.at;
    const int shown = (int)rxb_utf8_valid_prefix(rest, strnlen(rest, 40));
    rxb_fail(text.arena, RXB_INVALID, "--ranks: expected %s %s; write it as in a:0,f:1,g:2",
             expected, *rest ? rxb_format(text.arena, "at '%.*s'", shown, rest) : "at the end");
}

static uint32_t take_rank(rxb_cursor *text, const char *name) {
    rxb_skip_spaces(text);
    if (!rxb_take_word(text, ":"))
        reject(*text, "':' and a rank");
    rxb_skip_spaces(text);
    if (rxb_digit(rxb_peek(*text)) == RXB_NONE)
        reject(*text, "a rank");
    uint32_t rank = 0;
    while (rxb_digit(rxb_peek(*text)) != RXB_NONE) {
        rank = 10 * rank + rxb_digit(rxb_take(text));
        if (rank > GEN_LARGEST_RANK)
            rxb_fail(text->arena, RXB_INVALID, "--ranks: the rank of '%.100s' is above %d", name,
                     GEN_LARGEST_RANK);
    }
    return rank;
}

/* Commas or spaces part the symbols, so that Timbuk's Ops line can be pasted. */
static void add_chosen_symbols(rxb_tree_writer *out, rxb_cursor text) {
    rxb_text name = {.arena = out->arena};
    bool has_constant = false;
    do {
        rxb_skip_spaces(&text);
        if (!rxb_take_symbol_name(&text, &name))
            reject(text, "a name that starts with a letter");
        const uint32_t rank = take_rank(&text, rxb_string(&name)), known = out->symbols.count;
        if (rxb_intern_symbol(out, rxb_string(&name), rank) < known)
            rxb_fail(out->arena, RXB_INVALID, "--ranks: '%.100s' is given twice", name.at);
        if (known == GEN_LARGEST_ALPHABET)
            rxb_fail(out->arena, RXB_INVALID, "--ranks: more than %u symbols", known);
        has_constant |= rank == 0;
        rxb_skip_spaces(&text);
    } while (rxb_take_word(&text, ",") || text.at < text.length);
    if (!has_constant)
        rxb_fail(out->arena, RXB_INVALID,
                 "--ranks: without a constant there is no tree of any size; add one, such as a:0");
}

rxb_ranked_alphabet gen_ranked_alphabet(rxb_arena *arena, const gen_request *request) {
    rxb_tree_writer out = rxb_start_tree(arena, 0);
    if (request->ranks)
        add_chosen_symbols(&out, rxb_cursor_on(arena, request->ranks, strlen(request->ranks)));
    else
        add_default_symbols(&out, request->alphabet);
    return (rxb_ranked_alphabet){out.symbols.at, out.symbols.count};
}
