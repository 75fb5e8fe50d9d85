/* Small patterns on small texts, with every option and report, against the oracle. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("small");
}
