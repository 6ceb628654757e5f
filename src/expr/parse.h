/* The parsers. None recurses, so nesting is limited by size alone. */
#ifndef RXB_EXPR_PARSE_H
#define RXB_EXPR_PARSE_H

#include "base/utf8.h"
#include "expr/expr.h"

rxb_word_expr *rxb_parse_textbook(rxb_cursor text, const rxb_options *options);
rxb_word_expr *rxb_parse_regex(rxb_cursor text, const rxb_options *options);

/* A word: code points as they stand in the regex syntax, letters in the textbook syntax. */
rxb_word rxb_parse_word(rxb_cursor text, rxb_syntax syntax);

#endif
