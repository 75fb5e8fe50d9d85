/* The public functions that start and step a search. */
#include "runtime/matcher.h"

#include "runtime/regex.h"

typedef struct creation {
    arena memory;
    calce_matcher *matcher;
} creation;

static void create(void *argument)
{
    creation *work = argument;
    work->matcher = ARENA_NEW(&work->memory, calce_matcher, 1);
}

calce_matcher *calce_matcher_new(const calce_regex *regex)
{
    failure on_failure;
    creation work = {.memory = {.on_failure = &on_failure}};
    if (!regex || !attempt(&on_failure, create, &work))
        return NULL;
    calce_matcher *matcher = work.matcher;
    matcher->memory = work.memory;
    matcher->memory.on_failure = &matcher->on_failure;
    matcher->compiled = &regex->compiled;
    matcher->final_status = CALCE_NO_MATCH;
    const engine_setting setting = {matcher->compiled, &matcher->input, &matcher->memory, false};
    matcher->scan = scanner_for(setting, &regex->strategy);
    return matcher;
}

void calce_matcher_free(calce_matcher *matcher)
{
    if (matcher)
        arena_release(&matcher->memory);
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

static void end_search(calce_matcher *matcher, calce_status status)
{
    matcher->reporting = NULL;
    matcher->final_status = status;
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

void calce_begin_range(calce_matcher *matcher, const char *text, size_t length, size_t from,
                       size_t to, unsigned mode)
{
    const unsigned kind = mode & ~(unsigned)(CALCE_ANCHORED | CALCE_BEST);
    const bool best = (mode & CALCE_BEST) && matcher->compiled->edits.max_cost > 0;
    matcher->asked_for = report_for(matcher->compiled, kind);
    matcher->reporting = best ? &best_report : matcher->asked_for;
    matcher->best_cost_known = false;
    matcher->anchored = mode & CALCE_ANCHORED;
    matcher->input = (haystack){(const uint8_t *)(text ? text : ""), text ? length : 0, from, to,
                                matcher->input.serial + 1};
    if (UNLIKELY(!matcher->asked_for || (matcher->anchored && (mode & CALCE_BEST)) || from > to ||
                 to > length || (!text && length > 0))) {
        end_search(matcher, CALCE_ERROR_ARGUMENT);
        return;
    }
    bool *prepared = &matcher->prepared[4 * kind + 2U * best + matcher->anchored];
    if (UNLIKELY(!*prepared))
        *prepared = attempt(&matcher->on_failure, prepare_report, matcher);
    if (!*prepared || !trim_range(&matcher->compiled->symbols, &matcher->input, matcher->anchored))
        end_search(matcher, *prepared ? CALCE_NO_MATCH : CALCE_ERROR_MEMORY);
    rewind_matcher(matcher, matcher->input.from);
    scanner_new_text(&matcher->scan, length);
}

void calce_begin(calce_matcher *matcher, const char *text, size_t length)
{
    calce_begin_range(matcher, text, length, 0, length, CALCE_REPORT_DEFAULT);
}

calce_status calce_next(calce_matcher *matcher, calce_match *match)
{
    if (!matcher->reporting)
        return matcher->final_status;
    if (matcher->reporting->next(matcher, match))
        return CALCE_OK;
    end_search(matcher, matcher->scan.out_of_memory ? CALCE_ERROR_MEMORY : CALCE_NO_MATCH);
    return matcher->final_status;
}
