/* Short records are the lines of one text for each strand, and the two searches advance side by
 * side. A long record gets no second text: it is turned over where it lies, or a stretch at a time.
 */
#include "cli/locate/locator.h"

#include <stdlib.h>

#define NO_COST CALCE_UNLIMITED

enum { MOST_BYTES_OF_HITS = 2 << 20 };

typedef struct strand_search {
    strand side;
    const char *text;
    size_t skipped; /* the text lacks so much of the start of the batch's sequences */
    const calce_regex *regex;
    calce_matcher *matcher;
    calce_match match;
    bool has_match;
} strand_search;

typedef struct pass {
    locator *finder;
    const locate_options *options;
    task *work;
    const hit_printer *printer;
    unsigned mode;
    strand_search strands[BOTH_STRANDS]; /* those that are searched */
    size_t strand_count;

    /* For --best on short records, one search of them all is quicker than one for each. Dearer hits
     * are then dropped as cheaper ones turn up. */
    bool sifts;
    unsigned lowest;        /* in the current record */
    hit_list before_record; /* only its lengths count */
} pass;

void locator_release(locator *finder)
{
    for (size_t letters = 0; letters < ALPHABETS; letters++)
        for (size_t bound = 0; bound < MOST_BOUNDS; bound++)
            for (size_t side = 0; side < BOTH_STRANDS; side++)
                calce_matcher_free(finder->matchers[letters][bound][side]);
    free(finder->reversed.data);
}

/* Keeps the first error for the task's owner. */
static bool succeeds(const pass *run, calce_status status)
{
    if (run->work->status == CALCE_OK && status != CALCE_NO_MATCH)
        run->work->status = status;
    return status == CALCE_OK;
}

static bool goes_on(const pass *run)
{
    return run->work->status == CALCE_OK && !run->work->gave_up;
}

/* A matcher finds its text as it left it, since turning twice changes nothing. */
static void turn_to(const pass *run, strand side)
{
    batch *records = run->work->records;
    if (run->work->kind != LONG_RECORD || records->facing == side)
        return;
    const record *entry = last_record(records);
    reverse_complement(records->sequences.data + entry->sequence, record_length(entry));
    records->facing = side;
}

static void advance(const pass *run, strand_search *search)
{
    search->has_match = goes_on(run) && succeeds(run, calce_next(search->matcher, &search->match));
}

/* Finds the first match in a range of the search's text. */
static void begin(const pass *run, strand_search *search, size_t bound, size_t length,
                  calce_span range)
{
    const alphabet letters = run->work->letters;
    calce_matcher **matcher = &run->finder->matchers[letters][bound][search->side];
    const calce_regex *regex = NULL;
    if (!*matcher && succeeds(run, regex_for(run->finder->patterns, letters, bound, &regex)))
        *matcher = calce_matcher_new(regex);
    search->matcher = *matcher;
    search->has_match = false;
    if (!succeeds(run, *matcher ? CALCE_OK : CALCE_ERROR_MEMORY))
        return;
    turn_to(run, search->side);
    calce_begin_range(*matcher, search->text, length, range.start, range.end, run->mode);
    advance(run, search);
}

static void begin_records(const pass *run, strand_search *search, size_t bound, const record *first,
                          const record *end)
{
    begin(run, search, bound, end->sequence, (calce_span){first->sequence, end->sequence - 1});
}

static calce_span place_of(const strand_search *search, const record *entry, calce_span span)
{
    if (span.start == CALCE_NONE)
        return span;
    const calce_span along = {search->skipped + span.start - entry->sequence,
                              search->skipped + span.end - entry->sequence};
    return on_strand(search->side, along, record_length(entry));
}

static void add_groups(const pass *run, const strand_search *search, const record *entry)
{
    const size_t count = calce_group_count(search->regex, search->match.pattern);
    if (count == 0)
        return;
    buffer *groups = &run->work->found.groups;
    calce_span *spans = (void *)buffer_room(groups, (count + 1) * sizeof(calce_span));
    if (!succeeds(run, calce_groups(search->matcher, &search->match, spans, count + 1)))
        return;
    for (size_t i = 0; i < count; i++)
        spans[i] = place_of(search, entry, spans[i + 1]);
    groups->length += count * sizeof(calce_span);
}

static void add_hit(const pass *run, const strand_search *search, record *entry)
{
    task *work = run->work;
    const calce_match *match = &search->match;
    const locate_output output = run->options->output;
    hit found = {.entry = entry,
                 .side = search->side,
                 .cost = match->cost,
                 .place = place_of(search, entry, (calce_span){match->start, match->end}),
                 .pattern = match->pattern};
    if (output == LOCATE_TSV || output == LOCATE_JSON)
        add_groups(run, search, entry);
    if (output == LOCATE_JSON &&
        succeeds(run, calce_align(search->matcher, match, &found.alignment)))
        buffer_add(&work->found.cigars,
                   slice_at(found.alignment.cigar, strlen(found.alignment.cigar) + 1));
    BUFFER_ADD(&work->found.hits, found);
}

static void limit_hits(const pass *run)
{
    task *work = run->work;
    if (hits_size(&work->found) < MOST_BYTES_OF_HITS || !goes_on(run))
        return;
    if (run->printer)
        take_hits(run->printer, &work->found);
    else
        work->gave_up = true;
}

static void sift(pass *run, const strand_search *search, record *entry)
{
    if (search->match.cost < run->lowest)
        cut_hits(&run->work->found, &run->before_record);
    if (search->match.cost > run->lowest)
        return;
    run->lowest = search->match.cost;
    add_hit(run, search, entry);
}

static bool has_match_in(const strand_search *search, const record *entry)
{
    return search->has_match && search->skipped + search->match.end < entry[1].sequence;
}

static void take_matches(pass *run, strand_search *search, record *entry)
{
    for (; has_match_in(search, entry); advance(run, search)) {
        turn_to(run, search->side);
        if (run->sifts) {
            sift(run, search, entry);
        } else {
            add_hit(run, search, entry);
            limit_hits(run);
        }
    }
}

static unsigned lowest_cost(pass *run, size_t bound, const record *entry)
{
    unsigned lowest = NO_COST;
    for (strand_search *search = run->strands; search < run->strands + run->strand_count;
         search++) {
        begin_records(run, search, bound, entry, entry + 1);
        if (search->has_match && search->match.cost < lowest)
            lowest = search->match.cost;
    }
    return lowest;
}

/* Each step past the lowest cost multiplies the matches in a long record, while in a short one the
 * number of searches weighs more. */
static size_t next_bound(const pass *run, size_t bound)
{
    const bool doubles = run->work->kind == SHORT_RECORDS && bound > 0 && bound < LAST_SINGLE_STEP;
    return doubles ? 2 * bound : bound + 1;
}

/* A cost above the bound comes from a budget in the pattern, and a higher bound may beat it. */
static void take_best(pass *run, record *entry)
{
    const regexes *patterns = run->finder->patterns;
    unsigned lowest = NO_COST;
    for (size_t bound = 0; bound < patterns->bound_count; bound = next_bound(run, bound)) {
        lowest = lowest_cost(run, bound, entry);
        if (lowest <= patterns->bounds[bound])
            break;
    }
    for (size_t i = 0; i < run->strand_count; i++)
        if (run->strands[i].match.cost == lowest)
            take_matches(run, &run->strands[i], entry);
}

static void search_records(pass *run, record *first, const record *end)
{
    for (record *entry = first; entry < end && goes_on(run); entry++) {
        if (compares_costs(run->finder->patterns) && !run->sifts) {
            take_best(run, entry);
            continue;
        }
        run->lowest = NO_COST;
        run->before_record = run->work->found;
        for (size_t i = 0; i < run->strand_count; i++) {
            if (entry == first)
                begin_records(run, &run->strands[i], 0, first, end);
            take_matches(run, &run->strands[i], entry);
        }
        limit_hits(run);
    }
}

static void search_short_records(pass *run)
{
    record *first = run->work->first;
    const record *end = run->work->end;
    strand_search *last = &run->strands[run->strand_count - 1];
    if (last->side == MINUS && first < end) {
        char *text = buffer_room(&run->finder->reversed, end->sequence);
        /* Assertions look back, at the line end and at whether a carriage return precedes it. */
        const size_t seen = first->sequence < 4 ? first->sequence : 4;
        memset(text + first->sequence - seen, '\n', seen);
        for (const record *entry = first; entry < end; entry++) {
            copy_reverse_complement(text + entry->sequence, last->text + entry->sequence,
                                    record_length(entry));
            text[entry[1].sequence - 1] = '\n';
        }
        last->text = text;
    }
    search_records(run, first, end);
}

/* The text has one more base on each side, for assertions to see. */
static void begin_stretch(const pass *run, strand_search *search)
{
    const record *entry = run->work->first;
    const size_t length = record_length(entry);
    const calce_span stretch = run->work->stretch;
    const calce_span seen = {stretch.start - (stretch.start > 0),
                             stretch.end + (stretch.end < length)};
    const size_t size = seen.end - seen.start;
    search->text += entry->sequence + seen.start;
    if (search->side == MINUS) {
        char *text = buffer_room(&run->finder->reversed, size);
        copy_reverse_complement(text, search->text, size);
        search->text = text;
    }
    const size_t unseen = on_strand(search->side, seen, length).start;
    const calce_span range = on_strand(search->side, stretch, length);
    search->skipped = entry->sequence + unseen;
    begin(run, search, 0, size, (calce_span){range.start - unseen, range.end - unseen});
}

static unsigned mode_for(const locate_options *options, bool sifts)
{
    if (!prints_matches(options))
        return CALCE_REPORT_LINES;
    return (options->overlapping ? CALCE_REPORT_OVERLAPPING : CALCE_REPORT_DEFAULT) |
           (options->best && !sifts ? CALCE_BEST : 0);
}

static pass pass_for(locator *finder, task *work)
{
    const locate_options *options = finder->patterns->options;
    pass run = {.finder = finder, .options = options, .work = work};
    run.sifts = compares_costs(finder->patterns) && finder->patterns->bound_count == 1 &&
                work->kind == SHORT_RECORDS;
    run.mode = mode_for(options, run.sifts);
    for (strand side = PLUS; side <= MINUS; side++)
        if (work->kind == STRETCH ? side == work->side
                                  : searches_strand(options, work->letters, side))
            run.strands[run.strand_count++] =
                (strand_search){.side = side,
                                .text = work->records->sequences.data,
                                .regex = finder->patterns->spellings[work->letters].compiled[0]};
    return run;
}

void run_task(locator *finder, task *work, const hit_printer *printer)
{
    clear_hits(&work->found);
    work->gave_up = false;
    work->status = CALCE_OK;
    pass run = pass_for(finder, work);
    run.printer = printer;
    if (work->kind == SHORT_RECORDS) {
        search_short_records(&run);
    } else if (work->kind == LONG_RECORD) {
        search_records(&run, work->first, work->first + 1);
    } else {
        begin_stretch(&run, run.strands);
        take_matches(&run, run.strands, work->first);
    }
}

bool is_quiet(locator *finder, batch *records, alphabet letters, calce_span stretch)
{
    task probe = {.kind = STRETCH,
                  .records = records,
                  .first = last_record(records),
                  .letters = letters,
                  .stretch = stretch};
    for (probe.side = PLUS; probe.side <= MINUS; probe.side++) {
        if (!searches_strand(finder->patterns->options, letters, probe.side))
            continue;
        pass run = pass_for(finder, &probe);
        run.mode = CALCE_REPORT_LINES;
        begin_stretch(&run, run.strands);
        if (run.strands[0].has_match || !goes_on(&run))
            return false;
    }
    return true;
}
