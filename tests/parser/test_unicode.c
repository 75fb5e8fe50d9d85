#include "tests/parser/parsing.h"

#include "parser/unicode.h"
#include "support/utf8.h"

typedef struct membership {
    const char *pattern;
    uint32_t inside;
    uint32_t outside;
} membership;

static void check_members(parse_options options, const membership *cases, size_t count)
{
    for (const membership *each = cases; each < cases + count; each++) {
        const node *tree = parse_valid(each->pattern, options).root;
        assert_int_equal(tree->kind, NODE_SET);
        const bool right = charset_contains(tree->set, each->inside) &&
                           !charset_contains(tree->set, each->outside);
        if (!right)
            print_error("%s has the wrong members\n", each->pattern);
        assert_true(right);
    }
}

#define EXPECT_MEMBERS(options, ...) check_members(options, CASES(membership, __VA_ARGS__))

static void properties(void **state)
{
    (void)state;
    EXPECT_MEMBERS(PERL, {"\\pL", U'ñ', '1'}, {"\\PL", '1', U'ñ'}, {"\\p{Lu}", U'Ñ', U'ñ'},
                   {"\\p{L&}", 'a', U'中'}, {"\\p{Cn}", 0x10FFFF, 'a'}, {"\\p{Greek}", U'α', 'a'},
                   {"\\p{sc=Hira}", U'あ', 0x30FC}, {"\\p{scx=Hira}", 0x30FC, U'ア'},
                   {"\\p{scx=Common}", '1', 0x30FC}, {"\\p{Emoji}", 0x1F600, 'a'},
                   {"\\p{Alpha}", U'Ⅰ', '1'}, {"\\p{gcb=RI}", 0x1F1E6, 'a'},
                   {"\\p{wb=Numeric}", '1', 'a'}, {"\\p{sb=Close}", ')', 'a'},
                   {"\\p{Any}", LAST_CODE_POINT, INVALID_CODE_POINT}, {"\\pC", 0, FIRST_SURROGATE},
                   {"\\PL", 0, LAST_SURROGATE}, {"\\W", ' ', INVALID_CODE_POINT});
}

static void spellings(void **state)
{
    (void)state;
    EXPECT_MEMBERS(PERL, {"\\p{uppercase letter}", 'A', 'a'},
                   {"\\p{General_Category : L-u}", 'A', 'a'}, {"\\p{IsGreek}", U'α', 'a'},
                   {"\\p{^Greek}", 'a', U'α'}, {"\\P{^Greek}", U'α', 'a'},
                   {"\\p{Script!=Greek}", 'a', U'α'});
    EXPECT_ERRORS(PERL, CALCE_ERROR_SYNTAX, {"\\p{gc=Greek}", 0, "no known"},
                  {"\\p{posix=alpha}", 0, "no known"});
}

static void named_classes(void **state)
{
    (void)state;
    EXPECT_MEMBERS(PERL, {"\\d", U'२', U'²'}, {"\\s", 0xA0, 0x200B}, {"\\w", 0x200D, U'²'},
                   {"[[:alpha:]]", 'n', U'ñ'});
    EXPECT_MEMBERS(ERE, {"[[:alpha:]]", U'ñ', '1'}, {"[[:digit:]]", '1', U'२'},
                   {"[[:upper:]]", U'Ñ', U'ñ'}, {"[[:punct:]]", U'€', U'ñ'},
                   {"[[:print:]]", ' ', '\t'}, {"\\s", 0x2003, 0xA0}, {"\\w", U'ñ', '-'});
    assert_true(charset_equal(parse_valid("\\w", PERL).root->set, unicode_word()));
}

static void folding(void **state)
{
    (void)state;
    EXPECT_MEMBERS(PERL, {"(?i)\\p{Lu}", U'ñ', '1'}, {"(?i)\\P{Lu}", '1', U'ñ'},
                   {"(?i)ß", U'ẞ', 's'}, {"(?i)i", 'I', U'İ'}, {"(?i)[а-я]", U'Я', U'Ё'},
                   {"(?i)[[:lower:]]", 0x212A, U'ñ'}, {"(?i-u)[[:lower:]]", 'K', 0x212A},
                   {"(?i)\\x{1E943}", 0x1E921, 0x1E920});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(properties),
        cmocka_unit_test(spellings),
        cmocka_unit_test(named_classes),
        cmocka_unit_test(folding),
    };
    return cmocka_run_group_tests(tests, NULL, release_tree);
}
