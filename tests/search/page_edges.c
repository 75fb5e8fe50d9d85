/* Texts next to an unmapped page, where a read past either end crashes. */
#include "tests/search/random/run.h"

int main(void)
{
    return run_families("edges");
}
