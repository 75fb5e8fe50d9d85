#include "runtime/program.h"

/* A match has no more characters than its longest word and its insertions, and each character that
 * is foreign to the patterns costs an edit. */
size_t earliest_start_within(const program *compiled, uint32_t max_length, const haystack *input,
                             size_t floor, size_t end)
{
    compiled = compiled->relaxed ? compiled->relaxed : compiled;
    const alphabet *symbols = &compiled->symbols;
    const edit_model edits = compiled->edits;
    size_t characters = longest_match(compiled, max_length);
    size_t foreigners = 0;
    size_t start = end;
    for (; start > floor && characters > 0; start--) {
        const uint8_t byte = input->text[start - 1];
        foreigners += compiled->foreign[byte];
        if (foreigners > edits.max_cost || byte == symbols->terminator)
            break;
        characters -= !(symbols->utf8 & utf8_is_continuation(byte));
    }
    return max_size(floor, character_start(symbols, input, start));
}

size_t earliest_start(const program *compiled, const haystack *input, size_t floor, size_t end)
{
    return earliest_start_within(compiled, compiled->max_length, input, floor, end);
}

size_t group_named(const program *compiled, size_t pattern, const char *name, size_t length)
{
    for (size_t i = 0; i < compiled->group_counts[pattern]; i++) {
        const char *candidate = compiled->group_names[pattern][i];
        if (candidate && strlen(candidate) == length && memcmp(candidate, name, length) == 0)
            return i + 1;
    }
    return CALCE_NONE;
}
