/* The command line of `calce locate`. */
#ifndef CALCE_CLI_LOCATE_OPTIONS_H
#define CALCE_CLI_LOCATE_OPTIONS_H

#include "cli/locate/bases.h"
#include "cli/pattern_options.h"

typedef enum locate_output {
    LOCATE_TSV,
    LOCATE_BED,
    LOCATE_JSON,
    /* From here on, only whether a record has a match is of interest. */
    LOCATE_RECORDS,
    LOCATE_COUNT,
    LOCATE_NOTHING
} locate_output;

typedef struct locate_options {
    pattern_options patterns;
    bool wants_help;
    alphabet letters;
    strand strands;
    bool ambiguous; /* a code in the text matches each base that it stands for */
    bool overlapping;
    bool best;
    bool invert;
    locate_output output;
    size_t threads;
    char **operands;
    size_t operand_count;
} locate_options;

/* Dies on a mistake. */
void parse_locate_options(locate_options *options, int argc, char **argv);

void print_locate_help(void);

static inline bool prints_matches(const locate_options *options)
{
    return options->output < LOCATE_RECORDS;
}

static inline bool shows_paths(const locate_options *options)
{
    return options->operand_count > 1;
}

#endif
