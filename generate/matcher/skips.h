/* Code that passes many bytes at a time: with vectors where the compiler has them, and with a
 * portable loop elsewhere. */
#ifndef CALCE_GENERATE_MATCHER_SKIPS_H
#define CALCE_GENERATE_MATCHER_SKIPS_H

#include "generate/matcher/byte_sets.h"

/* Moves `at` over the bytes of the set. */
void write_span(byte_tester *tester, c_writer *out, const byte_set *set);

/* Whether all the bytes from `at` on are in the set. */
const char *rest_test(byte_tester *tester, const byte_set *set);

/* Runs `otherwise` unless each of the `count` bytes from `at` on is in its set. */
void write_shape_test(byte_tester *tester, c_writer *out, const byte_set *sets, size_t count,
                      const char *otherwise);

/* Defines name_leap, which moves to the next place where a match may start, if such places promise
 * to be rare. Returns whether it did. */
bool define_leap(byte_tester *tester);

#endif
