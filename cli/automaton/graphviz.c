#include "cli/automaton/graphviz.h"

#include "cli/automaton/writing.h"
#include "cli/message.h"

#include <errno.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): only glibc declares it */

/* The exit status of a child that could not start, where posix_spawn cannot tell. */
enum { NOT_STARTED = 127 };

static _Noreturn void fail(int error)
{
    if (error == ENOENT)
        die("drawing needs the program 'dot', which is not on the PATH; install Graphviz "
            "(Debian: apt-get install graphviz)");
    die("cannot run Graphviz's 'dot': %s", strerror(error));
}

/* A file, since with a pipe on each side both processes could wait for the other. */
static FILE *file_holding(const char *contents)
{
    FILE *file = tmpfile();
    if (!file || fputs(contents, file) < 0 || fseek(file, 0, SEEK_SET) != 0)
        die("cannot write a temporary file for Graphviz: %s", strerror(errno));
    return file;
}

static pid_t start_dot(int input, int output)
{
    static char program[] = "dot", format[] = "-Tsvg", quiet[] = "-q";
    char *const arguments[] = {program, format, quiet, NULL};
    posix_spawn_file_actions_t actions;
    pid_t child = 0;
    int error = posix_spawn_file_actions_init(&actions);
    if (!error)
        error = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    if (!error)
        error = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (!error)
        error = posix_spawnp(&child, program, &actions, NULL, arguments, environ);
    if (error)
        fail(error);
    posix_spawn_file_actions_destroy(&actions);
    return child;
}

static void await(pid_t child)
{
    int status = 0;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            fail(errno);
    if (WIFSIGNALED(status))
        die("Graphviz's 'dot' was stopped by signal %d", WTERMSIG(status));
    if (WEXITSTATUS(status) == NOT_STARTED)
        fail(ENOENT);
    if (WEXITSTATUS(status) != 0)
        die("Graphviz's 'dot' failed with status %d", WEXITSTATUS(status));
}

char *lay_out(const char *graph)
{
    FILE *source = file_holding(graph);
    FILE *picture = file_holding("");
    await(start_dot(fileno(source), fileno(picture)));
    rewind(picture);
    gatherer svg;
    FILE *copy = start_gathering(&svg);
    char block[BUFSIZ];
    for (size_t count; (count = fread(block, 1, sizeof block, picture)) > 0;)
        put_text(copy, slice_at(block, count));
    (void)fclose(source);
    (void)fclose(picture);
    if (!strstr(finish_gathering(&svg), "</svg>"))
        die("Graphviz's 'dot' gave no picture; check that 'dot -Tsvg' works");
    return svg.string;
}
