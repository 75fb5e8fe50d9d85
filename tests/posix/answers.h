/* Answers as text, in the form "(0,2)(?,?)" or "NOMATCH", so that a failed comparison shows them.
 * They lie in the tests' pool. */
#ifndef CALCE_TESTS_POSIX_ANSWERS_H
#define CALCE_TESTS_POSIX_ANSWERS_H

#include "tests/common/check.h"

#include <calce.h>
#include <calce/regex.h>

enum { MOST_SPANS = 40 };

/* No spans is no match. */
const char *spell_spans(const calce_span *spans, size_t count);

/* What regexec returned and filled in; an error is its number. */
const char *spell_result(int code, const regmatch_t *pmatch, size_t count);

/* The first match and all its groups. */
const char *answer_of_regexec(const regex_t *regex, const char *text, int eflags);
const char *answer_of_matcher(calce_matcher *matcher, const calce_regex *regex, const char *text);

void expect_answer(const char *found, const char *expected, const char *pattern, const char *text);

/* The tests of each file. They return the number that failed. */
int test_approximate(void);
int test_calls(void);
int test_groups(void);
int test_against_libc(void);

#endif
