/* The reports, one line at a time. */
#include "tests/search/oracle/oracle.h"

#include <stdlib.h>

typedef struct line_search {
    const graph *paths;
    subject line;
    size_t from, to; /* positions */
} line_search;

/* How far an anchored default report has come, in bytes. */
typedef struct chain {
    size_t next_start;
    size_t last_end;
} chain;

static match_list spans_from(const line_search *s, size_t first_start, size_t last_start)
{
    const calce_options *options = &s->paths->options;
    const prices price = {options->distance, 1, 1, options->max_cost};
    return cheapest_spans(s->paths, &s->line, price, first_start, last_start, s->to);
}

static void sort(match_list list, int (*order)(const void *, const void *))
{
    if (list.count > 1)
        qsort(list.items, list.count, sizeof *list.items, order);
}

static int by_merit(const void *left, const void *right)
{
    const calce_match *a = left, *b = right;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    if (a->start != b->start)
        return a->start < b->start ? -1 : 1;
    return a->end != b->end ? by_end_then_pattern(b, a) : by_end_then_pattern(a, b);
}

static int by_place(const void *left, const void *right)
{
    const calce_match *a = left, *b = right;
    return a->start != b->start ? (a->start < b->start ? -1 : 1) : by_end_then_pattern(a, b);
}

/* Every span from `start` that is within the budget, with its cheapest pattern; best first. */
static match_list ranked_spans(const line_search *s, size_t start)
{
    const match_list spans = spans_from(s, start, start);
    sort(spans, by_end_then_pattern);
    match_list ranked = {0};
    for (size_t i = 0; i < spans.count; i++) {
        if (i == 0 || spans.items[i].end != spans.items[i - 1].end)
            APPEND(&ranked, spans.items[i]);
        else if (spans.items[i].cost < ranked.items[ranked.count - 1].cost)
            ranked.items[ranked.count - 1] = spans.items[i];
    }
    sort(ranked, by_merit);
    return ranked;
}

static bool starts_exactly(match_list ranked)
{
    return ranked.count > 0 && ranked.items[0].cost == 0;
}

/* The exact match from the start of the ranked `spans`. */
static calce_match exact_match(const line_search *s, match_list spans)
{
    if (s->paths->options.flags & CALCE_LONGEST)
        return spans.items[0];
    const captures best = preferred_match(s->paths, &s->line, spans.items[0].start, s->to);
    return (calce_match){best.groups[0].start, best.groups[0].end, best.pattern, 0};
}

/* Saves time on long texts: a start matters only if some end is a fitting length away. Returns the
 * number of such ends for each start. */
static const ptrdiff_t *count_fitting_ends(const line_search *s)
{
    const match_list ends = spans_from(s, s->from, s->to);
    const size_t slack = s->paths->options.max_cost;
    ptrdiff_t *counts = POOL_ARRAY(ptrdiff_t, s->to + 2);
    for (size_t i = 0; i < ends.count; i++) {
        const size_t end = ends.items[i].end;
        const extent words = s->paths->extents[ends.items[i].pattern];
        counts[end - min_size(words.longest + slack, end)]++;
        counts[end - (max_size(words.shortest, slack) - slack) + 1]--;
    }
    for (size_t start = 1; start <= s->to; start++)
        counts[start] += counts[start - 1];
    return counts;
}

/* `taken` has a cell for each position and, between them, one for each character. An empty match
 * takes its position, and so splits a gap; any other takes what lies strictly inside it. */
static bool take(bool *taken, calce_match match)
{
    const size_t margin = match.start < match.end;
    const size_t first = 2 * match.start + margin, last = 2 * match.end - margin;
    for (size_t cell = first; cell <= last; cell++)
        if (taken[cell])
            return false;
    for (size_t cell = first; cell <= last; cell++)
        taken[cell] = true;
    return true;
}

static match_list cheapest_first(const line_search *s)
{
    const ptrdiff_t *fitting_ends = count_fitting_ends(s);
    bool *taken = POOL_ARRAY(bool, 2 * s->to + 1);
    match_list chosen = {0}, inexact = {0};
    size_t last_end = CALCE_NONE;
    for (size_t start = s->from; start <= s->to; start++) {
        if (!fitting_ends[start] || (chosen.count > 0 && start < last_end))
            continue;
        const match_list spans = ranked_spans(s, start);
        if (starts_exactly(spans)) {
            const calce_match match = exact_match(s, spans);
            if (match.end != last_end && take(taken, match)) {
                APPEND(&chosen, match);
                last_end = match.end;
            }
        }
        for (size_t i = 0; i < spans.count; i++)
            if (spans.items[i].cost > 0)
                APPEND(&inexact, spans.items[i]);
    }
    sort(inexact, by_merit);
    for (size_t i = 0; i < inexact.count; i++)
        if (take(taken, inexact.items[i]))
            APPEND(&chosen, inexact.items[i]);
    sort(chosen, by_place);
    return chosen;
}

/* The ranked spans from a byte offset; none unless it is a position within the range. */
static match_list spans_at_offset(const line_search *s, size_t offset)
{
    const size_t start = position_at(&s->line, offset);
    const bool valid = start <= s->to && s->line.offsets[start] == offset;
    return valid ? ranked_spans(s, start) : (match_list){0};
}

/* The exact match at each anchor, or else the best with errors. When the exact one is empty and
 * where the last ended, an exact match one byte further on takes its place. */
static match_list anchored_chain(const line_search *s, chain *progress)
{
    match_list chosen = {0};
    for (;;) {
        const size_t anchor = progress->next_start;
        const match_list spans = spans_at_offset(s, anchor);
        if (spans.count == 0)
            return chosen;
        calce_match match = starts_exactly(spans) ? exact_match(s, spans) : spans.items[0];
        if (s->line.offsets[match.end] == progress->last_end) {
            const match_list stepped = spans_at_offset(s, anchor + 1);
            size_t inexact = 0;
            while (inexact < spans.count &&
                   (spans.items[inexact].cost == 0 || spans.items[inexact].end == match.end))
                inexact++;
            if (starts_exactly(stepped)) {
                match = exact_match(s, stepped);
            } else if (inexact < spans.count) {
                match = spans.items[inexact];
            } else {
                progress->next_start += match.end == s->line.length; /* on to the next line */
                return chosen;
            }
        }
        APPEND(&chosen, match);
        progress->next_start = progress->last_end = s->line.offsets[match.end];
    }
}

static match_list report_line(const line_search *s, const query *asked, chain *progress)
{
    const bool anchored = asked->mode & CALCE_ANCHORED;
    const unsigned report = asked->mode & ~(unsigned)CALCE_ANCHORED;
    if (report == CALCE_REPORT_DEFAULT)
        return anchored ? anchored_chain(s, progress) : cheapest_first(s);
    match_list found = {0};
    if (anchored && s->line.offsets[s->from] != asked->from)
        return found;
    const match_list spans = spans_from(s, s->from, anchored ? s->from : s->to);
    if (report == CALCE_REPORT_LINES) {
        if (spans.count > 0)
            APPEND(&found, (calce_match){s->from, s->to, CALCE_NONE, 0});
        return found;
    }
    for (size_t i = 0; report == CALCE_REPORT_ENDS && i < spans.count; i++)
        spans.items[i].start = CALCE_NONE;
    sort(spans, by_end_then_pattern);
    return spans;
}

size_t position_at(const subject *line, size_t offset)
{
    size_t low = 0, high = line->length + 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (line->offsets[middle] < offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

line_end find_line_end(const query *asked, size_t start, unsigned flags)
{
    for (size_t at = start; at < asked->length; at++) {
        if (flags & CALCE_NUL_LINES && asked->text[at] == '\0')
            return (line_end){at, at + 1};
        if (flags & CALCE_LINES && asked->text[at] == '\n')
            return (line_end){at - (at > start && asked->text[at - 1] == '\r'), at + 1};
    }
    return (line_end){asked->length, asked->length + 1};
}

match_list expected_matches(const graph *paths, const query *asked)
{
    const unsigned flags = paths->options.flags;
    /* No line starts at the very end, but a text without lines is searched even when empty. */
    const size_t limit = asked->length + !(flags & (CALCE_LINES | CALCE_NUL_LINES));
    match_list all = {0};
    chain progress = {asked->from, CALCE_NONE};
    for (size_t start = 0; start < limit;) {
        const line_end stop = find_line_end(asked, start, flags);
        const subject line = decode_subject(asked->text, start, stop.end, flags & CALCE_BYTES);
        const size_t from = position_at(&line, asked->from);
        const size_t past = position_at(&line, asked->to + 1);
        start = stop.next;
        if (from >= past)
            continue;
        const match_list found =
            report_line(&(line_search){paths, line, from, past - 1}, asked, &progress);
        for (size_t i = 0; i < found.count; i++) {
            calce_match match = found.items[i];
            match.start = match.start == CALCE_NONE ? CALCE_NONE : line.offsets[match.start];
            match.end = line.offsets[match.end];
            APPEND(&all, match);
        }
    }
    return all;
}
