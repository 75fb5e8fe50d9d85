#include "bench/harness/exit.h"

#include "bench/harness/engine.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* Both leave by _Exit, so that a leak checker does not take the work in hand for leaks. */
enum { STATUS_TROUBLE = 2, STATUS_DECLINED = 3 };

void die(const char *format, ...)
{
    char message[512];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "%s-runner: %s\n", runner_engine.name, message);
    _Exit(STATUS_TROUBLE);
}

void decline(const char *feature)
{
    (void)fprintf(stderr, "%s-runner: no support for %s\n", runner_engine.name, feature);
    _Exit(STATUS_DECLINED);
}

void *need(void *allocated)
{
    if (allocated == NULL)
        die("out of memory");
    return allocated;
}

void *allocate(size_t count, size_t size)
{
    return need(calloc(count, size));
}
