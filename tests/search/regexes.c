/* Regexes with literals inside, many positions or huge DFAs, against the oracle. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("regexes");
}
