/* Reads a regular file into memory with several threads. Most of the time goes into clearing and
 * filling fresh pages, which they can do side by side. */
#ifndef CALCE_CLI_LOAD_H
#define CALCE_CLI_LOAD_H

#include "cli/reader.h"

/* Like read(), but it leaves a small file and any error to the next read. */
size_t load_in_parallel(const input *file, char *bytes, size_t room, size_t threads);

#endif
