/* The caller's options: checking them, and what they mean for a program. */
#ifndef CALCE_RUNTIME_BUILD_OPTIONS_H
#define CALCE_RUNTIME_BUILD_OPTIONS_H

#include "runtime/program.h"

/* `given` may be NULL. */
calce_options checked_options(failure *on_failure, const calce_options *given);

void apply_options(program *compiled, calce_options options);

#endif
