/* All that the report says of each claim and slip. The folder keeps these in verdicts.json, so that
 * a run of some claims leaves the others in the report. */
#ifndef BENCH_CLAIMS_RECORDS_H
#define BENCH_CLAIMS_RECORDS_H

#include "bench/claims/evidence.h"

/* The numbers are ints for jansson's sake. */
typedef struct {
    const char *file, *name; /* of the claims file, and of its section */
    const char *paper;       /* of a slip, its source */
    const char *html, *markdown;
    int is_slip; /* then the rest is empty */
    int control, quick, unverified, verdict, hunt_outcome;
    const char *says, *summary, *hunt, *doubts, *notices, *machine, *figure;
} claim_record;

typedef RXB_VECTOR(claim_record) claim_records;

claim_record records_of_claim(plot_folder *folder, const char *file, const claim_outcome *held,
                              bool quick);
claim_record records_of_slip(rxb_arena *arena, const char *file, const slip *it);

/* The verdict, which says if it is a control's or rests on unverified rows. */
const char *records_label(rxb_arena *arena, const claim_record *record);

/* Those in the folder that a run of `chosen` does not replace, and that `whole` has not dropped.
 * Fails if the folder has a report with others, and no records of them. */
claim_records records_to_keep(plot_folder *folder, const claims_file *whole,
                              const claims_file *chosen);

/* Returns both lists as one: those of other files first, and the rest in the order of `whole`. */
claim_records records_save(plot_folder *folder, const claims_file *whole, claim_records fresh,
                           claim_records kept);

/* Writes claims.md, claims.html for `rexbench plot` to include, and a page, whose name it returns:
 * index.html, unless that is another report's. */
const char *claims_write_report(plot_folder *folder, claim_records records);

/* "Claims: tight 20, holds 1, exceeded 0, inconclusive 2. Controls exceeded: 4 of 4." */
const char *claims_tally(rxb_arena *arena, claim_records records);

#endif
