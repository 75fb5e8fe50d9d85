/* calce search: grep, with errors. */
#include "cli/commands.h"
#include "cli/search/searcher.h"
#include "cli/walk.h"

#include <stdlib.h>

static void list_engines(void)
{
    for (size_t i = 0; calce_engine_name(i); i++)
        output_definition(0, calce_engine_name(i), calce_engine_summary(i));
}

/* Searching its own output could go on until the disk is full. */
static bool would_feed_on_itself(const search_options *options, const input *file)
{
    return prints_text(options) && options->max_count > 1 && output_goes_to(&file->status);
}

static void visit(walk *files, const input *file, bool nested)
{
    searcher *search = files->context;
    const search_options *options = search->options;
    if (would_feed_on_itself(options, file)) {
        walk_fail(files, file->name, "input file is also the output");
        return;
    }
    const bool several = nested || options->operand_count > 1;
    search_input(search, file,
                 options->names == NAMES_IF_SEVERAL ? several : options->names == NAMES_ALWAYS);
    if (search->source.error)
        walk_fail(files, file->name, strerror(search->source.error));
    if (search->now.withheld)
        complain("%s: binary file matches", file->name);
    print_summary(&search->out, search->now.selected);
    files->stopped = options->output == PRINT_NOTHING && search->any_selected;
}

static bool has_only_empty_patterns(const pattern_options *patterns)
{
    for (size_t i = 0; i < patterns->count; i++)
        if (patterns->patterns[i].length > 0)
            return false;
    return patterns->count > 0;
}

/* The cases in which grep opens no file, and so prints no count either. */
static bool is_pointless(const search_options *options)
{
    const pattern_options *patterns = &options->patterns;
    if (options->output == PRINT_NAME && options->names_without_match)
        return false;
    if (options->max_count == 0)
        return true;
    if (!options->invert)
        return patterns->count == 0;
    return has_only_empty_patterns(patterns) &&
           !(patterns->library.flags & (CALCE_WHOLE_WORD | CALCE_WHOLE_LINE));
}

static int search_operands(const search_options *options, const calce_regex *regex)
{
    if (is_pointless(options))
        return EXIT_NOT_FOUND;
    searcher search;
    searcher_open(&search, options, regex);
    walk files = {.recursive = options->recursive,
                  .silent = options->no_messages,
                  .visit = visit,
                  .context = &search};
    walk_operands(&files, options->operands, options->operand_count);
    searcher_close(&search);
    if (files.failed && !files.stopped)
        return EXIT_TROUBLE;
    return search.any_selected ? EXIT_FOUND : EXIT_NOT_FOUND;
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
        calce_regex *regex = compile_patterns(&options.patterns);
        if (options.action == ACTION_PLAN)
            output_string(calce_plan(regex));
        else
            status = search_operands(&options, regex);
        calce_regex_free(regex);
    }
    release_patterns(&options.patterns);
    return status;
}
