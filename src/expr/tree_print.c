/* Printing tree expressions, with no more parentheses than they need. */
#include "expr/tree.h"

/* How tightly a place binds: a looser operator needs parentheses there. */
typedef enum { ANYTHING, PRODUCTS, STARS } binding;

typedef enum { PRINT_NODE, PRINT_SIGN, PRINT_OPERATOR } action;

typedef struct {
    action what;
    uint32_t item; /* a node, or the sign itself */
    binding place;
} task;

typedef struct {
    rxb_text *text;
    const rxb_tree_expr *expr;
    RXB_VECTOR(task) tasks;
} printer;

static void later(printer *p, action what, uint32_t item, binding place) {
    RXB_PUSH(p->text->arena, p->tasks, (task){what, item, place});
}

static void append_operator(rxb_text *text, rxb_tree_operator op, const char *constant) {
    rxb_append(text, op == RXB_TREE_STAR ? "*" : " .");
    /* The parser skips one '_' before a subscript. */
    rxb_append(text, constant[0] == '_' ? "_" : "");
    rxb_append(text, constant);
    rxb_append(text, op == RXB_TREE_STAR ? "" : " ");
}

static void open_symbol(printer *p, uint32_t node) {
    const rxb_symbol symbol = p->expr->alphabet.at[p->expr->nodes[node].symbol];
    rxb_append(p->text, symbol.name);
    if (symbol.rank == 0)
        return;
    rxb_append_char(p->text, '(');
    for (uint32_t k = 0, child = node - 1; k < symbol.rank; k++) {
        later(p, PRINT_SIGN, k == 0 ? ')' : ',', ANYTHING);
        later(p, PRINT_NODE, child, ANYTHING);
        child = rxb_tree_previous(p->expr->nodes, child);
    }
}

static void open_binary(printer *p, uint32_t node, binding place) {
    const bool is_union = p->expr->nodes[node].op == RXB_TREE_UNION;
    const binding own = is_union ? ANYTHING : PRODUCTS;
    if (own < place) {
        rxb_append_char(p->text, '(');
        later(p, PRINT_SIGN, ')', ANYTHING);
    }
    later(p, PRINT_NODE, node - 1, is_union ? PRODUCTS : STARS);
    later(p, is_union ? PRINT_SIGN : PRINT_OPERATOR, is_union ? '+' : node, ANYTHING);
    later(p, PRINT_NODE, rxb_tree_left(p->expr->nodes, node), own);
}

static void print(rxb_text *text, const rxb_tree_expr *expr, uint32_t root, binding place) {
    printer p = {.text = text, .expr = expr};
    later(&p, PRINT_NODE, root, place);
    while (p.tasks.count > 0) {
        const task next = RXB_POP(p.tasks);
        if (next.what == PRINT_SIGN) {
            rxb_append_char(text, (char)next.item);
            continue;
        }
        const rxb_tree_node node = expr->nodes[next.item];
        if (next.what == PRINT_OPERATOR) {
            append_operator(text, node.op, expr->alphabet.at[node.symbol].name);
        } else if (node.op == RXB_TREE_STAR) {
            later(&p, PRINT_OPERATOR, next.item, ANYTHING);
            later(&p, PRINT_NODE, next.item - 1, STARS);
        } else if (node.op == RXB_TREE_UNION || node.op == RXB_TREE_PRODUCT) {
            open_binary(&p, next.item, next.place);
        } else {
            open_symbol(&p, next.item);
        }
    }
}

void rxb_append_tree_part(rxb_text *text, const rxb_tree_expr *expr, uint32_t root, bool factor) {
    print(text, expr, root, factor ? PRODUCTS : ANYTHING);
}

void rxb_append_tree_factor(rxb_text *text, const rxb_tree_expr *expr, uint32_t constant,
                            uint32_t root) {
    append_operator(text, RXB_TREE_PRODUCT, expr->alphabet.at[constant].name);
    print(text, expr, root, STARS);
}
