/* Runs the cases that convert_cases.py prints, from standard input, on every variant. */
#include "tests/common/check.h"
#include "tests/common/search.h"

#include <jansson.h>
#include <stdio.h>

static size_t number_or(const json_t *number, size_t fallback)
{
    return json_is_integer(number) ? (size_t)json_integer_value(number) : fallback;
}

static size_t field(const json_t *record, const char *key, size_t fallback)
{
    return number_or(json_object_get(record, key), fallback);
}

static size_t element(const json_t *array, size_t index)
{
    return number_or(json_array_get(array, index), CALCE_NONE);
}

static unsigned bit_if(const json_t *record, const char *key, unsigned bit)
{
    return json_is_true(json_object_get(record, key)) ? bit : 0;
}

static const calce_edits *read_weights(const json_t *numbers)
{
    const calce_edits weights = {(unsigned)element(numbers, 0), (unsigned)element(numbers, 1),
                                 (unsigned)element(numbers, 2), 1};
    return json_is_array(numbers) ? pool_copy(&weights, sizeof weights) : NULL;
}

static source read_source(const json_t *record)
{
    const json_t *texts = json_object_get(record, "patterns");
    calce_pattern *patterns = POOL_ARRAY(calce_pattern, json_array_size(texts));
    for (size_t i = 0; i < json_array_size(texts); i++) {
        const json_t *text = json_array_get(texts, i);
        patterns[i] = (calce_pattern){json_string_value(text), json_string_length(text)};
    }
    calce_options options = CALCE_OPTIONS_INIT;
    options.flags = bit_if(record, "caseless", CALCE_CASELESS) |
                    bit_if(record, "bytes", CALCE_BYTES) | bit_if(record, "longest", CALCE_LONGEST);
    options.max_cost = (unsigned)field(record, "max_cost", 0);
    options.distance = (calce_distance)field(record, "distance", CALCE_LEVENSHTEIN);
    options.weights = read_weights(json_object_get(record, "weights"));
    return (source){patterns, json_array_size(texts), options};
}

static query read_query(const json_t *record)
{
    const json_t *bytes = json_object_get(record, "text");
    const size_t length = json_array_size(bytes);
    char *text = pool_allocate(length);
    for (size_t i = 0; i < length; i++)
        text[i] = (char)element(bytes, i);
    return (query){text, length, field(record, "from", 0), field(record, "to", length),
                   bit_if(record, "overlapping", CALCE_REPORT_OVERLAPPING) |
                       bit_if(record, "anchored", CALCE_ANCHORED)};
}

static match_list read_matches(const json_t *rows)
{
    match_list matches = {0};
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        APPEND(&matches, (calce_match){element(row, 0), element(row, 1), element(row, 2),
                                       (unsigned)element(row, 3)});
    }
    return matches;
}

static bool check_groups(calce_matcher *matcher, const calce_match *match, const json_t *spans)
{
    const size_t count = json_array_size(spans);
    calce_span *groups = POOL_ARRAY(calce_span, count);
    assert_int_equal(calce_groups(matcher, match, groups, count), CALCE_OK);
    for (size_t i = 0; i < count; i++) {
        const json_t *span = json_array_get(spans, i);
        if (groups[i].start != element(span, 0) || groups[i].end != element(span, 1)) {
            printf("// group %zu is %td..%td, not %td..%td\n", i, (ptrdiff_t)groups[i].start,
                   (ptrdiff_t)groups[i].end, (ptrdiff_t)element(span, 0),
                   (ptrdiff_t)element(span, 1));
            return false;
        }
    }
    return true;
}

static bool check_variant(const json_t *record, const variant *tested, const query *asked)
{
    const json_t *rows = json_object_get(record, "matches");
    const match_list expected = read_matches(rows);
    const match_list found =
        run_query(tested->matcher, asked, field(record, "limit", expected.count + 8));
    if (!same_matches(expected, found)) {
        print_difference(expected, found);
        return false;
    }
    for (size_t i = 0; i < found.count; i++) {
        const json_t *spans = json_array_get(json_array_get(rows, i), 4);
        if (json_is_array(spans) && !check_groups(tested->matcher, &found.items[i], spans))
            return false;
    }
    return true;
}

static bool check_case(const json_t *record)
{
    const source wanted = read_source(record);
    calce_error error = {.message = "it compiles"};
    calce_regex *regex = calce_compile_set(wanted.patterns, wanted.count, &wanted.options, &error);
    const bool compiles = regex != NULL;
    calce_regex_free(regex);
    bool right = compiles != json_is_false(json_object_get(record, "compiles"));
    if (!right)
        printf("// %s\n", error.message);

    const query asked = read_query(record);
    variant tested = {.source = &wanted};
    while (right && compiles && next_variant(&tested)) {
        right = check_variant(record, &tested, &asked);
        if (!right)
            print_reproduction(&tested, &asked);
    }
    close_variant(&tested);
    return right;
}

static void every_case_passes(void **state)
{
    (void)state;
    size_t passed = 0, failed = 0, skipped = 0;
    for (json_t *record;
         (record = json_loadf(stdin, JSON_DISABLE_EOF_CHECK | JSON_ALLOW_NUL, NULL));) {
        const size_t mark = pool_mark();
        const char *name = json_string_value(json_object_get(record, "name"));
        const char *reason = json_string_value(json_object_get(record, "skip"));
        if (reason) {
            printf("passed over %s: it asks for %s\n", name, reason);
            skipped++;
        } else if (check_case(record)) {
            passed++;
        } else {
            printf("FAILED %s\n\n", name);
            failed++;
        }
        pool_release(mark);
        json_decref(record);
    }
    printf("%zu passed, %zu failed, %zu passed over\n", passed, failed, skipped);
    assert_true(feof(stdin));
    assert_true(passed > 0);
    assert_int_equal(failed, 0);
}

int main(void)
{
    (void)setvbuf(stdout, NULL, _IOLBF, 0); /* to keep its place among the lines on stderr */
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_case_passes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
