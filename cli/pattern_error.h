/* Points at the fault in a pattern. */
#ifndef CALCE_CLI_PATTERN_ERROR_H
#define CALCE_CLI_PATTERN_ERROR_H

#include "cli/text.h"

/* Prints the pattern on standard error, clipped if it is long, above a caret at the byte
 * `position`. CALCE_NONE leaves the caret out. */
void show_pattern(slice pattern, size_t position);

#endif
