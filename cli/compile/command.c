/* calce compile: patterns, ahead of time. */
#include "cli/commands.h"
#include "cli/compile/request.h"
#include "cli/message.h"
#include "cli/output.h"

#include <stdlib.h>
#include <string.h>

static const char help[] =
    "Examples:\n"
    "  calce compile '[0-9]{4}-[0-9]{2}' -o month.c   month.c and month.h\n"
    "  calce compile -k 1 necessary --main -o typo.c  with errors, as a program\n"
    "  calce compile -w -f keywords.txt -o keyword.c  tells which one matched\n"
    "  calce compile -f names.txt -o names.calce      for 'calce search --load'\n"
    "\n"
    "Usage: calce compile [OPTION]... PATTERN... -o NAME.c\n"
    "Write a matcher as C99 that needs no library: NAME.c and NAME.h. It matches a\n"
    "whole text, or searches one as 'calce search --whole' does.\n"
    "With -o NAME.calce, save the compiled patterns instead, for 'calce search\n"
    "--load' and for the library.\n"
    "\n" PATTERN_OPTIONS_HELP(
        USUAL_SYNTAXES,
        "text") "\n"
                "Output:\n"
                "  -o, --output=FILE          the file to write; its ending tells the kind\n"
                "      --prefix=NAME          how the names in C start (default: from FILE)\n"
                "      --style=NAME           auto (default); a DFA as direct code or as a table;\n"
                "                             or simulation, which errors always get\n"
                "      --max-states=N         simulate where a DFA would have more states\n"
                "      --main                 add a program that prints the start, end and cost\n"
                "                             of each match in its standard input\n"
                "      --help                 print this text\n"
                "\n"
                "The exit status is 0 on success and 2 on trouble.\n";

enum {
    OPTION_HELP = FIRST_COMMAND_OPTION,
    OPTION_MAIN,
    OPTION_MAX_STATES,
    OPTION_PREFIX,
    OPTION_STYLE
};

static const struct option names[] = {
    PATTERN_OPTION_NAMES,
    {"help", no_argument, NULL, OPTION_HELP},
    {"main", no_argument, NULL, OPTION_MAIN},
    {"max-states", required_argument, NULL, OPTION_MAX_STATES},
    {"output", required_argument, NULL, 'o'},
    {"prefix", required_argument, NULL, OPTION_PREFIX},
    {"style", required_argument, NULL, OPTION_STYLE},
    {NULL, 0, NULL, 0},
};

static const choice styles[] = {
    {"auto", CALCE_STYLE_AUTO},
    {"direct", CALCE_STYLE_DIRECT},
    {"table", CALCE_STYLE_TABLE},
    {"simulation", CALCE_STYLE_SIMULATION},
    {NULL, 0},
};

/* The kinds of output, by the ending of the file's name. */
static const struct {
    const char *ending;
    void (*write)(compile_request *asked);
} outputs[] = {
    {".c", write_c_code},
    {".calce", write_saved},
};

#define OUTPUT_NAMES "NAME.c or -o NAME.calce"

static void take_option(compile_request *asked, int option, const char *argument)
{
    switch (option) {
    case 'o':
        asked->output = argument;
        break;
    case OPTION_MAIN:
        asked->c_option = "--main";
        asked->code.flags |= CALCE_WITH_MAIN;
        break;
    case OPTION_MAX_STATES:
        asked->c_option = "--max-states";
        asked->code.max_states = (size_t)parse_count(asked->c_option, argument);
        if (asked->code.max_states == 0)
            die("--max-states must be 1 or more; for no DFA at all, use --style=simulation");
        break;
    case OPTION_PREFIX:
        asked->c_option = "--prefix";
        asked->code.prefix = argument;
        break;
    case OPTION_STYLE:
        asked->c_option = "--style";
        asked->code.style = (calce_style)parse_choice(asked->c_option, argument, styles,
                                                      "auto, direct, table or simulation");
        break;
    default:
        take_pattern_option(&asked->patterns, option, argument);
    }
}

static void write_output(compile_request *asked)
{
    if (asked->patterns.source_count == 0)
        die("no pattern given; use 'calce compile PATTERN -o NAME.c'");
    if (!asked->output)
        die("no output named; add -o " OUTPUT_NAMES);
    const char *ending = strrchr(asked->output, '.');
    for (size_t i = 0; ending && i < sizeof outputs / sizeof outputs[0]; i++)
        if (strcmp(ending, outputs[i].ending) == 0) {
            outputs[i].write(asked);
            return;
        }
    die("the name '%s' does not tell what to write; use -o " OUTPUT_NAMES, asked->output);
}

int compile_command(int argc, char **argv)
{
    compile_request asked = {.patterns.library = CALCE_OPTIONS_INIT,
                             .code = CALCE_CODE_OPTIONS_INIT};
    int option = 0;
    while ((option = next_option(argc, argv, PATTERN_OPTION_LETTERS "o:", names)) != -1 &&
           option != OPTION_HELP)
        take_option(&asked, option, optarg);
    if (option == OPTION_HELP) {
        output_string(help);
    } else {
        /* Their order among the -e and -f is lost, and with it the patterns' numbers. */
        if (optind < argc && asked.patterns.source_count > 0)
            die("'%s' stands beside -e or -f; give every pattern with one of those", argv[optind]);
        for (int i = optind; i < argc; i++)
            take_pattern_option(&asked.patterns, 'e', argv[i]);
        write_output(&asked);
    }
    release_patterns(&asked.patterns);
    return EXIT_SUCCESS;
}
