/* regcomp, regexec, regerror and regfree: flags, errors, long strings and scarce memory. */
#include "tests/posix/answers.h"
#include "tests/posix/oracle.h"

#include <locale.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

static void expect(const char *pattern, int cflags, const char *text, int eflags,
                   const char *expected)
{
    regex_t regex;
    assert_int_equal(regcomp(&regex, pattern, cflags), 0);
    expect_answer(answer_of_regexec(&regex, text, eflags), expected, pattern, text);
    regfree(&regex);
}

static void flags_choose_the_syntax(void **state)
{
    (void)state;
    expect("(a+)", REG_BASIC, "aa(a+)", 0, "(2,6)");
    expect("\\(a\\{2\\}\\)*", REG_BASIC, "aaaaa", 0, "(0,4)(2,4)");
    expect("(a+)", REG_EXTENDED | REG_ICASE, "bAa", 0, "(1,3)(1,3)");
    expect("a.[\\", REG_LITERAL, "ab[\\a.[\\", 0, "(4,8)");
    expect("[:ab:]+", REG_EXTENDED, "x:a", 0, "(1,3)");
    expect("[^:a:]+", REG_EXTENDED, ":ab", 0, "(2,3)");
    expect("b$", REG_NEWLINE, "b\r\nb\n", 0, "(3,4)");
    expect("a[\n]\\W", REG_NEWLINE, "a\n\n", 0, "(0,3)");
    expect("\\`a\\'", 0, "a", REG_NOTBOL | REG_NOTEOL, "(0,1)");
    expect("^*a", 0, "*a", REG_NOTBOL, "NOMATCH");
    expect("", 0, "", 0, "(0,0)");
}

static void random_flags_agree_with_the_oracle(void **state)
{
    (void)state;
    dice rng = new_dice();
    for (size_t round = round_count(2000); round > 0; round--) {
        const size_t mark = pool_mark();
        const sample_pattern pattern = random_pattern(&rng, true);
        const bool newline = one_in(&rng, 2);
        regex_t regex;
        assert_int_equal(
            regcomp(&regex, pattern.text.items, REG_EXTENDED | (newline ? REG_NEWLINE : 0)), 0);
        assert_int_equal(regex.re_nsub, pattern.group_count);
        for (size_t i = 0; i < 6; i++) {
            sample_text text = random_text(&rng);
            text.newline = newline;
            text.not_bol = one_in(&rng, 3);
            text.not_eol = one_in(&rng, 3);
            int eflags = (text.not_bol ? REG_NOTBOL : 0) | (text.not_eol ? REG_NOTEOL : 0);
            const size_t from = one_in(&rng, 3) ? below(&rng, text.length + 1) : 0;
            calce_span groups[MOST_GROUPS + 1];
            const bool found = naive_match(&pattern, &text, from, groups);
            regmatch_t pmatch[MOST_GROUPS + 1] = {{(regoff_t)from, (regoff_t)text.length}};
            const char *searched = text.bytes;
            if (from > 0) { /* with no terminator */
                searched = pool_copy(text.bytes, text.length);
                eflags |= REG_STARTEND;
            }
            const int code = regexec(&regex, searched, MOST_GROUPS + 1, pmatch, eflags);
            expect_answer(spell_result(code, pmatch, MOST_GROUPS + 1),
                          spell_spans(groups, found ? MOST_GROUPS + 1 : 0), pattern.text.items,
                          text.bytes);
        }
        regfree(&regex);
        pool_release(mark);
    }
}

static void only_what_is_asked_for_is_written(void **state)
{
    (void)state;
    regex_t regex;
    regmatch_t pmatch[3] = {{7, 7}, {7, 7}, {7, 7}};
    assert_int_equal(regcomp(&regex, "(a)(b)", REG_EXTENDED | REG_NOSUB), 0);
    assert_int_equal(regex.re_nsub, 2);
    assert_string_equal(spell_result(regexec(&regex, "ab", 3, pmatch, 0), pmatch, 3),
                        "(7,7)(7,7)(7,7)");
    regfree(&regex);
    assert_int_equal(regcomp(&regex, "(a)(b)", REG_EXTENDED), 0);
    assert_string_equal(spell_result(regexec(&regex, "ab", 2, pmatch, 0), pmatch, 3),
                        "(0,2)(0,1)(7,7)");
    assert_int_equal(regexec(&regex, "xab", 0, pmatch, REG_STARTEND), REG_NOMATCH);
    regfree(&regex);
}

static void lengths_let_zero_bytes_in(void **state)
{
    (void)state;
    regex_t regex;
    regmatch_t match;
    assert_int_equal(regncomp(&regex, "a\0[^b].", 7, 0), 0);
    assert_string_equal(spell_result(regnexec(&regex, "\0a\0\0c", 5, 1, &match, 0), &match, 1),
                        "(1,5)");
    assert_int_equal(regnexec(&regex, "a\0c\0", 4, 1, &match, 0), REG_NOMATCH);
    regfree(&regex);
}

static void the_locale_is_that_of_regcomp(void **state)
{
    (void)state;
    expect("^.", 0, "é", 0, "(0,1)");
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        skip();
    regex_t regex;
    assert_int_equal(regcomp(&regex, "\xFF", 0), REG_BADPAT);
    assert_int_equal(regcomp(&regex, "^([[:alpha:]])É$", REG_EXTENDED | REG_ICASE | REG_NEWLINE),
                     0);
    assert_non_null(setlocale(LC_CTYPE, "C"));
    assert_string_equal(answer_of_regexec(&regex, "\nжé", REG_NOTBOL), "(1,5)(1,3)");
    regfree(&regex);
}

static void each_fault_has_its_code(void **state)
{
    (void)state;
    static const struct {
        const char *pattern;
        int cflags;
        int code;
    } faults[] = {
        {"[[.ab.]]", 0, REG_ECOLLATE},
        {"[[:vowel:]]", 0, REG_ECTYPE},
        {"a\\", 0, REG_EESCAPE},
        {"\\(a\\)\\1", 0, REG_ESUBREG},
        {"(a)\\1", REG_EXTENDED, REG_ESUBREG},
        {"[", 0, REG_EBRACK},
        {"[[:alpha", 0, REG_EBRACK},
        {"a\\)", 0, REG_EPAREN},
        {"(a", REG_EXTENDED, REG_EPAREN},
        {"a\\{1", 0, REG_EBRACE},
        {"a{1", REG_EXTENDED, REG_EBRACE},
        {"a{2,1}", REG_EXTENDED, REG_BADBR},
        {"a{32768}", REG_EXTENDED, REG_BADBR},
        {"[b-a]", 0, REG_ERANGE},
        {"(*a)", REG_EXTENDED, REG_BADRPT},
        {"a{9999}{9999}", REG_EXTENDED, REG_ESIZE},
        {"a", 1 << 20, REG_INVARG},
        {NULL, 0, REG_INVARG},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        regex_t regex;
        char message[128];
        assert_int_equal(regcomp(&regex, faults[i].pattern, faults[i].cflags), faults[i].code);
        const size_t size = regerror(faults[i].code, &regex, message, sizeof message);
        assert_int_equal(size, strlen(message) + 1);
        assert_string_not_equal(message, "unknown error code");
        assert_int_equal(regexec(&regex, "a", 0, NULL, 0), REG_INVARG);
        regfree(&regex);
    }
    char cut[16];
    assert_int_equal(regerror(REG_ESUBREG, NULL, cut, sizeof cut),
                     regerror(REG_ESUBREG, NULL, NULL, 0));
    assert_string_equal(cut, "back-references");
}

static void bad_searches_are_refused(void **state)
{
    (void)state;
    regex_t regex;
    assert_int_equal(regcomp(&regex, "a", 0), 0);
    assert_int_equal(regexec(&regex, "a", 0, NULL, 1 << 20), REG_INVARG);
    assert_int_equal(regexec(&regex, NULL, 0, NULL, 0), REG_INVARG);
    assert_int_equal(regexec(&regex, "a", 0, NULL, REG_STARTEND), REG_INVARG);
    assert_int_equal(regexec(&regex, "a", 1, &(regmatch_t){1, 0}, REG_STARTEND), REG_INVARG);
    assert_int_equal(regexec(&regex, "a", 1, &(regmatch_t){-1, 0}, REG_STARTEND), REG_INVARG);
    assert_int_equal(regnexec(&regex, "a", 1, 1, &(regmatch_t){0, 2}, REG_STARTEND), REG_INVARG);
    regfree(&regex);
    regfree(&regex);
}

/* Long runs of one character, between which things change near the borders of the windows. */
static const char *random_long_text(dice *rng)
{
    static const char *const characters[] = {"a", "b", "-", "\n", "é", "😀"};
    static const size_t borders[] = {1024, 5120};
    string text = {0};
    for (size_t i = 0; i < COUNT_OF(borders); i++) {
        const char *filler = PICK(rng, characters);
        while (text.count + 16 < borders[i]) {
            filler = one_in(rng, 3000) ? PICK(rng, characters) : filler;
            string_append(&text, filler, strlen(filler));
        }
        for (size_t left = between(rng, 4, 20); left > 0; left--) {
            const char *next = PICK(rng, characters);
            string_append(&text, next, strlen(next));
        }
    }
    APPEND(&text, '\0');
    return text.items;
}

static void windows_change_no_answer(void **state)
{
    (void)state;
    dice rng = new_dice();
    for (size_t round = round_count(1500); round > 0; round--) {
        const size_t mark = pool_mark();
        const sample_pattern pattern = random_pattern(&rng, true);
        regex_t regex;
        (void)setlocale(LC_CTYPE, one_in(&rng, 4) ? "C.UTF-8" : "C");
        assert_int_equal(
            regcomp(&regex, pattern.text.items, REG_EXTENDED | (one_in(&rng, 2) ? REG_NEWLINE : 0)),
            0);
        const char *text = random_long_text(&rng);
        regmatch_t pmatch[MOST_GROUPS + 1];
        const int code = regnexec(&regex, text, strlen(text), MOST_GROUPS + 1, pmatch, 0);
        expect_answer(answer_of_regexec(&regex, text, 0),
                      spell_result(code, pmatch, regex.re_nsub + 1), pattern.text.items, text);
        regfree(&regex);
        pool_release(mark);
    }
    (void)setlocale(LC_CTYPE, "C");
}

/* The string runs into a page that cannot be read, as a strlen would find. */
static void an_early_match_leaves_the_rest_unread(void **state)
{
    (void)state;
    const size_t size = 4 * (size_t)sysconf(_SC_PAGESIZE);
    char *text = mmap(NULL, 2 * size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    assert_true(text != MAP_FAILED && mprotect(text + size, size, PROT_NONE) == 0);
    memset(text, '-', size);
    memset(text + 2000, '"', 2);
    expect("\"", 0, text, 0, "(2000,2001)");
    expect("\"\"*", 0, text, 0, "(2000,2002)");
    expect("\"[^\"]*\"", 0, text, 0, "(2000,2002)");
    expect("^a", 0, text, 0, "NOMATCH");
    expect("^-*a.*", 0, text, 0, "NOMATCH");
    expect("^.*", 0, text, REG_NOTBOL, "NOMATCH");
    assert_int_equal(munmap(text, 2 * size), 0);
}

static size_t allocations_left = SIZE_MAX;
static size_t blocks_held;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size);
void __real_free(void *block);
void *__wrap_malloc(size_t size);
void __wrap_free(void *block);

void *__wrap_malloc(size_t size)
{
    if (allocations_left-- == 0)
        return NULL;
    blocks_held++;
    return __real_malloc(size);
}

void __wrap_free(void *block)
{
    blocks_held -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

/* The second group's start, or the code negated. */
static int search_in_some_way(const regex_t *regex, const char *text, int way)
{
    regmatch_t pmatch[3];
    regaparams_t params;
    regaparams_default(&params);
    params.max_cost = way == 2 ? 1 : 4;
    const int code =
        way < 2 ? regexec(regex, text, 3, pmatch, way == 1 ? REG_NOTBOL : 0)
                : regaexec(regex, "xxab", &(regamatch_t){.nmatch = 3, .pmatch = pmatch}, params, 0);
    return code == 0 ? (int)pmatch[2].rm_so : -code;
}

static void each_allocation_may_fail(void **state)
{
    (void)state;
    static char text[6000] = "xx";
    memset(text + 2, 'a', sizeof text - 4);
    text[sizeof text - 2] = 'c';
    const size_t held = blocks_held;
    bool failed = true;
    for (size_t doomed = 0; failed; doomed++) {
        allocations_left = doomed;
        regex_t regex;
        const int code = regcomp(&regex, "(^y|x)x(a[^c]*)c", REG_EXTENDED);
        assert_true(code == 0 || code == REG_ESPACE);
        for (int way = 0; code == 0 && way < 4; way++) {
            int start = search_in_some_way(&regex, text, way);
            if (start == -REG_ESPACE) /* the regex is none the worse */
                start = search_in_some_way(&regex, text, way);
            assert_int_equal(start, 2);
        }
        regfree(&regex);
        assert_int_equal(blocks_held, held);
        failed = allocations_left > doomed;
        allocations_left = SIZE_MAX;
    }
}

int test_calls(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flags_choose_the_syntax),
        cmocka_unit_test(random_flags_agree_with_the_oracle),
        cmocka_unit_test(only_what_is_asked_for_is_written),
        cmocka_unit_test(lengths_let_zero_bytes_in),
        cmocka_unit_test(the_locale_is_that_of_regcomp),
        cmocka_unit_test(each_fault_has_its_code),
        cmocka_unit_test(bad_searches_are_refused),
        cmocka_unit_test(windows_change_no_answer),
        cmocka_unit_test(an_early_match_leaves_the_rest_unread),
        cmocka_unit_test(each_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
