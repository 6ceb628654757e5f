/* Starting processes that cannot outlive their parent, and telling how they ended. */
#ifndef BENCH_MEASURE_SPAWN_H
#define BENCH_MEASURE_SPAWN_H

#include "bench/io/program.h"

/* Like io_fork, for a child that leads a process group. Each side gets its end of a socket of
 * `type`. */
pid_t spawn_group(rxb_arena *arena, int type, int *socket);

/* Kills such a child and all that it started, closes our end, zeroes `leader`, and says how it
 * ended. */
const char *spawn_end_group(rxb_arena *arena, pid_t *leader, int socket);

/* From now on, the end of this process ends its whole process group, which it must lead. */
void spawn_group_keeper(rxb_arena *arena);

typedef struct {
    const char *const *words;       /* ended by NULL, as is the next */
    const char *const *environment; /* a name, its value, a name.. */
    bool environment_yields;        /* to what the user has set */
    size_t data_limit;              /* 0: none */
} spawn_command;

/* Our ends of the child's standard streams. None of them blocks. */
typedef struct {
    pid_t pid;
    int input, output, errors;
} spawn_child;

spawn_child spawn_program(rxb_arena *arena, const spawn_command *command);

/* Waits for a child. Gives "exited with status 3" or "was killed by signal 11 (..)". */
const char *spawn_wait(rxb_arena *arena, pid_t pid);

#endif
