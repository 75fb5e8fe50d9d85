#include "cli/message.h"

#include "cli/output.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments)
{
    output_flush();
    /* There is nowhere to report that standard error has failed. */
    (void)fputs("calce: ", stderr);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
}

void complain(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    exit(EXIT_TROUBLE);
}

void *resize(void *items, size_t count, size_t size)
{
    size_t bytes = 0;
    void *moved = NULL;
    if (!__builtin_mul_overflow(count, size, &bytes))
        moved = realloc(items, bytes > 0 ? bytes : 1);
    if (!moved)
        die("%s", calce_status_message(CALCE_ERROR_MEMORY));
    return moved;
}

void *zeros(size_t count, size_t size)
{
    return memset(resize(NULL, count, size), 0, count * size);
}
