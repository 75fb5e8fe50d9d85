/* calce lexer: turns a Flex file into a scanner in C. */
#include "cli/arguments.h"
#include "cli/automaton/limit.h"
#include "cli/automaton/writing.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/lexer/spec_file.h"
#include "cli/output.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char help[] =
    "Examples:\n"
    "  calce lexer scan.l -o scan.c                  in place of flex -o scan.c scan.l\n"
    "  calce lexer scan.l --run input.txt            print the tokens, with no C compiler\n"
    "  calce lexer scan.l --show dfa -o scan.svg     draw the automaton\n"
    "\n"
    "Usage: calce lexer [OPTION]... SPEC.l\n"
    "Write a scanner in C for the Flex file SPEC.l, or for standard input if that is -\n"
    "or if options stand alone, as in 'calce lexer -t <scan.l'.\n"
    "\n"
    "Output:\n"
    "  -o, --output=FILE          write to FILE, not to lex.yy.c\n"
    "  -t, --stdout               write to standard output\n"
    "      --header-file=FILE     write a header too\n"
    "\n"
    "Options of the scanner, which hold over those in SPEC.l:\n"
    "      --option=WORDS         what may follow %option, such as 'reentrant utf8'\n"
    "  -P, --prefix=NAME          start public names with NAME, not yy\n"
    "  -i, --case-insensitive     ignore case\n"
    "  -s, --nodefault            stop at input that no rule covers, rather than copy it\n"
    "  -w, --nowarn               print no warnings\n"
    "  -L, --noline               write no #line directives\n"
    "  -d, --debug                make the scanner print each token that it takes\n"
    "  -R, --reentrant            make a scanner without global variables\n"
    "      --max-states=N         give up on an automaton of more states (1000000)\n"
    "Most of Flex's other options, such as --yylineno, -I or -Cf, are taken too.\n"
    "\n"
    "Experiments:\n"
    "      --run=FILE             print each token of FILE: its rule's line, span and text\n"
    "      --json                 with --run, print an object for each token\n"
    "      --show=WHAT            print an automaton: dfa or nfa\n"
    "      --condition=NAME       with --show, the start condition (INITIAL)\n"
    "      --format=NAME          with --show: table (default), json, dot or svg; the\n"
    "                             ending of -o can choose it too\n"
    "      --build=HOW            each rule's nfa: thompson, glushkov,\n"
    "                             champarnaud or tau\n";

enum {
    OPTION_WORD = 256, /* its own name is a word of %option */
    OPTION_BUILD,
    OPTION_CONDITION,
    OPTION_FORMAT,
    OPTION_HEADER,
    OPTION_HELP,
    OPTION_JSON,
    OPTION_MAX_STATES,
    OPTION_OPTION,
    OPTION_RUN,
    OPTION_SHOW
};

/* clang-format off */
#define WORD(name) {name, no_argument, NULL, OPTION_WORD}
#define NO_ACCESSORS(name) WORD("noyyget_" name), WORD("noyyset_" name)
static const struct option names[] = {
    {"build", required_argument, NULL, OPTION_BUILD},
    {"condition", required_argument, NULL, OPTION_CONDITION},
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"header-file", required_argument, NULL, OPTION_HEADER},
    {"help", no_argument, NULL, OPTION_HELP},
    {"json", no_argument, NULL, OPTION_JSON},
    {"max-states", required_argument, NULL, OPTION_MAX_STATES},
    {"option", required_argument, NULL, OPTION_OPTION},
    {"outfile", required_argument, NULL, 'o'},
    {"output", required_argument, NULL, 'o'},
    {"prefix", required_argument, NULL, 'P'},
    {"run", required_argument, NULL, OPTION_RUN},
    {"show", required_argument, NULL, OPTION_SHOW},
    {"stdout", no_argument, NULL, 't'},
    WORD("7bit"), WORD("8bit"), WORD("align"), WORD("always-interactive"), WORD("array"),
    WORD("batch"), WORD("bison-bridge"), WORD("bison-locations"), WORD("c++"),
    WORD("case-insensitive"), WORD("debug"), WORD("fast"), WORD("full"), WORD("interactive"),
    WORD("lex-compat"), WORD("main"), WORD("never-interactive"), WORD("nodefault"), WORD("noline"),
    WORD("nounistd"), WORD("nowarn"), WORD("noyywrap"), WORD("posix-compat"), WORD("reentrant"),
    WORD("stack"), WORD("utf8"), WORD("warn"), WORD("yylineno"),
    WORD("backup"), WORD("default"), WORD("ecs"), WORD("meta-ecs"), WORD("noalign"), WORD("nodebug"),
    WORD("noecs"), WORD("nomain"), WORD("nometa-ecs"), WORD("noreject"), WORD("nostdinit"),
    WORD("nounput"), WORD("noyylineno"), WORD("noyymore"), WORD("perf-report"), WORD("pointer"),
    WORD("read"), WORD("reject"), WORD("stdinit"), WORD("verbose"), WORD("yymore"), WORD("yywrap"),
    WORD("noyy_push_state"), WORD("noyy_pop_state"), WORD("noyy_top_state"),
    WORD("noyy_scan_buffer"), WORD("noyy_scan_bytes"), WORD("noyy_scan_string"),
    WORD("noyyget_leng"), WORD("noyyget_text"), NO_ACCESSORS("extra"), NO_ACCESSORS("in"),
    NO_ACCESSORS("lineno"), NO_ACCESSORS("lloc"), NO_ACCESSORS("lval"), NO_ACCESSORS("out"),
    {NULL, 0, NULL, 0},
};

/* Flex's letters. -C and the rest only tune its tables, or ask for its statistics. */
static const char letters[] = "o:tP:iswLdRIB78+lXC::fFvbpcn";
static const choice words_of_letters[] = {
    {"caseless", 'i'}, {"nodefault", 's'}, {"nowarn", 'w'}, {"noline", 'L'}, {"debug", 'd'},
    {"reentrant", 'R'}, {"interactive", 'I'}, {"batch", 'B'}, {"c++", '+'}, {"lex-compat", 'l'},
    {"posix-compat", 'X'}, {NULL, 0},
};
/* clang-format on */

static const choice formats[] = {
    {"table", PICTURE_TABLE}, {"json", PICTURE_JSON}, {"dot", PICTURE_DOT},
    {"svg", PICTURE_SVG},     {"gv", PICTURE_DOT},    {NULL, 0},
};

typedef struct request {
    calce_spec_options options;
    const char *output;
    const char *header;
    const char *input; /* of --run */
    const char *format;
    picture_request picture;
    bool show;
    bool json;
    bool help;
} request;

static void take_option(request *asked, int option, FILE *words)
{
    static const choice automata[] = {{"dfa", true}, {"nfa", false}, {NULL, 0}};
    switch (option) {
    case 'o':
    case 't':
        asked->output = option == 'o' ? optarg : "-";
        break;
    case 'P':
        if (optarg[strcspn(optarg, "\"\n")])
            die("the prefix '%s' is not a C identifier", optarg);
        print(words, " prefix=\"%s\"", optarg);
        break;
    case OPTION_OPTION:
        print(words, " %s", optarg);
        break;
    case OPTION_BUILD:
        asked->options.construction = optarg;
        break;
    case OPTION_CONDITION:
        asked->picture.condition = optarg;
        break;
    case OPTION_FORMAT:
        asked->format = optarg;
        break;
    case OPTION_HEADER:
        asked->header = optarg;
        break;
    case OPTION_HELP:
    case OPTION_JSON:
        *(option == OPTION_HELP ? &asked->help : &asked->json) = true;
        break;
    case OPTION_MAX_STATES:
        asked->options.max_states = (size_t)parse_count("--max-states", optarg);
        break;
    case OPTION_RUN:
        asked->input = optarg;
        break;
    case OPTION_SHOW:
        asked->show = true;
        asked->picture.deterministic = parse_choice("--show", optarg, automata, "dfa or nfa");
        break;
    default:
        for (const choice *known = words_of_letters; known->name; known++)
            if (known->value == option)
                print(words, " %s", known->name);
    }
}

/* Returns the words for %option, which the caller frees. */
static char *parse_options(request *asked, int argc, char **argv)
{
    static char program[] = "calce"; /* getopt_long starts its own messages with it */
    argv[0] = program;
    gatherer gathered;
    FILE *words = start_gathering(&gathered);
    for (int option, index; (option = getopt_long(argc, argv, letters, names, &index)) >= 0;) {
        if (option == '?')
            die("'calce lexer --help' lists the options");
        if (option == OPTION_WORD)
            print(words, " %s", names[index].name);
        else
            take_option(asked, option, words);
    }
    return finish_gathering(&gathered);
}

static void check_request(request *asked, const char *operand)
{
    if (asked->input && (asked->show || asked->output || asked->header))
        die("--run prints tokens; leave out --show, -o and --header-file");
    if (asked->input && strcmp(asked->input, "-") == 0 && strcmp(operand, "-") == 0)
        die("standard input cannot be both the Flex file and the text of --run");
    if (asked->json && !asked->input)
        die("--json goes with --run; for an automaton, use --format json");
    if (asked->show ? asked->header != NULL : asked->format || asked->picture.condition)
        die("--format and --condition go with --show, and --header-file does not");
    const char *ending = asked->output ? strrchr(asked->output, '.') : NULL;
    for (const choice *known = formats; ending && known->name; known++)
        if (strcmp(ending + 1, known->name) == 0)
            asked->picture.format = (picture_format)known->value;
    if (asked->format)
        asked->picture.format = (picture_format)parse_choice("--format", asked->format, formats,
                                                             "table, json, dot or svg");
}

static bool is_same_file(const char *one, const char *other)
{
    struct stat first, second;
    return one && other &&
           (stat(one, &first) == 0 && stat(other, &second) == 0
                ? S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
                      first.st_ino == second.st_ino
                : strcmp(one, other) == 0 && strcmp(one, "-") != 0);
}

static void write_output(const spec_file *file, calce_lexer_output kind, const char *path)
{
    calce_error error;
    const char *name = strcmp(path, "-") == 0 ? "<stdout>" : path;
    if (calce_lexer_write(file->lexer, kind, file->name, name, write_to_destination,
                          open_destination(path), &error) == CALCE_ERROR_MEMORY)
        die_of(&error);
}

static void generate(const spec_file *file, const request *asked)
{
    char *usual = formatted("lex.%s.c", file->about->prefix ? file->about->prefix : "yy");
    const char *named = asked->output ? asked->output : file->about->outfile;
    const char *source = named ? named : usual;
    const char *header = asked->header ? asked->header : file->about->header_file;
    if (is_same_file(source, file->name) || is_same_file(header, file->name) ||
        is_same_file(header, source))
        die("the Flex file, the scanner and its header need three different names");
    write_output(file, CALCE_LEXER_SOURCE, source);
    if (header)
        write_output(file, CALCE_LEXER_HEADER, header);
    close_destinations();
    free(usual);
}

static void serve(request *asked, const char *operand)
{
    check_request(asked, operand);
    if (is_same_file(asked->output, operand))
        die("-o would overwrite the Flex file %s", operand);
    const spec_file file = load_spec(operand, &asked->options);
    if (asked->input)
        run_lexer(&file, asked->input, asked->json);
    else if (asked->show)
        show_lexer(&file, asked->picture, asked->output);
    else
        generate(&file, asked);
    release_spec(&file);
}

int lexer_command(int argc, char **argv)
{
    request asked = {.options = CALCE_SPEC_OPTIONS_INIT};
    char *words = parse_options(&asked, argc, argv);
    asked.options.options = words;
    if (asked.help)
        output_string(help);
    else if (argc - optind == 1)
        serve(&asked, argv[optind]);
    else if (argc == optind && argc > 1 && !isatty(STDIN_FILENO))
        serve(&asked, "-");
    else
        die("lexer takes one Flex file, as in 'calce lexer scan.l -o scan.c'");
    free(words);
    return EXIT_SUCCESS;
}
