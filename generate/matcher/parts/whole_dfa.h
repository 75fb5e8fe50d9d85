/* Matching a whole text with a DFA. In the direct style, name_whole is written for it. */

#if !WITH_DIRECT_WHOLE
/* Returns the number of the pattern plus one, or 0. */
static size_t name_whole(const unsigned char *text, size_t length)
{
    size_t state = name_whole_starts[0];
    for (size_t at = 0; at < length && state != 0;) {
#if WITH_BYTE_COLUMNS
        /* A short text is read to its end, since a branch on its bytes is hard to predict. */
        for (const size_t stop = length - at < 64 ? length : at + 64; at < stop; at++) {
#if WITH_PACKED_COLUMNS
            const uint64_t column = name_whole_packed[name_whole_columns[text[at]]];
            state = (size_t)(column >> state | column << (-state & 63)) & 60;
#else
            state = name_whole_rows[state + name_whole_columns[text[at]]];
#endif
        }
#else
        const name_character next = name_at(text, length, at);
        state = name_whole_rows[state + name_whole_columns[next.symbol]];
        at += next.length;
#endif
    }
#if WITH_PACKED_COLUMNS
    return name_whole_verdicts[state / 4];
#else
    return name_whole_rows[state];
#endif
}

#endif
int name_matches(const char *text, size_t length, name_match *match)
{
    const size_t verdict = name_whole((const unsigned char *)text, length);
    if (match && verdict != 0) {
        const name_match found = {0, length, verdict - 1, 0};
        *match = found;
    }
    return verdict != 0;
}
