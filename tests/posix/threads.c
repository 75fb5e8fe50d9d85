/* Eight threads on one regex_t, each with a stack of 128 KiB. They race to add its matchers and its
 * variants, which ThreadSanitizer watches. */
#include "support/limits.h"
#include "tests/common/check.h"
#include "tests/common/sanitizer.h"

#include <calce/regex.h>
#include <pthread.h>
#include <stdbool.h>
#include <string.h>

enum { THREAD_COUNT = 8, REGEXES = 10, SEARCHES = 200 };

#if defined(SANITIZED) || defined(__SANITIZE_THREAD__)
enum { STACK_SIZE = 2 << 20 }; /* a sanitizer's frames are larger */
#else
enum { STACK_SIZE = 128 << 10 };
#endif

/* Each job returns NULL if all went well. */
static void run_on_threads(size_t count, void *(*job)(void *), void *argument)
{
    pthread_attr_t attributes;
    pthread_t threads[THREAD_COUNT];
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(&attributes, STACK_SIZE), 0);
    for (size_t i = 0; i < count; i++)
        assert_int_equal(pthread_create(&threads[i], &attributes, job, argument), 0);
    for (size_t i = 0; i < count; i++) {
        void *trouble = NULL;
        assert_int_equal(pthread_join(threads[i], &trouble), 0);
        assert_null(trouble);
    }
    pthread_attr_destroy(&attributes);
}

static pthread_barrier_t starting_line;

static void *search_often(void *regex)
{
    regaparams_t params;
    regaparams_default(&params);
    pthread_barrier_wait(&starting_line);
    for (int i = 0; i < SEARCHES; i++) {
        regmatch_t found[3];
        const bool later = i % 2;
        if (regexec(regex, "key=1\nother=22", 3, found, later ? REG_NOTBOL : 0) != 0 ||
            found[2].rm_so != (later ? 12 : 4))
            return regex;
        regamatch_t match = {.nmatch = 3, .pmatch = found};
        params.max_cost = 1 + i % 2;
        if (regaexec(regex, "key=x", &match, params, 0) != 0 || match.cost != 1)
            return regex;
    }
    return NULL;
}

static void threads_share_a_regex(void **state)
{
    (void)state;
    assert_int_equal(pthread_barrier_init(&starting_line, NULL, THREAD_COUNT), 0);
    for (size_t i = 0; i < REGEXES; i++) {
        regex_t regex;
        assert_int_equal(regcomp(&regex, "^([a-z]+)=([0-9]+)$", REG_EXTENDED | REG_NEWLINE), 0);
        run_on_threads(THREAD_COUNT, search_often, &regex);
        regfree(&regex);
    }
    pthread_barrier_destroy(&starting_line);
}

static void *search_deeply(void *pattern)
{
    regex_t regex;
    regmatch_t found[LIMIT_NESTING + 1];
    const bool right = regcomp(&regex, pattern, REG_EXTENDED) == 0 &&
                       regexec(&regex, "aaa", LIMIT_NESTING + 1, found, 0) == 0 &&
                       found[LIMIT_NESTING].rm_so == 2;
    regfree(&regex);
    return right ? NULL : pattern;
}

static void the_deepest_pattern_fits_the_stack(void **state)
{
    (void)state;
    char pattern[8 * LIMIT_NESTING] = "";
    char *end = pattern;
    for (size_t i = 0; i < LIMIT_NESTING; i++)
        end = stpcpy(end, "(b|c?");
    *end++ = 'a';
    for (size_t i = 0; i < LIMIT_NESTING; i++)
        end = stpcpy(end, ")*");
    run_on_threads(1, search_deeply, pattern);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_share_a_regex),
        cmocka_unit_test(the_deepest_pattern_fits_the_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
