/* Searching with DFAs. In the direct style, name_find_end is written for the forward one. */

#if !WITH_DIRECT_SEARCH
/* Finds where the leftmost match from `at` on ends. Returns its pattern plus one, or 0. */
static size_t name_find_end(const unsigned char *text, size_t length, size_t at, size_t *end)
{
    size_t found = 0;
    for (size_t state = name_forward_starts[name_side(name_before(text, length, at))];
         state != 0;) {
#if WITH_LEAPS
        if (state <= NAME_LAST_START) {
            at = name_leap(text, length, at);
            state = name_forward_starts[name_side(name_before(text, length, at))];
        }
#endif
        const name_character next = name_at(text, length, at);
        const size_t verdict = name_forward_rows[state];
        if (verdict != 0 && name_forward_verdicts[verdict + name_side(next)] != 0) {
            found = name_forward_verdicts[verdict + name_side(next)];
            *end = at;
        }
        state = name_forward_rows[state + name_forward_columns[next.symbol]];
        at += next.length;
    }
    return found;
}

#endif
#if WITH_BACKWARD_SCAN
/* The leftmost start, from `floor` on, of a match that ends at `at`. */
static size_t name_find_start(const unsigned char *text, size_t length, size_t floor, size_t at)
{
    size_t start = at;
    for (size_t state = name_backward_starts[name_side(name_at(text, length, at))]; state != 0;) {
        const name_character previous = name_before(text, length, at);
        if (name_backward_verdicts[name_backward_rows[state] + name_side(previous)] != 0)
            start = at;
        if (at <= floor)
            break;
        state = name_backward_rows[state + name_backward_columns[previous.symbol]];
        at -= previous.length;
    }
    return start;
}

#endif
void name_begin(name_cursor *cursor, const char *text, size_t length)
{
    cursor->text = (const unsigned char *)text;
    cursor->length = length;
    cursor->position = 0;
    cursor->previous_end = NAME_NONE;
}

int name_next(name_cursor *cursor, name_match *match)
{
    while (cursor->position != NAME_NONE) {
        const size_t from = cursor->position;
        name_match found = {0, 0, 0, 0};
        const size_t verdict = name_find_end(cursor->text, cursor->length, from, &found.end);
        cursor->position = NAME_NONE;
        if (verdict == 0)
            break;
#if WITH_EMPTY_WORD
        /* An empty match is not reported where the previous match ended. */
        if (found.end == cursor->previous_end) {
            if (from < cursor->length)
                cursor->position = from + name_at(cursor->text, cursor->length, from).length;
            continue;
        }
#endif
        cursor->position = cursor->previous_end = found.end;
        found.pattern = verdict - 1;
#if WITH_BACKWARD_SCAN
        if (match)
            found.start = name_find_start(cursor->text, cursor->length, from, found.end);
#elif WITH_FIXED_LENGTH
        found.start = found.end - NAME_MATCH_LENGTH;
#endif
        return name_report(found, match);
    }
    return 0;
}
