/* All the tests of POSIX's groups and of libcalce-posix that need no outside data and no threads.
 */
#include "tests/posix/answers.h"

int main(void)
{
    return test_groups() + test_calls() + test_against_libc() + test_approximate() > 0;
}
