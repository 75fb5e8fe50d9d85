#include "lexgen/emit/skips.h"

#include "lexgen/emit/parts.h"

#include <limits.h>

enum { MOST_VECTOR_TESTS = 6, FEWEST_FOR_A_VECTOR = 8 };

byte_set loop_of(const dfa_table *dfa, state_id state)
{
    byte_set stays = {0};
    for (uint32_t byte = 1; byte < BYTE_COUNT; byte++)
        if (dfa_next(dfa, state, byte) == state)
            bits_add(stays.bits, byte);
    return stays;
}

/* The ranges of a set, or of the bytes outside it if those are fewer. */
typedef struct vector_test {
    char_range ranges[BYTE_COUNT / 2];
    size_t count;
    bool of_members;
} vector_test;

static vector_test ranges_of(const byte_set *set, bool members)
{
    vector_test test = {.of_members = members};
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
        if (bits_contain(set->bits, byte) != members)
            continue;
        if (test.count == 0 || test.ranges[test.count - 1].last + 1 < byte)
            test.ranges[test.count++].first = byte;
        test.ranges[test.count - 1].last = byte;
    }
    return test;
}

/* It has no ranges where a vector would not pay. A run of a few kinds of byte, such as blanks, is
 * mostly over at once, and a branch foresees that sooner than a vector can tell it. */
static vector_test test_for(const byte_set *set)
{
    const vector_test members = ranges_of(set, true);
    const vector_test others = ranges_of(set, false);
    vector_test test = members.count < others.count ? members : others;
    if (test.count > MOST_VECTOR_TESTS ||
        count_bits(set->bits[0]) + count_bits(set->bits[1]) < FEWEST_FOR_A_VECTOR)
        test.count = 0;
    return test;
}

static void write_vector_test(c_writer *out, const vector_test *test)
{
    c_print(out, "YY_SKIP_BLOCKS(%s, ", test->of_members ? "YY_WHILE" : "YY_UNTIL");
    for (const char_range *range = test->ranges; range < test->ranges + test->count; range++) {
        const char *first = c_byte(out, (uint8_t)range->first);
        c_put(out, range > test->ranges ? " | " : "");
        if (range->first == range->last)
            c_print(out, "YY_IS(%s)", first);
        else
            c_print(out, "YY_IN(%s, %s)", first, c_byte(out, (uint8_t)range->last));
    }
    c_put(out, ")\n");
}

static void write_bitmaps(c_writer *out, const byte_set *sets, size_t count)
{
    c_line(out, "\n/* A bit for each loop, in the bytes on which it goes on. */");
    for (size_t first = 0; first < count; first += CHAR_BIT) {
        uint32_t bits[BYTE_COUNT] = {0};
        for (size_t i = first; i < min_size(first + CHAR_BIT, count); i++)
            for (size_t byte = 0; byte < BYTE_COUNT; byte++)
                bits[byte] |= (uint32_t)bits_contain(sets[i].bits, byte) << (i - first);
        c_table(out, c_format(out->memory, "yy_loops_%zu", first / CHAR_BIT), bits, BYTE_COUNT);
    }
}

void write_skips(emitter *work, const byte_set *sets, size_t count)
{
    c_writer *out = &work->out;
    if (count > 0)
        write_bitmaps(out, sets, count);
    bool has_vectors = false;
    for (size_t i = 0; i < count; i++) {
        const vector_test test = test_for(&sets[i]);
        if (test.count > 0 && !has_vectors)
            write_part(work, scanner_vectors_h);
        has_vectors |= test.count > 0;
        c_open(out,
               "\nstatic inline unsigned char *yy_skip_%zu(unsigned char *yy_at, "
               "const unsigned char *yy_limit)\n{",
               i + 1);
        if (test.count > 0)
            write_vector_test(out, &test);
        else
            c_line(out, "(void)yy_limit;");
        c_line(out, "while (yy_loops_%zu[*yy_at] & %u)\n    yy_at++;", i / CHAR_BIT,
               1U << i % CHAR_BIT);
        c_line(out, "return yy_at;");
        c_close(out);
    }
}
