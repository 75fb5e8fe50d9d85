/* Reading a text as symbols, as runtime/alphabet.h does. */

/* Characters that the patterns do not tell apart have one symbol. Beyond the text it is 0. */
typedef struct name_character {
    unsigned symbol;
    unsigned length;
#if WITH_PRICES
    uint32_t code_point;
#endif
} name_character;

#if WITH_UTF8
enum { NAME_INVALID = 0x110000 };

/* The length of the sequence that starts with a byte beyond ASCII. A byte that is not part of a
 * well-formed one is a character of its own, NAME_INVALID. */
NAME_HELPER unsigned name_decode(const unsigned char *bytes, size_t available, uint32_t *code_point)
{
    if (bytes[0] >= 0xC2 && bytes[0] < 0xE0 && available >= 2 && (bytes[1] & 0xC0) == 0x80) {
        *code_point = (bytes[0] & 0x1FU) << 6 | (bytes[1] & 0x3FU);
        return 2;
    }
    const unsigned length = bytes[0] < 0xF0 ? 3 : 4;
    const uint32_t lowest = length == 3 ? 0x800 : 0x10000;
    uint32_t value = bytes[0] & (0xFFU >> length);
    *code_point = NAME_INVALID;
    if (bytes[0] < 0xE0 || available < length)
        return 1;
    for (unsigned i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    if (value < lowest || value >= NAME_INVALID || (value >= 0xD800 && value <= 0xDFFF))
        return 1;
    *code_point = value;
    return length;
}

NAME_HELPER unsigned name_symbol_of(uint32_t code_point)
{
    size_t run = 0;
#if WITH_TWO_BYTE_TABLE
    if (code_point < 0x800)
        return name_symbols[code_point];
#endif
    for (size_t count = sizeof name_runs / sizeof *name_runs; count > 1; count -= count / 2)
        run += name_runs[run + count / 2] <= code_point ? count / 2 : 0;
    return name_run_symbols[run];
}

/* The character that starts with a byte beyond ASCII. */
NAME_APART name_character name_wide_at(const unsigned char *text, size_t length, size_t at)
{
    name_character wide;
    uint32_t code_point;
    wide.length = name_decode(text + at, length - at, &code_point);
    wide.symbol = name_symbol_of(code_point);
#if WITH_PRICES
    wide.code_point = code_point;
#endif
    return wide;
}

#endif
NAME_HELPER name_character name_at(const unsigned char *text, size_t length, size_t at)
{
    name_character next = NAME_ZERO;
    if (at >= length)
        return next;
#if WITH_UTF8
    if (text[at] >= 0x80)
        return name_wide_at(text, length, at);
#endif
    next.symbol = name_symbols[text[at]];
    next.length = 1;
#if WITH_PRICES
    next.code_point = text[at];
#endif
    return next;
}

#if WITH_UTF8
/* The last place up to `at` where a character that covers it could start. */
NAME_HELPER size_t name_lead_of(const unsigned char *text, size_t at)
{
    size_t lead = at;
    while (lead > 0 && at - lead < 3 && (text[lead] & 0xC0) == 0x80)
        lead--;
    return lead;
}

/* Where the character that covers the byte at `at` starts. */
NAME_HELPER size_t name_start_of(const unsigned char *text, size_t length, size_t at)
{
    const size_t lead = name_lead_of(text, at);
    return lead < at && lead + name_at(text, length, lead).length > at ? lead : at;
}

#endif
NAME_HELPER name_character name_before(const unsigned char *text, size_t length, size_t at)
{
#if WITH_UTF8
    if (at > 0 && text[at - 1] >= 0x80) {
        const size_t lead = name_lead_of(text, at - 1);
        const name_character wide = name_at(text, length, lead);
        if (lead + wide.length == at)
            return wide;
    }
#endif
    return name_at(text, length, at > 0 ? at - 1 : length);
}

/* Assertions see only the kind of character on each side of a position. */
NAME_HELPER unsigned name_side(name_character character)
{
#if WITH_ASSERTIONS
    return name_sides[character.symbol];
#else
    (void)character;
    return 0;
#endif
}

NAME_HELPER int name_between(unsigned byte, unsigned first, unsigned last)
{
    return byte - first <= last - first;
}

NAME_HELPER int name_report(name_match found, name_match *match)
{
    if (match)
        *match = found;
    return 1;
}
