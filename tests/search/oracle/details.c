/* Judges calce_groups and calce_align. Several alignments can be right, so the library's is
 * replayed rather than compared. */
#include "tests/search/oracle/oracle.h"

#include <stdio.h>
#include <string.h>

static subject line_around(const query *asked, size_t offset, unsigned flags)
{
    size_t start = 0;
    line_end stop = find_line_end(asked, start, flags);
    for (; stop.next <= offset; stop = find_line_end(asked, start, flags))
        start = stop.next;
    return decode_subject(asked->text, start, stop.end, flags & CALCE_BYTES);
}

static bool is_inside(calce_span group, calce_match match, const subject *line)
{
    return match.start <= group.start && group.start <= group.end && group.end <= match.end &&
           line->offsets[position_at(line, group.start)] == group.start &&
           line->offsets[position_at(line, group.end)] == group.end;
}

/* Turns the offsets of the groups into positions. */
static const char *place_groups(calce_span *groups, calce_match match, const subject *line)
{
    if (groups[0].start != match.start || groups[0].end != match.end)
        return "group 0 is not the match";
    for (size_t i = 0; i <= MAX_GROUPS; i++) {
        const calce_span group = groups[i];
        if (group.start == CALCE_NONE && group.end == CALCE_NONE)
            continue;
        if (!is_inside(group, match, line))
            return "a group is outside the match, or splits a character";
        groups[i] = (calce_span){position_at(line, group.start), position_at(line, group.end)};
    }
    return NULL;
}

static const char *judge_groups(const graph *paths, const subject *line, calce_match match,
                                const calce_span *groups, bool exact)
{
    if (!exact)
        return can_place_groups(paths, line, match, groups)
                   ? NULL
                   : "no cheapest alignment has these groups";
    const captures wanted = preferred_match(paths, line, match.start, match.end);
    return memcmp(groups + 1, wanted.groups + 1, MAX_GROUPS * sizeof *groups) == 0
               ? NULL
               : "a group is not the preferred one";
}

static const char *judge_alignment(const graph *paths, const subject *line, calce_match match,
                                   calce_alignment found)
{
    const unsigned indels = found.insertions + found.deletions;
    string edits = {0};
    if (!expand_cigar(&found, &edits))
        return "the CIGAR is malformed, or differs from the counts";
    if (!can_replay(paths, line, match, edits, found.transpositions))
        return "the CIGAR does not turn a word of the pattern into the match at its cost";
    if (indels && !found.transpositions && indels > fewest_indels(paths, line, match))
        return "an alignment with more substitutions is as cheap";
    return NULL;
}

static void print_details(calce_match match, const calce_span *groups, const char *cigar)
{
    printf("// the match %zu..%zu of pattern %zu costs %u, with the CIGAR %s and the groups",
           match.start, match.end, match.pattern, match.cost, cigar);
    for (size_t i = 1; i <= MAX_GROUPS; i++)
        printf(" %td..%td", (ptrdiff_t)groups[i].start, (ptrdiff_t)groups[i].end);
    printf("\n");
}

const char *judge_details(const oracle *judge, const query *asked, calce_matcher *matcher,
                          calce_match match, bool exact_groups)
{
    const graph *paths = &judge->patterns[match.pattern];
    const subject line = line_around(asked, match.start, paths->options.flags);
    const calce_match placed = {position_at(&line, match.start), position_at(&line, match.end),
                                match.pattern, match.cost};
    calce_span groups[MAX_GROUPS + 1];
    calce_alignment alignment;
    if (calce_groups(matcher, &match, groups, COUNT_OF(groups)) != CALCE_OK)
        return "calce_groups fails";
    if (calce_align(matcher, &match, &alignment) != CALCE_OK)
        return "calce_align fails";
    calce_span *positions = pool_copy(groups, sizeof groups);
    const char *fault = place_groups(positions, match, &line);
    if (!fault)
        fault = judge_groups(paths, &line, placed, positions, exact_groups);
    if (!fault)
        fault = judge_alignment(paths, &line, placed, alignment);
    if (fault)
        print_details(match, groups, alignment.cigar);
    return fault;
}
