/* The public functions of a compiled regex. */
#include "runtime/regex.h"

void calce_regex_free(calce_regex *regex)
{
    if (regex)
        arena_release(&regex->memory);
}

size_t calce_pattern_count(const calce_regex *regex)
{
    return regex->compiled.pattern_count;
}

size_t calce_group_count(const calce_regex *regex, size_t pattern)
{
    return pattern < regex->compiled.pattern_count ? regex->compiled.group_counts[pattern] : 0;
}

const char *calce_group_name(const calce_regex *regex, size_t pattern, size_t group)
{
    if (group == 0 || group > calce_group_count(regex, pattern))
        return NULL;
    return regex->compiled.group_names[pattern][group - 1];
}

size_t calce_group_index(const calce_regex *regex, size_t pattern, const char *name)
{
    return name && pattern < regex->compiled.pattern_count
               ? group_named(&regex->compiled, pattern, name, strlen(name))
               : CALCE_NONE;
}

size_t calce_max_match_length(const calce_regex *regex)
{
    return longest_match(&regex->compiled, regex->compiled.max_length);
}

unsigned calce_max_cost(const calce_regex *regex)
{
    return regex->compiled.edits.max_cost;
}

size_t calce_min_length(const calce_regex *regex)
{
    return regex->compiled.min_length == NO_LIMIT ? CALCE_NONE : regex->compiled.min_length;
}

const char *calce_plan(const calce_regex *regex)
{
    return regex->strategy.explanation;
}

const calce_options *calce_regex_options(const calce_regex *regex)
{
    return &regex->compiled.options;
}

const char *calce_version(void)
{
    return PACKAGE_VERSION;
}
