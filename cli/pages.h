/* Faulting in small pages takes several times as long as reading into them, and in a virtual
 * machine far longer. So large inputs get huge pages, where the system has them. */
#ifndef CALCE_CLI_PAGES_H
#define CALCE_CLI_PAGES_H

#include <stddef.h>

/* Makes malloc take what so many threads usually need from huge pages. Only the first call counts,
 * and it should come before any thread starts. */
void prefer_huge_heap(size_t threads);

/* Like realloc, for bytes that may be many. It may raise `size`. */
char *reallocate_bytes(char *bytes, size_t *size);

#endif
