/* Checking the caller's options, sets and names. */
#include "automata/api/handle.h"
#include "parser/parse.h"
#include "support/utf8.h"

#include <string.h>

enum {
    ALL_FLAGS = CALCE_EDITS_READ_ANY | CALCE_EDITS_NO_EPSILON,
    HIGHEST_STATE_LIMIT = 200000000 /* so that states and edges have 32-bit numbers */
};

typedef struct class_reading {
    arena *memory;
    calce_pattern source;
    bool bytes;
    const node *root;
} class_reading;

static void read_class(void *argument)
{
    class_reading *job = argument;
    const parse_options options = {.syntax = CALCE_SYNTAX_PERL, .bytes = job->bytes};
    job->root = parse_pattern(job->memory, job->source.text, job->source.length, options).root;
}

/* A fault here must not be reported as one of the pattern's, with a position in that. */
static charset alphabet_of_class(const workshop *shop, calce_pattern source)
{
    class_reading job = {shop->memory, source, shop->bytes, NULL};
    calce_error error;
    if (!try_in(shop, read_class, &job, &error))
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the alphabet is a malformed class: %s", error.message);
    if (job.root->kind != NODE_SET)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "an alphabet in brackets must be a single class");
    return charset_intersection(shop->memory, job.root->set, all_characters(shop->bytes));
}

static charset alphabet_of_list(const workshop *shop, calce_pattern source)
{
    const uint8_t *bytes = (const uint8_t *)source.text;
    char_range *members = ARENA_RESERVE(shop->memory, char_range, source.length);
    size_t count = 0;
    for (size_t at = 0; at < source.length;) {
        const utf8_character next = shop->bytes ? (utf8_character){bytes[at], 1}
                                                : utf8_decode(bytes + at, source.length - at);
        if (next.code_point == INVALID_CODE_POINT)
            REFUSE(shop, CALCE_ERROR_ARGUMENT, "the alphabet is not valid UTF-8");
        members[count++] = (char_range){next.code_point, next.code_point};
        at += next.length;
    }
    return charset_from_ranges(shop->memory, members, count);
}

static charset read_alphabet(const workshop *shop, calce_pattern source)
{
    if (!source.text)
        return all_characters(shop->bytes);
    const bool is_class =
        source.length > 2 && source.text[0] == '[' && source.text[source.length - 1] == ']';
    const charset sigma = (is_class ? alphabet_of_class : alphabet_of_list)(shop, source);
    if (sigma.count == 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the alphabet is empty");
    return sigma;
}

const calce_resources *resources_in(const calce_automaton_options *options,
                                    const calce_options *pattern_options)
{
    if (options && options->size == sizeof *options && options->resources)
        return options->resources;
    return pattern_options && pattern_options->size == sizeof *pattern_options
               ? pattern_options->resources
               : NULL;
}

calce_automaton_options set_up_from(workshop *shop, const calce_automaton_options *given,
                                    bool bytes)
{
    if (given && given->size != sizeof *given)
        REFUSE(shop, CALCE_ERROR_ARGUMENT,
               "the options have the wrong size: start from CALCE_AUTOMATON_OPTIONS_INIT, and link "
               "a library as new as the header");
    const calce_automaton_options options =
        given ? *given : (calce_automaton_options)CALCE_AUTOMATON_OPTIONS_INIT;
    if (options.flags & ~(unsigned)ALL_FLAGS)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the automaton's flags hold an unknown bit");
    if (options.max_states == 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "an automaton must be allowed at least one state");
    shop->bytes = bytes;
    shop->max_states = min_size(options.max_states, HIGHEST_STATE_LIMIT);
    shop->sigma = read_alphabet(shop, options.alphabet);
    return options;
}

charset checked_set(const workshop *shop, calce_set given, const char *owner)
{
    if (!given.ranges && given.count > 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the ranges of %s are NULL", owner);
    const unsigned highest = shop->bytes ? LAST_BYTE : LAST_CODE_POINT;
    char_range *ranges = ARENA_RESERVE(shop->memory, char_range, given.count);
    for (size_t i = 0; i < given.count; i++) {
        const unsigned first = given.ranges[i].first;
        const unsigned last = given.ranges[i].last;
        if (first > last)
            REFUSE(shop, CALCE_ERROR_ARGUMENT, "%s has a range that runs backwards, from %u to %u",
                   owner, first, last);
        if (last > highest)
            REFUSE(shop, CALCE_ERROR_ARGUMENT, "%s has %u, and the highest %s is %u", owner, last,
                   shop->bytes ? "byte" : "code point", highest);
        ranges[i] = (char_range){first, last};
    }
    return charset_intersection(shop->memory,
                                charset_from_ranges(shop->memory, ranges, given.count),
                                all_characters(shop->bytes));
}

size_t method_named(workshop *shop, const char *kind, const calce_method *(*method_at)(size_t),
                    const char *name)
{
    if (!name)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the name of the %s is NULL", kind);
    text_buffer known = {.shop = shop};
    for (size_t index = 0; method_at(index); index++) {
        if (strcmp(method_at(index)->name, name) == 0)
            return index;
        text_add(&known, index > 0 ? ", " : "");
        text_add(&known, method_at(index)->name);
    }
    REFUSE(shop, CALCE_ERROR_ARGUMENT, "there is no %s '%.40s'; choose from %s", kind, name,
           text_in(shop->memory, &known));
}
