#include "cli/pattern_options.h"

#include "cli/message.h"
#include "cli/pattern_error.h"
#include "cli/reader.h"

#include <errno.h>
#include <stdlib.h>

const char pattern_options_help[] =
    "Patterns:\n"
    "  -e, --regexp=PATTERN       a pattern; may be repeated\n"
    "  -f, --file=FILE            patterns from FILE, one a line\n"
    "      --syntax=NAME          perl (default), ere, bre, literal or textbook\n"
    "  -E, --extended-regexp      the same as --syntax=ere\n"
    "  -G, --basic-regexp         the same as --syntax=bre\n"
    "  -F, --fixed-strings        the same as --syntax=literal\n"
    "  -i, --ignore-case          let upper and lower case match each other\n"
    "  -w, --word-regexp          no word character just before or after a match\n"
    "  -x, --line-regexp          a match is a whole line\n"
    "  -k, --max-cost=N           allow up to N errors in a match\n"
    "      --distance=NAME        which edits are errors: levenshtein (default),\n"
    "                             hamming, damerau or indel\n"
    "      --longest              take the longest alternative, not the first\n"
    "      --bytes                a character is a byte, not a UTF-8 sequence\n";

/* Both lists are indexed by their values. */
static const choice syntaxes[] = {
    {"perl", CALCE_SYNTAX_PERL},         {"ere", CALCE_SYNTAX_ERE},
    {"bre", CALCE_SYNTAX_BRE},           {"literal", CALCE_SYNTAX_LITERAL},
    {"textbook", CALCE_SYNTAX_TEXTBOOK}, {NULL, 0},
};

static const choice distances[] = {
    {"levenshtein", CALCE_LEVENSHTEIN},
    {"hamming", CALCE_HAMMING},
    {"damerau", CALCE_DAMERAU},
    {"indel", CALCE_INDEL},
    {NULL, 0},
};

static void set_syntax(pattern_options *options, int syntax)
{
    if (options->syntax_given && options->library.syntax != (calce_syntax)syntax)
        die("the syntaxes %s and %s conflict; give only one of -E, -F, -G and --syntax",
            syntaxes[options->library.syntax].name, syntaxes[syntax].name);
    options->library.syntax = (calce_syntax)syntax;
    options->syntax_given = true;
}

static void set_distance(pattern_options *options, int distance)
{
    if (options->distance_given && options->library.distance != (calce_distance)distance)
        die("the distances %s and %s conflict; give --distance once",
            distances[options->library.distance].name, distances[distance].name);
    options->library.distance = (calce_distance)distance;
    options->distance_given = true;
}

static unsigned parse_cost(const char *argument)
{
    const uint64_t cost = parse_count("-k", argument);
    if (cost > UINT_MAX)
        die("-k %s is past the limit on errors; allow fewer", argument);
    return (unsigned)cost;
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
    case OPTION_DISTANCE:
        set_distance(options, parse_choice("--distance", argument, distances,
                                           "levenshtein, hamming, damerau or indel"));
        break;
    case 'k':
        options->library.max_cost = parse_cost(argument);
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
    }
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
    input file;
    reader lines = {0};
    slice text;
    if (!open_input(&file, source->argument))
        die("%s: %s", file.name, strerror(errno));
    reader_start(&lines, &file);
    if (!read_whole(&lines, &text))
        die("%s: %s", file.name, strerror(lines.error));
    close_input(&file);
    source->contents = lines.data;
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
    exit(EXIT_TROUBLE);
}

static void warn_of_deletion(const calce_regex *regex, const calce_options *options)
{
    if (options->max_cost > 0 && options->distance != CALCE_HAMMING &&
        options->max_cost >= calce_min_length(regex))
        complain("warning: -k %u lets the whole pattern be deleted, so almost any text matches; "
                 "lower -k or lengthen the pattern",
                 options->max_cost);
}

void load_patterns(pattern_options *options)
{
    for (size_t i = 0; i < options->source_count; i++) {
        pattern_source *source = &options->sources[i];
        source->first_pattern = options->count;
        if (source->is_file)
            add_file(options, source);
        else
            add_argument(options, slice_of(source->argument));
    }
}

calce_regex *compile_patterns(pattern_options *options)
{
    load_patterns(options);
    calce_error error;
    calce_regex *regex =
        calce_compile_set(options->patterns, options->count, &options->library, &error);
    if (!regex)
        reject_patterns(options, &error);
    warn_of_deletion(regex, &options->library);
    return regex;
}

void release_patterns(pattern_options *options)
{
    for (size_t i = 0; i < options->source_count; i++)
        free(options->sources[i].contents);
    free(options->sources);
    free(options->patterns);
}
