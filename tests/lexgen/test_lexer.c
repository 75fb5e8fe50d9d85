/* The library's side of lexers. With the arguments SEED and `bytes` or `utf8` it writes the files
 * that tests/lexgen/random.sh compiles and compares instead. CALCE_TEST_ROUNDS multiplies the
 * rounds.
 */
#include "lexgen/api/lexer.h"
#include "tests/lexgen/rules.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { ROUNDS = 400, TEXTS = 4, CONDITIONS_IN_A_FILE = 16, TEXTS_IN_A_FILE = 25 };

static calce_lexer *read_text(const char *text, const char *construction)
{
    calce_spec_options options = CALCE_SPEC_OPTIONS_INIT;
    options.construction = construction;
    calce_error error;
    calce_lexer *lexer = calce_lexer_read(text, strlen(text), &options, &error);
    if (!lexer)
        print_error("%s in:\n%s", error.message, text);
    assert_non_null(lexer);
    return lexer;
}

static char *spec_of(const random_rules *set)
{
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    (void)fputs(set->utf8 ? "%option utf8\n%%\n" : "%%\n", out);
    for (int i = 0; i < set->count; i++) {
        print_rule(out, set, i);
        (void)fputs(" ;\n", out);
    }
    assert_int_equal(fclose(out), 0);
    return text;
}

static bool gives(calce_tokenizer *tokenizer, const calce_match *expected, size_t count)
{
    calce_match token;
    for (size_t i = 0; i < count; i++)
        if (calce_tokenizer_next(tokenizer, &token) != CALCE_OK ||
            token.start != expected[i].start || token.end != expected[i].end ||
            token.pattern != expected[i].pattern || token.cost != expected[i].cost)
            return false;
    return calce_tokenizer_next(tokenizer, &token) == CALCE_NO_MATCH;
}

static void random_rules_agree_with_the_oracle(void **state)
{
    (void)state;
    static const char *const constructions[] = {NULL, "thompson", "glushkov", "champarnaud", "tau"};
    static random_rules set;
    const char *factor = getenv("CALCE_TEST_ROUNDS");
    for (uint64_t round = 0; round < ROUNDS * (factor ? strtoul(factor, NULL, 10) : 1); round++) {
        uint64_t seed = round;
        make_rules(&set, round % 2, &seed);
        char *source = spec_of(&set);
        calce_lexer *lexer = read_text(source, constructions[round % COUNT_OF(constructions)]);
        calce_tokenizer *tokenizer = calce_tokenizer_new(lexer);
        for (int i = 0; i < TEXTS; i++) {
            random_text text;
            calce_match expected[MOST_LETTERS];
            make_text(&text, set.utf8, &seed);
            calce_tokenizer_begin(tokenizer, text.bytes, text.offsets[text.count]);
            const bool agrees = gives(tokenizer, expected, expected_tokens(&set, &text, expected));
            if (!agrees)
                print_error("round %llu, text %d:\n%s", (unsigned long long)round, i, source);
            assert_true(agrees);
        }
        calce_tokenizer_free(tokenizer);
        calce_lexer_free(lexer);
        free(source);
    }
}

/* The bytes that searches read for each byte of a text that repeats `unit`. */
static size_t steps_for_each_byte(const char *source, const char *unit)
{
    enum { LENGTH = 6000 };
    static unsigned char text[LENGTH];
    for (size_t i = 0; i < LENGTH; i++)
        text[i] = (unsigned char)unit[i % strlen(unit)];
    calce_lexer *lexer = read_text(source, NULL);
    const lexer_machine *machine = lexer->machine;
    assert_true(machine->backs_up_far);
    struct yy_dead_ends ends = {0, NULL, calloc(2 * sizeof(yy_state), machine->dfa.state_count)};
    size_t steps = 0;
    for (size_t at = 0; at < LENGTH;) {
        struct yy_search search = yy_begin_search(start_of(machine, 0, false), text + at, &ends);
        yy_continue_search(&machine->packed, &search, &ends, text + at, LENGTH - at);
        yy_end_search(&machine->packed, &search, &ends, text + at);
        steps += search.read;
        at += machine->shapes[0].cut == CUT_NONE ? search.length : 1;
    }
    free(ends.states);
    calce_lexer_free(lexer);
    return steps / LENGTH;
}

/* Without a memory of failures these take a thousand steps or more for each byte. */
static void backing_up_takes_linear_time(void **state)
{
    (void)state;
    assert_in_range(steps_for_each_byte("%%\na*b\na\n", "a"), 1, 3);
    assert_in_range(steps_for_each_byte("%%\nabc\n(abc)*d\n", "abc"), 1, 3);
    assert_in_range(steps_for_each_byte("%%\n(a{7})*b\n(a{5})*c\n", "a"), 1, 40);
    assert_in_range(steps_for_each_byte("%%\n\"/*\"[^!]*!\n", "/* "), 1, 3);
    assert_in_range(steps_for_each_byte("%%\na/aaa\na*b\n", "a"), 1, 6);
}

static void rules_are_given_at_run_time(void **state)
{
    (void)state;
    const calce_pattern rules[] = {{"(?:while){e<=1}", 15}, {"\\w+", 3}, {" *", 2}, {"^a", 2}};
    static const char text[] = "While whle(\xFF\xC3\xA9\xE2\x82\xAC";
    const calce_match expected[] = {{0, 5, 0, 0},
                                    {5, 6, 2, 0},
                                    {6, 10, 0, 1},
                                    {10, 11, CALCE_NONE, 0},
                                    {11, 12, CALCE_NONE, 0},
                                    {12, 14, 1, 0},
                                    {14, 17, CALCE_NONE, 0}};
    calce_options options = CALCE_OPTIONS_INIT;
    options.flags = CALCE_BYTES;
    calce_error error;
    assert_null(calce_lexer_new(rules, 4, &options, &error));
    assert_int_equal(error.code, CALCE_ERROR_UNSUPPORTED);
    assert_int_equal(error.pattern, 3);
    options.max_cost = 1;
    assert_null(calce_lexer_new(rules, 3, &options, &error));
    assert_int_equal(error.code, CALCE_ERROR_ARGUMENT);

    options.max_cost = 0;
    options.flags = CALCE_CASELESS;
    calce_lexer *lexer = calce_lexer_new(rules, 3, &options, &error);
    calce_tokenizer *tokenizer = calce_tokenizer_new(lexer);
    assert_non_null(tokenizer);
    assert_null(calce_lexer_spec(lexer));
    assert_int_equal(calce_lexer_write(lexer, CALCE_LEXER_SOURCE, "a", "b", NULL, NULL, NULL),
                     CALCE_ERROR_ARGUMENT);
    calce_tokenizer_begin(tokenizer, text, strlen(text));
    assert_true(gives(tokenizer, expected, COUNT_OF(expected)));
    calce_tokenizer_begin(tokenizer, NULL, 0);
    assert_true(gives(tokenizer, NULL, 0));
    calce_tokenizer_free(tokenizer);
    calce_lexer_free(lexer);
}

static int discard(void *context, const char *bytes, size_t length)
{
    (void)context, (void)bytes;
    return length == 0;
}

static const char rich_spec[] =
    "%top{\nint a;\n}\n%option utf8 stack prefix=\"p\"\n%x X\nD [0-9]{-}[5]\n%{\nint b;\n%}\n%%\n"
    "  int c;\n<X>{\n(?<n>{D}+)/x+ yy_pop_state();\n<<EOF>> |\n}\n^\"if\"{e<=1}$ { /* } */ }\n"
    "(?xi: a /* b */ [[:alpha:]\\p{Lt}]{1,2} ) BEGIN(X);\n0* ;\n0 ;\n%%\nint d;\n";

static calce_status read_and_write(const char *text, size_t length,
                                   const calce_resources *resources)
{
    calce_spec_options options = CALCE_SPEC_OPTIONS_INIT;
    options.resources = resources;
    calce_error error;
    calce_lexer *lexer = calce_lexer_read(text, length, &options, &error);
    assert_true(error.position == CALCE_NONE || error.position <= length);
    if (lexer)
        calce_lexer_write(lexer, CALCE_LEXER_SOURCE, "a.l", "a.c", discard, NULL, &error);
    calce_lexer_free(lexer);
    return error.code;
}

static void a_damaged_file_is_read_or_refused(void **state)
{
    (void)state;
    const size_t length = strlen(rich_spec);
    assert_int_equal(read_and_write(rich_spec, length, NULL), CALCE_OK);
    for (size_t at = 0; at < length; at++) {
        static const char strays[] = "\n\"\\{}[]()<>%/|$ \xFF";
        char damaged[sizeof rich_spec];
        memcpy(damaged, rich_spec, sizeof damaged);
        damaged[at] = strays[at % strlen(strays)];
        const calce_status results[] = {read_and_write(rich_spec, at, NULL),
                                        read_and_write(damaged, length, NULL)};
        for (size_t i = 0; i < COUNT_OF(results); i++)
            assert_true(results[i] == CALCE_OK || results[i] == CALCE_ERROR_SYNTAX ||
                        results[i] == CALCE_ERROR_UNSUPPORTED);
    }
}

static void memory_may_run_out_anywhere(void **state)
{
    (void)state;
    calce_resources resources = CALCE_RESOURCES_INIT;
    calce_status status = CALCE_ERROR_MEMORY;
    for (resources.max_memory = 1; status == CALCE_ERROR_MEMORY;
         resources.max_memory += 1000 + resources.max_memory / 8)
        status = read_and_write(rich_spec, strlen(rich_spec), &resources);
    assert_int_equal(status, CALCE_OK);
    assert_true(resources.max_memory > 20000);
}

/* Each set of rules is a start condition. A text is its condition, its length and its bytes. */
static int write_random_files(uint64_t seed, bool utf8)
{
    static random_rules set;
    FILE *rules = fopen("rules", "w"), *texts = fopen("texts", "w"), *out = fopen("expected", "w");
    for (int condition = 1; rules && texts && out && condition <= CONDITIONS_IN_A_FILE;
         condition++) {
        make_rules(&set, utf8, &seed);
        for (int i = 0; i < set.count; i++) {
            (void)fprintf(rules, "<C%d>", condition);
            print_rule(rules, &set, i);
            (void)fprintf(rules, " TOKEN(%d);\n", i);
        }
        for (int i = 0; i < TEXTS_IN_A_FILE; i++) {
            random_text text;
            calce_match tokens[MOST_LETTERS];
            make_text(&text, utf8, &seed);
            (void)fprintf(texts, "%c%c", condition, (int)text.offsets[text.count]);
            (void)fwrite(text.bytes, 1, text.offsets[text.count], texts);
            const size_t count = expected_tokens(&set, &text, tokens);
            for (const calce_match *token = tokens; token < tokens + count; token++)
                (void)fprintf(out, "%d:%zu:%u ",
                              token->pattern == CALCE_NONE ? -1 : (int)token->pattern,
                              token->end - token->start, token->cost);
            (void)fprintf(out, "in C%d\n", condition);
        }
    }
    return (rules && fclose(rules) == 0) + (texts && fclose(texts) == 0) +
               (out && fclose(out) == 0) !=
           3;
}

int main(int argc, char **argv)
{
    if (argc == 3)
        return write_random_files(strtoull(argv[1], NULL, 10), strcmp(argv[2], "utf8") == 0);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_rules_agree_with_the_oracle),
        cmocka_unit_test(backing_up_takes_linear_time),
        cmocka_unit_test(rules_are_given_at_run_time),
        cmocka_unit_test(a_damaged_file_is_read_or_refused),
        cmocka_unit_test(memory_may_run_out_anywhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
