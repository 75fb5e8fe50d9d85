#include "cli/cuts.h"

#include "cli/arguments.h"

#include <stdlib.h>

enum {
    /* A stretch and two copies of it stay in the second-level cache. */
    STRETCH_SIZE = 256 << 10,
    TRIES_IN_A_ROW = 16
};

size_t stretch_size(void)
{
    const char *given = getenv("CALCE_STRETCH");
    const uint64_t size = given ? parse_count("CALCE_STRETCH", given) : 0;
    return size > 0 && size < STRETCH_SIZE ? (size_t)size : STRETCH_SIZE;
}

size_t cut_near(const cutter *text, size_t at)
{
    const size_t margin = text->reach + 1;
    if (at < margin)
        at = margin;
    for (size_t i = 0; i < TRIES_IN_A_ROW && at + margin <= text->length; i++, at += 2 * margin)
        if (text->is_quiet(text->context, (calce_span){at - margin, at + margin}))
            return at;
    return text->length;
}

/* Where matches leave no gap, the tries grow sparse. */
size_t next_cut(const cutter *text, size_t start)
{
    size_t cut = text->length;
    for (size_t step = text->spacing; cut == text->length && step < text->length - start; step *= 2)
        cut = cut_near(text, start + step);
    return cut;
}
