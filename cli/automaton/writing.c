#include "cli/automaton/writing.h"

#include "cli/message.h"

#include <stdarg.h>

void put_string(FILE *out, const char *string)
{
    (void)fputs(string, out);
}

void put_text(FILE *out, slice text)
{
    (void)fwrite(text.start, 1, length_of(text), out);
}

void print(FILE *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(out, format, arguments);
    va_end(arguments);
}

FILE *start_gathering(gatherer *into)
{
    into->stream = open_memstream(&into->string, &into->length);
    if (!into->stream)
        require(CALCE_ERROR_MEMORY);
    return into->stream;
}

char *finish_gathering(gatherer *from)
{
    if (ferror(from->stream) || fclose(from->stream) != 0 || !from->string)
        require(CALCE_ERROR_MEMORY);
    return from->string;
}

char *formatted(const char *format, ...)
{
    gatherer result;
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(start_gathering(&result), format, arguments);
    va_end(arguments);
    return finish_gathering(&result);
}
