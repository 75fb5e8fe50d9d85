/* A target for libFuzzer. Compile it with exercise.c, support/ and runtime/, and start it from the
 * files of version-1/. The checksum that an input came with picks the way in which it is loaded. */
#include "tests/saved/exercise.h"

#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(readability-identifier-naming): libFuzzer's name */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *file = size > 0 ? malloc(size) : NULL;
    if (!file)
        return 0;
    repair(memcpy(file, data, size), size);
    exercise(file, size, data[size - 1]);
    free(file);
    return 0;
}
/* NOLINTEND(readability-identifier-naming) */
