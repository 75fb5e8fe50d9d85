#include "support/failure.h"

#include <stdarg.h>
#include <stdio.h>

enum { WORK_BETWEEN_QUESTIONS = 1000000 };

bool attempt(failure *on_failure, void (*job)(void *), void *argument)
{
    on_failure->error.code = CALCE_OK;
    on_failure->error.pattern = CALCE_NONE;
    on_failure->error.position = CALCE_NONE;
    on_failure->error.message[0] = '\0';
    jmp_buf *const outer = on_failure->escape;
    jmp_buf escape;
    if (setjmp(escape) != 0) {
        on_failure->escape = outer;
        return false;
    }
    on_failure->escape = &escape;
    job(argument);
    on_failure->escape = outer;
    return true;
}

calce_status status_of_attempt(failure *on_failure, void (*job)(void *), void *argument)
{
    return attempt(on_failure, job, argument) ? CALCE_OK : on_failure->error.code;
}

void fail(failure *on_failure, calce_status code, size_t position, const char *format, ...)
{
    calce_error *error = &on_failure->error;
    error->code = code;
    error->position = position;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    longjmp(*on_failure->escape, 1);
}

void adopt_resources(failure *on_failure, const calce_resources *given)
{
    if (!given)
        return;
    if (given->size != sizeof *given)
        fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
             "the resources have the wrong size: start from CALCE_RESOURCES_INIT, and link a "
             "library as new as the header");
    if (!given->allocate != !given->release)
        fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
             "the resources need both `allocate` and `release`, or neither");
    on_failure->resources = *given;
}

void count_work(failure *watch, size_t work)
{
    watch->work_done += min_size(work, WORK_BETWEEN_QUESTIONS);
    if (watch->work_done < WORK_BETWEEN_QUESTIONS)
        return;
    watch->work_done = 0;
    if (watch->resources.should_stop(watch->resources.context))
        fail(watch, CALCE_ERROR_CANCELLED, CALCE_NONE, "cancelled");
}

const char *calce_status_message(calce_status status)
{
    switch (status) {
    case CALCE_OK:
        return "success";
    case CALCE_NO_MATCH:
        return "no match";
    case CALCE_ERROR_STATES:
        return "automaton past the state limit";
    case CALCE_ERROR_CANCELLED:
        return "cancelled";
    case CALCE_ERROR_FORMAT:
        return "unreadable saved pattern";
    case CALCE_ERROR_MEMORY:
        return "out of memory";
    case CALCE_ERROR_ARGUMENT:
        return "invalid argument";
    case CALCE_ERROR_SYNTAX:
        return "malformed pattern";
    case CALCE_ERROR_UNSUPPORTED:
        return "unsupported pattern feature";
    case CALCE_ERROR_LIMIT:
        return "past a limit";
    case CALCE_ERROR_ENGINE:
        return "the engine cannot run the pattern";
    }
    return "unknown status";
}
