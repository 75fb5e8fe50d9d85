/* The library gets a block of many lines at a time, and is asked for no more than the output
 * needs: lines alone, unless matches are shown. */
#include "cli/search/searcher.h"

static calce_matcher *new_matcher(const calce_regex *regex)
{
    calce_matcher *matcher = calce_matcher_new(regex);
    require(matcher ? CALCE_OK : CALCE_ERROR_MEMORY);
    return matcher;
}

void searcher_open(searcher *search, const search_options *options, const calce_regex *regex)
{
    *search = (searcher){
        .options = options,
        .source = {.terminator = options->terminator,
                   .kept_lines = prints_text(options) ? options->before : 0,
                   .detects_binary = !options->binary_as_text},
        .out = printer_for(options, regex, &search->source),
        .found.matcher = new_matcher(regex),
    };
    if (options->has_context && shows_matches(&search->out, CONTEXT_LINE))
        search->found_in_context.matcher = new_matcher(regex);
}

void searcher_close(searcher *search)
{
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

static unsigned match_report(const searcher *search)
{
    return search->options->overlapping ? CALCE_REPORT_OVERLAPPING : CALCE_REPORT_DEFAULT;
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
            matches_begin(found, (slice){line.start, line.next}, CALCE_REPORT_DEFAULT);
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

static void select_by_lines(searcher *search, slice block)
{
    matches *found = &search->found;
    const bool invert = search->options->invert;
    const char *rest = block.start;
    for (matches_begin(found, block, CALCE_REPORT_LINES); found->available;
         matches_advance(found)) {
        const text_line line = reported_line(found, block);
        if (invert)
            select_lines(search, (slice){rest, line.start});
        else
            select_line(search, line, NULL);
        if (!wants_more(search))
            return;
        rest = line.next;
    }
    if (invert)
        select_lines(search, (slice){rest, block.end});
}

/* Printing a line takes all its matches, so the next one is in a later line. */
static void select_by_matches(searcher *search, slice block)
{
    const char terminator = search->options->terminator;
    matches *found = &search->found;
    matches_begin(found, block, match_report(search));
    while (found->available && wants_more(search)) {
        const slice text = matched_text(found);
        const text_line line =
            line_between(after_last_byte((slice){block.start, text.start}, terminator),
                         find_byte((slice){text.end, block.end}, terminator), block.end);
        select_line(search, line, found);
    }
}

static void search_block(searcher *search, slice block)
{
    if (search->source.binary && search->now.printing)
        withhold_text(&search->now);
    if (wants_more(search)) {
        if (search->now.printing && shows_matches(&search->out, SELECTED_LINE))
            select_by_matches(search, block);
        else
            select_by_lines(search, block);
    }
    print_after_context(search, block.end);
    printer_leave_block(&search->out, block);
}

static void search_lines(searcher *search)
{
    for (slice block; read_lines(&search->source, &block);) {
        search_block(search, block);
        if (!wants_more(search) && search->now.after_owed == 0)
            return;
    }
}

/* One text */

static unsigned whole_report(const searcher *search)
{
    if (search->now.printing)
        return match_report(search);
    if (search->options->output != PRINT_COUNT)
        return CALCE_REPORT_LINES;
    return search->options->overlapping ? CALCE_REPORT_ENDS : CALCE_REPORT_DEFAULT;
}

static void search_whole(searcher *search)
{
    slice text;
    if (!read_whole(&search->source, &text) || !wants_more(search))
        return;
    if (search->now.printing && !search->options->binary_as_text &&
        find_byte(text, '\0') < text.end)
        withhold_text(&search->now);
    matches *found = &search->found;
    for (matches_begin(found, text, whole_report(search)); found->available;
         matches_advance(found)) {
        if (search->now.printing)
            print_match(&search->out, found, SELECTED_LINE);
        record_selection(search, 1, text.end);
        if (!wants_more(search))
            return;
    }
}

/* As grep does: after -m the next program reads on from the last selected line. */
static void leave_standard_input(searcher *search)
{
    if (search->now.selected == search->options->max_count)
        reader_give_back(&search->source, search->now.selected_end);
    else if (search->now.withheld)
        reader_drain(&search->source);
}

void search_input(searcher *search, const input *file, bool shows_name)
{
    const search_options *options = search->options;
    reader_start(&search->source, file);
    printer_start(&search->out, file->name, shows_name);
    search->now = (progress){.limit = options->max_count, .printing = prints_text(options)};
    if (options->output > PRINT_COUNT)
        stop_at_next_selection(&search->now);
    if (options->whole)
        search_whole(search);
    else
        search_lines(search);
    if (file->is_standard && options->output <= PRINT_COUNT)
        leave_standard_input(search);
}
