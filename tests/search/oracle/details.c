/* Judges calce_groups and calce_align. Several alignments can be right, so the library's is
 * replayed rather than compared. */
#include "tests/search/oracle/oracle.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static subject line_around(const query *asked, size_t offset, unsigned flags)
{
    size_t start = 0;
    line_end stop = find_line_end(asked, start, flags);
    for (; stop.next <= offset; stop = find_line_end(asked, start, flags))
        start = stop.next;
    return decode_subject(asked->text, start, stop.end, flags & CALCE_BYTES);
}

static const char *judge_groups(const calce_span *groups, calce_match match)
{
    if (groups[0].start != match.start || groups[0].end != match.end)
        return "group 0 is not the match";
    for (size_t i = 1; i <= MAX_GROUPS; i++) {
        const calce_span group = groups[i];
        const bool absent = group.start == CALCE_NONE && group.end == CALCE_NONE;
        if (!absent &&
            (group.start < match.start || group.start > group.end || group.end > match.end))
            return "a group is outside the match";
    }
    return NULL;
}

static const char *compare_groups(const calce_span *groups, captures wanted, const subject *line)
{
    for (size_t i = 1; i <= MAX_GROUPS; i++) {
        calce_span group = wanted.groups[i];
        if (group.end != CALCE_NONE)
            group = (calce_span){line->offsets[group.start], line->offsets[group.end]};
        if (group.start != groups[i].start || group.end != groups[i].end) {
            printf("// group %zu is %td..%td, not %td..%td\n", i, (ptrdiff_t)groups[i].start,
                   (ptrdiff_t)groups[i].end, (ptrdiff_t)group.start, (ptrdiff_t)group.end);
            return "a group is not the preferred one";
        }
    }
    return NULL;
}

/* Writes out the runs. False unless each has a length and a letter other than its neighbour's. */
static bool expand_cigar(const char *cigar, string *edits)
{
    for (char last = '\0'; *cigar;) {
        char *letter;
        size_t run = strtoul(cigar, &letter, 10);
        if (run == 0 || !*letter || !strchr("=XID", *letter) || *letter == last)
            return false;
        for (last = *letter; run > 0; run--)
            APPEND(edits, last);
        cigar = letter + 1;
    }
    return true;
}

static unsigned count_edits(string edits, char letter)
{
    unsigned count = 0;
    for (size_t i = 0; i < edits.count; i++)
        count += edits.items[i] == letter;
    return count;
}

/* A surcharge too small to add up to an edit finds the cheapest alignment with the fewest. */
static unsigned fewest_indels(const graph *paths, const subject *line, calce_match match)
{
    enum { EDIT = 1024 };
    const prices price = {CALCE_LEVENSHTEIN, EDIT, EDIT + 1, match.cost * (EDIT + 1)};
    const match_list spans =
        cheapest_spans(paths, line, price, match.start, match.start, match.end);
    for (size_t i = 0; i < spans.count; i++)
        if (spans.items[i].end == match.end && spans.items[i].pattern == match.pattern)
            return spans.items[i].cost % EDIT;
    return 0;
}

static const char *judge_alignment(const graph *paths, const subject *line, calce_match match,
                                   calce_alignment found)
{
    const calce_distance distance = paths->options.distance;
    const unsigned indels = found.insertions + found.deletions;
    string edits = {0};
    if (!expand_cigar(found.cigar, &edits))
        return "the CIGAR is malformed";
    if (indels + found.substitutions + found.transpositions != match.cost)
        return "the edits do not add up to the cost";
    if (count_edits(edits, 'D') != found.insertions || count_edits(edits, 'I') != found.deletions ||
        count_edits(edits, 'X') != found.substitutions + 2 * found.transpositions)
        return "the CIGAR and the counts differ";
    if ((distance == CALCE_HAMMING && indels) || (distance == CALCE_INDEL && found.substitutions) ||
        (distance != CALCE_DAMERAU && found.transpositions))
        return "the distance does not have one of the edits";
    if (!can_replay(paths, line, match, edits))
        return "the CIGAR does not turn a word of the pattern into the match";
    if (indels && distance != CALCE_INDEL && !found.transpositions &&
        indels > fewest_indels(paths, line, match))
        return "an alignment with more substitutions is as cheap";
    return NULL;
}

const char *judge_details(const graph *paths, const query *asked, calce_matcher *matcher,
                          calce_match match, bool exact_groups)
{
    const subject line = line_around(asked, match.start, paths->options.flags);
    const calce_match placed = {position_at(&line, match.start), position_at(&line, match.end),
                                match.pattern, match.cost};
    calce_span groups[MAX_GROUPS + 1];
    calce_alignment alignment;
    if (calce_groups(matcher, &match, groups, COUNT_OF(groups)) != CALCE_OK)
        return "calce_groups fails";
    if (calce_align(matcher, &match, &alignment) != CALCE_OK)
        return "calce_align fails";
    const char *fault = judge_groups(groups, match);
    if (!fault && exact_groups)
        fault =
            compare_groups(groups, preferred_match(paths, &line, placed.start, placed.end), &line);
    if (!fault)
        fault = judge_alignment(paths, &line, placed, alignment);
    if (fault)
        printf("// the match %zu..%zu has the CIGAR %s\n", match.start, match.end, alignment.cigar);
    return fault;
}
