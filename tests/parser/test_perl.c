#include "tests/parser/parsing.h"

static void structure(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"", "<empty>"}, {"a", "a"}, {"a b#", "(a 20 b #)"},
                 {"ab|c|", "((a b)|c|<empty>)"}, {"(a(b))(?:c)()", "(1:(a 2:b) c 3:<empty>)"},
                 {"]}", "(] })"}, {"añ€😀", "(a F1 20AC 1F600)"});
}

static void repeats(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"ab*", "(a b{0,})"}, {"añ+?", "(a F1{1,}?)"}, {"a??", "a{0,1}?"},
                 {"a{2}", "a{2,2}"}, {"a{2,}?", "a{2,}?"}, {"a{,3}", "a{0,3}"},
                 {"a{ 1, 2 }", "a{1,2}"}, {"a{2}{3}", "a{2,2}{3,3}"}, {"^*", "<start>{0,}"},
                 {"(?U)a*b*?", "(a{0,}? b{0,})"}, {"a{", "(a {)"}, {"{,}", "({ , })"},
                 {"a{1", "(a { 1)"}, {"a{e}", "(a { e })"}, {"{*", "{{0,}"});
}

static void escapes(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"\\a\\f\\n\\r\\t\\v", "(07 0C 0A 0D 09 0B)"},
                 {"\\.\\\\\\ \\ñ", "(. \\ 20 F1)"}, {"\\x41\\xe9\\x{1F600}", "(A E9 1F600)"},
                 {"\\u00e9\\U0001F600\\u{41}", "(E9 1F600 A)"}, {"\\0\\012\\101", "(00 0A A)"},
                 {"\\Qa*\\.\\E+", "(a * \\ .{1,})"}, {"\\Q(", "("}, {"\\Q\\\\E", "\\"},
                 {"(?x)\\Q #\\E", "(20 #)"});
}

static void assertions(void **state)
{
    (void)state;
    EXPECT_TREES(
        PERL, {"^$", "(<start> <end>)"}, {"(?m)^$\\A\\z", "(<^> <$> <start> <end>)"},
        {"(?mR)^$", "(<crlf^> <crlf$>)"}, {"(?R)$", "<end>"},
        {"\\b\\B\\<\\>", "(<b> <B> <begin> <close>)"},
        {"\\b{start}\\b{end}\\b{start-half}\\b{end-half}", "(<begin> <close> <before> <after>)"},
        {"\\b{2}", "<b>{2,2}"}, {"(?-u:\\b)\\b", "(<ascii b> <b>)"});
}

static void flags(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"a(?i)a(?-i)a", "(a [A a] a)"}, {"((?i)a|b)c", "(1:([A a]|[B b]) c)"},
                 {"(?i:a)a", "([A a] a)"}, {"(?i)k(?-u)kñ", "([K k 212A] [K k] F1)"},
                 {"(?i)ς", "[3A3 3C2-3C3]"}, {".", "[00-09 0B-D7FF E000-10FFFF]"},
                 {"(?s).", "[00-D7FF E000-10FFFF]"}, {"(?R).", "[00-09 0B-0C 0E-D7FF E000-10FFFF]"},
                 {"(?s-u).", "[00-D7FF E000-110000]"},
                 {"(?x) a + # b)\n \\  [c d#]\n]", "(a{1,} 20 [c-d])"});
}

static void classes(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"[db-ca]", "[a-d]"}, {"[]a]", "[] a]"}, {"[a-]", "[- a]"},
                 {"[-a]", "[- a]"}, {"[a-c-e]", "[- a-c e]"}, {"[+--]", "[+--]"},
                 {"[--/]", "[--/]"}, {"[&&]", "&"}, {"[a^$.]", "[$ . ^ a]"},
                 {"[\\]\\n\\x41]", "[0A A ]]"}, {"[^]]", "[00-\\ ^-D7FF E000-10FFFF]"},
                 {"[^\\s\\S]", "[]"}, {"[\\x{D000}-\\x{F000}]", "[D000-D7FF E000-F000]"},
                 {"[[:digit:]x]", "[0-9 x]"}, {"[[:^ascii:]]", "[80-D7FF E000-10FFFF]"},
                 {"(?-u)[\\d-a]", "[- 0-9 a]"}, {"(?-u)\\w\\s", "([0-9 A-Z _ a-z] [09-0D 20])"},
                 {"(?-u)\\D", "[00-/ :-D7FF E000-110000]"}, {"(?i)[^\\x00-jl-\\x{10FFFF}]", "[]"},
                 {"(?i)[r-t]", "[R-T r-t 17F]"});
}

static void set_operations(void **state)
{
    (void)state;
    EXPECT_TREES(PERL, {"[a[c[e]]g]", "[a c e g]"}, {"[a-f&&d-z]", "[d-f]"},
                 {"[a-f--cd]", "[a-b e-f]"}, {"[a-d~~c-f]", "[a-b e-f]"},
                 {"[a-e&&[^bd]]", "[a c e]"}, {"[a-z--a-w&&a-y]", "[x-y]"},
                 {"[\\pL&&\\p{ASCII}]", "[A-Z a-z]"}, {"[^[^a]--b]", "[a-b]"},
                 {"(?i)[a-c--B]", "[A C a c]"});
}

static void byte_mode(void **state)
{
    (void)state;
    EXPECT_TREES(PERL_BYTES, {"ñ+", "(C3 B1{1,})"}, {"\xFF\\\x80\x80", "(FF 80 80)"},
                 {"[ñ]", "[B1 C3]"}, {"\\xFF\\x{80}\\377", "(FF 80 FF)"}, {".", "[00-09 0B-FF]"},
                 {"\\D", "[00-/ :-FF]"}, {"(?i)k\\xE9[[:upper:]]", "([K k] E9 [A-Z a-z])"},
                 {"(?-u)\\b", "<ascii b>"});
    EXPECT_ERRORS(PERL_BYTES, CALCE_ERROR_SYNTAX, {"a(?u)", 3, "byte mode"},
                  {"a\\x{100}", 1, "not a byte"}, {"\\u00E9", 0, "not a byte"},
                  {"\\pL", 0, "leave byte mode"});
}

static void group_names(void **state)
{
    (void)state;
    const parsed_pattern parsed = parse_valid("(?P<year>a)(b)(?:c)(?<día_2>d)", PERL);
    assert_int_equal(parsed.group_count, 3);
    assert_string_equal(parsed.group_names[0], "year");
    assert_null(parsed.group_names[1]);
    assert_string_equal(parsed.group_names[2], "día_2");
}

static void malformed(void **state)
{
    (void)state;
    EXPECT_ERRORS(
        PERL, CALCE_ERROR_SYNTAX, {"a(b(c)", 1, "never closed"}, {"ab)", 2, "closes no group"},
        {"a[b", 1, "never closed"}, {"[", 0, "never closed"}, {"[]", 0, "never closed"},
        {"[a[]", 2, "never closed"}, {"[a-", 3, "inside a class"}, {"[a&&&&b]", 4, "missing"},
        {"x[az-a]", 3, "backwards"}, {"[a-\\d]", 3, "single character"},
        {"[[:alfa:]]", 1, "not a class"}, {"[\\b]", 1, "in a class"},
        {"*a", 0, "nothing to repeat"}, {"a|+", 2, "nothing to repeat"},
        {"a(?i){2}", 5, "nothing to repeat"}, {"a{3,2}", 1, "out of order"},
        {"a\\", 1, "ends in a backslash"}, {"\\y", 0, "not an escape"}, {"\\x4", 0, "hexadecimal"},
        {"\\x{110000}", 0, "last code point"}, {"\\x{100000041}", 0, "last code point"},
        {"\\uD800", 0, "surrogate"}, {"\\p{Elvish}", 0, "\\p{Elvish}"}, {"\\p{L", 0, "braces"},
        {"\\p{}", 0, "no known"}, {"(?-u)\\pL", 5, "drop (?-u)"}, {"\\b{middle}", 0, "start-half"},
        {"(?iz)", 3, "not a flag"}, {"(?i-i)", 4, "twice"}, {"(?i-)", 3, "'-'"},
        {"(?)", 0, "must start"}, {"(?<1a>x)", 0, "name"}, {"(?<a>x)(?P<a>y)", 7, "group 1"},
        {"ab\xF1o", 2, "--bytes"}, {"\xED\xA0\x80", 0, "UTF-8"});
}

static void refused_by_name(void **state)
{
    (void)state;
    EXPECT_ERRORS(
        PERL, CALCE_ERROR_UNSUPPORTED, {"(a)\\1", 3, "back-references"},
        {"\\12", 0, "back-references"}, {"\\k<a>", 0, "back-references"},
        {"(?P=a)", 0, "back-references"}, {"a(?=b)", 1, "look-ahead"}, {"(?!b)", 0, "look-ahead"},
        {"(?<=a)", 0, "look-behind"}, {"(?<!a)", 0, "look-behind"}, {"(a(?1))", 2, "recursion"},
        {"(?&a)", 0, "recursion"}, {"\\g<1>", 0, "recursion"}, {"(a(?R)?b)", 2, "recursion"},
        {"(?>a)", 0, "atomic groups"}, {"a++", 1, "possessive"}, {"a{1,2}+", 1, "possessive"},
        {"(?(1)a)", 0, "conditional"}, {"(*SKIP)", 0, "verbs"}, {"a\\Z", 1, "\\z"},
        {"(?-u)\\xFF", 5, "--bytes"});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(structure),       cmocka_unit_test(repeats),
        cmocka_unit_test(escapes),         cmocka_unit_test(assertions),
        cmocka_unit_test(flags),           cmocka_unit_test(classes),
        cmocka_unit_test(set_operations),  cmocka_unit_test(byte_mode),
        cmocka_unit_test(group_names),     cmocka_unit_test(malformed),
        cmocka_unit_test(refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, release_tree);
}
