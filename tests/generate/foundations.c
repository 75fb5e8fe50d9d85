/* The writer of C text, the DFAs over bytes, and what calce_generate_matcher refuses. */
#include "generate/dfa/table.h"
#include "generate/text/parts.h"
#include "runtime/regex.h"
#include "tests/common/check.h"
#include "tests/common/random.h"

#include <calce/generate.h>

static void work(workshop_job *job)
{
    assert_int_equal(in_workshop(job, NULL, NULL, NULL), CALCE_OK);
}

static const char *finished(c_writer *out)
{
    c_verbatim(out, "", 1);
    return out->text.items;
}

static void check_quoting(workshop *shop, const char *text, const char *comment,
                          const char *literal)
{
    c_writer out = {.memory = shop->memory};
    c_comment_text(&out, text, strlen(text), SIZE_MAX);
    assert_string_equal(finished(&out), comment);
    out = (c_writer){.memory = shop->memory};
    c_string(&out, text, strlen(text));
    assert_string_equal(finished(&out), literal);
}

static void quote_texts(workshop *shop, void *unused)
{
    (void)unused;
    check_quoting(shop, "a*/b/*", "a*\\x2Fb/\\x2A", "\"a*/b/*\"");
    check_quoting(shop, "?\?/\"", "?\\x3F/\"", "\"?\\?/\\\"\"");
    check_quoting(shop, "*\\\n/\\", "*\\\\x0A/\\x5C", "\"*\\\\\\n/\\\\\"");
    check_quoting(shop, "\342\200\2561\377", "\\x{202E}1\\xFF", "\"\\342\\200\\2561\\377\"");

    static const char hazards[] = "*/?\\\n\r \"\0\342\200\256";
    dice rng = {1};
    for (size_t round = 0; round < 5000; round++) {
        char text[6];
        for (size_t i = 0; i < sizeof text; i++)
            text[i] = PICK(&rng, hazards);
        c_writer out = {.memory = shop->memory};
        c_comment_text(&out, text, sizeof text, between(&rng, 1, 24));
        const size_t length = out.text.count;
        const char *safe = finished(&out);
        assert_false(strstr(safe, "*/") || strstr(safe, "/*") || strstr(safe, "??"));
        assert_true(safe[length - 1] != '\\' && safe[length - 1] != ' ');
        for (size_t i = 0; i < length; i++)
            assert_in_range(safe[i], ' ', '~');
    }
}

static void no_text_breaks_out(void **state)
{
    (void)state;
    work(quote_texts);
}

static void copy_part(workshop *shop, void *unused)
{
    (void)unused;
    static const unsigned char part[] = "/* left out */\n\n"
                                        "#if WITH_A && !WITH_AB\nname_a\n"
                                        "#ifdef X\nsurname_x\n#else\n#endif\n"
                                        "#elif WITH_A\nb\n#else\nc\n#endif\n"
                                        "#if WITH_AB && WITH_A || !WITH_A\nd\n#else\ne\n#endif\n";
    const feature features[] = {{"WITH_A", true}, {"WITH_AB", false}};
    c_writer out = {.memory = shop->memory};
    c_part(&out, part, &(part_setting){&(renaming){"name_", "yy"}, 1, features, 2});
    assert_string_equal(finished(&out), "yya\n#ifdef X\nsurname_x\n#else\n#endif\ne\n");
}

static void parts_keep_what_is_enabled(void **state)
{
    (void)state;
    work(copy_part);
}

static uint32_t accepted(const dfa_table *dfa, size_t start, const uint8_t *bytes, size_t length)
{
    state_id state = dfa->starts[start];
    for (size_t i = 0; i < length; i++)
        state = dfa_next(dfa, state, bytes[i]);
    return *dfa_accepts(dfa, state);
}

/* With a start for all the patterns, and one for the last alone. */
static const dfa_table *byte_dfa_of(workshop *shop, const calce_regex *regex)
{
    const automaton *machine = regex->compiled.thompson;
    const tuple entries[] = {{machine->initial, 1},
                             {&edges_end(machine, machine->initial[0])[-1].target, 1}};
    return minimal_byte_dfa(shop, machine, true, entries, COUNT_OF(entries));
}

static void build_byte_dfas(workshop *shop, void *unused)
{
    (void)unused;
    calce_regex *regex = calce_compile("(a|b)*abb", 9, NULL, NULL);
    const dfa_table *dfa = byte_dfa_of(shop, regex);
    assert_int_equal(dfa->state_count, 4 + 1);
    assert_int_equal(dfa->column_count, 3);
    calce_regex_free(regex);

    const calce_pattern patterns[] = {{"\\p{Lu}", 6}, {"\\w", 2}};
    regex = calce_compile_set(patterns, 2, NULL, NULL);
    calce_matcher *matcher = calce_matcher_new(regex);
    dfa = byte_dfa_of(shop, regex);
    for (uint32_t code_point = 0; code_point <= LAST_CODE_POINT + 1; code_point++) {
        uint8_t bytes[UTF8_MAX_LENGTH];
        const size_t length = utf8_encode(code_point, bytes);
        calce_match match;
        calce_begin(matcher, (const char *)bytes, length);
        const bool found = calce_next(matcher, &match) == CALCE_OK;
        assert_int_equal(accepted(dfa, 0, bytes, length), found ? match.pattern : NO_PATTERN);
        assert_int_equal(accepted(dfa, 1, bytes, length), found ? 1 : NO_PATTERN);
    }
    assert_int_equal(accepted(dfa, 0, (const uint8_t *)"\xC1\x81", 2), NO_PATTERN);
    calce_matcher_free(matcher);
    calce_regex_free(regex);
}

static void byte_dfas_are_minimal_and_right(void **state)
{
    (void)state;
    work(build_byte_dfas);
}

static int count_bytes_written(void *total, const char *bytes, size_t length)
{
    (void)bytes;
    *(size_t *)total += length;
    return 0;
}

static int stop_writing(void *context, const char *bytes, size_t length)
{
    return !count_bytes_written(context, bytes, length);
}

static calce_status generate(calce_options options, calce_code_options code, calce_writer *write)
{
    size_t total = 0;
    const calce_status status = calce_generate_matcher(
        &(calce_pattern){"(a|b)*a\\w{9}", 12}, 1, &options, &code, write, &total, &total, NULL);
    assert_int_equal(total > 0, status == CALCE_OK || status == CALCE_ERROR_CANCELLED);
    return status;
}

static void bad_requests_are_refused(void **state)
{
    (void)state;
    const calce_options plain = CALCE_OPTIONS_INIT;
    const calce_code_options good = {sizeof good, "p", "p.h", CALCE_STYLE_AUTO, 0, 0};
    assert_int_equal(generate(plain, good, count_bytes_written), CALCE_OK);
    assert_int_equal(generate(plain, good, stop_writing), CALCE_ERROR_CANCELLED);
    assert_int_equal(generate(plain, good, NULL), CALCE_ERROR_ARGUMENT);
    const calce_code_options bad[] = {
        CALCE_CODE_OPTIONS_INIT,
        {1, "p", "p.h", 0, 0, 0},
        {sizeof good, "_p", "p.h", 0, 0, 0},
        {sizeof good, "p", "p\n.h", 0, 0, 0},
        {sizeof good, "p", "p.h", CALCE_STYLE_SIMULATION + 1, 0, 0},
        {sizeof good, "p", "p.h", 0, 2, 0},
    };
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_int_equal(generate(plain, bad[i], count_bytes_written), CALCE_ERROR_ARGUMENT);
    static const unsigned flags[] = {CALCE_LINES, CALCE_NUL_LINES, CALCE_PER_PATTERN};
    calce_options options = plain;
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        options.flags = flags[i];
        assert_int_equal(generate(options, good, count_bytes_written), CALCE_ERROR_UNSUPPORTED);
    }
}

static void scarce_memory_is_an_error(void **state)
{
    (void)state;
    const calce_code_options code = {sizeof code, "p", "p.h", CALCE_STYLE_AUTO, 0, 0};
    calce_resources resources = CALCE_RESOURCES_INIT;
    calce_options options = CALCE_OPTIONS_INIT;
    options.resources = &resources;
    calce_status status = CALCE_ERROR_MEMORY;
    for (resources.max_memory = 1024; status == CALCE_ERROR_MEMORY; resources.max_memory *= 2)
        status = generate(options, code, count_bytes_written);
    assert_int_equal(status, CALCE_OK);
    assert_true(resources.max_memory > 1 << 16);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_text_breaks_out),
        cmocka_unit_test(parts_keep_what_is_enabled),
        cmocka_unit_test(byte_dfas_are_minimal_and_right),
        cmocka_unit_test(bad_requests_are_refused),
        cmocka_unit_test(scarce_memory_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
