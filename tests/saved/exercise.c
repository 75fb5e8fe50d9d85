#include "tests/saved/exercise.h"

#include "support/compiler.h"

#include <stdio.h>
#include <stdlib.h>

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : ((void)fprintf(stderr, "broken: %s\n", #condition), abort()))

static const char text[] = "abc abab colour, kolor\r\nñandú 12-34 aab\n\n\xff"
                           "cab\0ba bac cat dog dot cart x@y.org GATTACA abcd\n";
enum { LENGTH = sizeof text - 1, GROUPS = 6, CHUNK = 7, MOST_MATCHES = 100000 };

static void set_fixed(uint8_t *bytes, uint32_t value)
{
    for (size_t i = 0; i < FIXED_SIZE; i++)
        bytes[i] = (uint8_t)(value >> 8 * i);
}

static uint32_t checksum_of(const uint8_t *bytes, size_t length)
{
    uint32_t sum = UINT32_MAX;
    for (size_t bit = 0; bit < 8 * length; bit++)
        sum = sum >> 1 ^ ((sum ^ (uint32_t)bytes[bit / 8] >> bit % 8) & 1) * 0xEDB88320;
    return ~sum;
}

void repair(char *file, size_t size)
{
    if (size < HEADER_SIZE + FIXED_SIZE)
        return;
    uint8_t *bytes = (uint8_t *)file;
    set_fixed(bytes + SIZE_OFFSET, (uint32_t)size);
    set_fixed(bytes + size - FIXED_SIZE, checksum_of(bytes, size - FIXED_SIZE));
}

static void ask_details(calce_matcher *matcher, const calce_match *match)
{
    calce_span groups[GROUPS];
    if (calce_groups(matcher, match, groups, GROUPS) == CALCE_OK)
        for (const calce_span *group = groups; group < groups + GROUPS; group++)
            REQUIRE(group->start == CALCE_NONE
                        ? group->end == CALCE_NONE
                        : match->start <= group->start && group->start <= group->end &&
                              group->end <= match->end);
    calce_alignment alignment;
    if (calce_align(matcher, match, &alignment) == CALCE_OK)
        REQUIRE(alignment.cigar != NULL);
}

static void drain(const calce_regex *regex, calce_matcher *matcher)
{
    size_t count = 0;
    for (calce_match match; calce_next(matcher, &match) == CALCE_OK; count++) {
        REQUIRE(count < MOST_MATCHES + (LENGTH + 1) * calce_pattern_count(regex));
        REQUIRE(match.end <= LENGTH && (match.start == CALCE_NONE || match.start <= match.end));
        REQUIRE(match.pattern == CALCE_NONE || match.pattern < calce_pattern_count(regex));
        if (count < 3 && match.start != CALCE_NONE && match.pattern != CALCE_NONE)
            ask_details(matcher, &match);
    }
}

static void search_every_way(const calce_regex *regex, calce_matcher *matcher)
{
    static const unsigned modes[] = {CALCE_REPORT_DEFAULT, CALCE_REPORT_OVERLAPPING,
                                     CALCE_REPORT_ENDS,    CALCE_REPORT_LINES,
                                     CALCE_ANCHORED,       CALCE_BEST};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        calce_begin_range(matcher, text, LENGTH, 0, LENGTH, modes[i]);
        drain(regex, matcher);
    }
    for (unsigned report = CALCE_REPORT_DEFAULT; report <= CALCE_REPORT_ENDS; report++) {
        calce_begin_stream(matcher, report, CALCE_NONE);
        for (size_t at = 0; at < LENGTH; at += CHUNK) {
            calce_feed(matcher, text + at, min_size(CHUNK, LENGTH - at));
            drain(regex, matcher);
        }
        calce_finish(matcher);
        drain(regex, matcher);
    }
    calce_replaced replaced;
    calce_replace(matcher, text, LENGTH, "<$0>", 4, CALCE_NONE, &replaced);
    calce_replace(matcher, text, LENGTH, "$1", 2, CALCE_NONE, &replaced);
    const size_t *patterns = NULL;
    size_t count = 0;
    calce_which(matcher, text, LENGTH, &patterns, &count);
    calce_find(matcher, text, CHUNK, NULL);
    calce_match match;
    calce_find(matcher, text, CHUNK, &match);
}

static int load_again(void *context, const char *bytes, size_t length)
{
    calce_error error;
    calce_regex_free(calce_load(bytes, length, context, &error));
    REQUIRE(error.code != CALCE_ERROR_FORMAT);
    return 0;
}

bool exercise(const char *file, size_t size, uint32_t choice)
{
    static const unsigned flags[] = {CALCE_AS_SAVED, CALCE_LINES, CALCE_PER_PATTERN,
                                     CALCE_NUL_LINES | CALCE_PER_PATTERN};
    static const unsigned costs[] = {CALCE_AS_SAVED, CALCE_AS_SAVED, 0, 1};
    /* A small pattern may ask for as much as a damaged file does, so that has a bound of its own.
     */
    calce_resources resources = CALCE_RESOURCES_INIT;
    resources.max_memory = 16 << 20;
    const calce_load_options options = {sizeof options, flags[choice % 4], costs[choice / 4 % 4],
                                        calce_engine_name(choice / 16 % 16), &resources};
    calce_error error;
    calce_regex *regex = calce_load(file, size, &options, &error);
    if (!regex) {
        REQUIRE(error.code != CALCE_OK && error.code != CALCE_ERROR_ARGUMENT && error.message[0]);
        return false;
    }
    calce_matcher *matcher = calce_matcher_new(regex);
    if (matcher)
        search_every_way(regex, matcher);
    calce_matcher_free(matcher);
    calce_save(regex, load_again, NULL);
    calce_regex_free(regex);
    return true;
}
