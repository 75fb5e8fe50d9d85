#include "tests/common/search.h"

#include "tests/common/check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const levels[] = {
    "scalar",
#if defined(__x86_64__)
    "sse4",
    "avx2",
    "avx512",
#elif defined(__aarch64__)
    "neon",
#endif
};

/* Octal escapes, because a hexadecimal one would swallow the digits after it. */
static void print_c_string(const char *text, size_t length)
{
    putchar('"');
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)text[i];
        if (byte == '"' || byte == '\\' || (byte == '?' && i > 0 && text[i - 1] == '?'))
            printf("\\%c", byte);
        else if (byte == '\n')
            printf("\\n");
        else
            printf(byte < ' ' || byte > '~' ? "\\%03o" : "%c", byte);
    }
    printf("\", %zu", length);
}

static void print_edits(const char *field, const calce_edits *edits)
{
    if (edits)
        printf(", .%s = &(calce_edits){%d, %d, %d, %d}", field, (int)edits->insertion,
               (int)edits->deletion, (int)edits->substitution, (int)edits->transposition);
}

static void print_prices(const calce_options *options)
{
    print_edits("weights", options->weights);
    print_edits("limits", options->limits);
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        const calce_pair_cost pair = options->pair_costs[i];
        printf("%s{%#x, %#x, %u}", i ? ", " : ", .pair_costs = (calce_pair_cost[]){",
               (unsigned)pair.in_pattern, (unsigned)pair.in_text, pair.cost);
    }
    if (options->pair_cost_count)
        printf("}, .pair_cost_count = %zu", options->pair_cost_count);
    if (options->max_difference)
        printf(", .max_difference = %u", options->max_difference);
}

static void print_compilation(const variant *failed)
{
    const source *from = failed->source;
    printf("setenv(\"CALCE_SIMD\", \"%s\", 1);\ncalce_pattern patterns[] = {", failed->level);
    for (size_t i = 0; i < from->count; i++) {
        printf(i ? ", {" : "{");
        print_c_string(from->patterns[i].text, from->patterns[i].length);
        printf("}");
    }
    printf("};\ncalce_options options = {sizeof options, .syntax = %u, .flags = %#x, "
           ".max_cost = %u, .distance = %u",
           from->options.syntax, from->options.flags, from->options.max_cost,
           from->options.distance);
    print_prices(&from->options);
    if (failed->engine)
        printf(", .engine = \"%s\"", failed->engine);
    printf("};\ncalce_matcher *matcher = "
           "calce_matcher_new(calce_compile_set(patterns, %zu, &options, NULL));\n",
           from->count);
}

void print_reproduction(const variant *failed, const query *asked)
{
    print_compilation(failed);
    printf("calce_begin_range(matcher, ");
    print_c_string(asked->text, asked->length);
    printf(", %zu, %zu, %#x);\n", asked->from, asked->to, asked->mode);
}

void close_variant(variant *current)
{
    calce_matcher_free(current->matcher);
    calce_regex_free(current->regex);
    current->matcher = NULL;
    current->regex = NULL;
    unsetenv("CALCE_SIMD");
}

static bool open_variant(variant *current)
{
    const char *only = getenv("CALCE_TEST_ENGINE");
    if (only && strcmp(only, current->engine ? current->engine : "planner") != 0)
        return false;
    calce_options options = current->source->options;
    options.engine = current->engine;
    setenv("CALCE_SIMD", current->level, 1);
    calce_error error;
    current->regex =
        calce_compile_set(current->source->patterns, current->source->count, &options, &error);
    if (current->regex) {
        current->matcher = calce_matcher_new(current->regex);
        assert_non_null(current->matcher);
    } else if (!current->engine || error.code != CALCE_ERROR_ENGINE) {
        print_compilation(current);
        fail_msg("%s", error.message);
    }
    return current->regex != NULL;
}

bool next_variant(variant *current)
{
    do {
        close_variant(current);
        const size_t row = current->visited / COUNT_OF(levels);
        current->level = levels[current->visited++ % COUNT_OF(levels)];
        current->engine = row ? calce_engine_name(row - 1) : NULL;
        if (row && !current->engine)
            return false;
    } while (!open_variant(current));
    return true;
}

match_list run_query(calce_matcher *matcher, const query *asked, size_t limit)
{
    calce_begin_range(matcher, asked->text, asked->length, asked->from, asked->to, asked->mode);
    match_list found = {0};
    for (calce_status status = CALCE_OK; status == CALCE_OK && found.count < limit;) {
        calce_match match;
        status = calce_next(matcher, &match);
        if (status != CALCE_NO_MATCH)
            APPEND(&found, status ? (calce_match){.end = CALCE_NONE, .cost = status} : match);
    }
    return found;
}

static size_t common_prefix(match_list a, match_list b)
{
    size_t count = 0;
    for (; count < a.count && count < b.count; count++) {
        const calce_match x = a.items[count], y = b.items[count];
        if (x.start != y.start || x.end != y.end || x.pattern != y.pattern || x.cost != y.cost)
            break;
    }
    return count;
}

bool same_matches(match_list a, match_list b)
{
    return a.count == b.count && common_prefix(a, b) == a.count;
}

unsigned report_of(unsigned mode)
{
    return mode & ~(unsigned)(CALCE_ANCHORED | CALCE_BEST);
}

static unsigned count_letters(string edits, char letter)
{
    unsigned count = 0;
    for (size_t i = 0; i < edits.count; i++)
        count += edits.items[i] == letter;
    return count;
}

bool expand_cigar(const calce_alignment *alignment, string *edits)
{
    char last = '\0';
    for (const char *cigar = alignment->cigar; *cigar;) {
        char *letter;
        size_t run = strtoul(cigar, &letter, 10);
        if (run == 0 || !*letter || !strchr("=XID", *letter) || *letter == last)
            return false;
        for (last = *letter; run > 0; run--)
            APPEND(edits, last);
        cigar = letter + 1;
    }
    return count_letters(*edits, 'D') == alignment->insertions &&
           count_letters(*edits, 'I') == alignment->deletions &&
           count_letters(*edits, 'X') == alignment->substitutions + 2 * alignment->transpositions;
}

int by_end_then_pattern(const void *left, const void *right)
{
    const calce_match *a = left, *b = right;
    if (a->end != b->end)
        return a->end < b->end ? -1 : 1;
    return (a->pattern > b->pattern) - (a->pattern < b->pattern);
}

static void print_matches(const char *label, match_list list, size_t first)
{
    enum { SHOWN = 6 };
    printf("// %s%s", label, first ? " ..." : "");
    for (size_t i = first; i < min_size(list.count, first + SHOWN); i++) {
        const calce_match match = list.items[i];
        printf(" [%td..%td pattern %td cost %u]", (ptrdiff_t)match.start, (ptrdiff_t)match.end,
               (ptrdiff_t)match.pattern, match.cost);
    }
    printf("%s\n", list.count > first + SHOWN ? " ..." : "");
}

void print_difference(match_list expected, match_list found)
{
    const size_t first = max_size(common_prefix(expected, found), 1) - 1;
    print_matches("expected:", expected, first);
    print_matches("found:   ", found, first);
}
