/* The command line of `calce search`. */
#ifndef CALCE_CLI_SEARCH_OPTIONS_H
#define CALCE_CLI_SEARCH_OPTIONS_H

#include "cli/colors.h"
#include "cli/pattern_options.h"

typedef enum search_action {
    ACTION_SEARCH,
    ACTION_PLAN,
    ACTION_LIST_ENGINES,
    ACTION_HELP
} search_action;

/* What is printed for an input. Of two that are asked for, the later in this list wins. */
typedef enum search_output {
    PRINT_LINES,
    PRINT_MATCHES,
    PRINT_JSON,
    PRINT_COUNT,
    PRINT_NAME, /* of each input with a selected line, or of each without */
    PRINT_NOTHING
} search_output;

typedef enum name_choice { NAMES_IF_SEVERAL, NAMES_ALWAYS, NAMES_NEVER } name_choice;

typedef struct search_options {
    search_action action;
    pattern_options patterns;
    char *const *operands;
    size_t operand_count;

    bool recursive;
    bool no_messages;
    bool binary_as_text;
    bool whole;
    char terminator;
    size_t threads;

    bool invert;
    bool overlapping;
    bool best;
    uint64_t max_count;

    search_output output;
    const char *replacement; /* of each match, unless it is NULL */
    bool names_without_match;
    name_choice names;
    bool line_numbers;
    bool byte_offsets;
    color_choice color;
    bool has_context; /* even of 0 lines, which still separates groups */
    uint64_t before;
    uint64_t after;
} search_options;

/* Dies on a mistake. The caller releases `patterns`. */
search_options parse_search_options(int argc, char **argv);

void print_search_help(void);

/* Whether the output shows text of the input. */
static inline bool prints_text(const search_options *options)
{
    return options->output < PRINT_COUNT;
}

#endif
