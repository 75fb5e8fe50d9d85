#include "cli/automaton/searching.h"

#include "cli/automaton/json.h"
#include "cli/message.h"

calce_regex *compile_automaton(const calce_automaton *machine, const calce_options *options)
{
    calce_error error;
    calce_regex *regex = calce_compile_automaton(machine, options, &error);
    if (!regex)
        die("%s", error.message);
    return regex;
}

void take_automaton_file(pattern_options *options, const char *operand)
{
    if (options->automaton_file)
        die("a search takes one --automaton; join two with 'calce automaton --then union'");
    options->automaton_file = operand;
}

calce_automaton *read_automaton_to_search(const pattern_options *options)
{
    if (options->source_count > 0 || options->syntax_given)
        die("--automaton takes the place of patterns; leave out -e, -f, -E, -F, -G and --syntax");
    const calce_automaton_options reading = CALCE_AUTOMATON_OPTIONS_INIT;
    return read_json(options->automaton_file, options->library.flags & CALCE_BYTES, &reading);
}
