#include "tests/common/stream.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DETAILED = 3, GROUPS = 4 };

typedef struct streamed {
    match_list matches;
    string details;
    calce_status status;
} streamed;

static void describe(calce_matcher *matcher, const calce_match *match, string *out)
{
    calce_span groups[GROUPS];
    calce_alignment alignment;
    if (calce_groups(matcher, match, groups, GROUPS) != CALCE_OK ||
        calce_align(matcher, match, &alignment) != CALCE_OK) {
        string_print(out, "no details");
        return;
    }
    string_append(out, (const char *)groups, sizeof groups);
    string_append(out, alignment.cigar, strlen(alignment.cigar));
    string_append(out, calce_text_at(matcher, match->start), match->end - match->start);
}

static void drain(calce_matcher *matcher, streamed *out, size_t most)
{
    for (calce_match match;
         out->matches.count <= most && (out->status = calce_next(matcher, &match)) == CALCE_OK;) {
        if (out->matches.count < DETAILED && match.start != CALCE_NONE)
            describe(matcher, &match, &out->details);
        APPEND(&out->matches, match);
    }
}

/* Each chunk is a block of its own that is spoilt once it has been read. */
static streamed run_stream(calce_matcher *matcher, const query *asked, chunking cuts, size_t most)
{
    streamed out = {.status = CALCE_NO_MATCH};
    calce_begin_stream(matcher, asked->mode, cuts.max_held);
    const char *rest = asked->text;
    for (size_t i = 0; i < cuts.count && out.status == CALCE_NO_MATCH; rest += cuts.items[i++]) {
        char *chunk = cuts.items[i] > 0 ? malloc(cuts.items[i]) : NULL;
        calce_feed(matcher, chunk ? memcpy(chunk, rest, cuts.items[i]) : NULL, cuts.items[i]);
        if (i + 1 == cuts.count && i % 2 == 1)
            calce_finish(matcher);
        drain(matcher, &out, most);
        if (chunk)
            memset(chunk, 'a', cuts.items[i]);
        free(chunk);
    }
    if (out.status == CALCE_NO_MATCH) {
        calce_finish(matcher);
        drain(matcher, &out, most);
    }
    return out;
}

static bool same_details(const variant *tested, const query *asked, const streamed *found)
{
    string details = {0};
    calce_begin_range(tested->matcher, asked->text, asked->length, 0, asked->length, asked->mode);
    for (size_t i = 0; i < min_size(found->matches.count, DETAILED); i++)
        if (found->matches.items[i].start != CALCE_NONE)
            describe(tested->matcher, &found->matches.items[i], &details);
    return details.count == found->details.count &&
           (details.count == 0 || memcmp(details.items, found->details.items, details.count) == 0);
}

bool streams_alike(const variant *tested, const query *asked, chunking cuts, match_list expected)
{
    const streamed found = run_stream(tested->matcher, asked, cuts, expected.count);
    const bool at_limit = found.status == CALCE_ERROR_LIMIT && asked->mode != CALCE_REPORT_ENDS &&
                          cuts.max_held < asked->length;
    if (at_limit)
        expected.count = min_size(expected.count, found.matches.count);
    if ((at_limit || found.status == CALCE_NO_MATCH) && same_matches(expected, found.matches) &&
        same_details(tested, asked, &found))
        return true;
    printf("// As a stream that holds %td bytes, it ends with \"%s\". The chunks:",
           (ptrdiff_t)cuts.max_held, calce_status_message(found.status));
    for (size_t i = 0; i < cuts.count; i++)
        printf(" %zu", cuts.items[i]);
    printf("\n");
    print_reproduction(tested, asked);
    print_difference(expected, found.matches);
    return false;
}
