#include "cli/pattern_options.h"

#include "cli/automaton/searching.h"
#include "cli/message.h"
#include "cli/pattern_error.h"
#include "cli/reader.h"

#include <stdlib.h>
#include <string.h>

/* Indexed by the values. */
static const choice syntaxes[] = {
    {"perl", CALCE_SYNTAX_PERL},         {"ere", CALCE_SYNTAX_ERE},
    {"bre", CALCE_SYNTAX_BRE},           {"literal", CALCE_SYNTAX_LITERAL},
    {"textbook", CALCE_SYNTAX_TEXTBOOK}, {NULL, 0},
};

static void set_syntax(pattern_options *options, int syntax)
{
    if (options->syntax_given && options->library.syntax != (calce_syntax)syntax)
        die("the syntaxes %s and %s conflict; give only one of -E, -F, -G and --syntax",
            syntaxes[options->library.syntax].name, syntaxes[syntax].name);
    options->library.syntax = (calce_syntax)syntax;
    options->syntax_given = true;
}

static void add_source(pattern_options *options, const char *argument, bool is_file)
{
    options->sources = resize(options->sources, options->source_count + 1, sizeof(pattern_source));
    options->sources[options->source_count++] =
        (pattern_source){.argument = argument, .is_file = is_file};
}

void take_pattern_option(pattern_options *options, int option, const char *argument)
{
    switch (option) {
    case 'e':
    case 'f':
        add_source(options, argument, option == 'f');
        break;
    case 'E':
        set_syntax(options, CALCE_SYNTAX_ERE);
        break;
    case 'F':
        set_syntax(options, CALCE_SYNTAX_LITERAL);
        break;
    case 'G':
        set_syntax(options, CALCE_SYNTAX_BRE);
        break;
    case OPTION_SYNTAX:
        set_syntax(options, parse_choice("--syntax", argument, syntaxes,
                                         "perl, ere, bre, literal or textbook"));
        break;
    case 'i':
        options->library.flags |= CALCE_CASELESS;
        break;
    case 'w':
        options->library.flags |= CALCE_WHOLE_WORD;
        break;
    case 'x':
        options->library.flags |= CALCE_WHOLE_LINE;
        break;
    case OPTION_BYTES:
        options->library.flags |= CALCE_BYTES;
        break;
    case OPTION_LONGEST:
        options->library.flags |= CALCE_LONGEST;
        break;
    default:
        take_cost_option(&options->costs, &options->library, option, argument);
    }
}

static bool names_standard_input(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static const char *option_on_standard_input(const pattern_options *options)
{
    for (size_t i = 0; i < options->source_count; i++)
        if (options->sources[i].is_file && names_standard_input(options->sources[i].argument))
            return "-f";
    if (names_standard_input(options->automaton_file))
        return "--automaton";
    if (names_standard_input(options->saved_file))
        return "--load";
    return names_standard_input(options->costs.table_path) ? "--costs" : NULL;
}

void refuse_shared_input(const pattern_options *options, char *const *operands, size_t count)
{
    const char *option = option_on_standard_input(options);
    bool is_searched = count == 0;
    for (size_t i = 0; i < count; i++)
        is_searched = is_searched || names_standard_input(operands[i]);
    if (option && is_searched)
        die("standard input can be read only once, and '%s -' takes it; name a file to search",
            option);
}

static void add_pattern(pattern_options *options, slice text)
{
    if (options->count == options->capacity) {
        options->capacity = 2 * options->capacity + 1;
        options->patterns = resize(options->patterns, options->capacity, sizeof(calce_pattern));
    }
    options->patterns[options->count++] = (calce_pattern){text.start, length_of(text)};
}

/* In an argument a newline separates patterns, so one at the end adds an empty pattern. */
static void add_argument(pattern_options *options, slice text)
{
    if (options->library.flags & (CALCE_LINES | CALCE_NUL_LINES))
        for (const char *end; (end = find_byte(text, '\n')) < text.end; text.start = end + 1)
            add_pattern(options, (slice){text.start, end});
    add_pattern(options, text);
}

static void add_file(pattern_options *options, pattern_source *source)
{
    slice text;
    source->contents = read_file(source->argument, &text);
    if (strncmp(text.start, "\x1F\x8B\x08", 3) == 0)
        die("%s: the patterns are compressed with gzip; unpack them first",
            input_name(source->argument));
    while (text.start < text.end) {
        const text_line line = first_line(text, '\n');
        add_pattern(options, without_line_end(line));
        text.start = line.next;
    }
}

void reject_patterns(const pattern_options *options, const calce_error *error)
{
    if (error->code == CALCE_ERROR_ENGINE)
        die("%s; leave out --engine, or see --list-engines", error->message);
    if (options->saved_file)
        die("%s: %s", input_name(options->saved_file), error->message);
    if (error->pattern >= options->count)
        die("%s", error->message);
    const pattern_source *source = &options->sources[options->source_count - 1];
    while (source->first_pattern > error->pattern)
        source--;
    if (source->is_file)
        complain("%s:%zu: %s", input_name(source->argument),
                 error->pattern - source->first_pattern + 1, error->message);
    else
        complain("%s", error->message);
    const calce_pattern pattern = options->patterns[error->pattern];
    show_pattern(slice_at(pattern.text, pattern.length), error->position);
    exit_in_trouble();
}

void load_patterns(pattern_options *options)
{
    settle_costs(&options->costs, &options->library);
    if (options->automaton_file)
        options->automaton = read_automaton_to_search(options);
    for (size_t i = 0; i < options->source_count; i++) {
        pattern_source *source = &options->sources[i];
        source->first_pattern = options->count;
        if (source->is_file)
            add_file(options, source);
        else
            add_argument(options, slice_of(source->argument));
    }
}

static calce_regex *try_loading(const pattern_options *options, const calce_options *library,
                                calce_error *error)
{
    calce_load_options loading = CALCE_LOAD_OPTIONS_INIT;
    loading.flags = library->flags & (CALCE_LINES | CALCE_NUL_LINES | CALCE_PER_PATTERN);
    loading.max_cost = library->max_cost;
    loading.engine = library->engine;
    return calce_load(options->saved.start, length_of(options->saved), &loading, error);
}

static calce_regex *try_compiling(const pattern_options *options, const calce_options *library,
                                  calce_error *error)
{
    if (options->saved_file)
        return try_loading(options, library, error);
    return options->automaton
               ? calce_compile_automaton(options->automaton, library, error)
               : calce_compile_set(options->patterns, options->count, library, error);
}

static bool is_engine(const char *name)
{
    for (size_t i = 0; name && calce_engine_name(i); i++)
        if (strcmp(name, calce_engine_name(i)) == 0)
            return true;
    return false;
}

/* A bound that is raised starts at 0, which an engine for errors may refuse. */
static calce_regex *plan_exact_pass(const pattern_options *options)
{
    calce_options library = options->library;
    library.engine = NULL;
    calce_error error;
    calce_regex *regex = try_compiling(options, &library, &error);
    if (!regex || cost_is_open(&options->costs, regex))
        return regex;
    calce_regex_free(regex);
    return NULL;
}

calce_regex *compile_with_cost(const pattern_options *options, unsigned max_cost)
{
    calce_options library = options->library;
    library.max_cost = max_cost;
    calce_error error;
    calce_regex *regex = try_compiling(options, &library, &error);
    if (!regex && max_cost == 0 && options->costs.seeks_lowest && is_engine(library.engine))
        regex = plan_exact_pass(options);
    if (!regex)
        reject_patterns(options, &error);
    return regex;
}

/* Takes over the options of the file, as if they had been given. */
static calce_regex *load_saved(pattern_options *options)
{
    options->saved_contents = read_file(options->saved_file, &options->saved);
    calce_options *library = &options->library;
    /* Whether the engine must run the saved bound depends on that bound. */
    const char *engine = library->engine;
    library->engine = NULL;
    calce_regex *regex = compile_with_cost(options, CALCE_AS_SAVED);
    adopt_costs(&options->costs, library, calce_regex_options(regex));
    library->flags = calce_regex_options(regex)->flags;
    library->engine = engine;
    if (!engine)
        return regex;
    calce_regex_free(regex);
    return compile_with_cost(options, library->max_cost);
}

calce_regex *compile_patterns(pattern_options *options)
{
    calce_regex *regex = NULL;
    if (options->saved_file) {
        regex = load_saved(options);
    } else {
        load_patterns(options);
        regex = compile_with_cost(options, options->library.max_cost);
    }
    refuse_idle_costs(&options->costs, &options->library, regex);
    warn_of_deletion(&options->costs, &options->library, calce_min_length(regex));
    return regex;
}

void release_patterns(pattern_options *options)
{
    for (size_t i = 0; i < options->source_count; i++)
        free(options->sources[i].contents);
    free(options->saved_contents);
    free(options->costs.pairs);
    calce_automaton_free(options->automaton);
    free(options->sources);
    free(options->patterns);
}
