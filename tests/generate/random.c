/* Generated matchers for the random families of the library's own tests, in every style, with and
 * without vectors. CALCE_TEST_SEED and CALCE_TEST_ROUNDS are as in tests/search/random/run.h. */
#include "tests/common/check.h"
#include "tests/common/sanitizer.h"
#include "tests/generate/compare.h"
#include "tests/search/random/families.h"
#include "tests/search/random/run.h"

#include <stdlib.h>
#include <string.h>

/* The compiler takes most of the time, and several times as much under a sanitizer. */
#ifdef SANITIZED
enum { THINNING = 10, LAST_STYLE = CALCE_STYLE_DIRECT };
#else
enum { THINNING = 1, LAST_STYLE = CALCE_STYLE_SIMULATION };
#endif

typedef struct portion {
    const char *family;
    size_t trials;
} portion;

typedef struct suite {
    bool optimized;
    portion portions[8];
} suite;

typedef struct entry {
    const char *family;
    trial made;
    source printed;
    size_t first_matcher;
    size_t matcher_count;
} entry;

/* Runs of classes and loops in ASCII, as in patterns that validate: they get the vector code. */
static void validator(trial *t)
{
    static const character letters[] = {'0', '4', '9', 'A', 'F', 'a', 'f', 'z', '-', '~', 0};
    use_alphabet(t, letters);
    t->options.flags =
        (one_in(t->rng, 3) ? CALCE_BYTES : 0) | (one_in(t->rng, 4) ? CALCE_CASELESS : 0);
    const expression *tree = NULL;
    for (size_t left = between(t->rng, 1, 6); left > 0; left--) {
        const character a = random_letter(t);
        const character b = random_letter(t);
        const character extra = random_letter(t);
        const expression *class = new_expression((expression){.kind = RANGE,
                                                              .low = a < b ? a : b,
                                                              .high = a < b ? b : a,
                                                              .extra = extra,
                                                              .negated = one_in(t->rng, 8)});
        const size_t least = between(t->rng, 0, 9);
        const size_t spare = one_in(t->rng, 4) ? below(t->rng, 4) : 0;
        const expression *piece = one_in(t->rng, 4) ? repeat(class, least % 3, UNBOUNDED)
                                                    : repeat(class, least, least + spare);
        tree = sequence(tree, one_in(t->rng, 2) ? piece : sequence(piece, random_string(t, 1)));
    }
    add_pattern(t, tree);
    for (size_t i = 0; i < 4; i++)
        ask(t, random_text(t, 300, 20, any_noise(t)), CALCE_REPORT_DEFAULT);
}

static const family *family_named(const char *name)
{
    static const family own = {"validator", "", validator, 0};
    for (size_t i = 0; i < family_count; i++)
        if (strcmp(families[i].name, name) == 0)
            return &families[i];
    assert_string_equal(name, own.name);
    return &own;
}

/* Exact patterns get the default and, in turn, another style or no vectors. A low state limit
 * mixes a DFA for one job with a simulation for the other. */
static void add_styles(batch *all, entry *added, size_t round)
{
    calce_code_options code = CALCE_CODE_OPTIONS_INIT;
    calce_regex *regex = calce_compile_set(added->printed.patterns, added->printed.count,
                                           &added->printed.options, NULL);
    assert_non_null(regex);
    const bool exact = calce_max_cost(regex) == 0;
    calce_regex_free(regex);
    added->first_matcher = all->count;
    add_matcher(all, &added->printed, code, true);
    if (exact) {
        static const calce_style others[] = {CALCE_STYLE_DIRECT, CALCE_STYLE_TABLE,
                                             CALCE_STYLE_SIMULATION, CALCE_STYLE_TABLE,
                                             CALCE_STYLE_AUTO};
        const size_t turn = round % COUNT_OF(others);
        code.style = others[turn];
        code.max_states = code.style == CALCE_STYLE_AUTO ? between(added->made.rng, 2, 8) : 0;
        add_matcher(all, &added->printed, code, turn > 1);
    }
    added->matcher_count = all->count - added->first_matcher;
}

static size_t check_entry(const batch *all, const entry *checked)
{
    size_t matches = 0;
    referee judge = new_referee(&checked->printed);
    for (size_t i = 0; i < checked->matcher_count; i++)
        for (size_t j = 0; j < checked->made.queries.count; j++) {
            const query *asked = &checked->made.queries.items[j];
            if (j > 0 && asked->text == asked[-1].text)
                continue;
            const size_t count =
                compare_with_library(&judge, &all->matchers[checked->first_matcher + i],
                                     asked->text, asked->length, checked->made.rng);
            if (count == CALCE_NONE)
                fail_msg("%s, round %zu, variant %zu", checked->family, checked->made.round, i);
            matches += count;
        }
    close_referee(&judge);
    return matches;
}

static void run_batch(const suite *plan, size_t number)
{
    const size_t mark = pool_mark();
    batch all = {0};
    struct {
        entry *items;
        size_t count;
    } entries = {0};
    for (const portion *part = plan->portions; part->family; part++) {
        const size_t trials = part->trials / THINNING;
        for (size_t round = number * trials; round < (number + 1) * trials; round++) {
            entry added = {.family = part->family,
                           .made = make_trial(family_named(part->family), test_seed(), round)};
            added.made.options.flags &=
                ~(unsigned)(CALCE_LINES | CALCE_NUL_LINES | CALCE_PER_PATTERN);
            added.printed = print_trial(&added.made);
            add_styles(&all, &added, round);
            APPEND(&entries, added);
        }
    }
    if (entries.count == 0)
        skip();
    load_batch(&all, plan->optimized);
    size_t matches = 0;
    for (size_t i = 0; i < entries.count; i++)
        matches += check_entry(&all, &entries.items[i]);
    print_message("%zu patterns, %zu matchers, %zu matches\n", entries.count, all.count, matches);
    assert_true(all.count >= entries.count && matches > 0);
    close_batch(&all);
    pool_release(mark);
}

static void run_suite(void **state)
{
    const char *rounds = getenv("CALCE_TEST_ROUNDS");
    for (size_t number = 0; number < (rounds ? strtoul(rounds, NULL, 10) : 1); number++)
        run_batch(*state, number);
}

/* What random patterns seldom reach. Each text is a part, repeated, and an ending. */
static const struct {
    const char *pattern; /* NULL for a list of none */
    unsigned flags;
    unsigned max_cost;
    const char *part;
    size_t copies;
    const char *ending;
} corners[] = {
    {NULL, 0, 0, "a", 1, ""},
    {NULL, 0, 1, "a", 1, ""},
    {"", 0, 0, "\xC3\xA9\xC3", 2, "\xF4\x90\x80\x80\xED\xA0\x80\xE0\x80\x80\xC0\x80\xF8"},
    {"[^\\s\\S]", 0, 0, "a", 1, ""},
    {"(?s).*", CALCE_BYTES, 0, "a\xFF", 20, ""},
    /* A state inside a word is merged with the start for the other side. */
    {"(?:a|b)*?a( )", CALCE_WHOLE_WORD, 0, " a baaaabbba ", 2, ""},
    /* Vector loops, and tables that read 64 bytes between tests. */
    {"[a-z_][a-z0-9_]*", 0, 0, "name_0", 23, " x12 x1234 x123456789012345678901234567890123"},
    {"(?:[01][0-9]|2[0-3]):[0-5][0-9]:(?:0[1-9]|[12][0-9]|3[01])", 0, 0, "23:59:30 ", 3,
     "19:00:09"},
    /* A table of classes that only the portable code needs. */
    {"^[0-9a-f]{8}$", 0, 0, "0123abcd", 1, ""},
    /* Groups in several passes. */
    {"(a)(b)?(c)(d)(e)(f)(g)(h)(i)(j)(k)(l)(m)(n)(o)(p)(q)(r)(s)|(t)", 0, 0, "acdefghijklmnopqrs",
     1, "t"},
    /* The simulator's clock wraps round. */
    {"(a|ab)+c", 0, 0, "ab", 17000, "c"},
    /* Too many edits for bit vectors. */
    {"(abc){7}", 0, 17, "xabcb", 6, ""},
};

static void check_corners(void **state)
{
    (void)state;
    batch all = {0};
    source sources[COUNT_OF(corners)];
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        const char *text = corners[i].pattern;
        const calce_pattern pattern = {text, text ? strlen(text) : 0};
        sources[i] =
            (source){pool_copy(&pattern, sizeof pattern), text != NULL, CALCE_OPTIONS_INIT};
        sources[i].options.flags = corners[i].flags;
        sources[i].options.max_cost = corners[i].max_cost;
        calce_code_options code = CALCE_CODE_OPTIONS_INIT;
        for (code.style = CALCE_STYLE_DIRECT; (int)code.style <= LAST_STYLE; code.style++)
            assert_true(add_matcher(&all, &sources[i], code, true));
    }
    load_batch(&all, false);
    dice rng = {test_seed()};
    for (size_t i = 0; i < all.count; i++) {
        const size_t corner = i / (all.count / COUNT_OF(corners));
        string text = {0};
        for (size_t copy = 0; copy < corners[corner].copies; copy++)
            string_append(&text, corners[corner].part, strlen(corners[corner].part));
        string_append(&text, corners[corner].ending, strlen(corners[corner].ending));
        referee judge = new_referee(&sources[corner]);
        assert_int_not_equal(
            compare_with_library(&judge, &all.matchers[i], text.items, text.count, &rng),
            CALCE_NONE);
        close_referee(&judge);
    }
    close_batch(&all);
}

int main(void)
{
    static suite exact = {false,
                          {{"small_exact", 90},
                           {"validator", 25},
                           {"literals_inside", 20},
                           {"many_positions", 3},
                           {"exploding_dfa", 2},
                           {"word_list", 2}}};
    static suite with_errors = {false,
                                {{"small_with_errors", 40},
                                 {"small_priced", 20},
                                 {"small_ordered", 10},
                                 {"small_budgeted", 20},
                                 {"one_string", 6},
                                 {"budgeted_regexes", 4}}};
    /* Some warnings come only from the optimizer. */
    static suite optimized = {true, {{"validator", 3}, {"small_exact", 3}, {"small_budgeted", 1}}};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(check_corners),
        {"exact", run_suite, NULL, NULL, &exact},
        {"with errors", run_suite, NULL, NULL, &with_errors},
        {"optimized", run_suite, NULL, NULL, &optimized},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
