#include "cli/locate/printer.h"

#include "cli/json.h"
#include "cli/message.h"
#include "cli/output.h"

#include <stdio.h>
#include <string.h>

static const char *const fixed_columns[] = {"path", "record", "start",  "end",
                                            "name", "cost",   "strand", "text"};
enum { FIXED_COLUMNS = sizeof fixed_columns / sizeof fixed_columns[0] };

/* Whether a fixed column or that of a group without a name has this heading. */
static bool is_taken(const columns *groups, const char *name)
{
    for (size_t i = 0; i < FIXED_COLUMNS; i++)
        if (strcmp(name, fixed_columns[i]) == 0)
            return true;
    for (const column *other = groups->items; other < groups->items + groups->count; other++) {
        char heading[32];
        if (other->number == 0)
            continue;
        (void)snprintf(heading, sizeof heading, "%s%zu", other->name, other->number);
        if (strcmp(name, heading) == 0)
            return true;
    }
    return false;
}

void print_table_header(const locate_options *options, const columns *groups)
{
    for (size_t i = 0; i < groups->count; i++)
        if (is_taken(groups, groups->items[i].name))
            die("the table already has a column '%s'; give the group another name",
                groups->items[i].name);
    for (size_t i = shows_paths(options) ? 0 : 1; i < FIXED_COLUMNS; i++) {
        output_string(fixed_columns[i]);
        output_string(i + 1 < FIXED_COLUMNS ? "\t" : "");
    }
    for (size_t i = 0; i < groups->count; i++) {
        output_byte('\t');
        output_string(groups->items[i].name);
        if (groups->items[i].number > 0)
            output_number(groups->items[i].number);
    }
    output_line_end('\n');
}

static slice sign_of(strand side)
{
    return slice_of(side == PLUS ? "+" : "-");
}

/* As read along the hit's strand. */
static void print_bases(const batch *records, const hit *found, calce_span span)
{
    const record *entry = found->entry;
    const strand facing = facing_of(records, entry);
    span = on_strand(facing, span, record_length(entry));
    const char *bases = records->sequences.data + entry->sequence;
    if (found->side == facing) {
        output_text((slice){bases + span.start, bases + span.end});
        return;
    }
    char turned[1024];
    for (size_t left; (left = span.end - span.start) > 0;) {
        const size_t length = left < sizeof turned ? left : sizeof turned;
        span.end -= length;
        copy_reverse_complement(turned, bases + span.end, length);
        output_text(slice_at(turned, length));
    }
}

/* A path may hold a tab or a newline, and so may a pattern under the flag x. */
static void print_cell(slice text)
{
    const char *unwritten = text.start;
    for (const char *at = text.start; at < text.end; at++) {
        if (*at != '\t' && *at != '\n')
            continue;
        output_text((slice){unwritten, at});
        output_byte(' ');
        unwritten = at + 1;
    }
    output_text((slice){unwritten, text.end});
    output_byte('\t');
}

static void print_number_cell(uint64_t number)
{
    output_number(number);
    output_byte('\t');
}

static slice id_of(const hit_printer *out, const hit *found)
{
    return out->id ? *out->id : record_id(out->records, found->entry);
}

static void print_bed_columns(const hit_printer *out, const hit *found)
{
    output_text(id_of(out, found));
    output_byte('\t');
    print_number_cell(out->bases_before + found->place.start);
    print_number_cell(out->bases_before + found->place.end);
    print_cell(out->motifs->items[found->pattern].name);
    print_number_cell(found->cost);
    output_text(sign_of(found->side));
}

static void print_row(const hit_printer *out, const hit *found, const calce_span *groups)
{
    if (shows_paths(out->options))
        print_cell(slice_of(out->path));
    print_bed_columns(out, found);
    output_byte('\t');
    print_bases(out->records, found, found->place);
    for (size_t i = 0; i < out->groups->count; i++) {
        const size_t group = group_in_column(out->groups, found->pattern, i);
        output_byte('\t');
        if (group != CALCE_NONE && groups[group].start != CALCE_NONE)
            print_bases(out->records, found, groups[group]);
    }
}

static void print_object(const hit_printer *out, const hit *found, const calce_span *groups,
                         const char *cigar)
{
    calce_alignment alignment = found->alignment;
    alignment.cigar = cigar;
    output_string("{\"path\":");
    json_quoted(slice_of(out->path));
    json_number_member("line", out->lines_before + found->entry->line);
    json_string_member("record", id_of(out, found));
    json_string_member("strand", sign_of(found->side));
    json_number_member("start", out->bases_before + found->place.start);
    json_number_member("end", out->bases_before + found->place.end);
    output_string(",\"text\":\"");
    print_bases(out->records, found, found->place);
    output_byte('"');
    json_number_member("pattern", found->pattern);
    json_string_member("name", out->motifs->items[found->pattern].name);
    json_number_member("cost", found->cost);
    json_alignment_members(&alignment);
    json_spans_member("groups", groups, groups_in(out->groups, found->pattern), out->bases_before);
    output_byte('}');
}

static void print_hits(const hit_printer *out, const hit_list *list)
{
    const calce_span *groups = BUFFER_ITEMS(&list->groups, calce_span);
    const char *cigar = list->cigars.data;
    for (size_t i = 0; i < BUFFER_COUNT(&list->hits, hit); i++) {
        const hit *found = &BUFFER_ITEMS(&list->hits, hit)[i];
        if (out->options->output == LOCATE_BED) {
            print_bed_columns(out, found);
        } else if (out->options->output == LOCATE_TSV) {
            print_row(out, found, groups);
        } else {
            print_object(out, found, groups, cigar);
            cigar += strlen(cigar) + 1;
        }
        if (list->groups.length > 0)
            groups += groups_in(out->groups, found->pattern);
        output_line_end('\n');
    }
}

void take_hits(const hit_printer *out, hit_list *list)
{
    for (size_t i = 0; i < BUFFER_COUNT(&list->hits, hit); i++)
        BUFFER_ITEMS(&list->hits, hit)[i].entry->has_match = true;
    if (prints_matches(out->options))
        print_hits(out, list);
    clear_hits(list);
}
