/* A loaded regex against the one that was compiled. */
#include "tests/saved/kit.h"

#include "tests/common/stream.h"

#include <calce/automaton.h>

enum { READING = CALCE_LINES | CALCE_NUL_LINES | CALCE_PER_PATTERN, GROUPS = 8, DETAILED = 6 };

static void assert_same_bytes(string a, string b)
{
    assert_int_equal(a.count, b.count);
    assert_memory_equal(a.items, b.items, a.count);
}

static void compare_facts(const calce_regex *original, const calce_regex *loaded)
{
    assert_int_equal(calce_pattern_count(original), calce_pattern_count(loaded));
    assert_int_equal(calce_min_length(original), calce_min_length(loaded));
    assert_int_equal(calce_max_cost(original), calce_max_cost(loaded));
    assert_int_equal(calce_regex_options(original)->flags, calce_regex_options(loaded)->flags);
    for (size_t i = 0; i < calce_pattern_count(original); i++) {
        assert_int_equal(calce_group_count(original, i), calce_group_count(loaded, i));
        for (size_t group = 1; group <= calce_group_count(original, i); group++) {
            const char *name = calce_group_name(original, i, group);
            if (name)
                assert_int_equal(calce_group_index(loaded, i, name), group);
            else
                assert_null(calce_group_name(loaded, i, group));
        }
    }
}

static void print_details(string *out, calce_matcher *matcher, const calce_match *match)
{
    calce_span groups[GROUPS];
    assert_int_equal(calce_groups(matcher, match, groups, GROUPS), CALCE_OK);
    string_append(out, (const char *)groups, sizeof groups);
    calce_alignment alignment;
    assert_int_equal(calce_align(matcher, match, &alignment), CALCE_OK);
    string_append(out, alignment.cigar, strlen(alignment.cigar) + 1);
}

/* Of the matches that the matcher has just found, and then the text with replacements. */
static string details_of(calce_matcher *matcher, const query *asked, match_list found)
{
    string out = {0};
    APPEND(&out, '\0');
    for (size_t i = 0; i < min_size(found.count, DETAILED); i++)
        if (found.items[i].start != CALCE_NONE && found.items[i].pattern != CALCE_NONE &&
            found.items[i].end != CALCE_NONE)
            print_details(&out, matcher, &found.items[i]);
    calce_replaced replaced;
    assert_int_equal(
        calce_replace(matcher, asked->text, asked->length, "<$0>", 4, DETAILED, &replaced),
        CALCE_OK);
    string_append(&out, replaced.text, replaced.length);
    return out;
}

static void compare_query(calce_matcher *original, const variant *loaded, const query *asked)
{
    const match_list expected = run_query(original, asked, SIZE_MAX);
    const match_list found = run_query(loaded->matcher, asked, SIZE_MAX);
    if (!same_matches(expected, found)) {
        print_reproduction(loaded, asked);
        print_difference(expected, found);
        fail_msg("the loaded regex differs");
    }
    assert_same_bytes(details_of(original, asked, expected),
                      details_of(loaded->matcher, asked, found));
    if (asked->from == 0 && asked->to == asked->length && asked->mode <= CALCE_REPORT_ENDS) {
        size_t sizes[] = {asked->length / 3, asked->length - asked->length / 3};
        assert_true(streams_alike(loaded, asked, (chunking){sizes, 2, CALCE_NONE}, expected));
    }
}

/* The bytes lie at an odd address, and are gone before the regex is used. */
static calce_regex *load_briefly(string file, const calce_load_options *options, calce_error *error)
{
    char *copy = (char *)pool_allocate(file.count + 1) + 1;
    calce_regex *regex =
        calce_load(memcpy(copy, file.items, file.count), file.count, options, error);
    memset(copy, 0xFF, file.count);
    return regex;
}

typedef struct comparison {
    const source *from;
    const query *queries;
    size_t query_count;
} comparison;

static void compare(comparison job, const calce_regex *original, string file,
                    const calce_load_options *options)
{
    calce_error error;
    variant loaded = {.source = job.from, .engine = options->engine, .level = ""};
    loaded.regex = load_briefly(file, options, &error);
    if (!loaded.regex && options->engine && error.code == CALCE_ERROR_ENGINE)
        return;
    if (!loaded.regex) {
        print_reproduction(&loaded, &job.queries[0]);
        fail_msg("%s", error.message);
    }
    compare_facts(original, loaded.regex);
    loaded.matcher = calce_matcher_new(loaded.regex);
    calce_matcher *matcher = calce_matcher_new(original);
    for (size_t i = 0; i < job.query_count; i++)
        compare_query(matcher, &loaded, &job.queries[i]);
    calce_matcher_free(matcher);
    calce_matcher_free(loaded.matcher);
    calce_regex_free(loaded.regex);
}

/* What was saved for another way of reading, or another bound, is brought back to this one. */
static void compare_overruled(comparison job, const calce_regex *original, dice *rng)
{
    static const unsigned readings[] = {0, CALCE_LINES, CALCE_NUL_LINES | CALCE_PER_PATTERN};
    const source *from = job.from;
    calce_options other = from->options;
    other.flags = (other.flags & ~(unsigned)READING) | PICK(rng, readings);
    other.max_cost = one_in(rng, 2) ? other.max_cost : other.max_cost == 0;
    calce_regex *regex = calce_compile_set(from->patterns, from->count, &other, NULL);
    assert_non_null(regex);
    const calce_load_options options = {sizeof options, from->options.flags & READING,
                                        from->options.max_cost, NULL, NULL};
    compare(job, original, saved(regex), &options);
    calce_regex_free(regex);
}

static void round_trip(comparison job, dice *rng, bool with_engines)
{
    const source *from = job.from;
    calce_regex *original = calce_compile_set(from->patterns, from->count, &from->options, NULL);
    calce_regex *twin = calce_compile_set(from->patterns, from->count, &from->options, NULL);
    assert_true(original && twin);
    const string file = saved(original);
    assert_same_bytes(file, saved(twin));
    calce_load_options options = CALCE_LOAD_OPTIONS_INIT;
    compare(job, original, file, &options);
    for (size_t i = 0; with_engines && (options.engine = calce_engine_name(i)); i++)
        compare(job, original, file, &options);
    compare_overruled(job, original, rng);
    calce_regex_free(twin);
    calce_regex_free(original);
}

static void random_trials(void **state)
{
    (void)state;
    for (const family *kind = families; kind < families + family_count; kind++) {
        const bool is_small = kind->rounds >= 30;
        for (size_t round = 0; round < rounds_of(divide_up(kind->rounds, 4)); round++) {
            const size_t mark = pool_mark();
            const trial made = make_trial(kind, test_seed(), round);
            const source from = print_trial(&made);
            const size_t queries = min_size(made.queries.count, is_small ? 12 : 2);
            round_trip((comparison){&from, made.queries.items, queries}, made.rng, is_small);
            pool_release(mark);
        }
    }
}

static const char text[] = "abab aab\nbba ab,abba\r\nbaaab b";
static const query queries[] = {
    {text, sizeof text - 1, 0, sizeof text - 1, CALCE_REPORT_DEFAULT},
    {text, sizeof text - 1, 0, sizeof text - 1, CALCE_REPORT_OVERLAPPING},
};

static void add_ere(string *out, dice *rng, size_t depth)
{
    static const char *const atoms[] = {"a", "b", "ab", ".", "[^a]", "()", "(^)", "($)", "(\\<)"};
    static const char *const repeats[] = {"", "", "*", "+", "?", "{0}", "{2}", "{0,2}", "{1,}"};
    for (size_t left = between(rng, 1, 3); left > 0; left--) {
        if (depth > 0 && one_in(rng, 2)) {
            APPEND(out, '(');
            add_ere(out, rng, depth - 1);
            APPEND(out, ')');
        } else {
            string_print(out, "%s", PICK(rng, atoms));
        }
        string_print(out, "%s%s", PICK(rng, repeats), left > 1 && one_in(rng, 3) ? "|" : "");
    }
}

static source random_eres(dice *rng, size_t count)
{
    calce_pattern *patterns = POOL_ARRAY(calce_pattern, count);
    for (size_t i = 0; i < count; i++) {
        string pattern = {0};
        add_ere(&pattern, rng, 2);
        patterns[i] = (calce_pattern){pattern.items, pattern.count};
    }
    source made = {patterns, count, CALCE_OPTIONS_INIT};
    made.options.syntax = CALCE_SYNTAX_ERE;
    made.options.max_cost = one_in(rng, 4);
    made.options.flags = one_in(rng, 4) ? CALCE_BYTES : 0;
    return made;
}

static void posix_submatches(void **state)
{
    (void)state;
    dice rng = {test_seed()};
    for (size_t round = 0; round < rounds_of(600); round++) {
        const size_t mark = pool_mark();
        const source from = random_eres(&rng, below(&rng, 4));
        round_trip((comparison){&from, queries, COUNT_OF(queries)}, &rng, false);
        pool_release(mark);
    }
}

static void regexes_of_automata(void **state)
{
    (void)state;
    static const char *const steps[] = {"trim", "reverse", "minimize", "complement"};
    dice rng = {test_seed()};
    size_t compared = 0;
    for (size_t round = 0; round < rounds_of(200); round++) {
        const size_t mark = pool_mark();
        source from = random_eres(&rng, between(&rng, 1, 2));
        calce_options reading = from.options;
        reading.max_cost = 0;
        calce_automaton *built =
            calce_automaton_build("thompson", from.patterns, from.count, &reading, NULL, NULL);
        calce_automaton *machine = calce_automaton_apply(built, PICK(&rng, steps), NULL, NULL);
        from.options.flags = one_in(&rng, 3) ? CALCE_WHOLE_WORD | CALCE_CASELESS : 0;
        calce_regex *regex = machine ? calce_compile_automaton(machine, &from.options, NULL) : NULL;
        if (regex)
            compare((comparison){&from, queries, COUNT_OF(queries)}, regex, saved(regex),
                    &(calce_load_options)CALCE_LOAD_OPTIONS_INIT);
        compared += regex != NULL;
        calce_regex_free(regex);
        calce_automaton_free(machine);
        calce_automaton_free(built);
        pool_release(mark);
    }
    assert_true(2 * compared >= rounds_of(200));
}

/* The literals and the trie must not lean on the lines that they were made for. */
static void lines_are_chosen_on_loading(void **state)
{
    (void)state;
    static const char *const patterns[] = {"b\\nb", "a\\r", "\\s*bba",
                                           "ab|[a\\n]b|[b\\n]|[a\\n]bb|c|d|e|f",
                                           "[a\\n]c|[b\\n]|[a\\n]b|c|d|e|f|g"};
    dice rng = {test_seed()};
    for (size_t round = 0; round < 20 * COUNT_OF(patterns); round++) {
        const char *pattern = patterns[round % COUNT_OF(patterns)];
        source from = {&(calce_pattern){pattern, strlen(pattern)}, 1, CALCE_OPTIONS_INIT};
        from.options.flags = one_in(&rng, 2) ? CALCE_LINES : 0;
        round_trip((comparison){&from, queries, COUNT_OF(queries)}, &rng, true);
    }
}

/* Its positions are too many for the original to keep as a mere fallback. */
static void engine_is_chosen_on_loading(void **state)
{
    (void)state;
    calce_regex *regex = calce_compile("(?:ab){600}", 11, NULL, NULL);
    const string file = saved(regex);
    calce_regex_free(regex);
    calce_load_options options = CALCE_LOAD_OPTIONS_INIT;
    options.engine = "glushkov";
    regex = calce_load(file.items, file.count, &options, NULL);
    assert_non_null(regex);
    assert_non_null(strstr(calce_plan(regex), "engine: glushkov, as asked"));
    assert_int_equal(calce_max_match_length(regex), 1200);
    calce_regex_free(regex);
}

int round_trip_tests(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_trials),
        cmocka_unit_test(posix_submatches),
        cmocka_unit_test(regexes_of_automata),
        cmocka_unit_test(lines_are_chosen_on_loading),
        cmocka_unit_test(engine_is_chosen_on_loading),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
