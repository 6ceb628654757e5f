#include "bench/io/files.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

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

bool io_write_all(int descriptor, const char *bytes, size_t length) {
    for (size_t done = 0; done < length;) {
        const ssize_t written = write(descriptor, bytes + done, length - done);
        if (written < 0 && errno != EINTR)
            return false;
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

io_output io_begin(rxb_arena *arena, const char *path) {
    io_output output = {{.arena = arena},
                        rxb_arena_within(arena, SIZE_MAX),
                        STDOUT_FILENO,
                        "standard output",
                        NULL};
    if (strcmp(path, "-") == 0)
        return output;
    /* Renaming over a device, a pipe or a link would replace it, so those are written in place. */
    struct stat status;
    if (lstat(path, &status) != 0 || S_ISREG(status.st_mode))
        output.draft = rxb_format(arena, "%s.%ld.part", path, (long)getpid());
    output.name = path;
    output.file =
        open(output.draft ? output.draft : path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    if (output.file < 0)
        fail_on(arena, "write", path, errno);
    return output;
}

static void require_written(const io_output *output, bool written) {
    const int cause = errno;
    if (!written && output->draft)
        unlink(output->draft);
    if (!written)
        fail_on(output->text.arena, "write", output->name, cause);
}

void io_spill(io_output *output) {
    if (output->text.length < READ_BYTES)
        return;
    require_written(output, io_write_all(output->file, output->text.at, output->text.length));
    output->text.length = 0;
}

void io_end(io_output *output) {
    rxb_arena_destroy(output->scratch);
    require_written(output, io_write_all(output->file, output->text.at, output->text.length) &&
                                (output->file == STDOUT_FILENO || close(output->file) == 0) &&
                                (!output->draft || rename(output->draft, output->name) == 0));
}

void io_write_file(rxb_arena *arena, const char *path, const char *bytes, size_t length) {
    io_output output = io_begin(arena, path);
    output.text = (rxb_text){.arena = arena, .at = (char *)bytes, .length = length};
    io_end(&output);
}

void io_print(rxb_text *text) {
    if (!io_write_all(STDOUT_FILENO, text->at, text->length))
        fail_on(text->arena, "write", "standard output", errno);
    text->length = 0;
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
