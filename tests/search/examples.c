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
} example;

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
};

static void check_example(void **state)
{
    const example *e = *state;
    const source wanted = {&(calce_pattern){e->pattern, strlen(e->pattern)},
                           1,
                           {sizeof(calce_options), .syntax = e->syntax, .flags = e->flags,
                            .max_cost = e->max_cost, .distance = e->distance}};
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
