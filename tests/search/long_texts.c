/* Matches across the borders of lanes and stretches, against the oracle. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("long");
}
