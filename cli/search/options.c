#include "cli/search/options.h"

#include "cli/automaton/searching.h"
#include "cli/message.h"
#include "cli/workers.h"

#include <stdio.h>

static const char help_opening[] =
    "Examples:\n"
    "  calce search 'colou?r' notes.txt            lines that match\n"
    "  calce search -k 1 necessary notes.txt       ... with up to one error\n"
    "  calce search -k 2 -ow 'inter\\w+al' a.txt    only the matches, as whole words\n"
    "  calce search -rnF 'free(' src               a plain string in a directory\n"
    "  calce search -k 1 --json -f names.txt a.txt cost and edits of each match\n"
    "\n"
    "Usage: calce search [OPTION]... PATTERN [FILE]...\n"
    "Print the lines of each FILE that match PATTERN, exactly or with errors.\n"
    "FILE '-' is standard input. So is no FILE, except that -r then searches '.'.\n"
    "\n";

static const char help_closing[] =
    "\n"
    "Input:\n"
    "      --automaton=FILE       search with an automaton in JSON, not a PATTERN\n"
    "      --load=FILE            ... or with patterns saved by 'calce compile'\n"
    "  -r, --recursive            search the files under each directory\n"
    "  -a, --text                 print from binary files (with a zero byte) too\n"
    "  -z, --null-data            lines end in a zero byte\n"
    "      --whole                an input is one text; print and count matches\n"
    "  -s, --no-messages          say nothing about files that cannot be read\n"
    "  -j, --threads=N            search with N threads (default: one for each core)\n"
    "\n"
    "Selection:\n"
    "  -v, --invert-match         select the lines without a match\n"
    "  -m, --max-count=N          stop after N selected lines in each file\n"
    "      --overlapping          print a match for every place where one ends\n"
    "      --per-pattern          let matches of different patterns overlap\n"
    "      --best                 only the cheapest matches of all the files; without\n"
    "                             -k, limits or budgets, whatever they cost\n"
    "\n"
    "Output:\n"
    "  -o, --only-matching        print each match on a line of its own\n"
    "      --json                 print each match with its cost, edits and groups\n"
    "      --replace=TEMPLATE     print TEMPLATE in place of each match; in it $1 and\n"
    "                             ${name} are groups, $0 is the match, $$ a dollar\n"
    "  -c, --count                print the number of selected lines\n"
    "  -l, --files-with-matches   print the names of files with a selected line\n"
    "  -L, --files-without-match  print the names of the other files\n"
    "  -q, --quiet, --silent      print nothing, and stop at the first selected line\n"
    "  -n, --line-number          show line numbers\n"
    "  -b, --byte-offset          show byte offsets\n"
    "  -H, --with-filename        show file names, even for one file\n"
    "  -h, --no-filename          show no file names\n"
    "  -A, --after-context=N      print N lines after each selected line\n"
    "  -B, --before-context=N     print N lines before it\n"
    "  -C, --context=N            print N lines on both sides\n"
    "      --color[=WHEN]         highlight: auto (on a terminal), always or never\n"
    "\n"
    "Engines:\n"
    "      --plan                 say which engine is chosen and why; search nothing\n"
    "      --engine=NAME          use this engine\n"
    "      --list-engines         list the engines\n"
    "\n"
    "The exit status is 0 if a line is selected, 1 if none is, and 2 on trouble.\n";

enum {
    OPTION_AUTOMATON_FILE = FIRST_COMMAND_OPTION,
    OPTION_BEST,
    OPTION_COLOR,
    OPTION_ENGINE,
    OPTION_HELP,
    OPTION_JSON,
    OPTION_LIST_ENGINES,
    OPTION_LOAD,
    OPTION_OVERLAPPING,
    OPTION_PER_PATTERN,
    OPTION_PLAN,
    OPTION_REPLACE,
    OPTION_WHOLE,
    OPTION_LIMIT
};

static const char letters[] = PATTERN_OPTION_LETTERS "A:B:C:HLabchj:lm:noqrsvz";

static const struct option names[] = {
    PATTERN_OPTION_NAMES,
    {"after-context", required_argument, NULL, 'A'},
    {"automaton", required_argument, NULL, OPTION_AUTOMATON_FILE},
    {"before-context", required_argument, NULL, 'B'},
    {"best", no_argument, NULL, OPTION_BEST},
    {"byte-offset", no_argument, NULL, 'b'},
    {"color", optional_argument, NULL, OPTION_COLOR},
    {"colour", optional_argument, NULL, OPTION_COLOR},
    {"context", required_argument, NULL, 'C'},
    {"count", no_argument, NULL, 'c'},
    {"engine", required_argument, NULL, OPTION_ENGINE},
    {"files-with-matches", no_argument, NULL, 'l'},
    {"files-without-match", no_argument, NULL, 'L'},
    {"help", no_argument, NULL, OPTION_HELP},
    {"invert-match", no_argument, NULL, 'v'},
    {"json", no_argument, NULL, OPTION_JSON},
    {"line-number", no_argument, NULL, 'n'},
    {"list-engines", no_argument, NULL, OPTION_LIST_ENGINES},
    {"load", required_argument, NULL, OPTION_LOAD},
    {"max-count", required_argument, NULL, 'm'},
    {"no-filename", no_argument, NULL, 'h'},
    {"no-messages", no_argument, NULL, 's'},
    {"null-data", no_argument, NULL, 'z'},
    {"only-matching", no_argument, NULL, 'o'},
    {"overlapping", no_argument, NULL, OPTION_OVERLAPPING},
    {"per-pattern", no_argument, NULL, OPTION_PER_PATTERN},
    {"plan", no_argument, NULL, OPTION_PLAN},
    {"quiet", no_argument, NULL, 'q'},
    {"recursive", no_argument, NULL, 'r'},
    {"replace", required_argument, NULL, OPTION_REPLACE},
    {"silent", no_argument, NULL, 'q'},
    {"text", no_argument, NULL, 'a'},
    {"threads", required_argument, NULL, 'j'},
    {"whole", no_argument, NULL, OPTION_WHOLE},
    {"with-filename", no_argument, NULL, 'H'},
    {NULL, 0, NULL, 0},
};

/* An option of calce's own, and the letters that have no meaning beside it. */
static const struct {
    int option;
    const char *name;
    const char *excluded;
    const char *reason;
} conflicts[] = {
    {OPTION_JSON, "--json", "ABCLchlv", "prints matches, in a fixed form"},
    {OPTION_WHOLE, "--whole", "ABCvz", "does not divide the input into lines"},
    {OPTION_OVERLAPPING, "--overlapping", "ABCv", "prints matches, not lines"},
};

static const choice color_choices[] = {
    {"always", COLOR_ALWAYS}, {"yes", COLOR_ALWAYS},
    {"force", COLOR_ALWAYS},  {"never", COLOR_NEVER},
    {"no", COLOR_NEVER},      {"none", COLOR_NEVER},
    {"auto", COLOR_AUTO},     {"tty", COLOR_AUTO},
    {"if-tty", COLOR_AUTO},   {NULL, 0},
};

void print_search_help(void)
{
    output_string(help_opening);
    output_string(PATTERN_OPTIONS_HELP(USUAL_SYNTAXES, "line"));
    output_string(help_closing);
}

/* As in grep, a negative count is no limit. */
static uint64_t parse_max_count(const char *argument)
{
    if (argument[0] == '-' && argument[1] >= '1' && argument[1] <= '9') {
        parse_count("-m", argument + 1);
        return UNLIMITED;
    }
    return parse_count("-m", argument);
}

/* Takes the options that have an argument, or whose order matters. */
static void take_option(search_options *options, int option, const char *argument,
                        const bool *given)
{
    switch (option) {
    case 'A':
        options->after = parse_count("-A", argument);
        break;
    case 'B':
        options->before = parse_count("-B", argument);
        break;
    case 'C': {
        const uint64_t lines = parse_count("-C", argument);
        options->after = given['A'] ? options->after : lines;
        options->before = given['B'] ? options->before : lines;
        break;
    }
    case 'H':
    case 'h':
        options->names = option == 'H' ? NAMES_ALWAYS : NAMES_NEVER;
        break;
    case 'L':
    case 'l':
        options->names_without_match = option == 'L';
        break;
    case 'j':
        options->threads = parse_threads(argument);
        break;
    case 'm':
        options->max_count = parse_max_count(argument);
        break;
    case OPTION_COLOR:
        options->color = (color_choice)parse_choice("--color", argument ? argument : "auto",
                                                    color_choices, "auto, always or never");
        break;
    case OPTION_AUTOMATON_FILE:
        take_automaton_file(&options->patterns, argument);
        break;
    case OPTION_LOAD:
        if (options->patterns.saved_file)
            die("a search takes one --load; compile all the patterns into one file");
        options->patterns.saved_file = argument;
        break;
    case OPTION_ENGINE:
        options->patterns.library.engine = argument;
        break;
    case OPTION_REPLACE:
        options->replacement = argument;
        break;
    default:
        take_pattern_option(&options->patterns, option, argument);
    }
}

static void refuse_pattern_options(const bool *given)
{
    static const struct option fixed[] = {
        PATTERN_OPTION_NAMES,
        {"automaton", required_argument, NULL, OPTION_AUTOMATON_FILE},
    };
    for (const struct option *one = fixed; one < fixed + sizeof fixed / sizeof fixed[0]; one++) {
        if (!given[one->val])
            continue;
        char spelling[32] = {'-', (char)one->val};
        if (one->val > UCHAR_MAX)
            (void)snprintf(spelling, sizeof spelling, "--%s", one->name);
        die("%s conflicts with --load, whose file fixes the patterns and their options; leave it "
            "out, or compile the file again",
            spelling);
    }
}

static void refuse_conflicts(const search_options *options, const bool *given)
{
    if (given[OPTION_LOAD])
        refuse_pattern_options(given);
    for (size_t i = 0; i < sizeof conflicts / sizeof conflicts[0]; i++)
        for (const char *letter = conflicts[i].excluded; *letter; letter++)
            if (given[conflicts[i].option] && given[(unsigned char)*letter])
                die("-%c conflicts with %s, which %s; leave one of them out", *letter,
                    conflicts[i].name, conflicts[i].reason);
    if (given[OPTION_JSON] && options->color == COLOR_ALWAYS)
        die("--color=always conflicts with --json, which has no colours; leave one of them out");
}

static search_output choose_output(const bool *given)
{
    if (given['q'])
        return PRINT_NOTHING;
    if (given['l'] || given['L'])
        return PRINT_NAME;
    if (given['c'])
        return PRINT_COUNT;
    if (given[OPTION_JSON])
        return PRINT_JSON;
    if (given['o'] || given[OPTION_OVERLAPPING] || given[OPTION_WHOLE])
        return PRINT_MATCHES;
    return PRINT_LINES;
}

static void take_switches(search_options *options, const bool *given)
{
    options->action = given[OPTION_HELP]           ? ACTION_HELP
                      : given[OPTION_LIST_ENGINES] ? ACTION_LIST_ENGINES
                      : given[OPTION_PLAN]         ? ACTION_PLAN
                                                   : ACTION_SEARCH;
    options->recursive = given['r'];
    options->no_messages = given['s'];
    options->binary_as_text = given['a'] || given['z'] || given[OPTION_JSON];
    options->whole = given[OPTION_WHOLE];
    options->terminator = given['z'] ? '\0' : '\n';
    options->invert = given['v'];
    options->overlapping = given[OPTION_OVERLAPPING];
    options->best = options->patterns.costs.seeks_lowest = given[OPTION_BEST];
    options->output = choose_output(given);
    options->line_numbers = given['n'] || given[OPTION_JSON];
    options->byte_offsets = given['b'];
    options->has_context = given['A'] || given['B'] || given['C'];
    if (given[OPTION_PER_PATTERN])
        options->patterns.library.flags |= CALCE_PER_PATTERN;
    if (!options->whole)
        options->patterns.library.flags |= given['z'] ? CALCE_NUL_LINES : CALCE_LINES;
}

search_options parse_search_options(int argc, char **argv)
{
    search_options options = {.patterns.library = CALCE_OPTIONS_INIT,
                              .threads = available_threads(),
                              .max_count = UNLIMITED};
    bool given[OPTION_LIMIT] = {false};
    for (int option; (option = next_option(argc, argv, letters, names)) >= 0;) {
        take_option(&options, option, optarg, given);
        given[option] = true;
    }
    take_switches(&options, given);
    if (options.action == ACTION_HELP || options.action == ACTION_LIST_ENGINES)
        return options;
    refuse_conflicts(&options, given);
    int operand = optind;
    if (options.patterns.source_count == 0 && !given[OPTION_AUTOMATON_FILE] &&
        !given[OPTION_LOAD]) {
        if (operand == argc)
            die("no pattern given; use 'calce search PATTERN [FILE]...', or see "
                "'calce search --help'");
        take_pattern_option(&options.patterns, 'e', argv[operand++]);
    }
    options.operands = argv + operand;
    options.operand_count = (size_t)(argc - operand);
    if (options.action == ACTION_SEARCH && (options.operand_count > 0 || !options.recursive))
        refuse_shared_input(&options.patterns, options.operands, options.operand_count);
    return options;
}
