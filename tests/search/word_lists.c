/* Many patterns with errors, against the oracle. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("words");
}
