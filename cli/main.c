/* The table of subcommands. */
#include "cli/commands.h"
#include "cli/message.h"
#include "cli/output.h"
#include <calce.h>

#include <stdlib.h>
#include <string.h>

typedef struct command {
    const char *name;
    const char *summary;
    int (*run)(int argc, char **argv);
} command;

static const command commands[] = {
    {"search", "print the lines that match a pattern, exactly or with errors", search_command},
    {"locate", "find a pattern in FASTA and FASTQ records, on both strands", locate_command},
    {"distance", "print the cost of editing one string into another, and how", distance_command},
    {"automaton", "build, transform and print an automaton", automaton_command},
    {"compare", "decide how the languages of two patterns are related", compare_command},
    {"explain", "write a page that steps a pattern's automata through a text", explain_command},
    {"compile", "turn patterns into C code ahead of time", compile_command},
    {"lexer", "write a scanner in C for a Flex file", lexer_command},
    {NULL, NULL, NULL},
};

static int print_help(void)
{
    output_string("Usage: calce COMMAND [OPTION]... [ARGUMENT]...\n"
                  "Regular expressions, matched exactly or with errors.\n"
                  "\n"
                  "Examples:\n"
                  "  calce search 'colou?r' notes.txt          lines that match\n"
                  "  calce search -k 1 necessary notes.txt     the same, with up to one error\n"
                  "\n"
                  "Commands:\n");
    for (const command *entry = commands; entry->name; entry++)
        output_definition(2, entry->name, entry->summary);
    output_string("\n"
                  "'calce COMMAND --help' describes a command, and 'calce --version' names the "
                  "release.\n");
    return EXIT_SUCCESS;
}

static int print_version(void)
{
    output_string("calce ");
    output_string(calce_version());
    output_byte('\n');
    return EXIT_SUCCESS;
}

static int dispatch(int argc, char **argv)
{
    if (argc < 2)
        die("no command given; try 'calce search PATTERN FILE', or see 'calce --help'");
    const char *name = argv[1];
    if (strcmp(name, "--help") == 0)
        return print_help();
    if (strcmp(name, "--version") == 0)
        return print_version();
    for (const command *entry = commands; entry->name; entry++)
        if (strcmp(name, entry->name) == 0)
            return entry->run(argc - 1, argv + 1);
    if (name[0] == '-')
        die("the command comes before '%s', as in 'calce search %s'; see 'calce --help'", name,
            name);
    die("'%s' is not a command; 'calce --help' lists them", name);
}

int main(int argc, char **argv)
{
    output_open();
    const int status = dispatch(argc, argv);
    output_close();
    return status;
}
