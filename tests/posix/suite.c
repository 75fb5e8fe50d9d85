/* The outside suite of POSIX submatches, through regexec and through calce.h. */
#include "tests/common/pool.h"
#include "tests/posix/answers.h"

#include <glob.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SKIPPED = 77, FIELD_SIZE = 512 };

/* An answer may leave out groups at the end that took no part. */
static bool agrees(const char *found, const char *given)
{
    if (strncmp(found, given, strlen(given)) != 0)
        return false;
    found += strlen(given);
    return found[strspn(found, "(?,)")] == '\0';
}

static size_t count_faults(const char *pattern, const char *text, const char *given, bool forbidden)
{
    regex_t posix;
    calce_options options = CALCE_OPTIONS_INIT;
    options.syntax = CALCE_SYNTAX_ERE;
    options.flags = CALCE_CASELESS;
    calce_regex *regex = calce_compile(pattern, strlen(pattern), &options, NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    assert_non_null(matcher);
    assert_int_equal(regcomp(&posix, pattern, REG_EXTENDED | REG_ICASE), 0);
    const char *answers[] = {answer_of_regexec(&posix, text, 0),
                             answer_of_matcher(matcher, regex, text)};
    size_t faults = 0;
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        if (agrees(answers[i], given) == forbidden) {
            print_error("%s on '%s' gives %s against %s\n", pattern, text, answers[i], given);
            faults++;
        }
    }
    regfree(&posix);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return faults;
}

static void run_file(const char *path, size_t *cases, size_t *faults)
{
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    char number[FIELD_SIZE];
    char written[FIELD_SIZE];
    char pattern[FIELD_SIZE] = "";
    char text[FIELD_SIZE];
    char given[FIELD_SIZE];
    for (; fscanf(file, "%511s %511s %511s %511s", number, written, text, given) == 4; ++*cases) {
        if (strcmp(written, "SAME") != 0)
            memcpy(pattern, written, sizeof pattern);
        *faults +=
            count_faults(pattern, strcmp(text, "NULL") == 0 ? "" : text, given, *number == '-');
    }
    assert_true(feof(file));
    assert_int_equal(fclose(file), 0);
}

static void every_case_passes(void **state)
{
    const glob_t *files = *state;
    size_t cases = 0;
    size_t faults = 0;
    for (size_t i = 0; i < files->gl_pathc; i++)
        run_file(files->gl_pathv[i], &cases, &faults);
    print_message("%zu cases, %zu faults\n", cases, faults);
    assert_true(cases > 0 && faults == 0);
}

int main(void)
{
    const char *folder = getenv("CALCE_TEST_DATA");
    char wildcard[4096];
    (void)snprintf(wildcard, sizeof wildcard, "%s/suites/posix/*.txt",
                   folder ? folder : "../shared");
    glob_t files;
    if (glob(wildcard, 0, NULL, &files) != 0) {
        print_message("there is no %s\n", wildcard);
        return SKIPPED;
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test_prestate(every_case_passes, &files)};
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    globfree(&files);
    return failed;
}
