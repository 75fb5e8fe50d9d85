#include "tests/parser/parsing.h"

static void ere_operators(void **state)
{
    (void)state;
    EXPECT_TREES(ERE, {"(a|b)+c?", "(1:(a|b){1,} c{0,1})"}, {"a+?", "a{1,}{0,1}"},
                 {"a{,}", "a{0,}"}, {"a{,2}{3}", "a{0,2}{3,3}"}, {"a^b$c", "(a <start> b <end> c)"},
                 {"(|a)", "1:(<empty>|a)"}, {".", "[00-D7FF E000-10FFFF]"},
                 {"\\<\\>\\b\\B\\`\\'", "(<begin> <close> <b> <B> <start> <end>)"},
                 {"\\d\\n\\{\\0", "(d n { 0)"});
}

static void ere_corners(void **state)
{
    (void)state;
    EXPECT_TREES(ERE, {"*a", "a"}, {"a|*b", "(a|b)"}, {"(+a)", "1:a"}, {"{1}a", "a"},
                 {"^*", "<start>{0,}"}, {"a)*", "(a ){0,})"}, {"a{", "(a {)"},
                 {"a{1,x}", "(a { 1 , x })"}, {"{}", "({ })"});
    EXPECT_ERRORS(ERE, CALCE_ERROR_SYNTAX, {"a(b", 1, "never closed"}, {"a{}", 1, "a repeat is"},
                  {"a{1,2,3}", 1, "a repeat is"}, {"a{2,1}", 1, "out of order"},
                  {"a\\", 1, "backslash"});
    EXPECT_ERRORS(ERE, CALCE_ERROR_UNSUPPORTED, {"(a)\\1", 3, "back-references"});
}

static void bre_operators(void **state)
{
    (void)state;
    EXPECT_TREES(BRE, {"\\(a\\|b\\)\\+c\\?", "(1:(a|b){1,} c{0,1})"}, {"a\\{2,\\}*", "a{2,}{0,}"},
                 {"(|)+?{1}", "(( | ) + ? { 1 })"}, {"a\\}", "(a })"});
}

static void bre_context(void **state)
{
    (void)state;
    EXPECT_TREES(BRE, {"**", "*{0,}"}, {"^*", "(<start> *)"}, {"\\(*\\|\\+\\)", "1:(*|+)"},
                 {"\\{1\\}", "({ 1 })"}, {"^^a^$$", "(<start> ^ a ^ $ <end>)"},
                 {"\\(^a$\\)", "1:(<start> a <end>)"}, {"$\\|^", "(<end>|<start>)"});
    EXPECT_ERRORS(BRE, CALCE_ERROR_SYNTAX, {"a\\(b", 1, "add \\)"}, {"a\\)", 1, "closes no group"},
                  {"a\\{1", 1, "a repeat is"}, {"a\\{x\\}", 1, "a repeat is"});
}

static void brackets(void **state)
{
    (void)state;
    EXPECT_TREES(ERE, {"[]a]", "[] a]"}, {"[\\n]", "[\\ n]"}, {"[a[]", "[[ a]"}, {"[a-]", "[- a]"},
                 {"[%--]", "[%--]"}, {"[--/]", "[--/]"}, {"[a&&b]", "[& a-b]"},
                 {"[[.a.]-c]", "[a-c]"}, {"[[.].][=ñ=]]", "[] F1]"}, {"[[:digit:]-]", "[- 0-9]"},
                 {"[^\x01-ÿ]", "[00 100-D7FF E000-10FFFF]"});
    EXPECT_TREES(((parse_options){CALCE_SYNTAX_BRE, .caseless = true, .bytes = true}),
                 {"[[:alpha:]]\\+", "[A-Z a-z]{1,}"}, {"[[=k=]]", "[K k]"},
                 {"\\W", "[00-/ :-@ [-^ ` {-FF]"});
    EXPECT_ERRORS(ERE, CALCE_ERROR_SYNTAX, {"[]", 0, "never closed"}, {"[a-c-e]", 4, "must start"},
                  {"[[=a=]-c]", 6, "must start"}, {"[a-[:alpha:]]", 3, "must end"},
                  {"[z-a]", 1, "backwards"}, {"[:alpha:]", 0, "[[:space:]]"},
                  {"[[:Alpha:]]", 1, "not a class"}, {"[[:alpha]", 1, "lacks"},
                  {"[[.ab.]]", 1, "one character"});
}

static void literal(void **state)
{
    (void)state;
    EXPECT_TREES(LITERAL, {"", "<empty>"}, {"a*[\\\nñ", "(a * [ \\ 0A F1)"});
    EXPECT_TREES(((parse_options){CALCE_SYNTAX_LITERAL, .caseless = true}), {"ñ.", "([D1 F1] .)"});
}

static void textbook(void **state)
{
    (void)state;
    EXPECT_TREES(TEXTBOOK, {"(a+b)*c|d", "(((a|b){0,} c)|d)"}, {"ε+∅*", "(<empty>|[]{0,})"},
                 {"α.?[ ", "(3B1 . ? [ 20)"}, {"\\+\\ε", "(+ 3B5)"});
    assert_int_equal(parse_valid("(a)", TEXTBOOK).group_count, 0);
    EXPECT_ERRORS(TEXTBOOK, CALCE_ERROR_SYNTAX, {"a+", 1, "union"}, {"(a+)b", 2, "union"},
                  {"|a", 0, "union"}, {"*", 0, "nothing to repeat"}, {"(a", 0, "never closed"},
                  {"\\d", 0, "not an escape"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ere_operators), cmocka_unit_test(ere_corners),
        cmocka_unit_test(bre_operators), cmocka_unit_test(bre_context),
        cmocka_unit_test(brackets),      cmocka_unit_test(literal),
        cmocka_unit_test(textbook),
    };
    return cmocka_run_group_tests(tests, NULL, release_tree);
}
