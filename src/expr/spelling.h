/* Characters as people paste them from papers. The textbook and tree syntaxes share this. */
#ifndef RXB_EXPR_SPELLING_H
#define RXB_EXPR_SPELLING_H

#include "base/text.h"
#include "base/utf8.h"

enum { RXB_EPSILON_SIGN = 0x3b5, RXB_EMPTY_SET_SIGN = 0x2205 };

/* The plain character that this one stands for: '*' for an asterisk operator, 'a' for an italic
 * a, ' ' for any kind of space. Others, and RXB_NONE, stay as they are. */
uint32_t rxb_plain(uint32_t code);

/* A letter or digit in any script. */
bool rxb_is_alphanumeric(uint32_t code);

/* The value of a digit written on, below or above the line; RXB_NONE if it is not one. */
uint32_t rxb_digit(uint32_t code);
uint32_t rxb_subscript_digit(uint32_t code);
uint32_t rxb_superscript_digit(uint32_t code);

void rxb_skip_spaces(rxb_cursor *cursor);

/* Takes a symbol's name if one comes next, and leaves its plain spelling as the whole of `name`. It
 * is a letter or '_', then letters, digits and '_', in any script. */
bool rxb_take_symbol_name(rxb_cursor *cursor, rxb_text *name);

/* Fails on the character at `place`, by its code where it would not show. */
_Noreturn void rxb_reject_character(const rxb_cursor *cursor, rxb_span place, const char *advice);

#endif
