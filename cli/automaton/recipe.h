/* The part of a command line that describes automata: the operands, a construction and the steps
 * after it. `automaton`, `compare` and `explain` share it. Any failure ends the command. */
#ifndef CALCE_CLI_AUTOMATON_RECIPE_H
#define CALCE_CLI_AUTOMATON_RECIPE_H

#include "cli/pattern_options.h"

#include <calce/automaton.h>

enum {
    OPTION_ALPHABET = FIRST_COMMAND_OPTION,
    OPTION_AUTOMATON,
    OPTION_BUILD,
    OPTION_MAX_STATES,
    OPTION_NO_EPSILON,
    OPTION_SIGMA,
    OPTION_THEN,
    FIRST_OPTION_AFTER_RECIPE
};

/* The leading '-' makes getopt give the operands in their order among the options. */
#define RECIPE_OPTION_LETTERS "-" PATTERN_OPTION_LETTERS

/* clang-format off */
#define OPERAND_OPTION_NAMES                                                                       \
    PATTERN_OPTION_NAMES,                                                                          \
    {"alphabet", required_argument, NULL, OPTION_ALPHABET},                                        \
    {"automaton", required_argument, NULL, OPTION_AUTOMATON},                                      \
    {"max-states", required_argument, NULL, OPTION_MAX_STATES}

#define RECIPE_OPTION_NAMES                                                                        \
    OPERAND_OPTION_NAMES,                                                                          \
    {"build", required_argument, NULL, OPTION_BUILD},                                              \
    {"no-epsilon", no_argument, NULL, OPTION_NO_EPSILON},                                          \
    {"sigma", no_argument, NULL, OPTION_SIGMA},                                                    \
    {"then", required_argument, NULL, OPTION_THEN}
/* clang-format on */

typedef enum operand_kind {
    OPERAND_PLAIN,
    OPERAND_LISTED, /* all the -e and -f together */
    OPERAND_FILE,   /* one -f alone */
    OPERAND_JSON
} operand_kind;

typedef struct operand {
    operand_kind kind;
    const char *argument;
    pattern_options patterns; /* filled by load_operands */
} operand;

typedef struct recipe {
    pattern_options given; /* the settings of every operand, and all the -e and -f */
    bool has_option[FIRST_OPTION_AFTER_RECIPE];
    calce_automaton_options options;
    const char *construction; /* NULL if none is named */
    const calce_method **steps;
    size_t step_count;
    operand *operands;
    size_t operand_count;
} recipe;

#define RECIPE_INIT                                                                                \
    {                                                                                              \
        .given.library = CALCE_OPTIONS_INIT, .options = CALCE_AUTOMATON_OPTIONS_INIT               \
    }

/* Takes the options above and the operands, up to the next option of the command's own, which it
 * returns; -1 at the end. */
int next_own_option(recipe *plan, int argc, char **argv, const char *letters,
                    const struct option *names);

/* Dies on the options for errors that no automaton can show. */
void check_error_options(const recipe *plan);

void print_operand_help(void);
void print_recipe_help(void);

/* One for the start, and one for each binary step. */
size_t operands_needed(const recipe *plan);

/* Dies unless there are just so many operands. */
void count_operands(const recipe *plan, const char *command);

/* Makes an operand of each -e and -f. */
void separate_listed_patterns(recipe *plan);

size_t readers_of_standard_input(const recipe *plan);

void load_operands(recipe *plan);

/* Refuses --build and its variants where they have no meaning. */
void check_construction(const recipe *plan);

/* Refuses the pattern options that have no meaning for the automata that are to be built. */
void check_pattern_options(const recipe *plan);

/* The one that is named, or else "errors" with -k, or else "glushkov". */
const char *construction_of(const recipe *plan);

/* These two take patterns only, and return NULL on failure. The second takes the first operand. */
calce_automaton *try_building(const operand *source, const char *construction,
                              calce_automaton_options options, calce_error *error);
calce_expression *parse_operand(const recipe *plan, calce_error *error);

/* Builds an operand's patterns, or reads its JSON. */
calce_automaton *build_operand(const recipe *plan, const operand *source, const char *construction);

/* Builds the first operand and applies the steps. */
calce_automaton *follow_recipe(const recipe *plan);

/* Frees `machine`, and returns the result of a step. */
calce_automaton *advance(calce_automaton *machine, const char *step, const calce_automaton *other);

/* Dies of an error in building from an operand's patterns. */
_Noreturn void reject_operand(const operand *source, const calce_error *error);

void release_recipe(recipe *plan);

#endif
