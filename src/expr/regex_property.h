/* The Unicode properties of the regex syntax: general categories and scripts. */
#ifndef RXB_EXPR_REGEX_PROPERTY_H
#define RXB_EXPR_REGEX_PROPERTY_H

#include "expr/regex_class.h"

/* After the \p or, if `negated`, the \P at `begin`: reads the name, and adds to reader->set. */
void rxb_read_property(rxb_regex_reader *reader, uint32_t begin, bool negated);

#endif
