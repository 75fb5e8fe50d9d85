/* What `calce compile` was asked for, and a function for each kind of output. */
#ifndef CALCE_CLI_COMPILE_REQUEST_H
#define CALCE_CLI_COMPILE_REQUEST_H

#include "cli/pattern_options.h"
#include <calce/generate.h>

typedef struct compile_request {
    pattern_options patterns; /* not loaded yet */
    const char *output;
    calce_code_options code;
    const char *c_option; /* one that was given and only C code has a use for, or NULL */
} compile_request;

void write_c_code(compile_request *asked);
void write_saved(compile_request *asked);

#endif
