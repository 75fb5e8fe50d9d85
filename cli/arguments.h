/* Reading a command line. A mistake in it ends the command with a message. */
#ifndef CALCE_CLI_ARGUMENTS_H
#define CALCE_CLI_ARGUMENTS_H

#include <getopt.h>
#include <stdint.h>

#define UNLIMITED UINT64_MAX

/* getopt_long for a subcommand, whose name is argv[0]. Returns -1 after the last option. */
int next_option(int argc, char **argv, const char *letters, const struct option *names);

/* A whole number that is not negative; one too large to hold is UNLIMITED. */
uint64_t parse_count(const char *option, const char *argument);

typedef struct choice {
    const char *name; /* NULL ends a list */
    int value;
} choice;

/* `expected` spells out the choices for the message. */
int parse_choice(const char *option, const char *argument, const choice *choices,
                 const char *expected);

#endif
