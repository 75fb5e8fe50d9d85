/* A rough bound on the length of a match, from the pattern's text in any syntax. */
#ifndef CALCE_CLI_LOCATE_REACH_H
#define CALCE_CLI_LOCATE_REACH_H

#include "calce.h"
#include "cli/text.h"

/* Never too low. Returns CALCE_NONE where it sees no bound, or none of a few thousand. */
size_t reach_of(slice pattern, unsigned max_cost);

#endif
