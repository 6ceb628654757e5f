#include "bench/io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bench/io/memory.h"

enum { READ_BYTES = 64 * 1024 };

_Noreturn static void fail_on(rxb_arena *arena, const char *action, const char *path, int cause) {
    rxb_fail(arena, RXB_INVALID, "cannot %s %s: %s", action, path, strerror(cause));
}

int io_open(rxb_arena *arena, const char *path) {
    const int file = strcmp(path, "-") != 0 ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (file < 0)
        fail_on(arena, "read", path, errno);
    return file;
}

void io_close(int descriptor) {
    if (descriptor != STDIN_FILENO)
        close(descriptor);
}

rxb_text io_read_bytes(rxb_arena *arena, const char *path) {
    const int file = io_open(arena, path);
    rxb_text text = {.arena = arena};
    ssize_t got;
    do {
        rxb_text_reserve(&text, READ_BYTES);
        got = read(file, text.at + text.length, READ_BYTES);
        text.length += got > 0 ? (size_t)got : 0;
    } while (got > 0 || (got < 0 && errno == EINTR));
    const int cause = errno;
    io_close(file);
    if (got < 0)
        fail_on(arena, "read", path, cause);
    rxb_string(&text);
    return text;
}

const char *io_read_if_there(rxb_arena *arena, const char *folder, const char *name) {
    const char *const path = rxb_format(arena, "%s/%s", folder, name);
    return access(path, F_OK) == 0 ? io_read_bytes(arena, path).at : "";
}

void io_write_all(rxb_arena *arena, int descriptor, const char *name, const char *bytes,
                  size_t length) {
    while (length > 0) {
        const ssize_t written = write(descriptor, bytes, length);
        if (written < 0 && errno != EINTR)
            fail_on(arena, "write", name, errno);
        bytes += written > 0 ? written : 0;
        length -= written > 0 ? (size_t)written : 0;
    }
}

void io_print(rxb_text *text) {
    io_write_all(text->arena, STDOUT_FILENO, "standard output", text->at, text->length);
    text->length = 0;
}

void io_spill(io_output *output) {
    if (output->text.length < READ_BYTES)
        return;
    io_write_all(output->text.arena, output->file, output->name, output->text.at,
                 output->text.length);
    output->text.length = 0;
}

typedef struct {
    io_output output;
    io_writer *write;
    void *context;
} writing;

static void write_parts(rxb_arena *scratch, void *context) {
    writing *const w = context;
    w->write(&w->output, scratch, w->context);
    io_write_all(scratch, w->output.file, w->output.name, w->output.text.at, w->output.text.length);
}

static void write_with_scratch(rxb_arena *arena, void *context) {
    io_with_scratch(arena, write_parts, context);
}

void io_write_in_parts(rxb_arena *arena, const char *path, io_writer *write, void *context) {
    writing w = {{{.arena = arena}, STDOUT_FILENO, "standard output"}, write, context};
    if (strcmp(path, "-") == 0) {
        write_with_scratch(arena, &w);
        return;
    }
    /* Renaming over a device, a pipe or a link would replace it, so those are written in place. */
    struct stat status;
    const bool in_place = lstat(path, &status) == 0 && !S_ISREG(status.st_mode);
    const char *const draft =
        in_place ? path : rxb_format(arena, "%s.%ld.part", path, (long)getpid());
    w.output.name = path;
    w.output.file = open(draft, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (w.output.file < 0)
        fail_on(arena, "write", path, errno);
    rxb_error error;
    const bool written = rxb_try(arena, write_with_scratch, &w, &error);
    if (close(w.output.file) == 0 && written && (in_place || rename(draft, path) == 0))
        return;
    const int cause = errno;
    if (!in_place)
        unlink(draft);
    if (!written)
        rxb_rethrow(arena, &error);
    fail_on(arena, "write", path, cause);
}

static void write_whole(io_output *output, rxb_arena *scratch, void *context) {
    const rxb_text *const whole = context;
    io_write_all(scratch, output->file, output->name, whole->at, whole->length);
}

void io_write_file(rxb_arena *arena, const char *path, const char *bytes, size_t length) {
    io_write_in_parts(arena, path, write_whole, &(rxb_text){.at = (char *)bytes, .length = length});
}

bool io_same_file(const char *left, const char *right) {
    struct stat a, b;
    return stat(left, &a) == 0 && stat(right, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

void io_make_directory(rxb_arena *arena, const char *path) {
    for (size_t end = 1; end <= strlen(path); end++) {
        if (path[end] != '/' && path[end] != '\0')
            continue;
        const char *const parent = rxb_copy_string(arena, path, end);
        if (mkdir(parent, 0777) != 0 && errno != EEXIST)
            fail_on(arena, "make the folder", parent, errno);
    }
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode))
        fail_on(arena, "make the folder", path, *path ? ENOTDIR : ENOENT);
}
