#include "bench/io/program.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/io/files.h"
#include "bench/io/memory.h"

enum { SIGNAL_BASE = 128 };

/* Files in memory stand in for pipes, so that neither side ever waits for the other. */
typedef struct {
    const io_program *program;
    int input, output;
    int *cause; /* in shared memory: why the program did not start */
    io_outcome outcome;
} session;

pid_t io_fork(rxb_arena *arena) {
    const pid_t parent = getpid(), child = fork();
    if (child < 0)
        rxb_fail(arena, RXB_LIMIT, "cannot start a process: %s", strerror(errno));
    /* The parent may have died before the request was made. */
    if (child == 0 && (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent))
        _exit(EXIT_FAILURE);
    return child;
}

_Noreturn static void become_program(const session *run) {
    const io_program *const program = run->program;
    if (dup2(run->input, STDIN_FILENO) >= 0 && dup2(run->output, STDOUT_FILENO) >= 0 &&
        dup2(run->output, STDERR_FILENO) >= 0 &&
        (!program->directory || chdir(program->directory) == 0))
        execvp(program->path ? program->path : program->words[0], (char *const *)program->words);
    *run->cause = errno;
    _exit(EXIT_FAILURE);
}

static void run_to_end(rxb_arena *arena, void *context) {
    session *const run = context;
    const char *const name = run->program->words[0], *const input = run->program->input;
    if (run->input < 0 || run->output < 0 ||
        (input && !io_write_all(run->input, input, strlen(input))))
        rxb_fail(arena, RXB_INVALID, "cannot run %s: %s", name, strerror(errno));
    lseek(run->input, 0, SEEK_SET);
    const pid_t child = io_fork(arena);
    if (child == 0)
        become_program(run);
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            rxb_fail(arena, RXB_INVALID, "cannot wait for %s: %s", name, strerror(errno));
    if (*run->cause == ENOENT && run->program->package)
        rxb_fail(arena, RXB_INVALID, "cannot find %s on the PATH; install the package %s", name,
                 run->program->package);
    if (*run->cause)
        rxb_fail(arena, RXB_INVALID, "cannot run %s: %s", name, strerror(*run->cause));
    run->outcome.status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNAL_BASE + WTERMSIG(status);

    rxb_text *const output = &run->outcome.output;
    for (ssize_t got = 1; got > 0; output->length += (size_t)got) {
        rxb_text_reserve(output, 1 << 16);
        got = pread(run->output, output->at + output->length, 1 << 16, (off_t)output->length);
        if (got < 0)
            rxb_fail(arena, RXB_INVALID, "cannot read the output of %s: %s", name, strerror(errno));
    }
    rxb_string(output);
}

io_outcome io_run(rxb_arena *arena, const io_program *program) {
    session run = {program,
                   memfd_create("input", MFD_CLOEXEC),
                   memfd_create("output", MFD_CLOEXEC),
                   io_shared_memory(arena, sizeof(int)),
                   {.output = {.arena = arena}}};
    rxb_error error;
    const bool done = rxb_try(arena, run_to_end, &run, &error);
    close(run.input);
    close(run.output);
    io_release_shared(run.cause, sizeof(int));
    if (!done)
        rxb_rethrow(arena, &error);
    return run.outcome;
}
