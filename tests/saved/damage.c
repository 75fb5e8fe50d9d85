/* Files that are damaged, foreign or too new, and loading with scarce resources. */
#include "tests/saved/kit.h"

#include "tests/saved/exercise.h"

#include <stdlib.h>

static const calce_pair_cost pairs[] = {{'c', 'k', 1}, {'o', '0', 0}, {'a', 'b', 3}};
static const calce_edits weights = {2, 1, 2, 1};
static const calce_edits limits = {1, CALCE_UNLIMITED, 1, 1};

/* Together they have every section. Spaces separate patterns. */
static const struct {
    const char *patterns;
    calce_options options;
} samples[] = {
    {"a(?<x>b|c)*?(d)? (?-u:\\b)[0-9]+-", {.flags = CALCE_CASELESS}},
    {"cat cart ca dog dot ab abab ñandú ^abc", {.flags = CALCE_LINES}},
    {"cat cart ca dog dot ab abab abc", {.flags = CALCE_LONGEST}},
    {"ab cab", {.flags = CALCE_BYTES}},
    {"((a|ab)*(c|bcd)?)+ (a*)*b", {.syntax = CALCE_SYNTAX_ERE}},
    {"colou?r GAT+ACA", {.max_cost = 2, .distance = CALCE_DAMERAU}},
    {"(c)olor",
     {.max_cost = 3,
      .weights = &weights,
      .limits = &limits,
      .pair_costs = pairs,
      .pair_cost_count = COUNT_OF(pairs)}},
    {"(?:GA(T)ACA){e<=1}.(?:abd){2i+s<=2}", {.max_cost = 0}},
    {"abd", {.max_cost = 2, .distance = CALCE_GAMMA, .max_difference = 1}},
    {"\\bab", {.flags = 0}},
};

static string sample(size_t index)
{
    struct {
        calce_pattern *items;
        size_t count;
    } list = {0};
    for (const char *at = samples[index].patterns; *at; at += strspn(at, " ")) {
        APPEND(&list, (calce_pattern){at, strcspn(at, " ")});
        at += strcspn(at, " ");
    }
    calce_options options = samples[index].options;
    options.size = sizeof options;
    calce_regex *regex = calce_compile_set(list.items, list.count, &options, NULL);
    const string file = saved(regex);
    calce_regex_free(regex);
    return file;
}

/* In a block of just that size, so that a sanitizer sees any reading past it. */
static string copy_of(string file, size_t size)
{
    return (string){pool_copy(file.items, size), size};
}

static void assert_refused(string file, const char *cause)
{
    calce_error error;
    assert_null(calce_load(file.items, file.count, NULL, &error));
    assert_int_equal(error.code, CALCE_ERROR_FORMAT);
    if (!strstr(error.message, cause))
        fail_msg("no '%s' in: %s", cause, error.message);
}

static void every_truncation_and_flip(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const size_t mark = pool_mark();
        const string file = sample(i);
        for (size_t size = 1; size < file.count; size++) {
            const string cut = copy_of(file, size);
            assert_refused(cut, "truncated");
            repair(cut.items, size);
            exercise(cut.items, size, 0xF0);
            ((uint8_t *)file.items)[size] ^= (uint8_t)(1 << size % 7);
            assert_refused(file, size < HEADER_SIZE ? "" : "checksum");
            ((uint8_t *)file.items)[size] ^= (uint8_t)(1 << size % 7);
        }
        pool_release(mark);
    }
}

static string with_section(string file, const char name[SECTION_NAME_SIZE])
{
    string longer = {0};
    string_append(&longer, file.items, file.count - FIXED_SIZE);
    string_append(&longer, name, SECTION_NAME_SIZE);
    string_append(&longer, "\1\0\0\0?sum.", 2 * FIXED_SIZE + 1);
    repair(longer.items, longer.count);
    return longer;
}

static void foreign_and_newer_files(void **state)
{
    (void)state;
    assert_refused((string){NULL, 0}, "it is empty");
    assert_refused((string){(char[]){"colou?r\n"}, 8}, "not a saved pattern");
    string file = sample(0);
    assert_refused(with_section(file, "NEWS"), "section NEWS, which this release does not know");
    assert_refused(with_section(file, "SETS"), "comes twice");
    const string hinted = with_section(file, "hint");
    assert_true(exercise(hinted.items, hinted.count, 0xF0));
    APPEND(&file, '\n');
    assert_refused(file, "should have");
    file.items[VERSION_OFFSET] = 2;
    assert_refused(file, "format 2");
}

/* One exact pattern over the sets a and b, with one group. */
static string with_graph(const char *body, size_t size)
{
    static const char opening[] = "\211calce\r\n"
                                  "\1\0\0\0size"
                                  "OPTS\11\0\0\0\1\0\0\0\0\0\0\0\0"
                                  "SETS\7\0\0\0\2\1a\0\1b\0"
                                  "GRPS\2\0\0\0\1\0"
                                  "AUTO";
    string file = {0};
    string_append(&file, opening, sizeof opening - 1);
    string_append(&file, (const char[FIXED_SIZE]){(char)size}, FIXED_SIZE);
    string_append(&file, body, size);
    string_append(&file, "sum.", FIXED_SIZE);
    repair(file.items, file.count);
    return file;
}

#define GRAPH(bytes) with_graph(bytes, sizeof(bytes) - 1)

static void graphs_made_by_hand(void **state)
{
    (void)state;
    const string sound = GRAPH("\4\3\3\27\1\0\31\3");
    assert_true(exercise(sound.items, sound.count, 0xF0));
    assert_refused(GRAPH("\2\1\1\4"), "a set does not exist");
    assert_refused(GRAPH("\2\1\1\3\2"), "leads to no state");
    assert_refused(GRAPH("\2\1\1\47\1"), "a group does not exist");
    assert_refused(GRAPH("\2\1\1\27\1"), "paths disagree");
    assert_refused(GRAPH("\2\1\1\31\1"), "not open");
    assert_refused(GRAPH("\377\377\377\377\17\1\1\0"), "too short for what it counts");
    /* Eight alternatives that read the same for ever, and so never part in a trie. */
    const string endless = GRAPH("\3\11\2\201\1\1\1\1\1\1\1\1\1\3\1");
    assert_true(exercise(endless.items, endless.count, 0xF0));
}

static void mutate(string file, dice *rng)
{
    uint8_t *body = (uint8_t *)file.items + HEADER_SIZE;
    const size_t size = file.count - HEADER_SIZE - FIXED_SIZE;
    uint8_t *victim = &body[below(rng, size)];
    const size_t values[] = {
        *victim + 1U,           *victim - 1U,  *victim + 2U,   *victim ^ 1U << below(rng, 8),
        body[below(rng, size)], below(rng, 8), below(rng, 256)};
    *victim = (uint8_t)PICK(rng, values);
}

static void mutations_with_a_sound_checksum(void **state)
{
    (void)state;
    dice rng = {test_seed()};
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const string file = sample(i);
        size_t loaded = 0;
        for (size_t round = 0; round < rounds_of(1500); round++) {
            const size_t mark = pool_mark();
            const string mutant = copy_of(file, file.count);
            do
                mutate(mutant, &rng);
            while (one_in(&rng, 3));
            repair(mutant.items, mutant.count);
            loaded += exercise(mutant.items, mutant.count, (uint32_t)roll(&rng));
            pool_release(mark);
        }
        assert_in_range(loaded, 1, rounds_of(1500) - 1);
    }
}

typedef struct ration {
    size_t left;
    size_t held;
} ration;

static void *allocate(void *context, size_t size)
{
    ration *own = context;
    if (own->left == 0)
        return NULL;
    own->left--;
    own->held++;
    return malloc(size);
}

static void release(void *context, void *block, size_t size)
{
    (void)size;
    ((ration *)context)->held--;
    free(block);
}

static int answer(void *context, const char *bytes, size_t length)
{
    (void)bytes;
    (void)length;
    return context != NULL;
}

static void each_allocation_fails(void **state)
{
    (void)state;
    ration own = {0};
    const calce_resources resources = {sizeof resources, &own, allocate, release, 0, NULL};
    calce_load_options options = CALCE_LOAD_OPTIONS_INIT;
    options.resources = &resources;
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const string file = sample(i);
        calce_error error = {.code = CALCE_ERROR_MEMORY};
        for (size_t allowed = 0; error.code == CALCE_ERROR_MEMORY; allowed++) {
            own.left = allowed;
            calce_regex *regex = calce_load(file.items, file.count, &options, &error);
            assert_true(allowed > 0 || !regex);
            if (regex)
                error.code = calce_save(regex, answer, NULL);
            calce_regex_free(regex);
            assert_int_equal(own.held, 0);
        }
        assert_int_equal(error.code, CALCE_OK);
    }
}

static int always(void *context)
{
    return context == NULL;
}

static void assert_fails(string file, calce_load_options options, calce_status code)
{
    calce_error error;
    assert_null(calce_load(file.items, file.count, &options, &error));
    assert_int_equal(error.code, code);
}

static void arguments_and_resources(void **state)
{
    (void)state;
    calce_regex *regex = calce_compile("(?:a{1000}){100}", 16, NULL, NULL);
    const string file = saved(regex);
    assert_int_equal(calce_save(regex, answer, regex), CALCE_ERROR_CANCELLED);
    assert_int_equal(calce_save(NULL, answer, NULL), CALCE_ERROR_ARGUMENT);
    calce_regex_free(regex);

    const size_t size = sizeof(calce_load_options);
    assert_fails(file, (calce_load_options){.size = size + 8}, CALCE_ERROR_ARGUMENT);
    assert_fails((string){NULL, 9}, (calce_load_options){.size = size}, CALCE_ERROR_ARGUMENT);
    assert_fails(file, (calce_load_options){size, .flags = CALCE_CASELESS}, CALCE_ERROR_ARGUMENT);
    assert_fails(file, (calce_load_options){size, .flags = CALCE_LINES | CALCE_NUL_LINES},
                 CALCE_ERROR_ARGUMENT);
    assert_fails(file, (calce_load_options){size, .max_cost = 10001}, CALCE_ERROR_LIMIT);
    assert_fails(file, (calce_load_options){size, .engine = "steam"}, CALCE_ERROR_ENGINE);
    const calce_resources small = {sizeof small, .max_memory = 1 << 20};
    assert_fails(file, (calce_load_options){size, .resources = &small}, CALCE_ERROR_MEMORY);
    const calce_resources impatient = {sizeof impatient, .should_stop = always};
    assert_fails(file, (calce_load_options){size, .resources = &impatient}, CALCE_ERROR_CANCELLED);
}

int damage_tests(void)
{
    const struct CMUnitTest tests[] = {

        cmocka_unit_test(every_truncation_and_flip),
        cmocka_unit_test(foreign_and_newer_files),
        cmocka_unit_test(graphs_made_by_hand),
        cmocka_unit_test(mutations_with_a_sound_checksum),
        cmocka_unit_test(each_allocation_fails),
        cmocka_unit_test(arguments_and_resources),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
