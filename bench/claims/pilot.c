#include "bench/claims/pilot.h"

#include <stdio.h>

#include "base/text.h"
#include "bench/claims/sizing.h"
#include "bench/rows/sidecar.h"

static readings run_pilot(rxb_arena *arena, claim_sweep pilot, sizing_spacing spacing,
                          const claims_options *options, rxb_texts *alarms) {
    pilot.metric = METRIC_INSTRUCTIONS;
    pilot.chosen = sizing_pilot_flags(arena, spacing, options->budget);
    sweeps_write_command(arena, &pilot, options);
    sweeps_run(arena, &pilot, options->folder, alarms);
    const char *const path = rxb_format(arena, "%s/%s", options->folder, pilot.file);
    const result_table table = table_read(arena, &path, 1, NULL);
    (void)remove(path);
    sidecar_write(arena, path, NULL);
    return readings_of(&table);
}

static bool is_same_curve(const claim_sweep *a, const claim_sweep *b) {
    return a->first == b->first && strcmp(a->input->family, b->input->family) == 0;
}

/* Where the alphabet grows, a family's sweeps are the points of one curve, and have one size. */
void pilot_choose(rxb_arena *arena, claim_sweeps sweeps, uint32_t index,
                  const claims_options *options, rxb_texts *alarms) {
    claim_sweep *const sweep = &sweeps.at[index];
    sizing_request request = {.budget = options->budget,
                              .native = sweep->metric == METRIC_SIZE,
                              .samples = sweep->input->samples};
    for (uint32_t i = 0; claim_is_over_alphabet(sweep->first) && i < sweeps.count; i++) {
        if (i < index && is_same_curve(&sweeps.at[i], sweep)) {
            sweep->chosen = sweeps.at[i].chosen;
            return;
        }
        request.sharers += is_same_curve(&sweeps.at[i], sweep);
    }
    readings pilot = run_pilot(arena, *sweep, SIZING_DOUBLINGS, options, alarms);
    const sizing_spacing spacing = sizing_needs_steps(pilot) ? SIZING_STEPS : SIZING_DOUBLINGS;
    if (spacing == SIZING_STEPS)
        pilot = run_pilot(arena, *sweep, spacing, options, alarms);
    sweep->chosen = sizing_choose(arena, pilot, spacing, &request);
}
