/* Error codes and whole matches against glibc's, which also shows that the two live in one program.
 * glibc's groups often break POSIX's rules, and so do its assertions inside repeats. */
#include <regex.h>

typedef regex_t libc_regex_t;
static int (*const libc_regcomp)(regex_t *, const char *, int) = regcomp;
static int (*const libc_regexec)(const regex_t *, const char *, size_t, regmatch_t *,
                                 int) = regexec;
static void (*const libc_regfree)(regex_t *) = regfree;

#include "tests/posix/answers.h"
#include "tests/posix/oracle.h"

#include <string.h>

static void compare_search(const libc_regex_t *theirs, const regex_t *ours, const char *pattern,
                           const char *text, int eflags)
{
    regmatch_t their_match = {0};
    regmatch_t our_match = {0};
    expect_answer(
        spell_result(regexec(ours, text, 1, &our_match, eflags), &our_match, 1),
        spell_result(libc_regexec(theirs, text, 1, &their_match, eflags), &their_match, 1), pattern,
        text);
}

/* Where POSIX has a more fitting code than glibc's, or there are two faults to choose from. */
static bool is_excused(const char *pattern, int theirs, int ours)
{
    if (ours == REG_ECOLLATE || ours == REG_ECTYPE)
        return theirs == REG_EBRACK || theirs == REG_ERANGE;
    return (theirs == REG_BADPAT && ours == REG_EBRACK) ||
           (theirs == REG_ESIZE && ours == REG_BADBR) ||
           (theirs == REG_BADBR && ours == REG_EBRACE && strchr(pattern, ','));
}

static void compare(dice *rng, const char *pattern, int cflags, const char *letters)
{
#ifndef __GLIBC__
    skip();
#endif
    libc_regex_t theirs;
    regex_t ours;
    const int their_code = libc_regcomp(&theirs, pattern, cflags);
    const int our_code = regcomp(&ours, pattern, cflags);
    if (our_code != their_code && !is_excused(pattern, their_code, our_code))
        fail_msg("'%s' with flags %d gives %d, not %d", pattern, cflags, our_code, their_code);
    if (their_code != 0)
        return;
    assert_int_equal(ours.re_nsub, theirs.re_nsub);
    for (size_t round = 0; round < 4; round++) {
        char text[LONGEST_TEXT + 1] = "";
        for (size_t i = below(rng, LONGEST_TEXT + 1); i-- > 0;)
            text[i] = letters[below(rng, strlen(letters))];
        compare_search(&theirs, &ours, pattern, text,
                       (one_in(rng, 4) ? REG_NOTBOL : 0) | (one_in(rng, 4) ? REG_NOTEOL : 0));
    }
    libc_regfree(&theirs);
    regfree(&ours);
}

static void jumbles_of_tokens_agree(void **state)
{
    (void)state;
    static const char *const tokens[] = {
        "a",  "a",   "b",     "2",   ",",   "-",         "-",     ".",   "*",   "+",   "?",
        "|",  "^",   "$",     "(",   ")",   "{",         "}",     "[",   "[",   "]",   "]",
        "[^", "{2}", "\\(",   "\\)", "\\{", "\\}",       "\\|",   "\\+", "\\?", "\\w", "\\{,2\\}",
        "[.", ".]",  "[=a=]", "[:",  ":]",  "[:alpha:]", "[.-.]", "\\.",
    };
    dice rng = new_dice();
    for (size_t round = round_count(12000); round > 0; round--) {
        const size_t mark = pool_mark();
        string pattern = {0};
        for (size_t left = between(&rng, 1, 6); left > 0; left--)
            string_print(&pattern, "%s", PICK(&rng, tokens));
        APPEND(&pattern, '\0');
        compare(&rng, pattern.items, one_in(&rng, 2) ? REG_EXTENDED : 0, "aaab2-*{(]");
        pool_release(mark);
    }
}

static void random_patterns_agree(void **state)
{
    (void)state;
    dice rng = new_dice();
    for (size_t round = round_count(1500); round > 0; round--) {
        const size_t mark = pool_mark();
        const sample_pattern pattern = random_pattern(&rng, false);
        const int cflags = (one_in(&rng, 2) ? REG_NEWLINE : 0) | (one_in(&rng, 2) ? REG_ICASE : 0);
        if (pattern.group_count < 5) /* glibc can take minutes to compile more */
            compare(&rng, pattern.text.items, REG_EXTENDED | cflags, "aaAbbB-\n");
        pool_release(mark);
    }
}

int test_against_libc(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jumbles_of_tokens_agree),
        cmocka_unit_test(random_patterns_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
