/* What an expression or an automaton is over. Each kind has a type of its own, which starts with
 * the fields of the public type: `&x->any` forgets the kind, and an rxb_as_ function gets it back.
 */
#ifndef RXB_BASE_KIND_H
#define RXB_BASE_KIND_H

/* A weight is a leaf of an expression on words, so only automata have the second. */
typedef enum { RXB_WORDS, RXB_WEIGHTS, RXB_TREES } rxb_kind;

#define RXB_EXTENDS(type, fields)                                                                  \
    union {                                                                                        \
        type any;                                                                                  \
        struct {                                                                                   \
            fields                                                                                 \
        };                                                                                         \
    }

#endif
