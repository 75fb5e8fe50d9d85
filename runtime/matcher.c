/* The public functions that start and step a search. */
#include "runtime/matcher.h"

#include "runtime/regex.h"
#include "runtime/report/short_text.h"

typedef struct creation {
    const calce_resources *resources;
    arena home;
    calce_matcher *matcher;
} creation;

static void create(void *argument)
{
    creation *work = argument;
    adopt_resources(work->home.on_failure, work->resources);
    work->matcher = ARENA_NEW(&work->home, calce_matcher, 1);
}

/* A search that was cut short may have left its tables in any state, so they are made anew. */
static void drop_tables(calce_matcher *matcher)
{
    arena_return(&matcher->memory);
    arena_return(&matcher->held.memory);
    const calce_matcher old = *matcher;
    const engine_setting setting = {old.compiled, &matcher->input, &matcher->memory, false};
    *matcher = (calce_matcher){.compiled = old.compiled,
                               .strategy = old.strategy,
                               .input = {.serial = old.input.serial},
                               .scan = scanner_for(setting, old.strategy),
                               .memory = old.memory,
                               .held = {.memory = old.memory},
                               .cigar = old.cigar,
                               .replacer = old.replacer,
                               .home = old.home,
                               .on_failure = old.on_failure};
}

calce_matcher *calce_matcher_new_with(const calce_regex *regex, const calce_resources *resources)
{
    failure on_failure = {0};
    creation work = {.resources = resources, .home = {.on_failure = &on_failure}};
    if (!regex || !attempt(&on_failure, create, &work))
        return NULL;
    calce_matcher *matcher = work.matcher;
    matcher->compiled = &regex->compiled;
    matcher->strategy = &regex->strategy;
    matcher->home = work.home;
    matcher->on_failure = on_failure;
    matcher->home.on_failure = matcher->memory.on_failure = &matcher->on_failure;
    matcher->held.memory = matcher->memory;
    drop_tables(matcher);
    forget_search(matcher);
    return matcher;
}

calce_matcher *calce_matcher_new(const calce_regex *regex)
{
    return calce_matcher_new_with(regex,
                                  regex && regex->resources.size > 0 ? &regex->resources : NULL);
}

void calce_matcher_free(calce_matcher *matcher)
{
    if (!matcher)
        return;
    for (size_t i = 0; matcher->replacer && i < COUNT_OF(matcher->replacer->results); i++)
        arena_release(&matcher->replacer->results[i].memory);
    arena_release(&matcher->held.memory);
    arena_release(&matcher->memory);
    arena_release(&matcher->home);
}

static const report *report_for(const program *compiled, unsigned kind)
{
    switch (kind) {
    case CALCE_REPORT_DEFAULT:
        return compiled->edits.max_cost == 0 && !compiled->per_pattern ? &exact_report
                                                                       : &cheapest_first_report;
    case CALCE_REPORT_OVERLAPPING:
        return &overlapping_report;
    case CALCE_REPORT_ENDS:
        return &ends_report;
    case CALCE_REPORT_LINES:
        return &lines_report;
    default:
        return NULL;
    }
}

static void prepare_report(void *argument)
{
    calce_matcher *matcher = argument;
    matcher->reporting->prepare(matcher);
}

static calce_status end_search(calce_matcher *matcher, calce_status status)
{
    matcher->reporting = NULL;
    return matcher->final_status = status;
}

calce_status abandon_search(calce_matcher *matcher, calce_status status)
{
    drop_tables(matcher);
    return end_search(matcher, status);
}

/* Shrinks the range to whole characters. Returns whether any match can lie in what is left. */
static bool trim_range(const alphabet *symbols, haystack *input, bool anchored)
{
    const size_t from = input->from;
    input->from = boundary_from(symbols, input, from);
    input->to = character_start(symbols, input, input->to);
    if (symbols->terminator != NO_TERMINATOR && input->to == input->length) {
        /* No line starts at the very end of a text. */
        const character last = character_before(symbols, input, input->length);
        if (last.symbol == EDGE_SYMBOL)
            input->to -= last.length;
        if (input->length == 0)
            return false;
    }
    return input->from <= input->to && (!anchored || input->from == from);
}

static NEVER_INLINE bool prepare(calce_matcher *matcher, bool *prepared)
{
    if (attempt(&matcher->on_failure, prepare_report, matcher))
        return *prepared = true;
    abandon_search(matcher, matcher->on_failure.error.code);
    return false;
}

static NEVER_INLINE void note_short_text(calce_matcher *matcher)
{
    if (matcher->short_texts++ < SHORT_TEXTS_BEFORE_TABLE)
        return;
    const calce_status status = prepare_for_short_texts(matcher);
    if (status != CALCE_OK)
        abandon_search(matcher, status);
}

static ALWAYS_INLINE void begin(calce_matcher *matcher, const char *text, size_t length,
                                size_t from, size_t to, unsigned mode)
{
    const unsigned kind = mode & ~(unsigned)(CALCE_ANCHORED | CALCE_BEST);
    const bool best = (mode & CALCE_BEST) && matcher->compiled->edits.max_cost > 0;
    matcher->asked_for = report_for(matcher->compiled, kind);
    matcher->reporting = best ? &best_report : matcher->asked_for;
    matcher->kind = kind;
    matcher->best_cost_known = false;
    matcher->field_start = from;
    matcher->range_end = to;
    matcher->base = 0;
    matcher->streaming = false;
    matcher->anchored = mode & CALCE_ANCHORED;
    matcher->input = (haystack){(const uint8_t *)(text ? text : ""),
                                text ? length : 0,
                                from,
                                to,
                                matcher->input.serial + 1,
                                false};
    if (UNLIKELY(!matcher->asked_for || (matcher->anchored && (mode & CALCE_BEST)) || from > to ||
                 to > length || (!text && length > 0))) {
        end_search(matcher, CALCE_ERROR_ARGUMENT);
        return;
    }
    bool *prepared = &matcher->prepared[4 * kind + 2U * best + matcher->anchored];
    if (UNLIKELY(!*prepared) && !prepare(matcher, prepared))
        return;
    scanner_new_text(&matcher->scan, length);
    const bool is_short = is_short_text(matcher, mode);
    if (is_short && matcher->pairs)
        matcher->reporting = &short_text_report;
    else if (!trim_range(&matcher->compiled->symbols, &matcher->input, matcher->anchored))
        end_search(matcher, CALCE_NO_MATCH);
    rewind_matcher(matcher, matcher->input.from);
    if (is_short && UNLIKELY(matcher->short_texts <= SHORT_TEXTS_BEFORE_TABLE))
        note_short_text(matcher);
}

void calce_begin_range(calce_matcher *matcher, const char *text, size_t length, size_t from,
                       size_t to, unsigned mode)
{
    begin(matcher, text, length, from, to, mode);
}

void calce_begin(calce_matcher *matcher, const char *text, size_t length)
{
    begin(matcher, text, length, 0, length, CALCE_REPORT_DEFAULT);
}

typedef struct stepping {
    calce_matcher *matcher;
    calce_match *match;
    bool found;
} stepping;

static void step(void *argument)
{
    stepping *work = argument;
    work->found = work->matcher->reporting->next(work->matcher, work->match);
}

static calce_status conclude(calce_matcher *matcher)
{
    if (UNLIKELY(matcher->scan.failed != CALCE_OK))
        return abandon_search(matcher, matcher->scan.failed);
    return end_search(matcher, CALCE_NO_MATCH);
}

/* Only a search that can be stopped pays for an attempt. */
static NEVER_INLINE calce_status next_watched(calce_matcher *matcher, calce_match *match)
{
    stepping work = {matcher, match, false};
    if (!attempt(&matcher->on_failure, step, &work))
        return abandon_search(matcher, matcher->on_failure.error.code);
    return work.found ? CALCE_OK : conclude(matcher);
}

calce_status calce_next(calce_matcher *matcher, calce_match *match)
{
    if (!matcher->reporting)
        return matcher->final_status;
    if (UNLIKELY(watch_of(&matcher->on_failure)))
        return next_watched(matcher, match);
    return matcher->reporting->next(matcher, match) ? CALCE_OK : conclude(matcher);
}

calce_status next_from(calce_matcher *matcher, size_t floor, calce_match *match)
{
    calce_status status = calce_next(matcher, match);
    while (status == CALCE_OK && match->start < floor)
        status = calce_next(matcher, match);
    return status;
}

const char *calce_text_at(const calce_matcher *matcher, size_t offset)
{
    const haystack *input = &matcher->input;
    return input->text && offset - matcher->base <= input->length
               ? (const char *)input->text + (offset - matcher->base)
               : NULL;
}
