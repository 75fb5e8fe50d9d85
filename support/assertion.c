#include "support/assertion.h"

/* Rows and columns of the truth table, so that each assertion reads as its definition. */
static context_set before(side kind)
{
    return (((context_set)1 << SIDE_COUNT) - 1) << (kind * SIDE_COUNT);
}

static context_set after(side kind)
{
    context_set column = 0;
    for (side row = 0; row < SIDE_COUNT; row++)
        column |= context_between(row, kind);
    return column;
}

context_set assertion_contexts(assertion condition)
{
    const bool unicode = assertion_in_ascii(condition) != condition;
    const context_set word_before =
        before(SIDE_ASCII_WORD) | (unicode ? before(SIDE_UNICODE_WORD) : 0);
    const context_set word_after =
        after(SIDE_ASCII_WORD) | (unicode ? after(SIDE_UNICODE_WORD) : 0);
    const context_set line_start = before(SIDE_EDGE) | before(SIDE_LINE_FEED);
    const context_set line_end = after(SIDE_EDGE) | after(SIDE_LINE_FEED);
    const context_set inside_crlf = context_between(SIDE_CARRIAGE_RETURN, SIDE_LINE_FEED);

    switch (condition) {
    case ASSERT_TEXT_START:
        return before(SIDE_EDGE);
    case ASSERT_TEXT_END:
        return after(SIDE_EDGE);
    case ASSERT_LINE_START:
        return line_start;
    case ASSERT_LINE_END:
        return line_end;
    case ASSERT_CRLF_LINE_START:
        return (line_start | before(SIDE_CARRIAGE_RETURN)) & ~inside_crlf;
    case ASSERT_CRLF_LINE_END:
        return (line_end | after(SIDE_CARRIAGE_RETURN)) & ~inside_crlf;
    case ASSERT_WORD_BOUNDARY:
    case ASSERT_ASCII_WORD_BOUNDARY:
        return word_before ^ word_after;
    case ASSERT_NOT_WORD_BOUNDARY:
        /* An invalid byte may be part of a letter in another encoding. */
        return ~(word_before ^ word_after) & ~before(SIDE_INVALID) & ~after(SIDE_INVALID);
    case ASSERT_ASCII_NOT_WORD_BOUNDARY:
        return ~(word_before ^ word_after);
    case ASSERT_WORD_START:
    case ASSERT_ASCII_WORD_START:
        return ~word_before & word_after;
    case ASSERT_WORD_END:
    case ASSERT_ASCII_WORD_END:
        return word_before & ~word_after;
    case ASSERT_NO_WORD_BEFORE:
    case ASSERT_ASCII_NO_WORD_BEFORE:
        return ~word_before;
    case ASSERT_NO_WORD_AFTER:
    case ASSERT_ASCII_NO_WORD_AFTER:
        return ~word_after;
    case ASSERT_AFTER_LINE_FEED:
        return before(SIDE_LINE_FEED);
    case ASSERT_BEFORE_LINE_FEED:
        return after(SIDE_LINE_FEED);
    case ASSERTION_COUNT:
        break;
    }
    return 0;
}
