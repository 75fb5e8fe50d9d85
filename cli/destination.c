#include "cli/destination.h"

#include "cli/automaton/writing.h"
#include "cli/message.h"

#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct destination {
    const char *name;
    FILE *stream;
    char *target;         /* `name` with its symbolic links resolved */
    char *volatile draft; /* the temporary file beside it, while that exists */
    struct destination *next;
} destination;

static destination *volatile open_ones;

static _Noreturn void fail(const destination *place)
{
    die("cannot write %s: %s", place->name, strerror(errno));
}

static void remove_drafts(void)
{
    for (const destination *place = open_ones; place; place = place->next)
        if (place->draft)
            unlink(place->draft);
}

static void remove_drafts_and_stop(int number)
{
    remove_drafts();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void remove_drafts_at_any_end(const destination *place)
{
    static const int endings[] = {SIGHUP, SIGINT, SIGPIPE, SIGTERM, SIGXFSZ};
    for (size_t i = 0; i < sizeof endings / sizeof endings[0]; i++)
        if (signal(endings[i], remove_drafts_and_stop) == SIG_IGN)
            (void)signal(endings[i], SIG_IGN);
    if (atexit(remove_drafts) != 0)
        fail(place);
}

static mode_t mode_of_new_files(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_draft(destination *place, mode_t mode)
{
    const char *target = place->target;
    for (const destination *other = place->next; other; other = other->next)
        if (other->target && strcmp(other->target, target) == 0)
            die("%s and %s are the same file; give each its own", other->name, place->name);
    const int directory = (int)(after_last_byte(slice_of(target), '/') - target);
    char *path = formatted("%.*s.calce-XXXXXX", directory, target);
    remove_drafts_at_any_end(place);
    const int descriptor = mkstemp(path);
    if (descriptor < 0)
        fail(place);
    place->draft = path;
    /* Some file systems have no modes. */
    (void)fchmod(descriptor, mode);
    return fdopen(descriptor, "w");
}

static FILE *open_file(destination *place)
{
    const char *name = place->name;
    struct stat status;
    if (stat(name, &status) != 0) {
        if (errno != ENOENT || !*name)
            return NULL;
        place->target = formatted("%s", name);
        return open_draft(place, mode_of_new_files());
    }
    /* A device or a pipe cannot be replaced. */
    if (!S_ISREG(status.st_mode))
        return fopen(name, "w");
    if (access(name, W_OK) != 0)
        return NULL;
    place->target = realpath(name, NULL);
    return place->target ? open_draft(place, status.st_mode & 0777) : NULL;
}

FILE *open_destination(const char *path)
{
    const bool standard = !path || strcmp(path, "-") == 0;
    destination *place = zeros(1, sizeof *place);
    place->name = standard ? "to standard output" : path;
    place->next = open_ones;
    open_ones = place;
    place->stream = standard ? stdout : open_file(place);
    if (!place->stream)
        fail(place);
    return place->stream;
}

static void finish_writing(const destination *place)
{
    FILE *stream = place->stream;
    if (fflush(stream) != 0 || ferror(stream) || (place->draft && fsync(fileno(stream)) != 0) ||
        (stream != stdout && fclose(stream) != 0))
        fail(place);
}

void close_destinations(void)
{
    for (const destination *place = open_ones; place; place = place->next)
        finish_writing(place);
    /* No signal may come between two renames. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    while (open_ones) {
        destination *place = open_ones;
        if (place->draft && rename(place->draft, place->target) != 0)
            fail(place);
        open_ones = place->next;
        free(place->draft);
        free(place->target);
        free(place);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

int write_to_destination(void *stream, const char *bytes, size_t length)
{
    if (fwrite(bytes, 1, length, stream) == length)
        return 0;
    for (const destination *place = open_ones; place; place = place->next)
        if (place->stream == stream)
            fail(place);
    return -1;
}
