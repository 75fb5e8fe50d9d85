/* calce search: grep, with errors. */
#include "cli/commands.h"
#include "cli/pages.h"
#include "cli/pattern_error.h"
#include "cli/search/pass.h"

#include <stdlib.h>

static void list_engines(void)
{
    for (size_t i = 0; calce_engine_name(i); i++)
        output_definition(0, calce_engine_name(i), calce_engine_summary(i));
}

static bool has_only_empty_patterns(const pattern_options *patterns)
{
    for (size_t i = 0; i < patterns->count; i++)
        if (patterns->patterns[i].length > 0)
            return false;
    return patterns->count > 0;
}

/* The cases in which grep opens no file, and so prints no count either. */
static bool is_pointless(const search_options *options, const calce_regex *regex)
{
    const pattern_options *patterns = &options->patterns;
    if (options->output == PRINT_NAME && options->names_without_match)
        return false;
    if (options->max_count == 0)
        return true;
    if (!options->invert)
        return calce_pattern_count(regex) == 0;
    return has_only_empty_patterns(patterns) &&
           !(patterns->library.flags & (CALCE_WHOLE_WORD | CALCE_WHOLE_LINE));
}

/* One or more passes learn the lowest cost, and the last prints what has it. */
static int search_best(const search_options *options, const calce_regex *regex)
{
    spool held = {0};
    survey costs = survey_for(&options->patterns, regex);
    while (survey_next_pass(&costs))
        search_pass(options, (search_goal){survey_regex(&costs), CALCE_UNLIMITED, &costs}, &held);
    survey_release(&costs);

    /* An engine that is asked for may refuse a lower bound than the one that was given. */
    const bool as_given =
        options->patterns.library.engine && cost_is_bounded(&options->patterns.costs);
    calce_regex *tighter =
        as_given ? NULL : compile_with_cost(&options->patterns, survey_final_bound(&costs));
    const int status =
        search_pass(options, (search_goal){as_given ? regex : tighter, costs.lowest, NULL}, &held);
    calce_regex_free(tighter);
    spool_release(&held);
    return status;
}

static void check_replacement(const char *replacement, const calce_regex *regex)
{
    calce_error error;
    if (calce_check_replacement(regex, replacement, strlen(replacement), &error) == CALCE_OK)
        return;
    complain("--replace: %s", error.message);
    show_pattern(slice_of(replacement), error.position);
    exit_in_trouble();
}

static int search_operands(const search_options *options, const calce_regex *regex)
{
    if (is_pointless(options, regex))
        return EXIT_NOT_FOUND;
    if (options->best)
        return search_best(options, regex);
    return search_pass(options, (search_goal){regex, CALCE_UNLIMITED, NULL}, NULL);
}

int search_command(int argc, char **argv)
{
    search_options options = parse_search_options(argc, argv);
    int status = EXIT_SUCCESS;
    if (options.action == ACTION_HELP) {
        print_search_help();
    } else if (options.action == ACTION_LIST_ENGINES) {
        list_engines();
    } else {
        if (options.patterns.saved_file)
            prefer_huge_heap(options.threads);
        calce_regex *regex = compile_patterns(&options.patterns);
        if (options.replacement)
            check_replacement(options.replacement, regex);
        if (options.action == ACTION_PLAN)
            output_string(calce_plan(regex));
        else
            status = search_operands(&options, regex);
        calce_regex_free(regex);
    }
    release_patterns(&options.patterns);
    return status;
}
