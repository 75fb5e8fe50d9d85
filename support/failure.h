/* Giving up on a job. All of a job's memory lives in arenas, so a failure at any depth can jump
 * straight back to `attempt`, and the code in between needs no error paths. */
#ifndef CALCE_SUPPORT_FAILURE_H
#define CALCE_SUPPORT_FAILURE_H

#include "support/compiler.h"

#include <calce.h>
#include <setjmp.h>
#include <stdbool.h>

typedef struct failure {
    jmp_buf escape;
    calce_error error; /* `fail` leaves `error.pattern` as the job last set it */
} failure;

/* Runs the job. Returns false, with the cause in `on_failure->error`, if it called `fail`. */
bool attempt(failure *on_failure, void (*job)(void *), void *argument);

/* `position` is an offset in the pattern, or CALCE_NONE. */
_Noreturn void fail(failure *on_failure, calce_status code, size_t position, const char *format,
                    ...) PRINTF_LIKE(4, 5);

#endif
