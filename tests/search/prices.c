/* Weights, limits, pairs, ordered alphabets and budgets, against the oracle. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("prices");
}
