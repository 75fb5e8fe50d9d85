/* Reads a regular file into memory with several threads. Most of the time goes into clearing and
 * filling fresh pages, which they can do side by side. */
#ifndef CALCE_CLI_LOAD_H
#define CALCE_CLI_LOAD_H

#include <stddef.h>
#include <stdint.h>

/* Returns how many of the bytes at `position` it has read: fewer on an error or in a short file. */
size_t load_in_parallel(int descriptor, uint64_t position, char *bytes, size_t size,
                        size_t threads);

#endif
