/* Reading a recipe from the command line, and refusing what has no meaning in it. */
#include "cli/automaton/recipe.h"

#include "cli/automaton/writing.h"
#include "cli/message.h"
#include "cli/output.h"

#include <stdlib.h>

enum { PLAIN_OPERAND = 1 }; /* what getopt returns for one */

typedef const calce_method *method_list(size_t index);

static const struct option recipe_names[] = {RECIPE_OPTION_NAMES, {NULL, 0, NULL, 0}};

static void list_methods(const char *heading, method_list *method_at, bool binary)
{
    output_string(heading);
    for (size_t i = 0; method_at(i); i++)
        if (method_at(i)->binary == binary)
            output_definition(2, method_at(i)->name, method_at(i)->summary);
}

void print_operand_help(void)
{
    output_string(READING_OPTIONS_HELP(USUAL_SYNTAXES, "line"));
    output_string("\n"
                  "Errors:\n"
                  "  -k, --max-cost=N           allow up to N edits\n"
                  "      --distance=NAME        levenshtein (default), hamming, damerau or indel\n"
                  "\n"
                  "Automata:\n"
                  "      --automaton=FILE       an automaton in JSON, in place of a pattern\n"
                  "      --alphabet=SET         Σ, as characters (ACGT) or a class ([a-z])\n"
                  "      --max-states=N         stop past N states (default ");
    output_number(CALCE_DEFAULT_MAX_STATES);
    output_string(")\n");
}

void print_recipe_help(void)
{
    print_operand_help();
    output_string("      --build=HOW            the construction: glushkov, or errors with -k\n"
                  "      --sigma                errors: edits read Σ (the Σ version), not Σ∖{p}\n"
                  "      --no-epsilon           errors: deletions without ε edges\n"
                  "      --then=STEP            transform the automaton; may be repeated\n");
    list_methods("\nConstructions:\n", calce_construction_at, false);
    list_methods("\nSteps:\n", calce_step_at, false);
    list_methods("\nSteps that take the next PATTERN or --automaton:\n", calce_step_at, true);
}

static const calce_method *find_method(const char *option, const char *name, method_list *method_at)
{
    for (size_t i = 0; method_at(i); i++)
        if (strcasecmp(name, method_at(i)->name) == 0)
            return method_at(i);
    if (method_at == calce_step_at && strpbrk(name, " =:"))
        die("--then takes a name alone, not '%s'; write 'A --then union B'", name);
    gatherer names;
    FILE *list = start_gathering(&names);
    for (size_t i = 0; method_at(i); i++)
        print(list, "%s%s", i == 0 ? "" : method_at(i + 1) ? ", " : " or ", method_at(i)->name);
    die("%s cannot be '%s'; choose %s", option, name, finish_gathering(&names));
}

static void add_operand(recipe *plan, operand_kind kind, const char *argument)
{
    plan->operands = resize(plan->operands, plan->operand_count + 1, sizeof(operand));
    plan->operands[plan->operand_count++] = (operand){.kind = kind, .argument = argument};
}

static void set_construction(recipe *plan, const char *argument)
{
    const char *name = find_method("--build", argument, calce_construction_at)->name;
    if (plan->construction && plan->construction != name)
        die("the constructions %s and %s conflict; give --build once", plan->construction, name);
    plan->construction = name;
}

static void take_option(recipe *plan, int option, const char *argument)
{
    switch (option) {
    case PLAIN_OPERAND:
        add_operand(plan, OPERAND_PLAIN, argument);
        break;
    case OPTION_AUTOMATON:
        add_operand(plan, OPERAND_JSON, argument);
        break;
    case OPTION_ALPHABET:
        plan->options.alphabet = (calce_pattern){argument, strlen(argument)};
        break;
    case OPTION_BUILD:
        set_construction(plan, argument);
        break;
    case OPTION_MAX_STATES: {
        const uint64_t count = parse_count("--max-states", argument);
        if (count == 0)
            die("--max-states needs a number from 1 up");
        plan->options.max_states = count < SIZE_MAX ? (size_t)count : SIZE_MAX;
        break;
    }
    case OPTION_NO_EPSILON:
        plan->options.flags |= CALCE_EDITS_NO_EPSILON;
        break;
    case OPTION_SIGMA:
        plan->options.flags |= CALCE_EDITS_READ_ANY;
        break;
    case OPTION_THEN:
        plan->steps = resize(plan->steps, plan->step_count + 1, sizeof(const calce_method *));
        plan->steps[plan->step_count++] = find_method("--then", argument, calce_step_at);
        break;
    default:
        if ((option == 'e' || option == 'f') && plan->given.source_count == 0)
            add_operand(plan, OPERAND_LISTED, argument);
        take_pattern_option(&plan->given, option, argument);
    }
    plan->has_option[option] = true;
}

int next_own_option(recipe *plan, int argc, char **argv, const char *letters,
                    const struct option *names)
{
    for (int option; (option = next_option(argc, argv, letters, names)) >= 0;) {
        if (option == 'o' || option >= FIRST_OPTION_AFTER_RECIPE)
            return option;
        take_option(plan, option, optarg);
    }
    for (; optind < argc; optind++)
        add_operand(plan, OPERAND_PLAIN, argv[optind]);
    return -1;
}

size_t operands_needed(const recipe *plan)
{
    size_t needed = 1;
    for (size_t i = 0; i < plan->step_count; i++)
        needed += plan->steps[i]->binary;
    return needed;
}

void count_operands(const recipe *plan, const char *command)
{
    if (plan->operand_count == 0)
        die("no pattern given; see 'calce %s --help'", command);
    for (size_t i = 0, used = 1; i < plan->step_count; i++)
        if (plan->steps[i]->binary && ++used > plan->operand_count)
            die("--then %s needs another pattern or --automaton, as in 'calce %s A --then %s B'",
                plan->steps[i]->name, command, plan->steps[i]->name);
    if (plan->operand_count > operands_needed(plan))
        die("'%s' is one operand too many; for several patterns put -e before each",
            plan->operands[operands_needed(plan)].argument);
}

static void refuse_option(const recipe *plan, int option, const char *reason)
{
    if (!plan->has_option[option])
        return;
    if (option <= UCHAR_MAX)
        die("-%c %s", option, reason);
    for (const struct option *name = recipe_names; name->name; name++)
        if (name->val == option)
            die("--%s %s", name->name, reason);
}

static bool builds_errors(const recipe *plan)
{
    return strcmp(construction_of(plan), "errors") == 0;
}

static const char only_patterns[] = "applies to a pattern, not to --automaton; leave it out";

static const char only_searches[] =
    "has a meaning for a search, but not for an automaton; leave it out";
static const char needs_errors[] = "has a meaning only for errors; add -k";

void check_error_options(const recipe *plan)
{
    refuse_option(plan, OPTION_WEIGHTS, only_searches);
    refuse_option(plan, OPTION_COSTS, only_searches);
    for (int option = OPTION_MAX_DIFFERENCE; option <= OPTION_MAX_TRANSPOSITIONS; option++)
        refuse_option(plan, option, only_searches);
    if (!plan->has_option['k'] && !builds_errors(plan))
        refuse_option(plan, OPTION_DISTANCE, needs_errors);
    if (plan->given.library.distance > CALCE_INDEL)
        die("the distances delta and gamma have no automaton; choose another");
}

void check_construction(const recipe *plan)
{
    static const int options[] = {OPTION_BUILD, OPTION_SIGMA, OPTION_NO_EPSILON};
    for (size_t i = 0; i < sizeof options / sizeof options[0]; i++)
        if (plan->operands[0].kind == OPERAND_JSON)
            refuse_option(plan, options[i], only_patterns);
        else if (options[i] != OPTION_BUILD && !builds_errors(plan))
            refuse_option(plan, options[i], "has a meaning only for --build errors");
}

/* Why an option has no meaning, or NULL if it has one. */
static const char *objection_to(const recipe *plan, int option, bool has_patterns)
{
    switch (option) {
    case 'e':
    case 'f':
    case OPTION_BYTES:
        return NULL;
    case 'E':
    case 'F':
    case 'G':
    case 'i':
    case 'w':
    case 'x':
    case OPTION_SYNTAX:
        return has_patterns ? NULL : only_patterns;
    case 'k':
    case OPTION_DISTANCE:
        if (plan->operands[0].kind == OPERAND_JSON)
            return only_patterns;
        if (builds_errors(plan))
            return NULL;
        return plan->construction
                   ? "has a meaning only for errors; give --build errors, or leave it out"
                   : needs_errors;
    default:
        return only_searches;
    }
}

void check_pattern_options(const recipe *plan)
{
    bool has_patterns = false;
    for (size_t i = 0; i < plan->operand_count; i++)
        has_patterns = has_patterns || plan->operands[i].kind != OPERAND_JSON;
    for (int option = PLAIN_OPERAND + 1; option < FIRST_COMMAND_OPTION; option++) {
        const char *objection = objection_to(plan, option, has_patterns);
        if (objection)
            refuse_option(plan, option, objection);
    }
}
