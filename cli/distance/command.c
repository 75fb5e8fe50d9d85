/* calce distance: the cheapest match of A that is all of B. */
#include "cli/commands.h"
#include "cli/distance/picture.h"
#include "cli/json.h"
#include "cli/message.h"
#include "cli/survey.h"

static const char help_opening[] =
    "Examples:\n"
    "  calce distance kitten sitting                 3, and the edits that give it\n"
    "  calce distance --distance=damerau form from   a swap is one edit\n"
    "  calce distance --syntax=perl 'colou?r' kolor  to the nearest word of a regex\n"
    "\n"
    "Usage: calce distance [OPTION]... A B\n"
    "Print the cost of editing A into B, an alignment, and its CIGAR string.\n"
    "A is a plain string unless a syntax is given; -e or -f may take its place.\n"
    "Without -k, a limit or a budget the cost is unbounded.\n"
    "\n";

static const char help_closing[] =
    "\n"
    "Output:\n"
    "      --json                 print the cost, edits and CIGAR as one object\n"
    "\n"
    "The exit status is 0 if there is an alignment, 1 if not, and 2 on trouble.\n";

enum { OPTION_HELP = FIRST_COMMAND_OPTION, OPTION_JSON };

static const struct option names[] = {
    PATTERN_OPTION_NAMES,
    {"help", no_argument, NULL, OPTION_HELP},
    {"json", no_argument, NULL, OPTION_JSON},
    {NULL, 0, NULL, 0},
};

typedef struct request {
    pattern_options patterns;
    slice text;
    bool json;
    bool help;
} request;

static void parse_request(request *asked, int argc, char **argv)
{
    pattern_options *patterns = &asked->patterns;
    for (int option; (option = next_option(argc, argv, PATTERN_OPTION_LETTERS, names)) >= 0;) {
        asked->help |= option == OPTION_HELP;
        asked->json |= option == OPTION_JSON;
        take_pattern_option(patterns, option, optarg);
    }
    if (asked->help)
        return;
    const int wanted = patterns->source_count > 0 ? 1 : 2;
    if (argc - optind != wanted)
        die("%s, not %d; put quotes around a string with spaces, and see 'calce distance --help'",
            wanted == 2 ? "distance needs two strings" : "with -e or -f, distance needs one string",
            argc - optind);
    if (wanted == 2)
        take_pattern_option(patterns, 'e', argv[optind]);
    asked->text = slice_of(argv[argc - 1]);
    if (!patterns->syntax_given)
        patterns->library.syntax = CALCE_SYNTAX_LITERAL;
    patterns->library.flags |= CALCE_WHOLE_LINE;
    patterns->costs.seeks_lowest = true;
}

static bool counts_bytes(const request *asked)
{
    return asked->patterns.library.flags & CALCE_BYTES;
}

static bool is_plain(const request *asked)
{
    return asked->patterns.library.syntax == CALCE_SYNTAX_LITERAL;
}

static slice pattern_text(const request *asked, size_t index)
{
    const calce_pattern pattern = asked->patterns.patterns[index];
    return slice_at(pattern.text, pattern.length);
}

static size_t length_in(const request *asked, slice text)
{
    return counts_bytes(asked) ? length_of(text) : count_characters(text);
}

/* Complains if the lengths alone rule out an alignment. */
static bool lengths_fit(const request *asked)
{
    if (!is_plain(asked) || asked->patterns.count != 1 ||
        has_edit(asked->patterns.library.distance, INSERTION))
        return true;
    const size_t a = length_in(asked, pattern_text(asked, 0)), b = length_in(asked, asked->text);
    if (a != b)
        complain("no alignment: the strings have %zu and %zu %s, and this distance only "
                 "substitutes; use --distance=levenshtein",
                 a, b, counts_bytes(asked) ? "bytes" : "characters");
    return a == b;
}

static int explain_failure(const request *asked, bool is_open)
{
    const calce_options *library = &asked->patterns.library;
    const cost_options *costs = &asked->patterns.costs;
    if (library->limits || library->max_difference > 0) {
        complain("no alignment keeps within the limits; raise them%s",
                 costs->max_cost_given ? " or -k" : "");
    } else if (costs->max_cost_given) {
        complain("no alignment costs %u or less; raise -k, or leave it out", library->max_cost);
    } else if (!is_open) {
        complain("no alignment keeps within the pattern's budgets; raise them, or add -k");
    } else if (is_plain(asked) && asked->patterns.count == 1) {
        die("the distance is past the limit of %d", HIGHEST_COST);
    } else {
        complain("no alignment: no word of the pattern can be edited into the text at a cost of up "
                 "to %d",
                 HIGHEST_COST);
    }
    return EXIT_NOT_FOUND;
}

/* Returns whether all of the text is a match. */
static bool find_match(calce_matcher *matcher, slice text, calce_match *match)
{
    calce_begin(matcher, text.start, length_of(text));
    const calce_status status = calce_next(matcher, match);
    require(status);
    return status == CALCE_OK;
}

static void print_result(const request *asked, calce_matcher *matcher, const calce_match *match)
{
    calce_alignment alignment;
    require(calce_align(matcher, match, &alignment));
    if (asked->json) {
        output_string("{\"pattern\":");
        output_number(match->pattern);
        json_number_member("cost", match->cost);
        json_alignment_members(&alignment);
        output_string("}\n");
        return;
    }
    output_number(match->cost);
    output_byte('\n');
    const slice word = pattern_text(asked, match->pattern);
    print_picture(is_plain(asked) ? &word : NULL,
                  (edited_text){asked->text, alignment.cigar, counts_bytes(asked)});
    output_string(alignment.cigar);
    output_byte('\n');
}

static int measure(const request *asked)
{
    const pattern_options *patterns = &asked->patterns;
    calce_regex *exact = compile_with_cost(patterns, 0);
    refuse_idle_costs(&patterns->costs, &patterns->library, exact);
    const bool is_open = cost_is_open(&patterns->costs, exact);
    survey costs = survey_for(patterns, exact);
    calce_regex_free(exact);
    calce_match match;
    while (survey_next_pass(&costs)) {
        calce_matcher *matcher = new_matcher(survey_regex(&costs));
        if (find_match(matcher, asked->text, &match))
            survey_note(&costs, match.cost);
        calce_matcher_free(matcher);
    }
    survey_release(&costs);
    calce_regex *regex = compile_with_cost(patterns, survey_final_bound(&costs));
    calce_matcher *matcher = new_matcher(regex);
    const bool found = find_match(matcher, asked->text, &match);
    if (found)
        print_result(asked, matcher, &match);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return found ? EXIT_FOUND : explain_failure(asked, is_open);
}

int distance_command(int argc, char **argv)
{
    request asked = {.patterns.library = CALCE_OPTIONS_INIT};
    parse_request(&asked, argc, argv);
    int status = EXIT_FOUND;
    if (asked.help) {
        output_string(help_opening);
        output_string(PATTERN_OPTIONS_HELP("literal (default), perl, ere, bre or textbook",
                                           "string, as it always is here"));
        output_string(help_closing);
    } else {
        load_patterns(&asked.patterns);
        status = lengths_fit(&asked) ? measure(&asked) : EXIT_NOT_FOUND;
    }
    release_patterns(&asked.patterns);
    return status;
}
