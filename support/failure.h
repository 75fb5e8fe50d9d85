/* Giving up on a job. All of a job's memory lives in arenas, so a failure at any depth can jump
 * straight back to `attempt`, and the code in between needs no error paths. A job fails too when it
 * outgrows the caller's budget, or when the caller asks it to stop. */
#ifndef CALCE_SUPPORT_FAILURE_H
#define CALCE_SUPPORT_FAILURE_H

#include "support/compiler.h"

#include <calce.h>
#include <setjmp.h>
#include <stdbool.h>

/* Start from zero, which is malloc's memory without a budget. */
typedef struct failure {
    jmp_buf *escape;
    calce_error error; /* `fail` leaves `error.pattern` as the job last set it */
    calce_resources resources;
    size_t memory_used;
    size_t work_done; /* since the caller was last asked whether to stop */
} failure;

/* Runs the job. Returns false, with the cause in `on_failure->error`, if it called `fail`. Attempts
 * may nest. */
bool attempt(failure *on_failure, void (*job)(void *), void *argument);

/* The same, as the status of a public function. */
calce_status status_of_attempt(failure *on_failure, void (*job)(void *), void *argument);

/* `position` is an offset in the pattern, or CALCE_NONE. */
_Noreturn void fail(failure *on_failure, calce_status code, size_t position, const char *format,
                    ...) PRINTF_LIKE(4, 5);

/* Checks the caller's resources, which may be NULL, and puts the job under them. It must come
 * inside the attempt, and before any allocation. */
void adopt_resources(failure *on_failure, const calce_resources *given);

/* What `toil` takes: NULL unless the job can be stopped. */
static inline failure *watch_of(failure *on_failure)
{
    return on_failure->resources.should_stop ? on_failure : NULL;
}

void count_work(failure *watch, size_t work);

/* Notes work of about so many nanoseconds. Each millisecond of it, the caller may stop the job. */
static inline void toil(failure *watch, size_t work)
{
    if (UNLIKELY(watch))
        count_work(watch, work);
}

#endif
