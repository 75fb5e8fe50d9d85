/* An engine that refused every random case would pass them all. This test makes the same cases as
 * the others and counts how many each engine takes. */
#include "tests/common/check.h"
#include "tests/search/random/run.h"

#include <string.h>

enum { SHARE = 25 }; /* past it only long texts and page edges are counted */

typedef struct tally {
    size_t all;
    size_t long_texts;
    size_t page_edges;
} tally;

static bool has_its_share(tally taken)
{
    return taken.all >= SHARE && taken.long_texts > 0 && taken.page_edges > 0;
}

static void count_acceptances(const family *kind, size_t round, tally *tallies)
{
    const size_t mark = pool_mark();
    const trial made = make_trial(kind, test_seed(), round);
    source printed = print_trial(&made);
    for (size_t i = 0; (printed.options.engine = calce_engine_name(i)); i++) {
        const bool is_long = strcmp(kind->group, "long") == 0;
        if (tallies[i].all >= SHARE && !is_long && !made.at_page_edges)
            continue;
        calce_regex *regex =
            calce_compile_set(printed.patterns, printed.count, &printed.options, NULL);
        tallies[i].all += regex != NULL;
        tallies[i].long_texts += regex && is_long;
        tallies[i].page_edges += regex && made.at_page_edges;
        calce_regex_free(regex);
    }
    pool_release(mark);
}

static void every_engine_takes_its_share(void **state)
{
    (void)state;
    size_t engines = 0;
    while (calce_engine_name(engines))
        engines++;
    tally *tallies = POOL_ARRAY(tally, engines);
    for (size_t i = 0; i < family_count; i++)
        for (size_t round = 0; round < families[i].rounds; round++)
            count_acceptances(&families[i], round, tallies);
    size_t neglected = 0;
    for (size_t i = 0; i < engines; i++) {
        const tally taken = tallies[i];
        print_message("%-20s %5zu cases, %3zu on long texts, %3zu at page edges\n",
                      calce_engine_name(i), taken.all, taken.long_texts, taken.page_edges);
        neglected += !has_its_share(taken);
    }
    assert_true(engines > 0);
    assert_int_equal(neglected, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_engine_takes_its_share)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
