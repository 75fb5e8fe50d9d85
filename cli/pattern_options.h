/* The options that give patterns and their meaning, which are the same in every command. */
#ifndef CALCE_CLI_PATTERN_OPTIONS_H
#define CALCE_CLI_PATTERN_OPTIONS_H

#include "cli/arguments.h"
#include "cli/cost_options.h"
#include "cli/text.h"
#include <calce.h>

#include <limits.h>
#include <stdbool.h>

enum {
    OPTION_BYTES = UCHAR_MAX + 1,
    OPTION_COSTS,
    OPTION_DISTANCE,
    OPTION_LONGEST,
    OPTION_MAX_DIFFERENCE,
    OPTION_MAX_INSERTIONS, /* these four in the order of edit_kind */
    OPTION_MAX_DELETIONS,
    OPTION_MAX_SUBSTITUTIONS,
    OPTION_MAX_TRANSPOSITIONS,
    OPTION_SYNTAX,
    OPTION_WEIGHTS,
    FIRST_COMMAND_OPTION /* a command numbers its own long options from here */
};

#define PATTERN_OPTION_LETTERS "EFGe:f:ik:wx"

/* clang-format off */
#define PATTERN_OPTION_NAMES                                                                       \
    {"basic-regexp", no_argument, NULL, 'G'},                                                      \
    {"bytes", no_argument, NULL, OPTION_BYTES},                                                    \
    {"costs", required_argument, NULL, OPTION_COSTS},                                              \
    {"distance", required_argument, NULL, OPTION_DISTANCE},                                        \
    {"extended-regexp", no_argument, NULL, 'E'},                                                   \
    {"file", required_argument, NULL, 'f'},                                                        \
    {"fixed-strings", no_argument, NULL, 'F'},                                                     \
    {"ignore-case", no_argument, NULL, 'i'},                                                       \
    {"line-regexp", no_argument, NULL, 'x'},                                                       \
    {"longest", no_argument, NULL, OPTION_LONGEST},                                                \
    {"max-cost", required_argument, NULL, 'k'},                                                    \
    {"max-deletions", required_argument, NULL, OPTION_MAX_DELETIONS},                              \
    {"max-difference", required_argument, NULL, OPTION_MAX_DIFFERENCE},                            \
    {"max-insertions", required_argument, NULL, OPTION_MAX_INSERTIONS},                            \
    {"max-substitutions", required_argument, NULL, OPTION_MAX_SUBSTITUTIONS},                      \
    {"max-transpositions", required_argument, NULL, OPTION_MAX_TRANSPOSITIONS},                    \
    {"regexp", required_argument, NULL, 'e'},                                                      \
    {"syntax", required_argument, NULL, OPTION_SYNTAX},                                            \
    {"weights", required_argument, NULL, OPTION_WEIGHTS},                                          \
    {"word-regexp", no_argument, NULL, 'w'}
/* clang-format on */

#define USUAL_SYNTAXES "perl (default), ere, bre, literal or textbook"

#define READING_OPTIONS_HELP(syntaxes, whole)                                                      \
    "Patterns:\n"                                                                                  \
    "  -e, --regexp=PATTERN       a pattern; may be repeated\n"                                    \
    "  -f, --file=FILE            patterns from FILE, one a line\n"                                \
    "      --syntax=NAME          " syntaxes "\n"                                                  \
    "  -E, --extended-regexp      the same as --syntax=ere\n"                                      \
    "  -G, --basic-regexp         the same as --syntax=bre\n"                                      \
    "  -F, --fixed-strings        the same as --syntax=literal\n"                                  \
    "  -i, --ignore-case          let upper and lower case match each other\n"                     \
    "  -w, --word-regexp          no word character just before or after a match\n"                \
    "  -x, --line-regexp          a match is a whole " whole "\n"                                  \
    "      --bytes                a character is a byte, not a UTF-8 sequence\n"

#define LONGEST_HELP "      --longest              take the longest alternative, not the first\n"

#define PATTERN_OPTIONS_HELP(syntaxes, whole)                                                      \
    READING_OPTIONS_HELP(syntaxes, whole) LONGEST_HELP "\n" COST_OPTIONS_HELP

/* One -e or -f. */
typedef struct pattern_source {
    const char *argument;
    bool is_file;
    char *contents;       /* of the file, once it is read */
    size_t first_pattern; /* the index of its first line among all the patterns */
} pattern_source;

typedef struct pattern_options {
    calce_options library;
    bool syntax_given;
    cost_options costs;
    const char *automaton_file; /* searched with in place of patterns, unless it is NULL */
    struct calce_automaton *automaton;
    const char *saved_file; /* loaded in place of patterns, unless it is NULL */
    char *saved_contents;
    slice saved;
    pattern_source *sources;
    size_t source_count;
    calce_pattern *patterns; /* filled by load_patterns */
    size_t count;
    size_t capacity;
} pattern_options;

/* Takes an option of the lists above. */
void take_pattern_option(pattern_options *options, int option, const char *argument);

/* Dies if an option reads standard input and so do the operands, by "-" or by being none. */
void refuse_shared_input(const pattern_options *options, char *const *operands, size_t count);

/* Reads the files of patterns and costs and completes `library`, or dies; the options must not move
 * afterwards. Where the flags ask for lines, a newline separates patterns in an argument too. */
void load_patterns(pattern_options *options);

/* Dies, showing the pattern that the error is about. */
_Noreturn void reject_patterns(const pattern_options *options, const calce_error *error);

/* Loads the patterns and compiles them, or dies. */
calce_regex *compile_patterns(pattern_options *options);

/* Compiles loaded patterns under another bound than -k, or dies. */
calce_regex *compile_with_cost(const pattern_options *options, unsigned max_cost);

void release_patterns(pattern_options *options);

#endif
