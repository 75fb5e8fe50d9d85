/* The reports, one line at a time. */
#include "tests/search/oracle/oracle.h"

#include <stdlib.h>

typedef struct line_search {
    const oracle *judge;
    subject line;
    size_t from, to; /* positions */
} line_search;

/* How far an anchored default report has come, in bytes. */
typedef struct chain {
    size_t next_start;
    size_t last_end;
    bool wants_exact; /* it has stepped to a new line from an exact empty match */
} chain;

static match_list spans_from(const line_search *s, size_t first_start, size_t last_start)
{
    match_list spans = {0};
    for (size_t i = 0; i < s->judge->count; i++)
        add_cheapest_spans(&s->judge->patterns[i], &s->line, first_start, last_start, s->to,
                           &spans);
    return spans;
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

/* Of the spans from one start, each with its cheapest pattern; best first. */
static match_list rank(match_list spans)
{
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
    if (s->judge->options.flags & CALCE_LONGEST)
        return spans.items[0];
    calce_match match = spans.items[0];
    for (size_t i = 1; i < spans.count && spans.items[i].cost == 0; i++)
        match.pattern = min_size(match.pattern, spans.items[i].pattern);
    const graph *first = &s->judge->patterns[match.pattern - s->judge->patterns[0].pattern];
    match.end = preferred_match(first, &s->line, match.start, s->to).groups[0].end;
    return match;
}

/* Saves time on long texts: a start matters only if an end of the pattern is a fitting length away.
 * Starts come in order, so the ends that are too near are dropped. */
static bool has_fitting_end(const graph *paths, size_t start, match_list *ends)
{
    const size_t slack = paths->options.max_cost + paths->budgeted_edits;
    for (; ends->count > 0; ends->items++, ends->count--)
        if (ends->items->end >= start && ends->items->end + slack >= start + paths->words.shortest)
            return ends->items->end <= start + paths->words.longest + slack;
    return false;
}

static match_list fitting_spans(const line_search *s, size_t start, match_list *ends)
{
    match_list spans = {0};
    for (size_t i = 0; i < s->judge->count; i++)
        if (has_fitting_end(&s->judge->patterns[i], start, &ends[i]))
            add_cheapest_spans(&s->judge->patterns[i], &s->line, start, start, s->to, &spans);
    return spans;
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
    match_list *ends = POOL_ARRAY(match_list, s->judge->count);
    for (size_t i = 0; i < s->judge->count; i++)
        add_cheapest_spans(&s->judge->patterns[i], &s->line, s->from, s->to, s->to, &ends[i]);
    bool *taken = POOL_ARRAY(bool, 2 * s->to + 1);
    match_list chosen = {0}, inexact = {0};
    size_t last_end = CALCE_NONE;
    for (size_t start = s->from; start <= s->to; start++) {
        if (chosen.count > 0 && start < last_end)
            continue;
        const match_list spans = rank(fitting_spans(s, start, ends));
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
    return valid ? rank(spans_from(s, start, start)) : (match_list){0};
}

/* The exact match at each anchor, or else the best with errors. When the exact one is empty and
 * where the last ended, an exact match one byte further on takes its place. */
static match_list anchored_chain(const line_search *s, chain *progress)
{
    match_list chosen = {0};
    for (;;) {
        const size_t anchor = progress->next_start;
        const match_list spans = spans_at_offset(s, anchor);
        if (spans.count == 0 || (progress->wants_exact && !starts_exactly(spans)))
            return chosen;
        progress->wants_exact = false;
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
                progress->wants_exact = match.cost == 0;
                return chosen;
            }
        }
        APPEND(&chosen, match);
        progress->next_start = progress->last_end = s->line.offsets[match.end];
    }
}

static unsigned lowest_cost(match_list matches)
{
    unsigned lowest = CALCE_UNLIMITED;
    for (size_t i = 0; i < matches.count; i++)
        lowest = matches.items[i].cost < lowest ? matches.items[i].cost : lowest;
    return lowest;
}

/* Here a line has the cost of its cheapest match. */
static match_list report_line(const line_search *s, const query *asked, chain *progress)
{
    const bool anchored = asked->mode & CALCE_ANCHORED;
    const unsigned report = report_of(asked->mode);
    if (report == CALCE_REPORT_DEFAULT)
        return anchored ? anchored_chain(s, progress) : cheapest_first(s);
    match_list found = {0};
    if (anchored && s->line.offsets[s->from] != asked->from)
        return found;
    const match_list spans = spans_from(s, s->from, anchored ? s->from : s->to);
    if (report == CALCE_REPORT_LINES) {
        if (spans.count > 0)
            APPEND(&found, (calce_match){s->from, s->to, CALCE_NONE, lowest_cost(spans)});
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

static match_list report_text(const oracle *judge, const query *asked)
{
    const unsigned flags = judge->options.flags;
    /* No line starts at the very end, but a text without lines is searched even when empty. */
    const size_t limit = asked->length + !(flags & (CALCE_LINES | CALCE_NUL_LINES));
    match_list all = {0};
    chain progress = {asked->from, CALCE_NONE, false};
    for (size_t start = 0; start < limit;) {
        const line_end stop = find_line_end(asked, start, flags);
        const subject line = decode_subject(asked->text, start, stop.end, flags & CALCE_BYTES);
        const size_t from = position_at(&line, asked->from);
        const size_t past = position_at(&line, asked->to + 1);
        start = stop.next;
        if (from >= past)
            continue;
        const match_list found =
            report_line(&(line_search){judge, line, from, past - 1}, asked, &progress);
        for (size_t i = 0; i < found.count; i++) {
            calce_match match = found.items[i];
            match.start = match.start == CALCE_NONE ? CALCE_NONE : line.offsets[match.start];
            match.end = line.offsets[match.end];
            APPEND(&all, match);
        }
    }
    return all;
}

static match_list report_each_pattern(const oracle *judge, const query *asked)
{
    match_list all = {0};
    for (size_t pattern = 0; pattern < judge->count; pattern++) {
        const match_list own =
            report_text(&(oracle){&judge->patterns[pattern], 1, judge->options}, asked);
        for (size_t i = 0; i < own.count; i++)
            APPEND(&all, own.items[i]);
    }
    sort(all, by_place);
    return all;
}

static match_list keep_best(const oracle *judge, query asked, match_list all)
{
    asked.mode = CALCE_REPORT_ENDS | (asked.mode & CALCE_ANCHORED);
    const unsigned lowest = lowest_cost(report_text(judge, &asked));
    match_list best = {0};
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].cost == lowest)
            APPEND(&best, all.items[i]);
    return best;
}

match_list expected_matches(const oracle *judge, const query *asked)
{
    const unsigned report = report_of(asked->mode);
    const bool apart = judge->options.flags & CALCE_PER_PATTERN && report == CALCE_REPORT_DEFAULT;
    match_list all = apart ? report_each_pattern(judge, asked) : report_text(judge, asked);
    if (asked->mode & CALCE_BEST)
        all = keep_best(judge, *asked, all);
    for (size_t i = 0; report == CALCE_REPORT_LINES && i < all.count; i++)
        all.items[i].cost = 0;
    return all;
}

oracle new_oracle(const expression *trees, size_t count, calce_options options)
{
    graph *patterns = POOL_ARRAY(graph, count);
    for (size_t i = 0; i < count; i++)
        patterns[i] = build_graph(&trees[i], i, options);
    return (oracle){patterns, count, options};
}
