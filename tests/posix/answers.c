#include "tests/posix/answers.h"

#include "tests/common/pool.h"

#include <string.h>

static const char *terminated(string text)
{
    APPEND(&text, '\0');
    return text.items;
}

const char *spell_spans(const calce_span *spans, size_t count)
{
    string text = {0};
    for (size_t i = 0; i < count; i++) {
        if (spans[i].start == CALCE_NONE && spans[i].end == CALCE_NONE)
            string_print(&text, "(?,?)");
        else
            string_print(&text, "(%zu,%zu)", spans[i].start, spans[i].end);
    }
    return count > 0 ? terminated(text) : "NOMATCH";
}

const char *spell_result(int code, const regmatch_t *pmatch, size_t count)
{
    if (code != 0 && code != REG_NOMATCH) {
        string text = {0};
        string_print(&text, "error %d", code);
        return terminated(text);
    }
    calce_span spans[MOST_SPANS];
    for (size_t i = 0; code == 0 && i < count; i++)
        spans[i] = (calce_span){(size_t)pmatch[i].rm_so, (size_t)pmatch[i].rm_eo};
    return spell_spans(spans, code == 0 ? count : 0);
}

const char *answer_of_regexec(const regex_t *regex, const char *text, int eflags)
{
    regmatch_t pmatch[MOST_SPANS];
    const int code = regexec(regex, text, MOST_SPANS, pmatch, eflags);
    assert_int_equal(regexec(regex, text, 0, NULL, eflags), code);
    return spell_result(code, pmatch, regex->re_nsub + 1);
}

const char *answer_of_matcher(calce_matcher *matcher, const calce_regex *regex, const char *text)
{
    calce_match match;
    calce_span spans[MOST_SPANS];
    calce_begin(matcher, text, strlen(text));
    if (calce_next(matcher, &match) != CALCE_OK)
        return spell_spans(NULL, 0);
    assert_int_equal(calce_groups(matcher, &match, spans, MOST_SPANS), CALCE_OK);
    return spell_spans(spans, calce_group_count(regex, match.pattern) + 1);
}

void expect_answer(const char *found, const char *expected, const char *pattern, const char *text)
{
    if (strcmp(found, expected) != 0)
        fail_msg("'%s' on '%.200s' gives %s, not %s", pattern, text, found, expected);
}
