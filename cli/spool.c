#include "cli/spool.h"

#include "cli/message.h"
#include "cli/output.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

bool is_read_once(const input *file)
{
    const mode_t mode = file->status.st_mode;
    return S_ISREG(mode) ? file->is_standard : !S_ISDIR(mode);
}

static const char *temporary_directory(void)
{
    const char *directory = getenv("TMPDIR");
    return directory && *directory ? directory : "/tmp";
}

static _Noreturn void fail_to_keep(const input *file)
{
    die("%s: cannot keep a copy in %s, to read it twice: %s; set TMPDIR to a directory with room",
        file->name, temporary_directory(), strerror(errno));
}

int open_temporary(void)
{
    static const char name[] = "/calce-XXXXXX";
    const size_t size = strlen(temporary_directory()) + sizeof name;
    char *path = resize(NULL, size, 1);
    (void)snprintf(path, size, "%s%s", temporary_directory(), name);
    const int descriptor = mkstemp(path);
    if (descriptor >= 0)
        (void)unlink(path);
    free(path);
    return descriptor;
}

void print_range(int descriptor, const char *name, uint64_t start, uint64_t end)
{
    char *block = resize(NULL, READ_SIZE, 1);
    for (size_t size; start < end; start += size) {
        size = end - start < READ_SIZE ? (size_t)(end - start) : READ_SIZE;
        if (!read_exactly(descriptor, block, size, start))
            die("%s: %s", name, errno ? strerror(errno) : "the file shrank while it was read");
        output_text(slice_at(block, size));
    }
    free(block);
}

static input copy_of(const input *file)
{
    input copy = {.name = file->name, .descriptor = open_temporary()};
    if (copy.descriptor < 0)
        fail_to_keep(file);
    part piece = {.memory = resize(NULL, part_memory(READ_SIZE), 1)};
    while (!piece.at_end) {
        if (!read_part(&piece, file->descriptor, -1, READ_SIZE))
            die("%s: %s", file->name, strerror(errno));
        if (!write_fully(copy.descriptor, piece.bytes))
            fail_to_keep(file);
    }
    free(piece.memory);
    if (fstat(copy.descriptor, &copy.status) != 0)
        fail_to_keep(file);
    return copy;
}

const input *spool_hold(spool *held, size_t operand, const input *file)
{
    held_input added = {.operand = operand, .file = *file};
    if (S_ISREG(file->status.st_mode)) {
        /* Standard input that is named again has nothing left. */
        bool again = false;
        for (size_t i = 0; i < held->count; i++)
            again |= held->inputs[i].file.is_standard;
        added.start = lseek(file->descriptor, 0, again ? SEEK_END : SEEK_CUR);
    } else {
        added.file = copy_of(file);
        close_input(file);
    }
    held->inputs = resize(held->inputs, held->count + 1, sizeof(held_input));
    held->inputs[held->count++] = added;
    return spool_rewind(held, operand);
}

const input *spool_rewind(const spool *held, size_t operand)
{
    for (size_t i = 0; i < held->count; i++) {
        const held_input *kept = &held->inputs[i];
        if (kept->operand != operand)
            continue;
        if (lseek(kept->file.descriptor, kept->start, SEEK_SET) < 0)
            die("%s: %s", kept->file.name, strerror(errno));
        return &kept->file;
    }
    return NULL;
}

void spool_release(spool *held)
{
    for (size_t i = 0; i < held->count; i++)
        close_input(&held->inputs[i].file);
    free(held->inputs);
}
