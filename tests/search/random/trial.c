#include "tests/search/random/trial.h"

#include "tests/common/check.h"
#include "tests/common/stream.h"

#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

trial make_trial(const family *kind, uint64_t seed, size_t round)
{
    dice rng = {seed};
    for (const char *letter = kind->name; *letter; letter++)
        rng.state = roll(&rng) ^ (uint64_t)*letter;
    rng.state = roll(&rng) ^ round;
    rng.state = roll(&rng);
    trial made = {
        .rng = pool_copy(&rng, sizeof rng), .round = round, .options = CALCE_OPTIONS_INIT};
    kind->make(&made);
    return made;
}

source print_trial(const trial *made)
{
    calce_pattern *patterns = POOL_ARRAY(calce_pattern, made->trees.count);
    for (size_t i = 0; i < made->trees.count; i++) {
        string printed = {0};
        print_expression(&printed, &made->trees.items[i], made->options.flags & CALCE_BYTES);
        patterns[i] = (calce_pattern){pool_copy(printed.items, printed.count), printed.count};
    }
    return (source){patterns, made->trees.count, made->options};
}

/* The query with its text at the start or at the end of a page whose neighbours are unmapped. */
static query at_page_edge(query asked, bool at_end)
{
    static char *page;
    const size_t size = (size_t)sysconf(_SC_PAGESIZE);
    if (!page) {
        char *pages = mmap(NULL, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        assert_true(pages != MAP_FAILED);
        page = pages + size;
        assert_int_equal(mprotect(page, size, PROT_READ | PROT_WRITE), 0);
    }
    asked.text = memcpy(at_end ? page + size - asked.length : page, asked.text, asked.length);
    return asked;
}

static bool agrees(const variant *tested, query asked, match_list expected)
{
    const size_t mark = pool_mark();
    bool same = same_matches(expected, run_query(tested->matcher, &asked, expected.count + 1));
    if (asked.mode == CALCE_REPORT_LINES && asked.to - asked.from == asked.length &&
        asked.length < 300)
        same = same && calce_find(tested->matcher, asked.text, asked.length, NULL) ==
                           (expected.count > 0 ? CALCE_OK : CALCE_NO_MATCH);
    pool_release(mark);
    return same;
}

static size_t offset_after_cut(size_t offset, size_t start, size_t count)
{
    return offset <= start ? offset : offset - min_size(count, offset - start);
}

static query cut_out(query asked, size_t start, size_t count)
{
    char *text = pool_copy(asked.text, asked.length);
    memmove(text + start, text + start + count, asked.length - start - count);
    return (query){text, asked.length - count, offset_after_cut(asked.from, start, count),
                   offset_after_cut(asked.to, start, count), asked.mode};
}

/* Cuts ever smaller pieces out of the text for as long as the answer stays wrong. */
static query shrink(const oracle *judge, const variant *failed, query asked)
{
    size_t effort = (size_t)8 << 20; /* bytes to search in all */
    for (size_t piece = divide_up(asked.length, 2); piece > 0;
         piece = piece > 8 ? piece / 2 : piece - 1) {
        for (size_t start = 0; start + piece <= asked.length && effort > asked.length;) {
            effort -= asked.length;
            const size_t mark = pool_mark();
            const query shorter = cut_out(asked, start, piece);
            const bool right = agrees(failed, shorter, expected_matches(judge, &shorter));
            pool_release(mark);
            if (right)
                start += piece;
            else
                asked = cut_out(asked, start, piece);
        }
    }
    return asked;
}

static bool check_matches(const oracle *judge, const variant *tested, query asked,
                          match_list expected)
{
    if (agrees(tested, asked, expected))
        return true;
    asked = shrink(judge, tested, asked);
    expected = expected_matches(judge, &asked);
    print_reproduction(tested, &asked);
    print_difference(expected, run_query(tested->matcher, &asked, expected.count + 8));
    return false;
}

/* Whether the contract leaves just one answer for the groups. */
static bool has_one_parse(const trial *made, const query *asked, calce_match match)
{
    return match.cost == 0 && !(made->options.flags & CALCE_LONGEST) &&
           !(asked->mode & CALCE_REPORT_OVERLAPPING) &&
           !repeats_nullable_body(&made->trees.items[match.pattern]);
}

static size_t count_characters(const trial *made, const query *asked, calce_match match)
{
    const bool bytes = made->options.flags & CALCE_BYTES;
    return decode_subject(asked->text, match.start, match.end, bytes).length;
}

/* Judges the details of the first few matches while the search goes on. */
static bool check_details(const trial *made, const oracle *judge, const variant *tested,
                          const query *asked, match_list expected)
{
    enum { JUDGED = 4 };
    if (report_of(asked->mode) > CALCE_REPORT_OVERLAPPING)
        return true;
    const size_t mark = pool_mark();
    const char *fault = NULL;
    calce_begin_range(tested->matcher, asked->text, asked->length, asked->from, asked->to,
                      asked->mode);
    for (size_t i = 0; !fault && i < min_size(expected.count, JUDGED); i++) {
        calce_match match;
        if (calce_next(tested->matcher, &match) != CALCE_OK ||
            !same_matches((match_list){&match, 1}, (match_list){&expected.items[i], 1}))
            fault = "asking for details disturbs the search";
        else if (count_characters(made, asked, match) > calce_max_match_length(tested->regex))
            fault = "a match is longer than calce_max_match_length";
        else
            fault = judge_details(judge, asked, tested->matcher, match,
                                  has_one_parse(made, asked, match));
    }
    pool_release(mark);
    if (fault) {
        printf("// %s\n", fault);
        print_reproduction(tested, asked);
    }
    return !fault;
}

static bool can_stream(const query *asked)
{
    return asked->from == 0 && asked->to == asked->length && asked->mode <= CALCE_REPORT_ENDS;
}

/* A low limit on what is held back takes the stream off its quick paths. */
static bool check_stream(const variant *tested, const query *asked, match_list expected, dice rng)
{
    static const size_t usual_sizes[] = {1, 2, 5, 40, 700, 20000};
    const size_t mark = pool_mark();
    const size_t usual = max_size(PICK(&rng, usual_sizes), asked->length / 300);
    chunking cuts = {.max_held = one_in(&rng, 3) ? below(&rng, 2 * usual + 40) : CALCE_NONE};
    for (size_t fed = 0; fed < asked->length; fed += cuts.items[cuts.count - 1]) {
        const size_t size = below(&rng, one_in(&rng, 20) ? asked->length : 2 * usual + 1);
        APPEND(&cuts, min_size(size, asked->length - fed));
    }
    const bool right = streams_alike(tested, asked, cuts, expected);
    pool_release(mark);
    return right;
}

bool check_trial(const trial *made)
{
    const source printed = print_trial(made);
    const oracle judge = new_oracle(made->trees.items, made->trees.count, made->options);
    match_list *expected = POOL_ARRAY(match_list, made->queries.count);
    for (size_t i = 0; i < made->queries.count; i++)
        expected[i] = expected_matches(&judge, &made->queries.items[i]);

    bool right = true;
    variant tested = {.source = &printed};
    while (right && next_variant(&tested)) {
        for (size_t i = 0; right && i < made->queries.count; i++) {
            query asked = made->queries.items[i];
            if (made->at_page_edges) {
                right = check_matches(&judge, &tested, at_page_edge(asked, false), expected[i]);
                asked = at_page_edge(asked, true);
            }
            right = right && check_matches(&judge, &tested, asked, expected[i]);
            /* Details and streams cost the most and depend least on the variant, so variants take
             * turns. */
            if (right && (tested.visited + i) % 5 == 0)
                right = check_details(made, &judge, &tested, &asked, expected[i]);
            if (right && (tested.visited + i) % 5 == 1 && can_stream(&asked))
                right = check_stream(&tested, &asked, expected[i], (dice){roll(made->rng)});
        }
    }
    close_variant(&tested);
    return right;
}
