/* Zero-width assertions. Each depends only on the kind of character on either side of a position,
 * so it is stored as a truth table over those pairs. */
#ifndef CALCE_SUPPORT_ASSERTION_H
#define CALCE_SUPPORT_ASSERTION_H

#include <stdbool.h>
#include <stdint.h>

typedef enum assertion {
    ASSERT_TEXT_START, /* \A; in line mode a line is the text */
    ASSERT_TEXT_END,
    ASSERT_LINE_START, /* (?m)^ */
    ASSERT_LINE_END,
    ASSERT_CRLF_LINE_START, /* (?mR)^ */
    ASSERT_CRLF_LINE_END,
    ASSERT_WORD_BOUNDARY,
    ASSERT_NOT_WORD_BOUNDARY,
    ASSERT_WORD_START, /* \< */
    ASSERT_WORD_END,
    ASSERT_NO_WORD_BEFORE, /* \b{start-half} */
    ASSERT_NO_WORD_AFTER,
    ASSERT_ASCII_WORD_BOUNDARY, /* the same six, where only ASCII makes words */
    ASSERT_ASCII_NOT_WORD_BOUNDARY,
    ASSERT_ASCII_WORD_START,
    ASSERT_ASCII_WORD_END,
    ASSERT_ASCII_NO_WORD_BEFORE,
    ASSERT_ASCII_NO_WORD_AFTER,
    ASSERT_AFTER_LINE_FEED, /* for regexec alone, where the text's edge may be no line's */
    ASSERT_BEFORE_LINE_FEED,
    ASSERTION_COUNT
} assertion;

typedef enum side {
    SIDE_OTHER,
    SIDE_EDGE, /* the text or the line ends there */
    SIDE_LINE_FEED,
    SIDE_CARRIAGE_RETURN,
    SIDE_ASCII_WORD,
    SIDE_UNICODE_WORD, /* a word character beyond ASCII */
    SIDE_INVALID,
    SIDE_COUNT
} side;

/* A set of contexts: one bit for each pair of sides. */
typedef uint64_t context_set;

static inline context_set context_between(side before, side after)
{
    return (context_set)1 << (before * SIDE_COUNT + after);
}

/* The contexts in which the assertion holds. */
context_set assertion_contexts(assertion condition);

/* Turns a Unicode word assertion into its ASCII twin, and leaves any other as it is. */
static inline assertion assertion_in_ascii(assertion condition)
{
    const bool has_twin = condition >= ASSERT_WORD_BOUNDARY && condition <= ASSERT_NO_WORD_AFTER;
    return has_twin ? condition + (ASSERT_ASCII_WORD_BOUNDARY - ASSERT_WORD_BOUNDARY) : condition;
}

#endif
