/* One interface for generated matchers, whose types differ in name. Both the test and the file that
 * it generates include this. */
#ifndef CALCE_TESTS_GENERATE_ADAPTER_H
#define CALCE_TESTS_GENERATE_ADAPTER_H

#include <calce.h>

typedef struct generated_matcher {
    /* These two return the number of matches that they store. */
    size_t (*whole)(const char *text, size_t length, calce_match *found);
    size_t (*all)(const char *text, size_t length, calce_match *found, size_t most);
    /* NULL without groups. */
    int (*groups)(const char *text, size_t length, calce_match match, calce_span *spans,
                  size_t count);
} generated_matcher;

enum { MOST_SPANS = 64 };

#define COPY_MATCH(type, from) ((type){(from).start, (from).end, (from).pattern, (from).cost})

/* Each also asks without a place for the match, and returns CALCE_NONE if the answers differ. */
#define ADAPT(p)                                                                                   \
    static size_t p##_adapt_whole(const char *text, size_t length, calce_match *found)             \
    {                                                                                              \
        p##_match match = {0, 0, 0, 0};                                                            \
        const int answer = p##_matches(text, length, &match);                                      \
        *found = COPY_MATCH(calce_match, match);                                                   \
        return answer == p##_matches(text, length, NULL) ? (size_t)answer : CALCE_NONE;            \
    }                                                                                              \
    static size_t p##_adapt_all(const char *text, size_t length, calce_match *found, size_t most)  \
    {                                                                                              \
        size_t count = 0;                                                                          \
        p##_cursor cursor;                                                                         \
        p##_begin(&cursor, text, length);                                                          \
        for (p##_match match; count < most && p##_next(&cursor, &match); count++)                  \
            found[count] = COPY_MATCH(calce_match, match);                                         \
        return (count > 0) == p##_find(text, length, NULL) &&                                      \
                       (count == most || !p##_next(&cursor, NULL))                                 \
                   ? count                                                                         \
                   : CALCE_NONE;                                                                   \
    }

#define ADAPT_GROUPS(p)                                                                            \
    static int p##_adapt_groups(const char *text, size_t length, calce_match match,                \
                                calce_span *spans, size_t count)                                   \
    {                                                                                              \
        p##_span own[MOST_SPANS];                                                                  \
        const int answer = p##_groups(text, length, &COPY_MATCH(p##_match, match), own, count);    \
        for (size_t i = 0; answer && i < count; i++)                                               \
            spans[i] = (calce_span){own[i].start, own[i].end};                                     \
        return answer;                                                                             \
    }

#endif
