/* Opens the inputs that a command line names, and those in its directories. */
#ifndef CALCE_CLI_WALK_H
#define CALCE_CLI_WALK_H

#include "cli/spool.h"

typedef struct walk {
    bool recursive;
    bool silent; /* no messages about files */
    /* `nested` tells that the file was found in a directory. */
    void (*visit)(struct walk *files, const input *file, bool nested);
    /* If visits leave work unfinished: finishes it, before the walk complains or may wait. */
    void (*settle)(struct walk *files);
    void *context;
    spool *held;  /* if the walk is to be repeated, keeps the inputs that can be read only once */
    bool stopped; /* `visit` sets it to end the walk */
    bool failed;
} walk;

/* Without operands, visits standard input, or the working directory if the walk is recursive.
 * Inside directories only regular files are visited, and symbolic links are not followed. */
void walk_operands(walk *files, char *const *operands, size_t count);

/* Reports trouble with one file. The walk goes on. */
void walk_fail(walk *files, const char *name, const char *reason);

#endif
