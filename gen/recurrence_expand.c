/* Writing out a member of a recurrence, with a stack of the members that are open. */
#include "gen/recurrence.h"

/* A member that only stands for another adds no node, so members have a limit of their own. */
enum { MEMBERS_PER_NODE = 4, SPARE_MEMBERS = 1024 };

typedef struct {
    const gen_rule *rule;
    uint32_t family, n;
    uint32_t holes_done;
    uint32_t met;     /* its family's number among those met */
    uint32_t outer_n; /* of the same family's next member out, or RXB_NONE */
} member;

typedef struct {
    const gen_recurrences *all;
    RXB_VECTOR(member) open;
    rxb_key_table met;       /* the families so far, which may be few of the file's */
    rxb_indices innermost_n; /* by family met, or RXB_NONE */
    uint64_t nodes, members;
} expansion;

/* The rule's text before this hole, or after the last. */
static void append_text_before(rxb_text *out, const gen_rule *rule, uint32_t hole) {
    const uint32_t begin = hole ? rule->holes.at[hole - 1].place.end : rule->right.begin;
    const uint32_t end =
        hole < rule->holes.count ? rule->holes.at[hole].place.begin : rule->right.end;
    rxb_append_bytes(out, rule->text + begin, end - begin);
}

const rxb_expr *gen_parse_rule(const gen_recurrences *all, const gen_rule *rule,
                               const uint32_t *numbers, rxb_error *error) {
    rxb_text text = {.arena = all->arena};
    size_t *const hole_ends = RXB_NEW(all->arena, size_t, rule->holes.count);
    for (uint32_t i = 0; i < rule->holes.count; i++) {
        append_text_before(&text, rule, i);
        if (rule->holes.at[i].family == RXB_NONE)
            rxb_append_number(&text, numbers[i]);
        else
            rxb_append(&text, all->file.syntax == RXB_TREE ? "(_)" : "(a)");
        hole_ends[i] = text.length;
    }
    append_text_before(&text, rule, rule->holes.count);
    const rxb_expr *const parsed =
        rxb_parse(all->arena, text.at, text.length, &all->options, error);
    if (parsed)
        return parsed;
    uint32_t passed = 0;
    while (passed < rule->holes.count && hole_ends[passed] <= error->begin)
        passed++;
    error->begin = passed
                       ? error->begin - hole_ends[passed - 1] + rule->holes.at[passed - 1].place.end
                       : error->begin + rule->right.begin;
    const size_t next =
        passed < rule->holes.count ? rule->holes.at[passed].place.begin : rule->right.end;
    error->begin = error->begin < next ? error->begin : next;
    return NULL;
}

uint32_t gen_own_nodes(const gen_rule *rule, const rxb_expr *parsed) {
    uint32_t nodes = parsed->count;
    for (uint32_t i = 0; i < rule->holes.count; i++)
        nodes -= nodes > 0 && rule->holes.at[i].family != RXB_NONE;
    return nodes;
}

static const char *name_of(const expansion *e, uint32_t family) {
    return e->all->families.at[family].name;
}

static uint32_t value_of(const expansion *e, const member *in, const gen_hole *hole) {
    for (uint32_t i = 0; i < hole->value.variables.count; i++)
        hole->variables[i] = *hole->value.variables.at[i].column == 'n' ? in->n : e->open.at[0].n;
    const char *fault;
    const double value = formula_whole_value(&hole->value, hole->variables, &fault);
    if (!fault && value >= 0 && value < RXB_NONE)
        return (uint32_t)value;
    const char *const name = name_of(e, in->family);
    if (fault)
        gen_fail_in(e->all, in->rule, hole->place.begin, RXB_INVALID, "in %s(%u), %.80s %s", name,
                    in->n, hole->value.text, fault);
    if (value < 0 && hole->family != RXB_NONE)
        gen_fail_in(e->all, in->rule, hole->place.begin, RXB_INVALID,
                    "%s(%u) asks for %s(%.0f), so it has no base; add a line for %s(%u)", name,
                    in->n, name_of(e, hole->family), value, name, in->n);
    gen_fail_in(e->all, in->rule, hole->place.begin, value > 0 ? RXB_LIMIT : RXB_INVALID,
                "in %s(%u), %.80s is %s", name, in->n, hole->value.text,
                value > 0   ? "too large for 32 bits"
                : value < 0 ? "negative"
                            : "no number");
}

static uint32_t count_own_nodes(const expansion *e, const member *m) {
    const size_t mark = rxb_mark(e->all->arena);
    uint32_t *const numbers = RXB_ZEROS(e->all->arena, uint32_t, m->rule->holes.count);
    for (uint32_t i = 0; i < m->rule->holes.count; i++)
        if (m->rule->holes.at[i].family == RXB_NONE)
            numbers[i] = value_of(e, m, &m->rule->holes.at[i]);
    rxb_error error;
    const rxb_expr *const parsed = gen_parse_rule(e->all, m->rule, numbers, &error);
    if (!parsed)
        gen_fail_in(e->all, m->rule, error.begin, error.status, "in %s(%u), %s",
                    name_of(e, m->family), m->n, error.message);
    const uint32_t nodes = gen_own_nodes(m->rule, parsed);
    rxb_rewind(e->all->arena, mark);
    return nodes;
}

static const gen_rule *rule_for(const gen_recurrences *all, uint32_t family, uint32_t n) {
    const gen_rule *const base = gen_find_rule(all, family, n);
    return base ? base : gen_find_rule(all, family, RXB_NONE);
}

/* `asker` and `at` are the place to blame. */
static void open_member(expansion *e, uint32_t family, uint32_t n, const gen_rule *asker,
                        size_t at) {
    const uint32_t met = rxb_intern_key(&e->met, family);
    if (met == e->innermost_n.count)
        RXB_PUSH(e->all->arena, e->innermost_n, RXB_NONE);
    const member m = {rule_for(e->all, family, n), family, n, 0, met, e->innermost_n.at[met]};
    const char *const name = name_of(e, family);
    if (!m.rule)
        gen_fail_in(e->all, asker, at, RXB_INVALID, "there is no line for %s(%u), nor for %s(n)",
                    name, n, name);
    if (n >= m.outer_n && m.rule->holes.count > 0)
        gen_fail_in(e->all, asker, at, RXB_INVALID,
                    "%s(%u) asks for %s(%u), so it never ends; the number must fall", name,
                    m.outer_n, name, n);
    e->innermost_n.at[met] = n;
    RXB_PUSH(e->all->arena, e->open, m);

    const uint32_t limit = rxb_max_nodes(&e->all->options);
    e->nodes += m.rule->own_nodes == RXB_NONE ? count_own_nodes(e, &m) : m.rule->own_nodes;
    if (e->nodes > limit || ++e->members > (uint64_t)MEMBERS_PER_NODE * limit + SPARE_MEMBERS)
        gen_fail_in(e->all, e->open.at->rule, 0, RXB_LIMIT,
                    "%s(%u) has more %s than the limit of %u nodes allows; raise --max-nodes",
                    name_of(e, e->open.at->family), e->open.at->n,
                    e->nodes > limit ? "nodes" : "members", limit);
}

rxb_text gen_expand(const gen_recurrences *all, uint32_t family, uint32_t n) {
    expansion e = {.all = all, .met = rxb_key_table_for(all->arena, 0)};
    rxb_text text = {.arena = all->arena};
    open_member(&e, family, n, all->families.at[family].rules.at, 0);
    while (e.open.count > 0) {
        member *const top = &RXB_TOP(e.open);
        append_text_before(&text, top->rule, top->holes_done);
        if (top->holes_done == top->rule->holes.count) {
            e.innermost_n.at[top->met] = top->outer_n;
            rxb_append(&text, --e.open.count > 0 ? ")" : "");
            continue;
        }
        const gen_hole *const hole = &top->rule->holes.at[top->holes_done++];
        const uint32_t value = value_of(&e, top, hole);
        if (hole->family == RXB_NONE) {
            rxb_append_number(&text, value);
        } else {
            rxb_append_char(&text, '(');
            open_member(&e, hole->family, value, top->rule, hole->place.begin);
        }
    }
    return text;
}
