/* Where a command's result goes: standard output, or a file that appears whole or not at all. A
 * command has one destination at a time. Any failure ends the command with a message. */
#ifndef CALCE_CLI_AUTOMATON_DESTINATION_H
#define CALCE_CLI_AUTOMATON_DESTINATION_H

#include <stdio.h>

/* NULL and "-" are standard output. */
FILE *open_destination(const char *path);
void close_destination(FILE *stream);

#endif
