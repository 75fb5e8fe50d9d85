#include "tests/parser/parsing.h"

#include "support/limits.h"
#include "support/utf8.h"

#include <stdlib.h>
#include <string.h>

/* Parses `count` copies of `before`, then `middle`, then as many of `after`. */
static outcome parse_copies(size_t count, const char *before, const char *middle, const char *after)
{
    const size_t length = count * (strlen(before) + strlen(after)) + strlen(middle);
    char *pattern = malloc(length + 1);
    assert_non_null(pattern);
    char *end = pattern;
    for (size_t i = 0; i <= 2 * count; i++)
        end = stpcpy(end, i < count ? before : i == count ? middle : after);
    const outcome result = parse_bytes(pattern, length, PERL);
    free(pattern);
    return result;
}

static void check_limit(size_t most, const char *before, const char *middle, const char *after,
                        const char *words)
{
    assert_int_equal(parse_copies(most, before, middle, after).error.code, CALCE_OK);
    const calce_error error = parse_copies(most + 1, before, middle, after).error;
    assert_int_equal(error.code, CALCE_ERROR_LIMIT);
    assert_non_null(strstr(error.message, words));
}

static void nesting(void **state)
{
    (void)state;
    check_limit(LIMIT_NESTING, "(a|b", "", ")*", "nested");
    check_limit(LIMIT_NESTING, "[", "a", "]", "nested");
    check_limit(LIMIT_NESTING, "", "a*", "{1}", "nested");
    check_limit(LIMIT_NESTING / 2, "(", "a", ")**", "nested");
    assert_int_equal(parse_copies(100000, "(", "", "").error.position, LIMIT_NESTING);
}

static void sizes(void **state)
{
    (void)state;
    check_limit(LIMIT_GROUPS, "()", "", "", "groups");
    check_limit(LIMIT_PROGRAM_SIZE / 1000 - 1, "a{999}", "", "", "elements");
    assert_int_equal(parse_valid("a{32767}", PERL).root->repeat.min, LIMIT_REPEAT_COUNT);
    EXPECT_ERRORS(PERL, CALCE_ERROR_LIMIT, {"a{32768}", 1, "32767"},
                  {"a{1,4294967297}", 1, "32767"}, {"((a{1000}){1000}){1000}", 17, "elements"},
                  {"a{3000}{1000}{0}b{3000}{1000}", 23, "elements"});
    assert_int_equal(parse_copies(LIMIT_PATTERN_LENGTH / 8, "abcdefgh", "i", "").error.position,
                     LIMIT_PATTERN_LENGTH);
    assert_non_null(
        strstr(parse_copies(10000, "(?i)[A-\\x{FFFF}]", "", "").error.message, "ranges"));
}

static void long_patterns_stay_flat(void **state)
{
    (void)state;
    assert_int_equal(parse_copies(100000, "word|", "word", "").parsed.root->child_count, 100001);
    assert_int_equal(parse_copies(100000, "abcdefghij", "", "").parsed.root->child_count, 1000000);
    const node *classes = parse_copies(20000, "(?i)\\w\\pL", "", "").parsed.root;
    assert_ptr_equal(classes->children[1]->set.ranges, classes->children[39999]->set.ranges);
}

static void measures(void **state)
{
    (void)state;
    static const struct {
        const char *pattern;
        uint32_t min_length, max_length, size, positions;
    } cases[] = {
        {"", 0, 0, 1, 0},
        {"^añ", 2, 2, 4, 3},
        {"a|(bc)", 1, 2, 6, 3},
        {"(?:ab){2,5}", 4, 10, 16, 10},
        {"a{3,}", 3, UNBOUNDED, 4, 3},
        {"(?:a*){0}", 0, 0, 1, 0},
        {"\\b*", 0, 0, 2, 1},
        {"a\\P{Any}", UNBOUNDED, 1, 3, 2},
        {"a|\\P{Any}", 1, 1, 3, 2},
        {"\\P{Any}*", 0, 0, 2, 1},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const node *tree = parse_valid(cases[i].pattern, PERL).root;
        assert_int_equal(tree->min_length, cases[i].min_length);
        assert_int_equal(tree->max_length, cases[i].max_length);
        assert_int_equal(tree->size, cases[i].size);
        assert_int_equal(tree->positions, cases[i].positions);
    }
}

static void zero_bytes_are_characters(void **state)
{
    (void)state;
    for (calce_syntax syntax = CALCE_SYNTAX_PERL; syntax <= CALCE_SYNTAX_TEXTBOOK; syntax++) {
        const node *tree = parse_bytes("a\0b\0", 4, (parse_options){.syntax = syntax}).parsed.root;
        assert_int_equal(tree->child_count, 4);
        assert_true(charset_contains(tree->children[3]->set, 0));
    }
}

static void check_well_formed(const node *tree, uint32_t last_character, uint32_t group_count)
{
    if (tree->kind == NODE_SET && tree->set.count > 0) {
        assert_true(tree->set.ranges[tree->set.count - 1].last <= last_character);
        assert_false(charset_contains(tree->set, FIRST_SURROGATE));
    }
    assert_true(tree->kind != NODE_REPEAT || tree->repeat.min <= tree->repeat.max);
    assert_true(tree->kind != NODE_GROUP || (tree->group >= 1 && tree->group <= group_count));
    assert_true((tree->kind != NODE_CONCAT && tree->kind != NODE_UNION) || tree->child_count >= 2);
    for (uint32_t i = 0; i < tree->child_count; i++)
        check_well_formed(tree->children[i], last_character, group_count);
}

enum { MOST_PIECES = 10, PIECE_SIZE = 8, RANDOM_PATTERNS = 100000 };

static size_t random_pattern(char *pattern)
{
    static const char symbols[] = "\\\\\\(())[[]]{}|*+?^$.-,:=!<>&~# \naipPxQEbw012";
    static const char pieces[][PIECE_SIZE] = {
        "(?",     "(?x)", "(?i:", "(?-u)", "(?<n>", "\\p{", "L}", "{1,2}", "\\{1\\}", "[:",
        "word:]", "[.",   ".]",   "--",    "&&",    "ñ",    "ε",  "∅",     "😀"};
    char *end = pattern;
    for (uint32_t count = random_below(MOST_PIECES + 1); count > 0; count--) {
        const uint32_t choice = random_below(16);
        if (choice == 0)
            *end++ = (char)(random_below(4) == 0 ? 0 : random_below(LAST_BYTE + 1));
        else if (choice < 6)
            end = stpcpy(end, pieces[random_below(COUNT_OF(pieces))]);
        else
            *end++ = symbols[random_below(sizeof symbols - 1)];
    }
    return (size_t)(end - pattern);
}

static void random_patterns_give_a_tree_or_a_placed_error(void **state)
{
    (void)state;
    for (int round = 0; round < RANDOM_PATTERNS; round++) {
        char pattern[MOST_PIECES * PIECE_SIZE];
        const size_t length = random_pattern(pattern);
        const parse_options options = {(calce_syntax)(round % 5), round & 1, round & 2};
        const outcome result = parse_bytes(pattern, length, options);
        if (result.parsed.root) {
            check_well_formed(result.parsed.root, options.bytes ? LAST_BYTE : INVALID_CODE_POINT,
                              result.parsed.group_count);
        } else {
            assert_in_range(result.error.code, CALCE_ERROR_SYNTAX, CALCE_ERROR_LIMIT);
            assert_in_range(result.error.position, 0, length);
            assert_in_range(strlen(result.error.message), 1, sizeof result.error.message - 2);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nesting),
        cmocka_unit_test(sizes),
        cmocka_unit_test(long_patterns_stay_flat),
        cmocka_unit_test(measures),
        cmocka_unit_test(zero_bytes_are_characters),
        cmocka_unit_test(random_patterns_give_a_tree_or_a_placed_error),
    };
    return cmocka_run_group_tests(tests, NULL, release_tree);
}
