/* Messages on standard error, and the ways in which the command gives up. */
#ifndef CALCE_CLI_MESSAGE_H
#define CALCE_CLI_MESSAGE_H

#include <calce.h>

enum { EXIT_FOUND = 0, EXIT_NOT_FOUND = 1, EXIT_TROUBLE = 2 };

/* Prints one line that starts with "calce: ", after any output that is waiting. */
__attribute__((format(printf, 1, 2))) void complain(const char *format, ...);

/* Complains, and exits with EXIT_TROUBLE. */
__attribute__((format(printf, 1, 2))) _Noreturn void die(const char *format, ...);

/* The same where the message has been printed already. */
_Noreturn void exit_in_trouble(void);

/* Dies on an error of the library. */
static inline void require(calce_status status)
{
    if (status != CALCE_OK && status != CALCE_NO_MATCH)
        die("%s", calce_status_message(status));
}

static inline calce_matcher *new_matcher(const calce_regex *regex)
{
    calce_matcher *matcher = calce_matcher_new(regex);
    require(matcher ? CALCE_OK : CALCE_ERROR_MEMORY);
    return matcher;
}

/* Like realloc for an array, but dies when memory runs out. */
void *resize(void *items, size_t count, size_t size);

/* The same for calloc. */
void *zeros(size_t count, size_t size);

#endif
