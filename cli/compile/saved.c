/* -o NAME.calce: the compiled patterns, for `calce search --load` and calce_load. */
#include "cli/compile/request.h"
#include "cli/destination.h"
#include "cli/message.h"

#include <string.h>

/* A search by lines takes it to separate two patterns, and one of a whole text as a character. */
static void refuse_newlines(const pattern_options *given)
{
    for (size_t i = 0; i < given->source_count; i++)
        if (!given->sources[i].is_file && strchr(given->sources[i].argument, '\n'))
            die("a pattern holds a newline, whose meaning depends on the search; give two "
                "patterns, or write \\n in the perl syntax");
}

void write_saved(compile_request *asked)
{
    if (asked->c_option)
        die("%s is for C code; leave it out, or use -o NAME.c", asked->c_option);
    pattern_options *given = &asked->patterns;
    refuse_newlines(given);
    /* Limits of 0 tell --best that the bound was given, and is not to be raised. */
    static const calce_edits none = {0};
    if (given->costs.max_cost_given && given->library.max_cost == 0)
        given->library.limits = &none;
    calce_regex *regex = compile_patterns(given);
    const calce_status status =
        calce_save(regex, write_to_destination, open_destination(asked->output));
    if (status != CALCE_OK)
        die("%s: %s", asked->output, calce_status_message(status));
    close_destinations();
    calce_regex_free(regex);
}
