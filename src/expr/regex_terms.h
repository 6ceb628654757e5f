/* Patterns as a graph of shared terms, in which assertions are removed. A term is its number. */
#ifndef RXB_EXPR_REGEX_TERMS_H
#define RXB_EXPR_REGEX_TERMS_H

#include "expr/regex_contexts.h"

enum { RXB_TERM_NOTHING, RXB_TERM_EMPTY_WORD };

typedef struct {
    rxb_operator op;
    uint32_t left, right; /* a star has only `right`, and a letter its label in `left` */
    uint32_t size;        /* in nodes, once written out */
    rxb_contexts empty;   /* where it holds the empty word */
    rxb_sides last;       /* the kinds that its words end with; a letter is cut down to these */
    bool line_feed;       /* is a line feed alone one of its words? */
} rxb_regex_term;

typedef struct {
    rxb_arena *arena;
    const rxb_word_expr *source; /* has the labels */
    const rxb_sides *sides_of_label;
    const rxb_options *options;
    RXB_VECTOR(rxb_regex_term) all;
    uint32_t line_feed; /* that letter, if a label holds it */
} rxb_regex_terms;

rxb_regex_terms rxb_regex_terms_for(rxb_arena *arena, const rxb_word_expr *source,
                                    const rxb_options *options);

/* These simplify the empty set and the empty word away, and keep to --max-nodes. */
uint32_t rxb_term_letter(rxb_regex_terms *terms, uint32_t label);
uint32_t rxb_term_assertion(rxb_regex_terms *terms, rxb_contexts contexts);
uint32_t rxb_term_either(rxb_regex_terms *terms, uint32_t left, uint32_t right);
uint32_t rxb_term_then(rxb_regex_terms *terms, uint32_t left, uint32_t right);
uint32_t rxb_term_star(rxb_regex_terms *terms, uint32_t body);

/* The term's words that are not empty, and whose last character is of one of these kinds. No
 * term knows of the edge, so RXB_EDGE and RXB_LINE_FEED_AT_EDGE add none. */
uint32_t rxb_term_ending_in(rxb_regex_terms *terms, uint32_t term, rxb_sides sides);

/* The tree of the term's mirror image, with the labels that it uses. */
rxb_word_expr *rxb_write_mirrored(const rxb_regex_terms *terms, uint32_t root);

#endif
