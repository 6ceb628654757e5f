#include "bench/sweep/pool.h"

#include <signal.h>

static volatile sig_atomic_t interruption;

static void note_interruption(int number) {
    interruption = number;
}

void interruption_catch(void) {
    signal(SIGINT, note_interruption);
    signal(SIGTERM, note_interruption);
    if (signal(SIGHUP, note_interruption) == SIG_IGN) /* as under nohup */
        signal(SIGHUP, SIG_IGN);
}

bool interruption_came(void) {
    return interruption != 0;
}

void interruption_die(void) {
    signal(interruption, SIG_DFL);
    raise(interruption);
}
