/* The generated header. Whatever it declares is permanent. */

#ifndef NAME_MATCHER_H
#define NAME_MATCHER_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define NAME_NONE ((size_t)-1)
#define NAME_MAX_COST VALUE_OF_MAX_COST

/* Offsets are bytes, zero-based and half-open. */
typedef struct name_match {
    size_t start;
    size_t end;
    size_t pattern; /* counted from 0 */
    unsigned cost;
} name_match;

/* A text needs no terminator, and nothing past its length is read. Functions return 1 for a match
 * and 0 for none. Those that store the match take NULL for it if the answer alone matters. */

/* Whether the whole text matches: the lowest cost, and the first pattern that has it. */
int name_matches(const char *text, size_t length, name_match *match);

/* The first match in the text. */
int name_find(const char *text, size_t length, name_match *match);

/* The place that a search for all the matches has reached. Its members are private. */
typedef struct name_cursor {
    const unsigned char *text;
    size_t length;
    size_t position;
    size_t previous_end;
#if WITH_SIMULATED_SEARCH
    size_t region_end;
    size_t depth;
    struct {
        name_match closed_by;
        unsigned min_cost;
    } gaps[NAME_MAX_COST + 2];
#endif
} name_cursor;

/* All the matches, in text order. The text must stay unchanged while the search lasts. */
void name_begin(name_cursor *cursor, const char *text, size_t length);
int name_next(name_cursor *cursor, name_match *match);

#if WITH_GROUPS
/* The most groups in a pattern, the whole match not included. */
#define NAME_GROUPS VALUE_OF_GROUPS

typedef struct name_span {
    size_t start;
    size_t end;
} name_span;

/* Fills `count` spans for a match in this text: the whole match, then group 1 and so on. A group
 * that took no part, or that the pattern lacks, gets NAME_NONE for both offsets. Returns 0 if the
 * text has no such match. */
int name_groups(const char *text, size_t length, const name_match *match, name_span *groups,
                size_t count);

#elif WITH_POSIX_GROUPS
/* There is no name_groups: generated code cannot divide a match among groups by the rules of POSIX.
 * The perl syntax has it. */

#endif
#ifdef __cplusplus
}
#endif

#endif
