#include "tests/saved/kit.h"

#include "tests/common/sanitizer.h"

#include <stdlib.h>

static int collect(void *file, const char *bytes, size_t length)
{
    string_append(file, bytes, length);
    return 0;
}

string saved(const calce_regex *regex)
{
    string file = {0};
    assert_int_equal(calce_save(regex, collect, &file), CALCE_OK);
    return file;
}

size_t rounds_of(size_t usual)
{
#ifdef SANITIZED
    usual = divide_up(usual, 4);
#endif
    const char *factor = getenv("CALCE_TEST_ROUNDS");
    return usual * (factor ? strtoul(factor, NULL, 10) : 1);
}

int main(void)
{
    return round_trip_tests() + damage_tests() != 0;
}
