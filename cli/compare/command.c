/* calce compare: how two languages are related, with the shortest words that show it. */
#include "cli/automaton/limit.h"
#include "cli/automaton/recipe.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/output.h"

#include <stdlib.h>

static const char help_opening[] =
    "Examples:\n"
    "  calce compare '(a|b)*' '(a*b*)*'              equal\n"
    "  calce compare '[0-9]+' '\\d+'                  subset, and a word that shows it\n"
    "  calce compare --syntax=textbook 'a(b+c)' 'ab+ac'\n"
    "  calce compare --automaton mine.json '(ab)*'   check an automaton\n"
    "\n"
    "Usage: calce compare [OPTION]... A B\n"
    "Compare the sets of whole words of A and B, each a pattern or an --automaton.\n"
    "Print equal, subset (A is within B), superset, disjoint or overlap, and then\n"
    "a shortest word only in A, only in B and in both, where there is one.\n"
    "\n";

static const char help_closing[] =
    "\nThe exit status is 0 if they are equal, 1 if they are not, and 2 on trouble.\n";

enum { OPTION_HELP = FIRST_OPTION_AFTER_RECIPE };

static const struct option names[] = {
    OPERAND_OPTION_NAMES,
    {"help", no_argument, NULL, OPTION_HELP},
    {NULL, 0, NULL, 0},
};

static void settle_operands(recipe *plan)
{
    if (plan->operand_count == 1 && plan->given.source_count == 2)
        separate_listed_patterns(plan);
    if (plan->operand_count != 2)
        die("compare needs two patterns or automata, not %zu; use 'calce compare A B'",
            plan->operand_count);
    if (plan->has_option['k'] && plan->has_option[OPTION_AUTOMATON])
        die("-k applies to both sides, so both must be patterns; leave it out");
    check_pattern_options(plan);
    /* Otherwise the error automaton of a string would search, and accept any text before it. */
    if (plan->has_option['k'])
        plan->given.library.flags |= CALCE_WHOLE_LINE;
    load_operands(plan);
}

static void write_witness(FILE *out, const char *where, calce_word word, bool bytes)
{
    if (!word.text)
        return;
    print(out, "%s: ", where);
    put_word(out, word, bytes);
    put_string(out, "\n");
    free(word.text);
}

static int compare(const recipe *plan)
{
    static const char *const relations[] = {
        [CALCE_EQUAL] = "equal",       [CALCE_SUBSET] = "subset",   [CALCE_SUPERSET] = "superset",
        [CALCE_DISJOINT] = "disjoint", [CALCE_OVERLAP] = "overlap",
    };
    calce_automaton *first = build_operand(plan, &plan->operands[0], construction_of(plan));
    calce_automaton *second = build_operand(plan, &plan->operands[1], construction_of(plan));
    const bool bytes = calce_automaton_shape_of(first)->bytes;
    calce_comparison result;
    calce_error error;
    const calce_status status = calce_automaton_compare(first, second, &result, &error);
    calce_automaton_free(first);
    calce_automaton_free(second);
    if (status != CALCE_OK)
        die_of(&error);

    FILE *out = open_destination(NULL);
    print(out, "%s\n", relations[result.relation]);
    write_witness(out, "only in A", result.only_first, bytes);
    write_witness(out, "only in B", result.only_second, bytes);
    write_witness(out, "in both", result.both, bytes);
    close_destinations();
    return result.relation == CALCE_EQUAL ? EXIT_FOUND : EXIT_NOT_FOUND;
}

int compare_command(int argc, char **argv)
{
    recipe plan = RECIPE_INIT;
    int status = EXIT_SUCCESS;
    if (next_own_option(&plan, argc, argv, RECIPE_OPTION_LETTERS, names) == OPTION_HELP) {
        output_string(help_opening);
        print_operand_help();
        output_string(help_closing);
    } else {
        settle_operands(&plan);
        status = compare(&plan);
    }
    release_recipe(&plan);
    return status;
}
