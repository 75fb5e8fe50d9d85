/* The library's errors, with the option that moves the state limit named in them. */
#ifndef CALCE_CLI_AUTOMATON_LIMIT_H
#define CALCE_CLI_AUTOMATON_LIMIT_H

#include "cli/message.h"

/* To be appended to the message. */
static inline const char *remedy_for(const calce_error *error)
{
    return error->code == CALCE_ERROR_STATES ? "; raise it with --max-states" : "";
}

static inline _Noreturn void die_of(const calce_error *error)
{
    die("%s%s", error->message, remedy_for(error));
}

#endif
