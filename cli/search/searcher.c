/* The library gets a block of many lines at a time, and is asked for no more than the output
 * needs: lines alone, unless matches are shown. */
#include "cli/search/searcher.h"

void searcher_open(searcher *search, const search_options *options, search_goal goal)
{
    const calce_regex *regex = goal.regex;
    *search = (searcher){
        .options = options,
        .goal = goal,
        .source = {.terminator = options->terminator,
                   .kept_lines = prints_text(options) ? options->before : 0,
                   .detects_binary = !options->binary_as_text},
        .out = printer_for(options, regex, &search->source),
        .found = {.matcher = new_matcher(regex), .ceiling = goal.ceiling},
        .found_in_context.ceiling = goal.ceiling,
    };
    if (options->has_context && shows_matches(&search->out, CONTEXT_LINE))
        search->found_in_context.matcher = new_matcher(regex);
    if (options->threads > 1 && !goal.costs)
        search->split =
            stretches_new(regex, options->patterns.library.flags & CALCE_BYTES, options->threads);
}

void searcher_close(searcher *search)
{
    stretches_free(search->split);
    calce_matcher_free(search->found.matcher);
    calce_matcher_free(search->found_in_context.matcher);
    printer_release(&search->out);
    reader_release(&search->source);
}

static bool wants_more(const searcher *search)
{
    return search->now.selected < search->now.limit;
}

static void stop_at_next_selection(progress *now)
{
    if (now->selected < now->limit)
        now->limit = now->selected + 1;
}

/* From here on it only matters whether anything else is selected. */
static void withhold_text(progress *now)
{
    now->printing = false;
    now->withholding = true;
    now->after_owed = 0;
    stop_at_next_selection(now);
}

static void record_selection(searcher *search, uint64_t count, const char *end)
{
    search->now.selected += count;
    search->now.selected_end = reader_offset(&search->source, end);
    search->now.withheld = search->now.withholding;
    search->any_selected = true;
}

static bool is_printing(const searcher *search)
{
    return prints_text(search->options) && !search->goal.costs;
}

static uint64_t first_limit(const searcher *search)
{
    const search_options *options = search->options;
    if (search->goal.costs)
        return UNLIMITED;
    return options->output > PRINT_COUNT && options->max_count > 0 ? 1 : options->max_count;
}

static unsigned report_for(const searcher *search, bool printing)
{
    const search_options *options = search->options;
    const unsigned full = options->overlapping ? CALCE_REPORT_OVERLAPPING : CALCE_REPORT_DEFAULT;
    if (search->goal.costs)
        return full | CALCE_BEST;
    if (printing && (options->whole || shows_matches(&search->out, SELECTED_LINE)))
        return full;
    if (options->whole && options->output == PRINT_COUNT)
        return options->overlapping ? CALCE_REPORT_ENDS : CALCE_REPORT_DEFAULT;
    /* The library's lines have no costs. */
    return search->goal.ceiling == CALCE_UNLIMITED ? CALCE_REPORT_LINES : full;
}

unsigned usual_report(const searcher *search)
{
    return report_for(search, is_printing(search));
}

uint64_t most_matches_used(const searcher *search)
{
    if (search->goal.costs)
        return 1;
    const bool each_is_selected =
        search->options->whole
            ? search->goal.ceiling == CALCE_UNLIMITED
            : usual_report(search) == CALCE_REPORT_LINES && !search->options->invert;
    return each_is_selected ? first_limit(search) : UNLIMITED;
}

/* Context */

/* The first line in the buffer that comes after all the printed ones. */
static const char *first_unprinted(const searcher *search)
{
    const reader *source = &search->source;
    const uint64_t printed = search->now.printed_end;
    return source->data + (printed > source->offset ? printed - source->offset : 0);
}

/* Prints up to `count` of the lines, and returns how many are left of that count. */
static uint64_t print_context(searcher *search, slice lines, uint64_t count)
{
    matches *found = search->found_in_context.matcher ? &search->found_in_context : NULL;
    for (; count > 0 && lines.start < lines.end; count--) {
        const text_line line = first_line(lines, search->options->terminator);
        if (found)
            matches_begin(found, (slice){line.start, line.next}, CALCE_REPORT_DEFAULT, NULL);
        print_line(&search->out, line, CONTEXT_LINE, found);
        lines.start = line.next;
        search->now.printed_end = reader_offset(&search->source, line.next);
    }
    return count;
}

static void print_after_context(searcher *search, const char *end)
{
    if (search->now.after_owed > 0)
        search->now.after_owed =
            print_context(search, (slice){first_unprinted(search), end}, search->now.after_owed);
}

/* Prints what goes between the previous selected line and this one. */
static void print_context_around(searcher *search, text_line line)
{
    const search_options *options = search->options;
    progress *now = &search->now;
    print_after_context(search, line.start);
    const char *start = last_lines((slice){first_unprinted(search), line.start},
                                   options->terminator, options->before);
    const bool adjacent =
        now->printed_end > 0 && now->printed_end == reader_offset(&search->source, start);
    if (search->any_selected && !adjacent)
        print_group_separator(&search->out);
    print_context(search, (slice){start, line.start}, options->before);
    now->printed_end = reader_offset(&search->source, line.next);
    now->after_owed = options->after;
}

/* Lines */

static void select_line(searcher *search, text_line line, matches *found)
{
    if (search->now.printing) {
        if (search->options->has_context)
            print_context_around(search, line);
        print_line(&search->out, line, SELECTED_LINE, found);
    }
    record_selection(search, 1, line.next);
}

/* Selects neighbouring lines, in one step if nothing is done for each of them. */
static void select_lines(searcher *search, slice lines)
{
    const char terminator = search->options->terminator;
    if (lines.start == lines.end)
        return;
    if (search->now.limit == UNLIMITED && lines.end[-1] == terminator &&
        (!search->now.printing || prints_verbatim(&search->out))) {
        if (search->now.printing)
            output_text(lines);
        record_selection(search, count_byte(lines, terminator), lines.end);
        return;
    }
    while (lines.start < lines.end && wants_more(search)) {
        const text_line line = first_line(lines, terminator);
        select_line(search, line, NULL);
        lines.start = line.next;
    }
}

/* The library's lines end before a \r\n. */
static text_line reported_line(const matches *found, slice block)
{
    const slice text = matched_text(found);
    const bool before_return = text.end < block.end && *text.end == '\r';
    return line_between(text.start, text.end + before_return, block.end);
}

static text_line line_around(const searcher *search, slice block)
{
    const char terminator = search->options->terminator;
    const slice text = matched_text(&search->found);
    return line_between(after_last_byte((slice){block.start, text.start}, terminator),
                        find_byte((slice){text.end, block.end}, terminator), block.end);
}

static void select_by_lines(searcher *search, slice block)
{
    matches *found = &search->found;
    const bool invert = search->options->invert;
    const bool is_line = found->report == CALCE_REPORT_LINES && !found->split;
    const char *rest = block.start;
    while (found->available) {
        const text_line line = is_line ? reported_line(found, block) : line_around(search, block);
        if (invert)
            select_lines(search, (slice){rest, line.start});
        else
            select_line(search, line, NULL);
        if (!wants_more(search))
            return;
        rest = line.next;
        matches_leave_line(found, line);
    }
    if (invert)
        select_lines(search, (slice){rest, block.end});
}

/* Printing a line takes all its matches, so the next one is in a later line. */
static void select_by_matches(searcher *search, slice block)
{
    while (search->found.available && wants_more(search))
        select_line(search, line_around(search, block), &search->found);
}

/* Under --whole. */
static void select_matches(searcher *search, slice text)
{
    for (matches *found = &search->found; found->available; matches_advance(found)) {
        if (search->now.printing)
            print_match(&search->out, found, SELECTED_LINE);
        record_selection(search, 1, text.end);
        if (!wants_more(search))
            return;
    }
}

static void tell_survey(searcher *search)
{
    survey *costs = search->goal.costs;
    if (search->found.available)
        survey_note(costs, search->found.match.cost);
    if (survey_is_settled(costs)) {
        search->now.limit = 0;
    } else if (survey_regex(costs) != search->goal.regex) {
        search->goal.regex = survey_regex(costs);
        calce_matcher_free(search->found.matcher);
        search->found.matcher = new_matcher(search->goal.regex);
    }
}

static void begin_matches(searcher *search, slice text, const recording *ahead)
{
    const unsigned report = report_for(search, search->now.printing);
    /* Each piece of a long line would count as a match. */
    const uint64_t wanted = search->options->whole ? most_matches_used(search) : UNLIMITED;
    if (search->split && !(ahead && ahead->valid) &&
        stretches_begin(search->split, text, report, wanted))
        matches_begin_split(&search->found, text, report, search->split);
    else
        matches_begin(&search->found, text, report, ahead);
}

static void select_in(searcher *search, slice text, const recording *ahead)
{
    begin_matches(search, text, ahead);
    if (search->goal.costs)
        tell_survey(search);
    else if (search->options->whole)
        select_matches(search, text);
    else if (search->now.printing && shows_matches(&search->out, SELECTED_LINE))
        select_by_matches(search, text);
    else
        select_by_lines(search, text);
    if (search->found.split)
        stretches_end(search->split);
}

/* Steps */

static void search_block(searcher *search, slice block, const recording *ahead)
{
    if (block.start == block.end)
        return;
    if (search->source.binary && search->now.printing)
        withhold_text(&search->now);
    if (wants_more(search))
        select_in(search, block, ahead);
    print_after_context(search, block.end);
    printer_leave_block(&search->out, block);
}

static void search_whole(searcher *search, slice text, const recording *ahead)
{
    if (search->now.printing && !search->options->binary_as_text &&
        find_byte(text, '\0') < text.end)
        withhold_text(&search->now);
    if (wants_more(search))
        select_in(search, text, ahead);
    search->now.done = true;
}

void searcher_start(searcher *search, const input *file, bool shows_name)
{
    reader_start(&search->source, file);
    printer_start(&search->out, file->name, shows_name);
    search->now = (progress){.limit = first_limit(search), .printing = is_printing(search)};
}

bool wants_input(const searcher *search)
{
    return !search->now.done && !search->source.error;
}

static void end_step(searcher *search)
{
    search->now.done |= !wants_more(search) && search->now.after_owed == 0;
}

void search_next_block(searcher *search)
{
    slice text;
    if (search->options->whole && read_whole(&search->source, search->options->threads, &text))
        search_whole(search, text, NULL);
    else if (!search->options->whole && read_lines(&search->source, &text))
        search_block(search, text, NULL);
    else
        search->now.done = true;
    end_step(search);
}

void search_part(searcher *search, const part *piece, const recording *ahead)
{
    slice finished, lines;
    if (!reader_take(&search->source, piece, &finished, &lines))
        return;
    if (search->options->whole) {
        search_whole(search, lines, ahead);
    } else {
        search_block(search, finished, NULL);
        search_block(search, lines, ahead);
    }
    reader_leave_part(&search->source);
    end_step(search);
}

/* As grep does: after -m the next program reads on from the last selected line. */
static void leave_standard_input(searcher *search)
{
    if (search->now.selected == search->options->max_count)
        reader_give_back(&search->source, search->now.selected_end);
    else if (search->now.withheld)
        reader_drain(&search->source);
}

void searcher_end(searcher *search)
{
    while (wants_input(search))
        search_next_block(search);
    if (search->source.file->is_standard && search->options->output <= PRINT_COUNT &&
        !search->goal.costs)
        leave_standard_input(search);
}
