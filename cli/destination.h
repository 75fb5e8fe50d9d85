/* Where a command's results go: standard output, or files that appear whole or not at all. Any
 * failure ends the command with a message, and leaves the files of those names as they were. */
#ifndef CALCE_CLI_DESTINATION_H
#define CALCE_CLI_DESTINATION_H

#include <stdio.h>

/* NULL and "-" are standard output. Several may be open, such as a source and its header. */
FILE *open_destination(const char *path);

/* Closes all that are open. No file takes its name until every one has been written. */
void close_destinations(void);

/* A calce_writer whose context is a stream of `open_destination`. */
int write_to_destination(void *stream, const char *bytes, size_t length);

#endif
