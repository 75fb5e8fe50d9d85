/* Writing to a stream whose errors are checked once, when it is closed. */
#ifndef CALCE_CLI_AUTOMATON_WRITING_H
#define CALCE_CLI_AUTOMATON_WRITING_H

#include "cli/text.h"

#include <stdio.h>

void put_string(FILE *out, const char *string);
void put_text(FILE *out, slice text);
__attribute__((format(printf, 2, 3))) void print(FILE *out, const char *format, ...);

/* A stream that gathers a string. It must not move while it is open. */
typedef struct gatherer {
    FILE *stream;
    char *string;
    size_t length;
} gatherer;

FILE *start_gathering(gatherer *into);

/* The caller frees these two strings. */
char *finish_gathering(gatherer *from);
__attribute__((format(printf, 1, 2))) char *formatted(const char *format, ...);

/* "s", unless the count is one. */
static inline const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

#endif
