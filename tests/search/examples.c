/* The fine points of the contract, with their answers written out. They hold the library and the
 * oracle to one reading of it. */
#include "tests/common/check.h"
#include "tests/common/search.h"

#include <string.h>

typedef struct example {
    const char *why;
    const char *pattern;
    const char *text;
    const char *matches; /* "start-end:cost " for each */
    unsigned max_cost;
    unsigned flags;
    calce_distance distance;
    calce_syntax syntax;
    unsigned mode;
    size_t from;
    size_t left_out; /* bytes at the end of the text that are outside the range */
    const calce_edits *weights, *limits;
    calce_pair_cost pairs[3]; /* up to the first whose `in_text` is 0 */
    unsigned max_difference;
    const char *second_pattern;
} example;

#define EDITS(...) (&(const calce_edits){__VA_ARGS__})
#define EACH_LINE (CALCE_LINES | CALCE_WHOLE_LINE)

static const example examples[] = {
    {"a literal inside does not hide the leftmost match", ".bb|b", "zabb", .matches = "1-4:0 "},
    {"the first alternative wins", "a|ab", "ab", .matches = "0-1:0 "},
    {"POSIX takes the longest", "a|ab", "ab", "0-2:0 ", .syntax = CALCE_SYNTAX_ERE},
    {"no empty match where the last one ended", "a*", "aжa", .matches = "0-1:0 3-4:0 "},
    {"no class matches an invalid byte", "[^x]+", "a\xFFz", .matches = "0-1:0 2-3:0 "},
    {"an invalid byte is one edit", "axyz", "a\xE8\xAAz", "0-4:2 ", .max_cost = 2},
    {"\\B does not hold next to an invalid byte", "\\B", "-\xFF", .matches = "0-0:0 "},
    {"an invalid byte ends a word", "a",
     "\xFF"
     "a\xFF",
     "1-2:0 ", .flags = CALCE_WHOLE_WORD},
    {"an insertion stands next to an assertion", "^abc$", "xabc", "0-4:1 ", .max_cost = 1},
    {"a later, cheaper start beats an earlier one", "abbb", "abbbbb", "0-3:1 0-4:0 0-5:1 2-6:1 ",
     .max_cost = 1, .mode = CALCE_REPORT_OVERLAPPING},
    {"an exact match is not traded for a longer one", "abab", "abxabab", "0-3:2 3-7:0 ",
     .max_cost = 2},
    {"an empty exact match splits a gap", "abc|\\b", "ab-", "0-0:0 0-2:1 2-2:0 2-3:1 ",
     .max_cost = 1},
    {"a match with errors is not empty", "a", "\nb\n", "1-2:1 ", 1, .flags = CALCE_LINES},
    {"except as a whole line", "a", "\nb\n", "0-0:1 1-2:1 ", 1,
     .flags = CALCE_LINES | CALCE_WHOLE_LINE},
    {"no edit crosses a line end", "abcd", "ab\ncd", "", 1, .flags = CALCE_LINES},
    {"CR LF is a line end, and CR alone is not", "a.?$", "a\r\na\r", "0-1:0 3-5:0 ",
     .flags = CALCE_LINES},
    {"a swap is one edit", "^abcd$", "acbd", "0-4:1 ", 1, .distance = CALCE_DAMERAU},
    {"swapped characters are not edited again", "^ca$", "abc", "", 2, .distance = CALCE_DAMERAU},
    {"an assertion may hold inside a swap", "^a\\b-$", "-a", "0-2:1 ", 1,
     .distance = CALCE_DAMERAU},
    {"and it must", "^a\\B-$", "-a", "", 1, .distance = CALCE_DAMERAU},
    {"assertions see past the range", "\\bb|c\\b|d", "abdce", "2-3:0 ", .from = 1, .left_out = 1},
    {"a range does not split a character", "", "жж", "2-2:0 ", .from = 1, .left_out = 1},
    {"a reported line is cut to the range", "b", "abc\nabc\n", "1-3:0 4-6:0 ", .flags = CALCE_LINES,
     .mode = CALCE_REPORT_LINES, .from = 1, .left_out = 2},
    {"anchored matches touch", "a", "aaba", "0-1:0 1-2:0 ", .mode = CALCE_ANCHORED},
    {"an empty anchored match with errors is given once", "s", "\n\n", "0-0:1 1-1:1 ", 1,
     CALCE_LINES | CALCE_WHOLE_LINE, .mode = CALCE_ANCHORED},
    {"an anchor steps a byte after an empty match", "", "aжa", "0-0:0 1-1:0 ",
     .mode = CALCE_ANCHORED},
    {"and that step leads only to an exact match", "ab|$", "\na", "0-0:0 ", 1, CALCE_LINES,
     .mode = CALCE_ANCHORED},

    {"two indels can be cheaper than a substitution", "abc", "axc", "0-3:3 ", 9, EACH_LINE,
     .weights = EDITS(1, 2, 5, 1)},
    {"a limit can force a costlier alignment", "abc", "axc", "0-3:2 ", 2, EACH_LINE,
     .limits = EDITS(1, 1, 0, 0)},
    {"a pair has a direction", "0O", "OO\n00", "0-2:1 3-5:3 ", 3, EACH_LINE,
     .weights = EDITS(3, 3, 3, 3), .pairs = {{'0', 'O', 1}}},
    {"a pair can raise a cost", "a", "x", "0-1:4 ", 9, .distance = CALCE_HAMMING,
     .pairs = {{'a', 'x', 5}, {'a', 'x', 4}}},
    {"but not that of another member", "[ab]", "x", "0-1:1 ", 9, .distance = CALCE_HAMMING,
     .pairs = {{'a', 'x', 5}}},
    {"a caseless pair stands for all cases", "k", "S", "0-1:2 ", 9, CALCE_CASELESS, CALCE_HAMMING,
     .pairs = {{0x212A, 0x17F, 2}}},
    {"free pairs do not chain", "a", "abc", "0-1:0 1-2:0 ",
     .pairs = {{'a', 'b', 0}, {'b', 'c', 0}}},
    {"other pairs see the widened class", "a", "c", "0-1:2 ", 2, .weights = EDITS(3, 3, 3, 3),
     .pairs = {{'a', 'b', 0}, {'b', 'c', 2}}},
    {"gamma adds the differences", "c[e-g]", "aj", "0-2:5 ", 5, .distance = CALCE_GAMMA},
    {"and can bound each", "cc", "cf\nea", "3-5:4 ", 5, EACH_LINE, CALCE_GAMMA,
     .max_difference = 2},
    {"delta takes the greatest", "c[e-g]", "aj", "0-2:3 ", 5, .distance = CALCE_DELTA},
    {"under delta an earlier start can draw level", "c+m", "bco", "0-3:2 ", 2,
     .distance = CALCE_DELTA, .mode = CALCE_REPORT_OVERLAPPING},
    {"an invalid byte has no number", "\\xFE", "\xFF", "", 9, .distance = CALCE_GAMMA},
    {"a budget keeps edits to its group", "a(?:bc){e<=1}d", "xbcd abxd", .matches = "5-9:1 "},
    {"insertions stand at both ends of a budget", "a(?:b){i<=2}c", "axbxc", .matches = "0-5:2 "},
    {"a budget is fresh at each entry", "(?:(?:ab){s<=1}){2}", "xbax\nxxab", "0-4:2 ",
     .flags = EACH_LINE},
    {"a budget allows what the distance lacks", "(?:abc){e<=1}", "ac", "0-2:1 ",
     .distance = CALCE_HAMMING},
    {"but no swap", "(?:ab){e<=1}", "ba", "", 0, EACH_LINE, .distance = CALCE_DAMERAU},
    {"a budget's sum bounds and weights cost", "(?:ab){2i+s<=2}", "axb", "0-3:7 ", 0, EACH_LINE,
     .weights = EDITS(7, 1, 1, 1)},
    {"max_cost comes on top of a budget", "(?:abc){s<=1}", "xxc\nxxx", "0-3:2 ", 1,
     .flags = EACH_LINE},
    {"patterns on their own may overlap", "bc", "abc", "0-2:0 1-3:0 ", .flags = CALCE_PER_PATTERN,
     .second_pattern = "ab"},
    {"the best may end where the search starts", "^$", "\nxxx\n", "0-0:0 ", 2, CALCE_LINES,
     .mode = CALCE_BEST, .weights = EDITS(1, 2, 2, 0), .second_pattern = "necessary"},
    {"the best is the best of the range", "abc", "abc xxc abx", "8-11:1 ", 2, .mode = CALCE_BEST,
     .from = 3},
    {"the best lines", "abc", "axx\nabx\nxbc", "4-7:0 8-11:0 ", 2, CALCE_LINES,
     .mode = CALCE_REPORT_LINES | CALCE_BEST},
};

static source source_of(const example *e)
{
    const char *second = e->second_pattern;
    const calce_pattern patterns[] = {{e->pattern, strlen(e->pattern)},
                                      {second, second ? strlen(second) : 0}};
    size_t pair_count = 0;
    while (e->pairs[pair_count].in_text)
        pair_count++;
    return (source){pool_copy(patterns, sizeof patterns),
                    second ? 2 : 1,
                    {sizeof(calce_options), e->syntax, e->flags, e->max_cost, e->distance, NULL,
                     e->max_difference, e->weights, e->limits, e->pairs, pair_count, NULL}};
}

static void check_example(void **state)
{
    const example *e = *state;
    const source wanted = source_of(e);
    const query asked = {e->text, strlen(e->text), e->from, strlen(e->text) - e->left_out, e->mode};
    for (variant tested = {.source = &wanted}; next_variant(&tested);) {
        const match_list found = run_query(tested.matcher, &asked, 16);
        string printed = {0};
        for (size_t i = 0; i < found.count; i++)
            string_print(&printed, "%zu-%zu:%u ", found.items[i].start, found.items[i].end,
                         found.items[i].cost);
        APPEND(&printed, '\0');
        if (strcmp(printed.items, e->matches) != 0)
            print_reproduction(&tested, &asked);
        assert_string_equal(printed.items, e->matches);
    }
}

int main(void)
{
    struct CMUnitTest tests[COUNT_OF(examples)];
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        tests[i] = (struct CMUnitTest){examples[i].why, check_example,
                                       .initial_state = pool_copy(&examples[i], sizeof(example))};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
