/* Dijkstra's shunting yard. */
#include "gen/formula.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "base/text.h"

typedef enum {
    NUMBER,
    VARIABLE,
    OPEN,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    LOG,
    SQRT,
} operation;

typedef struct formula_step {
    operation operation;
    uint32_t variable;
    double number;
} formula_step;

static const int precedence[] = {
    [OPEN] = 0,   [ADD] = 1,   [SUBTRACT] = 1, [MULTIPLY] = 2, [DIVIDE] = 2,
    [NEGATE] = 3, [POWER] = 4, [LOG] = 5,      [SQRT] = 5};

typedef struct {
    rxb_arena *arena;
    const char *origin, *text, *at;
    formula out;
    RXB_VECTOR(operation) waiting;
} parser;

/* Text from a paper or a word processor, in the ASCII that the parser reads. */
static const char *in_ascii(rxb_arena *arena, const char *text) {
    static const char *const spellings[][2] = {
        {"·", "*"},  {"⋅", "*"},  {"×", "*"},      {"∗", "*"},  {"−", "-"},
        {"–", "-"},  {"²", "^2"}, {"³", "^3"},     {"≤", "<="}, {"≥", ">="},
        {"**", "^"}, {"==", "="}, {"\u00a0", " "}, {"\t", " "}};
    rxb_text plain = {.arena = arena};
    while (*text) {
        size_t i = 0;
        while (i < RXB_COUNT(spellings) &&
               strncmp(text, spellings[i][0], strlen(spellings[i][0])) != 0)
            i++;
        if (i == RXB_COUNT(spellings)) {
            rxb_append_char(&plain, *text++);
        } else {
            rxb_append(&plain, spellings[i][1]);
            text += strlen(spellings[i][0]);
        }
    }
    return rxb_string(&plain);
}

_Noreturn static void expected(const parser *p, const char *what) {
    rxb_fail(p->arena, RXB_INVALID, "%s: expected %s %s of '%.80s'", p->origin, what,
             *p->at ? rxb_format(p->arena, "at character %td", p->at - p->text + 1) : "at the end",
             p->text);
}

static bool take(parser *p, const char *token) {
    p->at += strspn(p->at, " ");
    if (strncmp(p->at, token, strlen(token)) != 0)
        return false;
    p->at += strlen(token);
    return true;
}

static void emit(parser *p, formula_step step) {
    RXB_PUSH(p->arena, p->out.steps, step);
}

static void emit_waiting(parser *p, int weakest) {
    while (p->waiting.count > 0 && precedence[RXB_TOP(p->waiting)] >= weakest)
        emit(p, (formula_step){.operation = RXB_POP(p->waiting)});
}

static const char *read_name(parser *p) {
    rxb_text name = {.arena = p->arena};
    for (; isalnum((unsigned char)*p->at) || *p->at == '_'; p->at++)
        rxb_append_char(&name, (char)tolower(*p->at));
    return rxb_string(&name);
}

static void read_variable(parser *p, const char *column) {
    formula_variable variable = {column, NULL};
    if (take(p, "[")) {
        p->at += strspn(p->at, " ");
        const size_t length = strcspn(p->at, "] ");
        if (length == 0)
            expected(p, "an algorithm");
        variable.algorithm = rxb_copy_string(p->arena, p->at, length);
        p->at += length;
        if (!take(p, "]"))
            expected(p, "]");
    }
    emit(p, (formula_step){VARIABLE, p->out.variables.count, 0});
    RXB_PUSH(p->arena, p->out.variables, variable);
}

static void read_number(parser *p) {
    char *end;
    const double number = strtod(p->at, &end);
    if (end == p->at || !isfinite(number))
        expected(p, "a finite number");
    p->at = end;
    emit(p, (formula_step){NUMBER, 0, number});
}

/* Reads a number or a column and returns true, or else something that goes before one. */
static bool read_operand(parser *p) {
    if (take(p, "(") || take(p, "-")) {
        RXB_PUSH(p->arena, p->waiting, p->at[-1] == '(' ? OPEN : NEGATE);
        return false;
    }
    if (isdigit((unsigned char)*p->at) || *p->at == '.') {
        read_number(p);
        return true;
    }
    const char *const name = read_name(p);
    if (!*name)
        expected(p, "a number, a column or (");
    const bool is_log = strcmp(name, "log") == 0;
    if (!is_log && strcmp(name, "sqrt") != 0) {
        if (take(p, "("))
            rxb_fail(p->arena, RXB_INVALID,
                     "%s: '%.40s' is not a function; there are log and sqrt, and a product needs *",
                     p->origin, name);
        read_variable(p, name);
        return true;
    }
    if (!take(p, "("))
        expected(p, "(, as in log(nodes)^2,");
    RXB_PUSH(p->arena, p->waiting, is_log ? LOG : SQRT);
    RXB_PUSH(p->arena, p->waiting, OPEN);
    return false;
}

static void read_closings(parser *p) {
    while (take(p, ")")) {
        emit_waiting(p, precedence[ADD]);
        if (p->waiting.count == 0) {
            p->at--;
            expected(p, "an operator");
        }
        p->waiting.count--;
    }
}

static bool read_operator(parser *p) {
    static const char *const signs[] = {
        [ADD] = "+", [SUBTRACT] = "-", [MULTIPLY] = "*", [DIVIDE] = "/", [POWER] = "^"};
    for (operation next = ADD; next <= POWER; next++)
        if (take(p, signs[next])) {
            emit_waiting(p, precedence[next] + (next == POWER)); /* ^ groups to the right */
            RXB_PUSH(p->arena, p->waiting, next);
            return true;
        }
    return false;
}

/* Stops before the first thing that cannot continue a formula. */
static formula read_formula(parser *p) {
    const char *const begin = p->at + strspn(p->at, " ");
    p->out = (formula){0};
    do {
        while (!read_operand(p)) {
        }
        read_closings(p);
    } while (read_operator(p));
    emit_waiting(p, precedence[ADD]);
    if (p->waiting.count > 0)
        expected(p, "an operator or )");
    const char *end = p->at;
    while (end[-1] == ' ')
        end--;
    p->out.text = rxb_copy_string(p->arena, begin, (size_t)(end - begin));
    p->out.stack = RXB_NEW(p->arena, double, p->out.steps.count);
    return p->out;
}

static formula read_last_formula(parser *p) {
    const formula last = read_formula(p);
    if (*p->at)
        expected(p, "one of + - * / ^");
    return last;
}

static parser start(rxb_arena *arena, const char *origin, const char *text) {
    const char *const plain = in_ascii(arena, text);
    return (parser){.arena = arena, .origin = origin, .text = plain, .at = plain};
}

formula formula_parse(rxb_arena *arena, const char *origin, const char *text) {
    parser p = start(arena, origin, text);
    return read_last_formula(&p);
}

formula_relation formula_parse_relation(rxb_arena *arena, const char *origin, const char *text) {
    parser p = start(arena, origin, text);
    const formula first = read_formula(&p);
    const bool turned = take(&p, ">"), unequal = turned || take(&p, "<"), equal = take(&p, "=");
    if (!unequal && !equal)
        expected(&p, "one of = <= < >= >");
    const formula second = read_last_formula(&p);
    const formula_order order = !unequal ? FORMULA_EQUAL : equal ? FORMULA_AT_MOST : FORMULA_LESS;
    return (formula_relation){p.text, turned ? second : first, turned ? first : second, order};
}

double formula_constant(rxb_arena *arena, const char *origin, const char *text) {
    const formula f = formula_parse(arena, origin, text);
    const double value = f.variables.count == 0 ? formula_value(&f, NULL) : NAN;
    if (!isfinite(value))
        rxb_fail(arena, RXB_INVALID, "%s: '%.80s' is not a number such as 1/2", origin, text);
    return value;
}

static double apply_unary(operation kind, double x) {
    return kind == NEGATE ? -x : kind == LOG ? log2(x) : sqrt(x);
}

static double apply_binary(operation kind, double x, double y) {
    switch (kind) {
    case ADD:
        return x + y;
    case SUBTRACT:
        return x - y;
    case MULTIPLY:
        return x * y;
    case DIVIDE:
        return x / y;
    default:
        return pow(x, y);
    }
}

/* `end` is past the operands. The result would not tell: 1/(1/0) is 0. */
static const char *fault_of(operation kind, const double *end) {
    if ((kind == DIVIDE && end[-1] == 0) || (kind == POWER && end[-2] == 0 && end[-1] < 0))
        return "divides by zero";
    if (kind == LOG && end[-1] <= 0)
        return end[-1] == 0 ? "takes the logarithm of zero"
                            : "takes the logarithm of a negative number";
    if ((kind == SQRT && end[-1] < 0) || (kind == POWER && end[-2] < 0 && end[-1] > floor(end[-1])))
        return "takes the root of a negative number";
    return NULL;
}

static double evaluate(const formula *f, const double *values, bool whole, const char **fault) {
    double *end = f->stack;
    for (const formula_step *step = f->steps.at; step < f->steps.at + f->steps.count; step++) {
        if (fault && !*fault)
            *fault = fault_of(step->operation, end);
        if (step->operation == NUMBER) {
            *end++ = step->number;
        } else if (step->operation == VARIABLE) {
            *end++ = values[step->variable];
        } else if (step->operation >= NEGATE) {
            end[-1] = apply_unary(step->operation, end[-1]);
        } else {
            end--;
            end[-1] = apply_binary(step->operation, end[-1], *end);
        }
        if (whole && step->operation != NUMBER)
            end[-1] = floor(end[-1]);
    }
    return f->stack[0];
}

double formula_value(const formula *f, const double *values) {
    return evaluate(f, values, false, NULL);
}

double formula_whole_value(const formula *f, const double *values, const char **fault) {
    *fault = NULL;
    return floor(evaluate(f, values, true, fault));
}
