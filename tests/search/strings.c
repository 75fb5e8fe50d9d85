/* Plain strings and sets of them, against the oracle. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("strings");
}
