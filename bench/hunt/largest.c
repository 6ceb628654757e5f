#include "bench/hunt/hunt.h"

#include <math.h>

#include "bench/measure/clock.h"

/* A generation should be worth the start of its workers. */
enum { QUICK_GENERATION = 4096, SLOW_GENERATION = 256 };

typedef struct {
    hunt *hunt;
    variation variation;
    largest_value best;
} search;

/* Returns how many were tried. */
static uint32_t try_generation(search *s, candidate *generation, uint32_t count) {
    hunt *const h = s->hunt;
    sweep_plan plan = h->settings;
    for (uint32_t i = 0; i < count; i++) {
        const char *const text = sketch_text(h->round, s->variation.grammar, generation[i].sketch);
        RXB_PUSH(h->round, plan.file.lines, (io_line){text, strlen(text), i + 1});
    }
    RXB_PUSH(h->round, plan.sizes, 0);
    RXB_PUSH(h->round, plan.sources,
             (plan_source){"generation", NULL, count, .algorithms = h->algorithms});
    uint64_t rows;
    const result_set *const set = hunt_measure(h, &plan, hunt_deadline(h), &rows);
    const uint32_t tried = (uint32_t)(rows / h->algorithms.count);
    if (tried == 0)
        return 0;
    const observations values =
        observations_of(h->round, &h->question, ROW_SAMPLE, set->series.at[0]);
    for (const observation *seen = values.all.at; seen < values.all.at + values.all.count; seen++) {
        const uint32_t index = (uint32_t)seen->x - 1;
        generation[index].score = seen->y;
        population_offer(&h->population, generation[index]);
        if (!s->best.expression || seen->y > s->best.value) {
            s->best.expression = rxb_format(h->lasting, "%s", plan.file.lines.at[index].text);
            s->best.value = seen->y;
        }
    }
    h->tried += tried;
    h->measured += values.all.count;
    hunt_show_progress(h, rxb_format(h->round, "the largest is %.15g", s->best.value));
    return tried;
}

static void try_all(search *s, uint32_t most) {
    hunt *const h = s->hunt;
    const uint64_t tried = h->tried, measured = h->measured;
    uint32_t *const kept = RXB_NEW(h->lasting, uint32_t, s->variation.nodes);
    sketch next = vary_next(&s->variation, (sketch){0});
    for (uint32_t allowed; next.count > 0 && (allowed = hunt_allowance(h, most)) > 0;) {
        next.at = memmove(kept, next.at, next.count * sizeof *kept);
        rxb_rewind(h->round, 0);
        candidate *const generation = RXB_NEW(h->round, candidate, allowed);
        uint32_t count = 0;
        for (; count < allowed && next.count > 0; next = vary_next(&s->variation, next))
            generation[count++] = (candidate){.sketch = next};
        try_generation(s, generation, count);
    }
    s->best.exhaustive = (double)(h->tried - tried) == s->best.expressions;
    if (s->best.exhaustive)
        s->best.unmeasured = (h->tried - tried) - (h->measured - measured);
}

/* At the pace so far, with a third to spare. */
static double tries_left(const hunt *h, uint32_t most) {
    if (h->most_tries > 0)
        return (double)(h->most_tries - h->tried);
    const double spent = (double)(clock_ns() - h->start_ns);
    return h->tried == 0 ? most : (double)h->tried / spent * ((double)h->most_ns - spent) / 1.5;
}

largest_value largest_find(hunt *h, uint32_t nodes) {
    const sketch_grammar grammar = sketch_expressions(h->lasting, h->algorithms.at->options.syntax,
                                                      h->settings.request.alphabet);
    search s = {h, .variation = {h->round, &grammar, &h->random, nodes}};
    s.best.expressions = vary_count_all(&s.variation);
    const uint32_t most =
        h->settings.measure.metric == METRIC_SIZE ? QUICK_GENERATION : SLOW_GENERATION;
    for (uint32_t allowed; !s.best.exhaustive && (allowed = hunt_allowance(h, most)) > 0;) {
        rxb_rewind(h->round, 0);
        if (s.best.expressions <= tries_left(h, most))
            try_all(&s, most);
        else
            try_generation(&s, population_breed(&h->population, &s.variation, allowed), allowed);
        hunt_require_values(h);
    }
    if (!s.best.exhaustive)
        s.best.unmeasured = h->tried - h->measured;
    return s.best;
}
