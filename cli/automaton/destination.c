#include "cli/automaton/destination.h"

#include "cli/automaton/writing.h"
#include "cli/message.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *name;
static char *target;         /* `name` with its symbolic links resolved */
static char *volatile draft; /* the temporary file beside it, while that exists */

static _Noreturn void fail(void)
{
    die("cannot write %s: %s", name, strerror(errno));
}

static void remove_draft(void)
{
    if (draft)
        unlink(draft);
}

static void remove_draft_and_stop(int number)
{
    remove_draft();
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void remove_draft_at_any_end(void)
{
    static const int endings[] = {SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
    for (size_t i = 0; i < sizeof endings / sizeof endings[0]; i++)
        if (signal(endings[i], remove_draft_and_stop) == SIG_IGN)
            (void)signal(endings[i], SIG_IGN);
    if (atexit(remove_draft) != 0)
        fail();
}

static mode_t mode_of_new_files(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_draft(mode_t mode)
{
    const int directory = (int)(after_last_byte(slice_of(target), '/') - target);
    char *path = formatted("%.*s.calce-XXXXXX", directory, target);
    remove_draft_at_any_end();
    const int descriptor = mkstemp(path);
    if (descriptor < 0)
        fail();
    draft = path;
    /* Some file systems have no modes. */
    (void)fchmod(descriptor, mode);
    return fdopen(descriptor, "w");
}

static FILE *open_file(void)
{
    struct stat status;
    if (stat(name, &status) != 0) {
        target = formatted("%s", name);
        return errno == ENOENT && *name ? open_draft(mode_of_new_files()) : NULL;
    }
    /* A device or a pipe cannot be replaced. */
    if (!S_ISREG(status.st_mode))
        return fopen(name, "w");
    if (access(name, W_OK) != 0)
        return NULL;
    target = realpath(name, NULL);
    return target ? open_draft(status.st_mode & 0777) : NULL;
}

FILE *open_destination(const char *path)
{
    if (!path || strcmp(path, "-") == 0) {
        name = "to standard output";
        return stdout;
    }
    name = path;
    FILE *stream = open_file();
    if (!stream)
        fail();
    return stream;
}

void close_destination(FILE *stream)
{
    if (fflush(stream) != 0 || ferror(stream) || (draft && fsync(fileno(stream)) != 0))
        fail();
    if ((stream != stdout && fclose(stream) != 0) || (draft && rename(draft, target) != 0))
        fail();
    char *path = draft;
    draft = NULL;
    free(path);
    free(target);
    target = NULL;
}
