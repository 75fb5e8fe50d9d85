/* Sets of bytes, and the C expressions that test for them. */
#ifndef CALCE_GENERATE_MATCHER_BYTE_SETS_H
#define CALCE_GENERATE_MATCHER_BYTE_SETS_H

#include "generate/matcher/matcher.h"

enum { BYTE_COUNT = LAST_BYTE + 1, MOST_VECTOR_RANGES = 4 };

typedef struct byte_set {
    uint64_t words[BYTE_COUNT / WORD_BITS];
} byte_set;

typedef struct byte_ranges {
    char_range items[BYTE_COUNT / 2];
    size_t count;
} byte_ranges;

static inline bool has_byte(const byte_set *set, size_t byte)
{
    return bits_contain(set->words, byte);
}

void add_bytes(byte_set *set, uint32_t first, uint32_t last);
void add_byte_set(byte_set *set, const byte_set *added);
byte_set other_bytes(const byte_set *set);
size_t count_bytes(const byte_set *set);
byte_ranges ranges_of_bytes(const byte_set *set);

/* The guessed share of a text's bytes that are in the set. */
double share_of_bytes(const byte_set *set);

/* What the tests and loops need to have defined before them. Zero but for `draft` is empty. */
typedef struct byte_tester {
    matcher_draft *draft;
    LIST(byte_set) tabled; /* the sets that are tested by a bit of a table */
    LIST(byte_set) spanned;
    size_t rest_count;
    size_t shape_count;
    c_writer definitions;
} byte_tester;

/* Whether the byte `subject` is in the set, in a form that may stand next to && and ||. The answer
 * for the bytes of `settled` does not matter; it may be NULL. */
const char *byte_test(byte_tester *tester, const char *subject, const byte_set *set,
                      const byte_set *settled);

static inline const char *byte_ahead(const c_writer *out, size_t offset)
{
    return offset > 0 ? c_format(out->memory, "text[at + %zu]", offset) : "text[at]";
}

/* The lanes of the vector `subject` that are in the set; or NULL if it has too many ranges. */
const char *vector_test(byte_tester *tester, const char *subject, const byte_set *set);

/* The tables, the vector primitives if they are used, and then the definitions. */
void write_byte_tests(byte_tester *tester);

#endif
