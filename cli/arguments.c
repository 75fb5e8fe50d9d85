#include "cli/arguments.h"

#include "cli/message.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

int next_option(int argc, char **argv, const char *letters, const struct option *names)
{
    /* getopt_long starts its own messages with argv[0]. */
    static char program[] = "calce";
    char *command = argv[0];
    argv[0] = program;
    const int option = getopt_long(argc, argv, letters, names, NULL);
    argv[0] = command;
    if (option == '?')
        die("'calce %s --help' lists the options; put -e before a pattern that starts with '-'",
            command);
    return option;
}

uint64_t parse_count(const char *option, const char *argument)
{
    const char *digits = argument + strspn(argument, " \t");
    digits += *digits == '+';
    if (*digits == '\0' || digits[strspn(digits, "0123456789")] != '\0')
        die("%s needs a whole number from 0 up, not '%s'", option, argument);
    const uintmax_t count = strtoumax(digits, NULL, 10);
    return count < UNLIMITED ? count : UNLIMITED;
}

int parse_choice(const char *option, const char *argument, const choice *choices,
                 const char *expected)
{
    for (; choices->name; choices++)
        if (strcasecmp(argument, choices->name) == 0)
            return choices->value;
    die("%s cannot be '%s'; choose %s", option, argument, expected);
}
