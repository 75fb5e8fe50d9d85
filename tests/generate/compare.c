#include "tests/generate/compare.h"

#include "tests/common/check.h"

#include <stdio.h>
#include <string.h>

enum { MATCHES_IN_DETAIL = 6, CHANGES_FOR_EACH = 4 };

static variant compiled(const source *patterns, unsigned added_flags)
{
    source *changed = pool_copy(patterns, sizeof *patterns);
    changed->options.flags |= added_flags;
    variant made = {.source = changed, .level = "scalar"};
    made.regex = calce_compile_set(changed->patterns, changed->count, &changed->options, NULL);
    made.matcher = calce_matcher_new(made.regex);
    assert_non_null(made.matcher);
    return made;
}

referee new_referee(const source *patterns)
{
    return (referee){compiled(patterns, 0), compiled(patterns, CALCE_WHOLE_LINE)};
}

void close_referee(referee *judge)
{
    close_variant(&judge->searching);
    close_variant(&judge->whole);
}

static bool agree(const variant *library, const query *asked, match_list expected, match_list found)
{
    if (found.count != CALCE_NONE && same_matches(expected, found))
        return true;
    print_reproduction(library, asked);
    if (found.count == CALCE_NONE)
        printf("// the generated functions contradict each other\n");
    else
        print_difference(expected, found);
    return false;
}

static bool same_groups(const variant *library, const generated_matcher *tested, const query *asked,
                        calce_match match)
{
    const size_t groups = calce_group_count(library->regex, match.pattern);
    if (!tested->groups)
        return groups == 0;
    const size_t count = min_size(groups + 2, MOST_SPANS);
    calce_span expected[MOST_SPANS];
    calce_span found[MOST_SPANS];
    assert_int_equal(calce_groups(library->matcher, &match, expected, count), CALCE_OK);
    if (tested->groups(asked->text, asked->length, match, found, count) &&
        memcmp(expected, found, count * sizeof *found) == 0)
        return true;
    print_reproduction(library, asked);
    printf("// the groups of %zu..%zu differ\n", match.start, match.end);
    return false;
}

/* The text is copied, so that a sanitizer sees a read past it. */
static bool same_whole(const referee *judge, const generated_matcher *tested, const char *text,
                       size_t length)
{
    const query asked = {pool_copy(text, length), length, 0, length, CALCE_REPORT_DEFAULT};
    const match_list expected = run_query(judge->whole.matcher, &asked, 1);
    calce_match match;
    const match_list found = {&match, tested->whole(asked.text, length, &match)};
    /* With errors, the assertions of CALCE_WHOLE_LINE may favour another of the best paths. */
    return agree(&judge->whole, &asked, expected, found) &&
           (found.count == 0 || match.cost > 0 ||
            same_groups(&judge->whole, tested, &asked, match));
}

static bool same_near(const referee *judge, const generated_matcher *tested, const query *asked,
                      calce_match match, dice *rng)
{
    const size_t length = match.end - match.start;
    const char *word = asked->text + match.start;
    bool same = same_whole(judge, tested, word, length) &&
                same_whole(judge, tested, word, below(rng, length)) &&
                same_whole(judge, tested, word, length + (match.end < asked->length));
    for (size_t i = 0; same && length > 0 && i < CHANGES_FOR_EACH; i++) {
        char *changed = pool_copy(word, length);
        char *place = &changed[below(rng, length)];
        *place = (char)(i < 2 ? *place + 1 - 2 * (int)i : asked->text[below(rng, asked->length)]);
        same = same_whole(judge, tested, changed, length);
    }
    return same;
}

size_t compare_with_library(const referee *judge, const generated_matcher *tested, const char *text,
                            size_t length, dice *rng)
{
    const size_t mark = pool_mark();
    const query asked = {pool_copy(text, length), length, 0, length, CALCE_REPORT_DEFAULT};
    const size_t most = 2 * length + 2;
    const match_list expected = run_query(judge->searching.matcher, &asked, most);
    match_list found = {POOL_ARRAY(calce_match, most), 0};
    found.count = tested->all(asked.text, length, found.items, most);
    bool same = agree(&judge->searching, &asked, expected, found) &&
                same_whole(judge, tested, text, length);
    for (size_t i = 0; same && i < min_size(found.count, MATCHES_IN_DETAIL); i++)
        same = same_groups(&judge->searching, tested, &asked, found.items[i]) &&
               same_near(judge, tested, &asked, found.items[i], rng);
    pool_release(mark);
    return same ? found.count : CALCE_NONE;
}
