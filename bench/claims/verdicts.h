/* The tables of verdicts, by paper. */
#ifndef BENCH_CLAIMS_VERDICTS_H
#define BENCH_CLAIMS_VERDICTS_H

#include "bench/claims/document.h"
#include "bench/claims/trial.h"
#include "bench/plot/folder.h"

/* The claims of one paper, or the controls. */
typedef struct {
    const char *title, *anchor;
    rxb_indices members; /* among the trials */
} verdict_group;

typedef RXB_VECTOR(verdict_group) verdict_groups;

/* In the file's order, with the controls last. */
verdict_groups verdicts_by_paper(plot_folder *folder, const trial *trials, uint32_t count);

/* One table, with a line for each group: its claims, counted by verdict. */
void verdicts_append_papers(document *out, const trial *trials, verdict_groups groups);

/* A table for each group, with a line for each claim. `anchors` has one for each trial. */
void verdicts_append_claims(document *out, const trial *trials, verdict_groups groups,
                            const char *const *anchors);

/* A class of page.css. */
const char *verdicts_badge(fit_verdict verdict, bool failed);

#endif
