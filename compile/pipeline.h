/* From any source of automata to a regex, with what only the front end knows: Unicode's tables. */
#ifndef CALCE_COMPILE_PIPELINE_H
#define CALCE_COMPILE_PIPELINE_H

#include "compile/forest.h"
#include "runtime/build/assemble.h"

/* The source finds the word characters and the priced pairs in place. */
calce_regex *make_regex(program_source *source, const void *argument, const calce_options *options,
                        calce_error *error);

/* All that a source must do, once it has trees. */
void adopt_forest(const compilation *work, forest trees);

#endif
