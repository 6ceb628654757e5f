#include "bench/claims/values.h"

#include "builders.h"

static void add_algorithm(rxb_arena *arena, const char *origin, rxb_texts runners, claim *into,
                          const char *name) {
    const char *const start = rxb_format(arena, "%s=", name);
    for (uint32_t i = 0; i < runners.count; i++)
        if (strncmp(runners.at[i], start, strlen(start)) == 0) {
            texts_add(arena, &into->measured, runners.at[i]);
            return;
        }
    rxb_error error;
    if (!rxb_find_builder(name, &error))
        value_fail(arena, origin, "%s (a runner needs --external %.60sCOMMAND)", error.message,
                   start);
    texts_add(arena, &into->measured, name);
}

static formula use_formula(rxb_arena *arena, const char *origin, rxb_texts runners, claim *into,
                           formula f) {
    into->metric = evaluate_metric(arena, origin, &f, into->metric);
    for (uint32_t i = 0; i < f.variables.count; i++)
        if (f.variables.at[i].algorithm)
            add_algorithm(arena, origin, runners, into, f.variables.at[i].algorithm);
    return f;
}

static formula read_formula(rxb_arena *arena, const ini_entry *entry, rxb_texts runners,
                            claim *into) {
    return use_formula(arena, entry->origin, runners, into,
                       formula_parse(arena, entry->origin, value_text(arena, entry)));
}

static const ini_entry *the_test(rxb_arena *arena, const ini_section *section) {
    static const char *const keys[] = {"bound", "limit", "relation"};
    const ini_entry *found = NULL;
    for (size_t i = 0; i < RXB_COUNT(keys); i++) {
        const ini_entry *const entry = sections_find(section, keys[i]);
        if (entry && found)
            value_fail(arena, entry->origin, "a claim has either %s or %s", found->key, entry->key);
        found = entry ? entry : found;
    }
    if (!found)
        value_fail(arena, section->origin, "[%s] needs one of bound, limit and relation",
                   section->title);
    return found;
}

static void read_relation(rxb_arena *arena, const ini_section *section, const ini_entry *entry,
                          rxb_texts runners, claim *into) {
    const ini_entry *const measure = sections_find(section, "measure");
    if (measure)
        value_fail(arena, measure->origin, "a relation needs no measure: it has both its sides");
    const formula_relation relation =
        formula_parse_relation(arena, entry->origin, value_text(arena, entry));
    use_formula(arena, entry->origin, runners, into, relation.left);
    use_formula(arena, entry->origin, runners, into, relation.right);
    fit_ask_relation(&into->question, relation);
}

void question_read(rxb_arena *arena, const ini_section *section, rxb_texts runners, claim *into) {
    fit_question *const question = &into->question;
    const ini_entry *const algorithm = value_required(arena, section, "algorithm");
    const ini_entry *const test = the_test(arena, section), *const x = sections_find(section, "x");
    into->metric = METRIC_SIZE;
    question->algorithms = value_names(arena, algorithm);
    for (uint32_t i = 0; i < question->algorithms.count; i++)
        add_algorithm(arena, algorithm->origin, runners, into, question->algorithms.at[i]);
    if (x) {
        question->x = x->value;
        read_formula(arena, x, runners, into);
    }
    if (strcmp(test->key, "relation") == 0) {
        read_relation(arena, section, test, runners, into);
        return;
    }
    question->y = read_formula(arena, value_required(arena, section, "measure"), runners, into);
    question->kind = strcmp(test->key, "limit") == 0 ? FIT_LIMIT : FIT_BOUND;
    if (question->kind == FIT_LIMIT)
        question->limit = formula_constant(arena, test->origin, value_text(arena, test));
    else
        question->bound = read_formula(arena, test, runners, into);
}
