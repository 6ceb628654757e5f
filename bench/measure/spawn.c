#include "bench/measure/spawn.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { READING, WRITING, NOT_FOUND = 127 };

_Noreturn static void fail_to_start(rxb_arena *arena) {
    rxb_fail(arena, RXB_LIMIT, "cannot start a process: %s", strerror(errno));
}

static void open_pipe(rxb_arena *arena, int ends[2]) {
    if (pipe2(ends, O_CLOEXEC) != 0)
        fail_to_start(arena);
}

pid_t spawn_group(rxb_arena *arena, int type, int *socket) {
    int ends[2];
    if (socketpair(AF_UNIX, type | SOCK_CLOEXEC, 0, ends) != 0)
        fail_to_start(arena);
    const pid_t child = io_fork(arena);
    setpgid(child, 0); /* on both sides, as either may run first */
    *socket = ends[child == 0];
    close(ends[child != 0]);
    return child;
}

const char *spawn_end_group(rxb_arena *arena, pid_t *leader, int socket) {
    const pid_t group = *leader;
    *leader = 0;
    kill(-group, SIGKILL);
    close(socket);
    const char *const ending = spawn_wait(arena, group);
    /* A sweep adopts the orphans, so that none still runs beside the next timed cell. */
    while (waitpid(-group, NULL, 0) > 0 || errno == EINTR)
        ;
    return ending;
}

/* The kernel's help does not reach grandchildren. So a shell waits on a pipe that only this
 * process holds open, and kills the group when it closes, as it does even after kill -9. */
void spawn_group_keeper(rxb_arena *arena) {
    int lifeline[2];
    open_pipe(arena, lifeline);
    const pid_t keeper = fork();
    if (keeper < 0)
        fail_to_start(arena);
    if (keeper == 0) {
        dup2(lifeline[READING], STDIN_FILENO);
        execl("/bin/sh", "sh", "-c", "read -r _; kill -s KILL 0", (char *)NULL);
        _exit(NOT_FOUND);
    }
    close(lifeline[READING]);
}

_Noreturn static void become(const spawn_command *command) {
    static const int ignored_by_us[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ};
    for (size_t i = 0; i < sizeof ignored_by_us / sizeof *ignored_by_us; i++)
        signal(ignored_by_us[i], SIG_DFL);
    for (const char *const *pair = command->environment; *pair; pair += 2)
        setenv(pair[0], pair[1], !command->environment_yields);
    /* This fails only under a limit that is tighter already. */
    if (command->data_limit)
        setrlimit(RLIMIT_DATA, &(struct rlimit){command->data_limit, command->data_limit});
    execvp(command->words[0], (char *const *)command->words);
    fprintf(stderr, "cannot run %s: %s\n", command->words[0], strerror(errno));
    _exit(NOT_FOUND);
}

spawn_child spawn_program(rxb_arena *arena, const spawn_command *command) {
    enum { STREAMS = 3 };
    int ours[STREAMS], theirs[STREAMS];
    for (int stream = 0; stream < STREAMS; stream++) {
        int ends[2];
        open_pipe(arena, ends);
        ours[stream] = ends[stream == STDIN_FILENO ? WRITING : READING];
        theirs[stream] = ends[stream == STDIN_FILENO ? READING : WRITING];
        fcntl(ours[stream], F_SETFL, O_NONBLOCK);
    }
    const pid_t pid = io_fork(arena);
    for (int stream = 0; stream < STREAMS; stream++) {
        if (pid == 0)
            dup2(theirs[stream], stream);
        else
            close(theirs[stream]);
    }
    if (pid == 0)
        become(command);
    return (spawn_child){pid, ours[STDIN_FILENO], ours[STDOUT_FILENO], ours[STDERR_FILENO]};
}

const char *spawn_wait(rxb_arena *arena, pid_t pid) {
    int status = 0;
    while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
        ;
    if (WIFEXITED(status))
        return rxb_format(arena, "exited with status %d", WEXITSTATUS(status));
    return rxb_format(arena, "was killed by signal %d (%s)%s", WTERMSIG(status),
                      strsignal(WTERMSIG(status)),
                      WTERMSIG(status) == SIGKILL ? ", perhaps for lack of memory" : "");
}
