/* What the tests of damaged files and the fuzzer share. */
#ifndef CALCE_TESTS_SAVED_EXERCISE_H
#define CALCE_TESTS_SAVED_EXERCISE_H

#include <calce.h>
#include <stdbool.h>

/* From doc/saved-format.md, not from the library. */
enum {
    VERSION_OFFSET = 8,
    SIZE_OFFSET = 12,
    HEADER_SIZE = 16,
    FIXED_SIZE = 4,
    SECTION_NAME_SIZE = 4
};

/* Makes the size and the checksum fit whatever else the file holds. */
void repair(char *file, size_t size);

/* Loads the file in a way that `choice` picks, and puts whatever loads through every kind of
 * search. It aborts if an answer breaks the promises of calce.h. Returns whether the file loaded.
 */
bool exercise(const char *file, size_t size, uint32_t choice);

#endif
