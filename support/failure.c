#include "support/failure.h"

#include <stdarg.h>
#include <stdio.h>

bool attempt(failure *on_failure, void (*job)(void *), void *argument)
{
    on_failure->error.code = CALCE_OK;
    on_failure->error.pattern = CALCE_NONE;
    on_failure->error.position = CALCE_NONE;
    on_failure->error.message[0] = '\0';
    if (setjmp(on_failure->escape) != 0)
        return false;
    job(argument);
    return true;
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
    longjmp(on_failure->escape, 1);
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
    case CALCE_ERROR_MEMORY:
        return "out of memory";
    case CALCE_ERROR_ARGUMENT:
        return "invalid argument";
    case CALCE_ERROR_SYNTAX:
        return "malformed pattern";
    case CALCE_ERROR_UNSUPPORTED:
        return "unsupported pattern feature";
    case CALCE_ERROR_LIMIT:
        return "pattern past a limit";
    case CALCE_ERROR_ENGINE:
        return "the engine cannot run the pattern";
    }
    return "unknown status";
}
