/* The everyday calls: groups, replacing, splitting, sets and escaping.
 *
 *     $ cc tour.c $(pkg-config --cflags --libs calce) -o tour
 *     $ ./tour
 *     the year is 1973
 *     from 11/09/1973 to 11/03/1990
 *     [red] [green] [] [blue]
 *     pattern 0 matches
 *     pattern 2 matches
 *     1\+1=2\?
 */
#include <calce.h>
#include <stdio.h>
#include <string.h>

static int find_and_replace(const calce_regex *regex, calce_matcher *matcher)
{
    const char *text = "from 1973-09-11 to 1990-03-11";
    calce_match match;
    calce_span groups[4];
    if (calce_find(matcher, text, strlen(text), &match) != CALCE_OK ||
        calce_groups(matcher, &match, groups, 4) != CALCE_OK)
        return 1;
    const calce_span year = groups[calce_group_index(regex, 0, "year")];
    printf("the year is %.*s\n", (int)(year.end - year.start), text + year.start);

    const char *order = "$3/$2/${year}";
    calce_replaced result;
    if (calce_replace(matcher, text, strlen(text), order, strlen(order), CALCE_NONE, &result) !=
        CALCE_OK)
        return 1;
    puts(result.text);
    return 0;
}

static int split(const calce_regex *regex, calce_matcher *matcher)
{
    const char *text = "red, green,,blue";
    calce_span field;
    calce_status status;
    calce_begin(matcher, text, strlen(text));
    while ((status = calce_next_field(matcher, &field)) == CALCE_OK)
        printf("%s[%.*s]", field.start > 0 ? " " : "", (int)(field.end - field.start),
               text + field.start);
    puts("");
    (void)regex;
    return status != CALCE_NO_MATCH;
}

static int list_patterns(const calce_regex *regex, calce_matcher *matcher)
{
    const char *text = "error 404";
    const size_t *patterns = NULL;
    size_t count = 0;
    const calce_status status = calce_which(matcher, text, strlen(text), &patterns, &count);
    for (size_t i = 0; i < count; i++)
        printf("pattern %zu matches\n", patterns[i]);
    (void)regex;
    return status != CALCE_OK;
}

static int with_matcher(calce_regex *regex, int (*use)(const calce_regex *, calce_matcher *))
{
    calce_matcher *matcher = calce_matcher_new(regex);
    const int failed = !matcher || use(regex, matcher);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
    return failed;
}

int main(void)
{
    const char *date = "(?<year>\\d{4})-(\\d\\d)-(\\d\\d)";
    const calce_pattern set[] = {{"error", 5}, {"warning", 7}, {"\\d+", 3}};
    if (with_matcher(calce_compile(date, strlen(date), NULL, NULL), find_and_replace) ||
        with_matcher(calce_compile(", *", 3, NULL, NULL), split) ||
        with_matcher(calce_compile_set(set, 3, NULL, NULL), list_patterns))
        return 1;

    char pattern[2 * 6 + 1];
    calce_escape(CALCE_SYNTAX_PERL, "1+1=2?", 6, pattern, sizeof pattern);
    puts(pattern);
    return 0;
}
