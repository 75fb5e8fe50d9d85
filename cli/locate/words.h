/* Blanks, and the words between them. */
#ifndef CALCE_CLI_LOCATE_WORDS_H
#define CALCE_CLI_LOCATE_WORDS_H

#include "cli/text.h"

#include <stdbool.h>

static inline bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t' || byte == '\r';
}

static inline slice without_last_blanks(slice text)
{
    while (text.end > text.start && is_blank(text.end[-1]))
        text.end--;
    return text;
}

static inline slice without_first_blanks(slice text)
{
    while (text.start < text.end && is_blank(*text.start))
        text.start++;
    return text;
}

static inline slice first_word(slice text)
{
    text = without_first_blanks(text);
    const char *end = text.start;
    while (end < text.end && !is_blank(*end))
        end++;
    return (slice){text.start, end};
}

#endif
