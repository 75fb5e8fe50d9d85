/* One pass of `calce search` over its inputs, with any number of threads. */
#ifndef CALCE_CLI_SEARCH_PASS_H
#define CALCE_CLI_SEARCH_PASS_H

#include "cli/search/searcher.h"
#include "cli/spool.h"

/* Returns the exit status. `held` is NULL, unless there are several passes, which share it. */
int search_pass(const search_options *options, search_goal goal, spool *held);

#endif
