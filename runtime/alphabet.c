#include "runtime/alphabet.h"

size_t alphabet_run_of(const alphabet *symbols, uint32_t code_point)
{
    if (code_point <= LAST_ASCII)
        return code_point;
    size_t run = 0;
    for (size_t count = symbols->run_count; count > 1; count -= count / 2)
        run += symbols->run_starts[run + count / 2] <= code_point ? count / 2 : 0;
    return run;
}

size_t line_start(const alphabet *symbols, const haystack *input, size_t floor, size_t at)
{
    if (symbols->terminator == NO_TERMINATOR || at <= floor)
        return floor;
#ifdef HAVE_MEMRCHR
    const uint8_t *previous = memrchr(input->text + floor, symbols->terminator, at - floor);
    return previous ? (size_t)(previous - input->text) + 1 : floor;
#else
    while (at > floor && input->text[at - 1] != symbols->terminator)
        at--;
    return at;
#endif
}

size_t line_end(const alphabet *symbols, const haystack *input, size_t at)
{
    if (symbols->terminator == NO_TERMINATOR || at >= input->to)
        return input->to;
    const uint8_t *next = memchr(input->text + at, symbols->terminator, input->to - at);
    return next ? character_start(symbols, input, (size_t)(next - input->text)) : input->to;
}
