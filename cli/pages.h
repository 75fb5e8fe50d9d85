/* Memory for large texts. Faulting in small pages takes several times as long as reading into them,
 * so these ask for huge ones. Both return NULL on failure, and free() takes what they give. */
#ifndef CALCE_CLI_PAGES_H
#define CALCE_CLI_PAGES_H

#include <stddef.h>

/* Like malloc, for memory that is all going to be used. */
char *allocate_huge(size_t size);

/* Like realloc, for bytes that grow at their end. It may raise `size`. */
char *reallocate_growing(char *bytes, size_t *size);

#endif
