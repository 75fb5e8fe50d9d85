#include "cli/search/printer.h"

#include "cli/json.h"
#include "cli/marks.h"

#include <stdlib.h>

printer printer_for(const search_options *options, const calce_regex *regex, const reader *source)
{
    printer out = {.options = options,
                   .regex = regex,
                   .source = source,
                   .colors = choose_palette(options->color, options->invert)};
    if (options->output == PRINT_JSON) {
        size_t most_groups = 0;
        for (size_t i = 0; i < calce_pattern_count(regex); i++)
            if (calce_group_count(regex, i) > most_groups)
                most_groups = calce_group_count(regex, i);
        out.groups = resize(NULL, most_groups + 1, sizeof(calce_span));
    }
    return out;
}

void printer_release(printer *out)
{
    free(out->groups);
}

void printer_start(printer *out, const char *name, bool shows_name)
{
    out->name = slice_of(name);
    out->shows_name = shows_name;
    out->counted = 0;
    out->line_number = 1;
}

/* Counts from the last place asked for. Context and overlapping matches may lie before it. */
static uint64_t line_number_at(printer *out, const char *at)
{
    const char *counted = out->source->data + (out->counted - out->source->offset);
    if (at > counted)
        out->line_number += count_byte((slice){counted, at}, out->options->terminator);
    else if (at < counted)
        out->line_number -= count_byte((slice){at, counted}, out->options->terminator);
    out->counted = reader_offset(out->source, at);
    return out->line_number;
}

void printer_leave_block(printer *out, slice block)
{
    if (out->options->line_numbers && prints_text(out->options))
        line_number_at(out, block.end);
}

static color_role match_color(line_kind kind)
{
    return kind == SELECTED_LINE ? COLOR_SELECTED_MATCH : COLOR_CONTEXT_MATCH;
}

static color_role line_color(line_kind kind)
{
    return kind == SELECTED_LINE ? COLOR_SELECTED_LINE : COLOR_CONTEXT_LINE;
}

bool shows_matches(const printer *out, line_kind kind)
{
    const bool matching = (kind == SELECTED_LINE) != out->options->invert;
    return matching && (out->options->output != PRINT_LINES || out->options->replacement ||
                        has_color(&out->colors, match_color(kind)));
}

bool prints_verbatim(const printer *out)
{
    const search_options *options = out->options;
    return options->output == PRINT_LINES && !out->shows_name && !options->line_numbers &&
           !options->byte_offsets && !options->has_context && !output_is_terminal() &&
           !has_color(&out->colors, COLOR_SELECTED_LINE) && !shows_matches(out, SELECTED_LINE);
}

static void print_separator(const printer *out, line_kind kind)
{
    color_on(&out->colors, COLOR_SEPARATOR);
    output_byte((char)kind);
    color_off(&out->colors, COLOR_SEPARATOR);
}

static void print_name_field(const printer *out, line_kind kind)
{
    if (out->shows_name) {
        print_in_color(&out->colors, COLOR_FILE_NAME, out->name);
        print_separator(out, kind);
    }
}

static void print_number_field(const printer *out, color_role role, uint64_t number, line_kind kind)
{
    color_on(&out->colors, role);
    output_number(number);
    color_off(&out->colors, role);
    print_separator(out, kind);
}

static void print_prefix(printer *out, const char *at, line_kind kind)
{
    print_name_field(out, kind);
    if (out->options->line_numbers)
        print_number_field(out, COLOR_LINE_NUMBER, line_number_at(out, at), kind);
    if (out->options->byte_offsets)
        print_number_field(out, COLOR_BYTE_OFFSET, reader_offset(out->source, at), kind);
}

/* Valid until the next call. */
static slice replacement_of(const printer *out, const matches *found)
{
    const char *replacement = out->options->replacement;
    calce_replaced result;
    require(calce_expand(found->matcher, &found->match, replacement, strlen(replacement), &result));
    return slice_at(result.text, result.length);
}

static void print_json(printer *out, const matches *found)
{
    const calce_match *match = &found->match;
    const size_t group_count = calce_group_count(out->regex, match->pattern);
    if (group_count > 0)
        require(calce_groups(found->matcher, match, out->groups, group_count + 1));
    calce_alignment alignment;
    require(calce_align(found->matcher, match, &alignment));

    const uint64_t base = reader_offset(out->source, found->text);
    output_string("{\"path\":");
    json_quoted(out->name);
    json_number_member("line", line_number_at(out, matched_text(found).start));
    json_number_member("start", base + match->start);
    json_number_member("end", base + match->end);
    json_string_member("text", matched_text(found));
    json_number_member("pattern", match->pattern);
    json_number_member("cost", match->cost);
    json_alignment_members(&alignment);
    json_spans_member("groups", out->groups + 1, group_count, base);
    if (out->options->replacement)
        json_string_member("replacement", replacement_of(out, found));
    output_byte('}');
    output_line_end('\n');
}

/* Prints a match in colour, but nothing before `from`; or else all of its replacement. */
static void print_matched_text(const printer *out, const matches *found, const char *from,
                               line_kind kind)
{
    const slice text = matched_text(found);
    const color_role role = match_color(kind);
    if (out->options->replacement) {
        print_in_color(&out->colors, role, replacement_of(out, found));
        return;
    }
    if (found->match.cost == 0 || !has_color(&out->colors, role)) {
        print_in_color(&out->colors, role, (slice){from, text.end});
        return;
    }
    calce_alignment alignment;
    require(calce_align(found->matcher, &found->match, &alignment));
    const edited_text edited = {text, alignment.cigar,
                                out->options->patterns.library.flags & CALCE_BYTES};
    print_with_marks(&out->colors, role, edited, from);
}

void print_match(printer *out, const matches *found, line_kind kind)
{
    const slice text = matched_text(found);
    if (out->options->output == PRINT_JSON) {
        print_json(out, found);
    } else if (text.start < text.end) {
        print_prefix(out, text.start, kind);
        print_matched_text(out, found, text.start, kind);
        output_line_end(out->options->terminator);
    }
}

/* Prints a line up to the end of its last match, and returns that end. */
static const char *print_highlights(const printer *out, text_line line, line_kind kind,
                                    matches *found)
{
    const char *rest = line.start;
    for (; has_match_in(found, line); matches_advance(found)) {
        const slice text = matched_text(found);
        /* The matches of different patterns may overlap. Only the first of those is replaced. */
        const char *from = text.start > rest ? text.start : rest;
        if (out->options->replacement ? from > text.start : from >= text.end)
            continue;
        color_on(&out->colors, line_color(kind));
        output_text((slice){rest, from});
        print_matched_text(out, found, from, kind);
        rest = text.end;
    }
    return rest;
}

void print_line(printer *out, text_line line, line_kind kind, matches *found)
{
    if (out->options->output != PRINT_LINES) {
        for (; found && has_match_in(found, line); matches_advance(found))
            print_match(out, found, kind);
        return;
    }
    print_prefix(out, line.start, kind);
    if (out->options->line_numbers) {
        /* Saves counting through the line that is known to be one. */
        out->counted = reader_offset(out->source, line.stop);
    }
    if (found)
        line.start = print_highlights(out, line, kind, found);
    if (has_color(&out->colors, line_color(kind))) {
        const slice tail = without_line_end(line);
        if (tail.start < tail.end)
            print_in_color(&out->colors, line_color(kind), tail);
        line.start = tail.end;
    }
    output_text((slice){line.start, line.stop});
    output_line_end(out->options->terminator);
}

void print_group_separator(const printer *out)
{
    print_in_color(&out->colors, COLOR_SEPARATOR, slice_of("--"));
    output_line_end('\n');
}

void print_summary(const printer *out, uint64_t selected)
{
    const search_options *options = out->options;
    if (options->output == PRINT_COUNT) {
        print_name_field(out, SELECTED_LINE);
        output_number(selected);
        output_line_end('\n');
    } else if (options->output == PRINT_NAME && (selected == 0) == options->names_without_match) {
        print_in_color(&out->colors, COLOR_FILE_NAME, out->name);
        output_line_end('\n');
    }
}
