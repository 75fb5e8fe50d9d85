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

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

static int leaving_early;

/* What is still held at an early exit is no leak. Every other run is checked. */
int __lsan_is_turned_off(void)
{
    return leaving_early;
}
#endif

void exit_in_trouble(void)
{
#ifdef __SANITIZE_ADDRESS__
    leaving_early = 1;
#endif
    exit(EXIT_TROUBLE);
}

void die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    exit_in_trouble();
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
