/* The subcommands. Each takes the arguments from its own name on, and returns the exit status. */
#ifndef CALCE_CLI_COMMANDS_H
#define CALCE_CLI_COMMANDS_H

int distance_command(int argc, char **argv);
int automaton_command(int argc, char **argv);
int compare_command(int argc, char **argv);
int compile_command(int argc, char **argv);
int explain_command(int argc, char **argv);
int lexer_command(int argc, char **argv);
int search_command(int argc, char **argv);
int locate_command(int argc, char **argv);

#endif
