/* Stopping in good order at SIGINT, SIGTERM or SIGHUP. */
#ifndef BENCH_SWEEP_INTERRUPTION_H
#define BENCH_SWEEP_INTERRUPTION_H

#include <stdbool.h>

void interruption_catch(void);
bool interruption_came(void);

/* Of that signal: a shell ends a script's loop only if the command died of it. */
void interruption_die(void);

#endif
