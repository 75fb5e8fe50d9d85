/* Each allocation fails in turn, once. The search must then say so, or else give every match. */
#include "tests/common/check.h"

#include <calce.h>
#include <stdbool.h>
#include <string.h>

enum { TEXT_LENGTH = 60000 };

static size_t allocations_left = SIZE_MAX;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_malloc(size_t size);
void *__wrap_malloc(size_t size);

void *__wrap_malloc(size_t size)
{
    return allocations_left-- == 0 ? NULL : __real_malloc(size);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

/* CALCE_NONE if memory ran out. */
static size_t count_matches(const calce_regex *regex, const char *text, unsigned mode)
{
    calce_matcher *matcher = calce_matcher_new(regex);
    if (!matcher)
        return CALCE_NONE;
    calce_begin_range(matcher, text, TEXT_LENGTH, 0, TEXT_LENGTH, mode);
    size_t count = 0;
    calce_status status = CALCE_OK;
    for (calce_match match; (status = calce_next(matcher, &match)) == CALCE_OK;)
        count++;
    calce_matcher_free(matcher);
    assert_true(status == CALCE_NO_MATCH || status == CALCE_ERROR_MEMORY);
    return status == CALCE_NO_MATCH ? count : CALCE_NONE;
}

/* The pattern thrashes the DFA, so the fallback is opened in the middle of the search. */
static void no_match_is_lost_in_silence(void **state)
{
    (void)state;
    static const char pattern[] = "a[ab]{20}|c{900}";
    static char text[TEXT_LENGTH];
    uint64_t noise = 1;
    for (size_t i = 0; i < TEXT_LENGTH; i++) {
        noise = noise * 6364136223846793005U + 1442695040888963407U;
        text[i] = noise >> 63 ? 'a' : 'b';
    }
    calce_regex *regex = calce_compile(pattern, strlen(pattern), NULL, NULL);
    for (unsigned mode = CALCE_REPORT_DEFAULT; mode <= CALCE_REPORT_OVERLAPPING; mode++) {
        const size_t expected = count_matches(regex, text, mode);
        assert_in_range(expected, 1, TEXT_LENGTH);
        bool failed = true;
        for (size_t doomed = 0; failed; doomed++) {
            allocations_left = doomed;
            const size_t count = count_matches(regex, text, mode);
            failed = allocations_left > doomed;
            allocations_left = SIZE_MAX;
            if (count != CALCE_NONE || !failed)
                assert_int_equal(count, expected);
        }
    }
    calce_regex_free(regex);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_match_is_lost_in_silence)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
