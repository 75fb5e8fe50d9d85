/* Testing, finding, splitting, replacing and escaping. */
#include "tests/common/check.h"
#include "tests/common/random.h"
#include "tests/common/search.h"

#include <string.h>

#define TEXT(string) string, strlen(string)

static calce_regex *regex;
static calce_matcher *matcher;

static int forget(void **state)
{
    (void)state;
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    matcher = NULL;
    regex = NULL;
    return 0;
}

/* Semicolons part the patterns of a set. */
static void compile(const char *list, unsigned flags, unsigned max_cost)
{
    calce_pattern patterns[8];
    size_t count = 0;
    do {
        patterns[count] = (calce_pattern){list, strcspn(list, ";")};
        list += patterns[count++].length;
    } while (*list++);
    calce_options options = CALCE_OPTIONS_INIT;
    options.flags = flags;
    options.max_cost = max_cost;
    forget(NULL);
    regex = calce_compile_set(patterns, count, &options, NULL);
    matcher = calce_matcher_new(regex);
    assert_non_null(matcher);
}

static void test_and_find(void **state)
{
    (void)state;
    compile("b+", 0, 0);
    assert_int_equal(calce_find(matcher, TEXT("abbcb"), NULL), CALCE_OK);
    assert_int_equal(calce_find(matcher, TEXT("ac"), NULL), CALCE_NO_MATCH);
    assert_int_equal(calce_find(matcher, NULL, 0, NULL), CALCE_NO_MATCH);
    assert_int_equal(calce_find(matcher, NULL, 1, NULL), CALCE_ERROR_ARGUMENT);
    calce_match match;
    assert_int_equal(calce_find(matcher, TEXT("abbcb"), &match), CALCE_OK);
    assert_true(match.start == 1 && match.end == 3);
    assert_memory_equal(calce_text_at(matcher, match.start), "bbcb", 4);
    assert_null(calce_text_at(matcher, 6));
    assert_int_equal(calce_next(matcher, &match), CALCE_OK);
    assert_true(match.start == 4 && match.end == 5);
    compile("^colour$", 0, 1);
    assert_int_equal(calce_find(matcher, TEXT("color"), NULL), CALCE_OK);
    assert_int_equal(calce_find(matcher, TEXT("kolor"), NULL), CALCE_NO_MATCH);
}

static void groups_are_found_by_name(void **state)
{
    (void)state;
    compile("(a)(?<second>b);(?<second>c)(?<sec>d)", 0, 0);
    assert_int_equal(calce_pattern_count(regex), 2);
    assert_int_equal(calce_group_index(regex, 0, "second"), 2);
    assert_int_equal(calce_group_index(regex, 1, "second"), 1);
    assert_int_equal(calce_group_index(regex, 1, "sec"), 2);
    assert_int_equal(calce_group_index(regex, 0, "sec"), CALCE_NONE);
    assert_int_equal(calce_group_index(regex, 2, "sec"), CALCE_NONE);
    assert_int_equal(calce_group_index(regex, 0, NULL), CALCE_NONE);
}

static void assert_which(const char *text, const char *expected)
{
    const size_t *patterns = NULL;
    size_t count = 0;
    assert_int_equal(calce_which(matcher, TEXT(text), &patterns, &count),
                     *expected ? CALCE_OK : CALCE_NO_MATCH);
    assert_int_equal(count, strlen(expected));
    for (size_t i = 0; i < count; i++)
        assert_int_equal(patterns[i], expected[i] - '0');
}

static void each_pattern_of_a_set_counts_by_itself(void **state)
{
    (void)state;
    compile("abc;b;^x;c$", 0, 0);
    assert_which("abc", "013");
    assert_which("xb", "12");
    assert_which("", "");
    assert_which("xabc", "0123");
    compile("garden;warden;harder", 0, 1);
    assert_which("a garden", "01");
}

static const char *fields(void)
{
    string joined = {0};
    for (calce_span field; calce_next_field(matcher, &field) == CALCE_OK;)
        string_print(&joined, "[%.*s]", (int)(field.end - field.start),
                     calce_text_at(matcher, field.start));
    APPEND(&joined, '\0');
    return joined.items;
}

static const char *split(const char *patterns, unsigned flags, const char *text)
{
    compile(patterns, flags, 0);
    calce_begin(matcher, TEXT(text));
    return fields();
}

static void n_matches_make_one_more_field(void **state)
{
    (void)state;
    assert_string_equal(split(", *", 0, "a, b,,c"), "[a][b][][c]");
    assert_string_equal(split(",", 0, ",a,"), "[][a][]");
    assert_string_equal(split(",", 0, ""), "[]");
    assert_string_equal(split("", 0, "añ"), "[][a][ñ][]");
    assert_string_equal(split("bc;cd", CALCE_PER_PATTERN, "abcde"), "[a][de]");
    assert_string_equal(split(",", CALCE_LINES, "a,b\n"), "[a][b\n]");
    calce_begin_range(matcher, TEXT("a,b,c,d"), 2, 5, CALCE_REPORT_DEFAULT);
    assert_string_equal(fields(), "[b][c]");
    calce_begin_range(matcher, TEXT("a,b"), 0, 3, CALCE_REPORT_ENDS);
    assert_int_equal(calce_next_field(matcher, &(calce_span){0}), CALCE_ERROR_ARGUMENT);
}

static const char *replaced(const char *text, const char *replacement, size_t most, size_t count)
{
    calce_replaced result;
    assert_int_equal(calce_replace(matcher, TEXT(text), TEXT(replacement), most, &result),
                     CALCE_OK);
    assert_int_equal(result.length, strlen(result.text));
    assert_int_equal(result.count, count);
    return result.text;
}

static void replacements_name_groups(void **state)
{
    (void)state;
    compile("(?<key>\\w+)=(\\d+)?", 0, 0);
    assert_string_equal(replaced("a=1, b=.", "$2:${key}", CALCE_NONE, 2), "1:a, :b.");
    assert_string_equal(replaced("a=1, b=2", "${2}0 $$ $0", 1, 1), "10 $ a=1, b=2");
    assert_string_equal(replaced("a=1", "x", 0, 0), "a=1");
    assert_string_equal(replaced("none", "x", CALCE_NONE, 0), "none");
    assert_string_equal(replaced("a=1", "", CALCE_NONE, 1), "");
    compile("x*", 0, 0);
    assert_string_equal(replaced("axñ", "-", CALCE_NONE, 3), "-a-ñ-");
    compile("(?<n>a);(b)(?<n>c);d", 0, 0);
    assert_string_equal(replaced("a bc d", "<${n}|$2>", CALCE_NONE, 3), "<a|> <c|c> <|>");
    compile("(neigh)bour", 0, 2);
    assert_string_equal(replaced("my neigbor", "[$1]", CALCE_NONE, 1), "my [neig]");

    calce_match match;
    calce_replaced result;
    assert_int_equal(calce_find(matcher, TEXT("a neighbor"), &match), CALCE_OK);
    assert_int_equal(calce_expand(matcher, &match, TEXT("$1!"), &result), CALCE_OK);
    assert_string_equal(result.text, "neigh!");
    match.end = 99;
    assert_int_equal(calce_expand(matcher, &match, TEXT("$0"), &result), CALCE_ERROR_ARGUMENT);
    assert_int_equal(calce_replace(matcher, NULL, 1, TEXT(""), 0, &result), CALCE_ERROR_ARGUMENT);
}

static void a_result_can_be_the_next_input(void **state)
{
    (void)state;
    compile("a", 0, 0);
    const char *text = "a";
    for (size_t count = 1; count < 5000; count *= 2)
        text = replaced(text, "a.a", CALCE_NONE, count);
    assert_int_equal(strlen(text), 2 * 8192 - 1);
    text = replaced("ba", "aa", 1, 1);
    assert_string_equal(replaced(text, text, CALCE_NONE, 2), "bbaabaa");
}

static void faulty_replacements_are_located(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        size_t position;
    } faults[] = {{"a$", 1},    {"$name", 0},    {"$1 $2", 3},
                  {"$$${x", 2}, {"${}", 0},      {"é${nam}", 2},
                  {"$10", 0},   {"${name }", 0}, {"$18446744073709551617", 0}};
    compile("(?<name>a)", 0, 0);
    assert_int_equal(calce_check_replacement(regex, TEXT("$0$1${1}${name}$$"), NULL), CALCE_OK);
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        calce_error error;
        assert_int_equal(calce_check_replacement(regex, TEXT(faults[i].text), &error),
                         CALCE_ERROR_SYNTAX);
        assert_int_equal(error.position, faults[i].position);
        calce_replaced result;
        assert_int_equal(calce_replace(matcher, TEXT("no match"), TEXT(faults[i].text), 0, &result),
                         CALCE_ERROR_SYNTAX);
        assert_null(result.text);
    }
}

static void assert_escape_matches(calce_syntax syntax, const char *prefix, string text)
{
    char pattern[64];
    const size_t skipped = strlen(strcpy(pattern, prefix)); /* NOLINT(*.strcpy): a constant */
    const size_t length =
        calce_escape(syntax, text.items, text.count, pattern + skipped, 2 * text.count + 1);
    calce_options options = CALCE_OPTIONS_INIT;
    options.syntax = syntax;
    forget(NULL);
    regex = calce_compile(pattern, skipped + length, &options, NULL);
    matcher = calce_matcher_new(regex);
    assert_non_null(matcher);
    calce_match match;
    assert_int_equal(calce_find(matcher, text.items, text.count, &match), CALCE_OK);
    assert_true(match.start == 0 && match.end == text.count);
    assert_int_equal(calce_min_length(regex), calce_max_match_length(regex));
}

static void an_escaped_text_matches_itself(void **state)
{
    (void)state;
    static const char *const wide[] = {"ε", "∅", "ñ", "{1}", "{e<=1}"};
    dice rng = {1};
    for (size_t round = 0; round < 1000; round++) {
        string text = {0};
        APPEND(&text, (char)(round % 128));
        for (size_t i = below(&rng, 4); i > 0; i--) {
            if (one_in(&rng, 4))
                string_print(&text, "%s", PICK(&rng, wide));
            else
                APPEND(&text, (char)below(&rng, 128));
        }
        for (calce_syntax syntax = CALCE_SYNTAX_PERL; syntax <= CALCE_SYNTAX_TEXTBOOK; syntax++)
            assert_escape_matches(syntax, "", text);
        assert_escape_matches(CALCE_SYNTAX_PERL, "(?x)", text);
    }
    char small[4] = "xxx";
    assert_int_equal(calce_escape(CALCE_SYNTAX_PERL, TEXT("a.b"), small, sizeof small), 4);
    assert_string_equal(small, "");
    assert_int_equal(calce_escape(CALCE_SYNTAX_PERL, TEXT("a.b"), NULL, 0), 4);
    assert_int_equal(calce_escape((calce_syntax)9, TEXT("a"), NULL, 0), CALCE_NONE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_and_find),
        cmocka_unit_test(groups_are_found_by_name),
        cmocka_unit_test(each_pattern_of_a_set_counts_by_itself),
        cmocka_unit_test(n_matches_make_one_more_field),
        cmocka_unit_test(replacements_name_groups),
        cmocka_unit_test(a_result_can_be_the_next_input),
        cmocka_unit_test(faulty_replacements_are_located),
        cmocka_unit_test(an_escaped_text_matches_itself),
    };
    return cmocka_run_group_tests(tests, NULL, forget);
}
