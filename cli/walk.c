#include "cli/walk.h"

#include "cli/message.h"
#include "cli/output.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

/* The directories that are open, innermost first. */
typedef struct ancestry {
    const input *directory;
    const struct ancestry *parent;
} ancestry;

static void walk_directory(walk *files, const ancestry *here, const char *prefix);

void walk_fail(walk *files, const char *name, const char *reason)
{
    files->failed = true;
    if (!files->silent)
        complain("%s: %s", name, reason);
}

/* Returns whether the walk still goes on. */
static bool settle(walk *files)
{
    if (files->settle)
        files->settle(files);
    return !files->stopped;
}

static void fail_in_turn(walk *files, const char *name, int error)
{
    if (settle(files))
        walk_fail(files, name, strerror(error));
}

/* The caller frees the path. An empty prefix adds nothing. */
static char *join(const char *prefix, const char *name)
{
    size_t length = strlen(prefix);
    const size_t name_size = strlen(name) + 1;
    char *path = resize(NULL, length + 1 + name_size, 1);
    memcpy(path, prefix, length + 1);
    if (length > 0) {
        while (length > 0 && path[length - 1] == '/')
            length--;
        path[length++] = '/';
    }
    memcpy(path + length, name, name_size);
    return path;
}

/* Told without opening the entry, since opening a device can act on it. */
static bool is_worth_opening(int directory, const struct dirent *entry)
{
    if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
        return false;
    if (entry->d_type != DT_UNKNOWN)
        return entry->d_type == DT_REG || entry->d_type == DT_DIR;
    struct stat status;
    return fstatat(directory, entry->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0 ||
           S_ISREG(status.st_mode) || S_ISDIR(status.st_mode);
}

static bool is_own_ancestor(const ancestry *here)
{
    const struct stat *status = &here->directory->status;
    for (const ancestry *above = here->parent; above; above = above->parent)
        if (above->directory->status.st_ino == status->st_ino &&
            above->directory->status.st_dev == status->st_dev)
            return true;
    return false;
}

static void walk_entry(walk *files, const ancestry *here, const char *path, const char *name)
{
    input file = {.name = path};
    if (!open_input_at(&file, here->directory->descriptor, name, O_NOFOLLOW | O_NONBLOCK)) {
        fail_in_turn(files, path, errno);
    } else if (S_ISDIR(file.status.st_mode)) {
        walk_directory(files, &(ancestry){&file, here}, path);
    } else {
        files->visit(files, &file, true);
        close_input(&file);
    }
}

static void walk_entries(walk *files, const ancestry *here, const char *prefix, DIR *entries)
{
    while (!files->stopped) {
        errno = 0;
        const struct dirent *entry = readdir(entries);
        if (!entry) {
            if (errno != 0)
                fail_in_turn(files, here->directory->name, errno);
            return;
        }
        if (is_worth_opening(here->directory->descriptor, entry)) {
            char *path = join(prefix, entry->d_name);
            walk_entry(files, here, path, entry->d_name);
            free(path);
        }
    }
}

/* Closes the directory. */
static void walk_directory(walk *files, const ancestry *here, const char *prefix)
{
    const input *directory = here->directory;
    DIR *entries = fdopendir(directory->descriptor);
    if (!entries) {
        fail_in_turn(files, directory->name, errno);
        close_input(directory);
        return;
    }
    if (!is_own_ancestor(here))
        walk_entries(files, here, prefix, entries);
    else if (settle(files) && !files->silent)
        complain("%s: warning: recursive directory loop", directory->name);
    closedir(entries);
}

/* Opening a named pipe waits for its writer, and standard input may have been visited before. */
static bool can_open_ahead(const char *operand)
{
    struct stat status;
    return strcmp(operand, "-") != 0 && stat(operand, &status) == 0 &&
           (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode));
}

static void walk_operand(walk *files, size_t index, const char *operand, const char *prefix)
{
    if (!can_open_ahead(operand)) {
        if (!settle(files))
            return;
        output_flush();
    }
    const input *held = files->held ? spool_rewind(files->held, index) : NULL;
    input file;
    if (held) {
        files->visit(files, held, false);
    } else if (!open_input(&file, operand)) {
        fail_in_turn(files, file.name, errno);
    } else if (files->recursive && !file.is_standard && S_ISDIR(file.status.st_mode)) {
        walk_directory(files, &(ancestry){&file, NULL}, prefix);
    } else if (files->held && is_read_once(&file)) {
        files->visit(files, spool_hold(files->held, index, &file), false);
    } else {
        files->visit(files, &file, false);
        close_input(&file);
    }
}

void walk_operands(walk *files, char *const *operands, size_t count)
{
    if (count == 0)
        walk_operand(files, 0, files->recursive ? "." : "-", "");
    for (size_t i = 0; i < count && !files->stopped; i++)
        walk_operand(files, i, operands[i], operands[i]);
    settle(files);
}
