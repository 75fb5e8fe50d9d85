/* calce explain: one HTML page on which to watch a pattern's automata read a text. */
#include "cli/automaton/searching.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/explain/tour.h"
#include "cli/explain/values.h"
#include "cli/output.h"
#include "cli/reader.h"

static const char help_opening[] =
    "Examples:\n"
    "  calce explain '(AT|GA)(AG|AAA)*' dna.txt -o page.html\n"
    "  calce explain -k 2 --distance damerau colour notes.txt -o page.html\n"
    "  echo ushers | calce explain -e he -e she -e hers - -o page.html\n"
    "  calce explain -x '(a|b)*abb' --then minimize words.txt -o page.html\n"
    "\n"
    "Usage: calce explain [OPTION]... PATTERN [FILE] -o PAGE.html\n"
    "Write a page that shows the parse tree, position sets and automata of PATTERN,\n"
    "and steps them through FILE. It works offline. FILE '-' is standard input; with\n"
    "no FILE the text is a shortest word of PATTERN. --build and --then choose one\n"
    "automaton in place of the usual ones. Drawing needs Graphviz.\n"
    "\n";

static const char help_closing[] =
    "\n"
    "Output:\n"
    "      --longest              mark the longest alternative, not the first\n"
    "  -o, --output=FILE          write the page to FILE\n";

enum { OPTION_HELP = FIRST_OPTION_AFTER_RECIPE };

static const struct option names[] = {
    RECIPE_OPTION_NAMES,
    {"help", no_argument, NULL, OPTION_HELP},
    {"output", required_argument, NULL, 'o'},
    {NULL, 0, NULL, 0},
};

typedef struct request {
    recipe plan;
    const char *file; /* NULL if there is none */
    const char *output;
    bool help;
} request;

static bool chooses_automaton(const recipe *plan)
{
    return plan->construction || plan->step_count > 0 || plan->operands[0].kind == OPERAND_JSON;
}

/* FILE is the last plain operand, if the recipe can spare one. */
static const char *take_file(recipe *plan)
{
    for (size_t i = plan->operand_count; plan->operand_count > operands_needed(plan) && i-- > 0;) {
        const operand last = plan->operands[i];
        if (last.kind != OPERAND_PLAIN)
            continue;
        memmove(&plan->operands[i], &plan->operands[i + 1],
                (--plan->operand_count - i) * sizeof last);
        return last.argument;
    }
    return NULL;
}

static void refuse_overwriting(const char *source, const char *output)
{
    struct stat read, written;
    if (source && stat(source, &read) == 0 && stat(output, &written) == 0 &&
        S_ISREG(read.st_mode) && read.st_dev == written.st_dev && read.st_ino == written.st_ino)
        die("the page would overwrite the text %s; give -o another name", source);
}

static void settle(request *asked)
{
    recipe *plan = &asked->plan;
    asked->file = take_file(plan);
    if (asked->file && plan->operand_count > operands_needed(plan))
        die("explain takes one pattern and one file; for several patterns put -e before each");
    count_operands(plan, "explain");
    if (!asked->output)
        die("explain needs -o PAGE.html, or '-o -' for standard output");
    refuse_overwriting(asked->file, asked->output);
    if (asked->file && strcmp(asked->file, "-") == 0 && readers_of_standard_input(plan) > 0)
        die("standard input can be read only once; put the text in a file");
    check_construction(plan);
    check_error_options(plan);
    /* It still serves to mark the matches. */
    plan->has_option[OPTION_LONGEST] = false;
    if (plan->construction || plan->step_count > 0 ||
        (plan->operands[0].kind == OPERAND_JSON && plan->given.syntax_given))
        check_pattern_options(plan);
    load_operands(plan);
}

/* Whether a search for the pattern still tells where the automaton accepts. */
static bool keeps_matches(const recipe *plan)
{
    static const char *const harmless[] = {"eliminate", "determinize", "minimize", "trim",
                                           "search"};
    size_t kept = 0;
    for (size_t i = 0; i < plan->step_count; i++)
        for (size_t j = 0; j < sizeof harmless / sizeof harmless[0]; j++)
            kept += strcmp(plan->steps[i]->name, harmless[j]) == 0;
    return kept == plan->step_count && plan->operands[0].kind != OPERAND_JSON;
}

static calce_regex *compile_search(const recipe *plan, const calce_automaton *machine)
{
    const operand *first = &plan->operands[0];
    calce_options options = first->patterns.library;
    options.flags |= CALCE_LINES;
    if (keeps_matches(plan)) {
        calce_error error;
        calce_regex *regex =
            calce_compile_set(first->patterns.patterns, first->patterns.count, &options, &error);
        if (!regex)
            reject_operand(first, &error);
        return regex;
    }
    if (first->kind != OPERAND_JSON) {
        /* The automaton already has the errors and both cases in it. */
        const unsigned flags = options.flags & ~(unsigned)CALCE_CASELESS;
        options = (calce_options)CALCE_OPTIONS_INIT;
        options.flags = flags;
    }
    return compile_automaton(machine, &options);
}

/* These two return the memory that holds the text. */
static char *read_text(const char *file, bool bytes, slice *text)
{
    char *memory = read_file(file, text);
    if (!bytes && length_of(*text) >= 2 &&
        (memcmp(text->start, "\xFF\xFE", 2) == 0 || memcmp(text->start, "\xFE\xFF", 2) == 0))
        die("%s: this is UTF-16; convert it with 'iconv -f UTF-16 -t UTF-8'", input_name(file));
    return memory;
}

static char *invent_text(const recipe *plan, const calce_automaton *machine, slice *text)
{
    calce_automaton *built =
        machine ? NULL : try_building(&plan->operands[0], "thompson", plan->options, NULL);
    calce_word word = {0};
    if (machine || built)
        calce_automaton_inspect(machine ? machine : built, NULL, &word, NULL);
    calce_automaton_free(built);
    *text = word.text ? slice_at(word.text, word.length) : slice_of("");
    return word.text;
}

static json_t *shown_string(slice text)
{
    gatherer shown;
    put_shown(start_gathering(&shown), text);
    return owned_string(finish_gathering(&shown));
}

static void describe_patterns(json_t *data, const recipe *plan)
{
    enum { MOST_PATTERNS = 20, MOST_BYTES = 1000 };
    json_t *list = set(data, "patterns", json_array());
    const operand *first = &plan->operands[0];
    if (first->kind == OPERAND_JSON)
        append(list, shown_string(slice_of(input_name(first->argument))));
    for (size_t i = 0; i < first->patterns.count; i++) {
        const calce_pattern pattern = first->patterns.patterns[i];
        if (i == MOST_PATTERNS || pattern.length > MOST_BYTES) {
            append(list, owned_string(formatted("(%zu not shown)", first->patterns.count - i)));
            break;
        }
        append(list, shown_string(slice_at(pattern.text, pattern.length)));
    }
}

static json_t *describe_settings(const calce_options *options)
{
    static const char *const distances[] = {"Levenshtein", "Hamming", "Damerau", "indel"};
    static const choice flags[] = {{"ignoring case", CALCE_CASELESS},
                                   {"whole words", CALCE_WHOLE_WORD},
                                   {"whole lines", CALCE_WHOLE_LINE},
                                   {"bytes", CALCE_BYTES},
                                   {NULL, 0}};
    json_t *list = json_array();
    if (options->max_cost > 0) {
        append(list, owned_string(formatted("k = %u", options->max_cost)));
        append(list, owned_string(formatted("%s distance", distances[options->distance])));
    }
    for (const choice *flag = flags; flag->name; flag++)
        if (options->flags & (unsigned)flag->value)
            append(list, json_string(flag->name));
    return list;
}

static json_t *describe_source(const char *file, const excerpt *passage)
{
    if (!file)
        return json_string("No file was given: this is a shortest word.");
    gatherer note;
    FILE *out = start_gathering(&note);
    put_string(out, "Text: ");
    put_shown(out, slice_of(input_name(file)));
    if (passage->is_whole)
        put_string(out, ".");
    else
        print(out,
              " is too long to trace (%zu bytes): these are %d characters or fewer from its "
              "first lines%s.",
              length_of(passage->text), MOST_CHARACTERS_SHOWN,
              passage->match_count ? " with a match" : "");
    return owned_string(finish_gathering(&note));
}

static void explain(const request *asked)
{
    const recipe *plan = &asked->plan;
    const unsigned flags = plan->given.library.flags;
    calce_automaton *machine = chooses_automaton(plan) ? follow_recipe(plan) : NULL;
    calce_regex *regex = compile_search(plan, machine);
    calce_matcher *matcher = calce_matcher_new(regex);
    if (!matcher)
        require(CALCE_ERROR_MEMORY);
    const bool bytes = machine ? calce_automaton_shape_of(machine)->bytes : flags & CALCE_BYTES;
    slice text;
    char *memory =
        asked->file ? read_text(asked->file, bytes, &text) : invent_text(plan, machine, &text);
    FILE *out = open_destination(asked->output);

    const excerpt passage = choose_excerpt(text, bytes, matcher);
    page result = start_page(&passage, flags & CALCE_WHOLE_LINE);
    describe_patterns(result.data, plan);
    set(result.data, "settings", describe_settings(&plan->operands[0].patterns.library));
    set(result.data, "text", describe_excerpt(&passage, matcher));
    set(result.data, "source", describe_source(asked->file, &passage));
    if (machine)
        add_chosen_views(&result, plan, machine);
    else
        add_usual_views(&result, plan);
    finish_page(&result, out);
    close_destinations();

    free(passage.lines);
    free(memory);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    calce_automaton_free(machine);
}

int explain_command(int argc, char **argv)
{
    static const char letters[] = RECIPE_OPTION_LETTERS "o:";
    request asked = {.plan = RECIPE_INIT};
    for (int option; (option = next_own_option(&asked.plan, argc, argv, letters, names)) >= 0;) {
        if (option == 'o')
            asked.output = optarg;
        else
            asked.help = true;
    }
    if (asked.help) {
        output_string(help_opening);
        print_recipe_help();
        output_string(help_closing);
    } else {
        settle(&asked);
        explain(&asked);
    }
    release_recipe(&asked.plan);
    return EXIT_SUCCESS;
}
