/* calce automaton: builds an automaton, transforms it and prints it. */
#include "cli/automaton/dot.h"
#include "cli/automaton/json.h"
#include "cli/automaton/limit.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/recipe.h"
#include "cli/automaton/table.h"
#include "cli/automaton/writing.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/output.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char help_opening[] =
    "Examples:\n"
    "  calce automaton '(a|b)*abb'                     the Glushkov automaton's table\n"
    "  calce automaton '(a|b)*abb' --then minimize     the minimal DFA\n"
    "  calce automaton --build thompson 'ab*' --format svg -o nfa.svg\n"
    "  calce automaton -k 1 --distance hamming abcd    a search automaton with errors\n"
    "  calce automaton '[ab]*' --then minus 'a*' --format regex\n"
    "  calce automaton --show positions '(AT|GA)(AG|AAA)*'\n"
    "  calce automaton 'a+' --format json | calce automaton --automaton - --info\n"
    "\n"
    "Usage: calce automaton [OPTION]... PATTERN [--then STEP [PATTERN]]...\n"
    "Build the automaton of PATTERN, apply each STEP in turn, and print the result.\n"
    "With -k, a string gives the textbook's search automaton, whose first state loops\n"
    "on Σ; add -x for just the words within k edits.\n"
    "\n";

static const char help_closing[] =
    "\n"
    "Output:\n"
    "      --format=NAME          table (default), json, dot, svg or regex\n"
    "      --info                 print sizes, properties and a shortest word instead\n"
    "      --show=VIEW            print a view of the pattern instead: tree, marked,\n"
    "                             positions (first, last and follow) or tau\n"
    "  -o, --output=FILE          write to FILE; without --format, the endings .json,\n"
    "                             .dot, .gv and .svg choose the format\n";

enum { OPTION_FORMAT = FIRST_OPTION_AFTER_RECIPE, OPTION_HELP, OPTION_INFO, OPTION_SHOW };

static const struct option names[] = {
    RECIPE_OPTION_NAMES,
    {"format", required_argument, NULL, OPTION_FORMAT},
    {"help", no_argument, NULL, OPTION_HELP},
    {"info", no_argument, NULL, OPTION_INFO},
    {"output", required_argument, NULL, 'o'},
    {"show", required_argument, NULL, OPTION_SHOW},
    {NULL, 0, NULL, 0},
};

enum { LONGEST_REGEX = 1 << 20 };

typedef enum format { FORMAT_TABLE, FORMAT_JSON, FORMAT_DOT, FORMAT_SVG, FORMAT_REGEX } format;
typedef enum view { VIEW_AUTOMATON, VIEW_TREE, VIEW_MARKED, VIEW_POSITIONS, VIEW_TAU } view;

static const choice formats[] = {
    {"table", FORMAT_TABLE}, {"json", FORMAT_JSON},   {"dot", FORMAT_DOT},
    {"svg", FORMAT_SVG},     {"regex", FORMAT_REGEX}, {NULL, 0},
};

static const choice views[] = {
    {"tree", VIEW_TREE}, {"marked", VIEW_MARKED}, {"positions", VIEW_POSITIONS}, {"tau", VIEW_TAU},
    {NULL, 0},
};

typedef struct request {
    recipe plan;
    format format;
    bool format_given;
    view view;
    bool info;
    bool help;
    const char *output;
} request;

static void parse_options(request *asked, int argc, char **argv)
{
    static const char letters[] = RECIPE_OPTION_LETTERS "o:";
    for (int option; (option = next_own_option(&asked->plan, argc, argv, letters, names)) >= 0;) {
        asked->format_given |= option == OPTION_FORMAT;
        if (option == OPTION_FORMAT)
            asked->format =
                (format)parse_choice("--format", optarg, formats, "table, json, dot, svg or regex");
        else if (option == OPTION_SHOW && asked->view != VIEW_AUTOMATON)
            die("--show prints one view; give it once");
        else if (option == OPTION_SHOW)
            asked->view =
                (view)parse_choice("--show", optarg, views, "tree, marked, positions or tau");
        else if (option == 'o')
            asked->output = optarg;
        else
            *(option == OPTION_INFO ? &asked->info : &asked->help) = true;
    }
}

static void take_format_from_output(request *asked)
{
    static const choice endings[] = {{".json", FORMAT_JSON},
                                     {".dot", FORMAT_DOT},
                                     {".gv", FORMAT_DOT},
                                     {".svg", FORMAT_SVG},
                                     {NULL, 0}};
    const char *ending = asked->output && !asked->format_given ? strrchr(asked->output, '.') : NULL;
    for (const choice *known = endings; ending && known->name; known++)
        if (strcasecmp(ending, known->name) == 0)
            asked->format = (format)known->value;
    if (ending && asked->info && asked->format != FORMAT_TABLE)
        die("--info prints text, not %s; give -o another name", formats[asked->format].name);
}

static void refuse_conflicts(const request *asked)
{
    const recipe *plan = &asked->plan;
    if (asked->info && asked->format != FORMAT_TABLE)
        die("--info conflicts with --format %s; leave one of them out",
            formats[asked->format].name);
    if (asked->view == VIEW_AUTOMATON)
        return;
    if (plan->operands[0].kind == OPERAND_JSON)
        die("--show needs a pattern, not --automaton; '--format regex' gives one");
    if (asked->info || plan->construction || plan->step_count > 0 || plan->has_option['k'])
        die("--show prints the pattern, not an automaton; leave out --build, --then, --info and "
            "-k");
    const bool is_picture = asked->format == FORMAT_DOT || asked->format == FORMAT_SVG;
    if (asked->format != FORMAT_TABLE && !(is_picture && asked->view == VIEW_TREE))
        die("this view has no --format %s; the views are text, and the tree also dot or svg",
            formats[asked->format].name);
}

static void write_picture(FILE *out, char *svg)
{
    if (!svg)
        die("there are too many nodes or edges to draw; give '--format dot' to Graphviz yourself, "
            "or try --info");
    put_string(out, svg);
    free(svg);
}

static void write_view(FILE *out, const request *asked)
{
    calce_error error;
    calce_expression *expression = parse_operand(&asked->plan, &error);
    if (!expression)
        reject_operand(&asked->plan.operands[0], &error);
    if (asked->format == FORMAT_SVG)
        write_picture(out, draw_tree(expression));
    else if (asked->format == FORMAT_DOT)
        write_tree_dot(out, expression);
    else if (asked->view == VIEW_TREE)
        write_tree(out, expression);
    else if (asked->view == VIEW_POSITIONS)
        write_position_sets(out, expression);
    else
        print(out, "%s\n", asked->view == VIEW_TAU ? expression->tau : expression->marked);
    calce_expression_free(expression);
}

static void write_regex(FILE *out, const calce_automaton *machine)
{
    calce_error error;
    char *pattern = calce_automaton_pattern(machine, LONGEST_REGEX, &error);
    if (!pattern)
        die_of(&error);
    print(out, "%s\n", pattern);
    free(pattern);
}

static calce_automaton *without_assertions(calce_automaton *machine)
{
    if (count_edges_of_kind(machine, CALCE_EDGE_ASSERTION) == 0)
        return machine;
    complain("warning: JSON has no assertions, so they were decided within each word; a search "
             "with this automaton will not look at the text around a match");
    return advance(machine, "trim", NULL);
}

static void write_automaton(FILE *out, const request *asked)
{
    calce_automaton *machine = follow_recipe(&asked->plan);
    switch (asked->format) {
    case FORMAT_TABLE:
        (asked->info ? write_info : write_table)(out, machine);
        break;
    case FORMAT_JSON:
        machine = without_assertions(machine);
        write_json(out, machine);
        break;
    case FORMAT_DOT:
        write_dot(out, machine);
        break;
    case FORMAT_SVG:
        write_picture(out, draw_automaton(machine));
        break;
    case FORMAT_REGEX:
        write_regex(out, machine);
        break;
    }
    calce_automaton_free(machine);
}

int automaton_command(int argc, char **argv)
{
    request asked = {.plan = RECIPE_INIT};
    parse_options(&asked, argc, argv);
    if (asked.help) {
        output_string(help_opening);
        print_recipe_help();
        output_string(help_closing);
    } else {
        count_operands(&asked.plan, "automaton");
        take_format_from_output(&asked);
        refuse_conflicts(&asked);
        check_construction(&asked.plan);
        check_pattern_options(&asked.plan);
        load_operands(&asked.plan);
        FILE *out = open_destination(asked.output);
        (asked.view == VIEW_AUTOMATON ? write_automaton : write_view)(out, &asked);
        close_destinations();
    }
    release_recipe(&asked.plan);
    return EXIT_SUCCESS;
}
