#include "cli/locate/results.h"

#include "cli/message.h"
#include "cli/output.h"
#include "cli/spool.h"

void prepare_results(results *out, alphabet letters)
{
    const calce_regex *regex = prepare_alphabet(out->patterns, letters);
    if (is_prepared(out))
        return;
    const pattern_options *patterns = &out->options->patterns;
    warn_of_deletion(&patterns->costs, &patterns->library, calce_min_length(regex));
    out->groups = find_columns(regex, out->patterns->motifs.count);
    if (out->options->output == LOCATE_TSV)
        print_table_header(out->options, &out->groups);
}

hit_printer printer_for_batch(const results *out, const char *path, const batch *records)
{
    return (hit_printer){.options = out->options,
                         .motifs = &out->patterns->motifs,
                         .groups = &out->groups,
                         .path = path,
                         .records = records};
}

void finish_task(locator *finder, task *search, const hit_printer *printer)
{
    if (search->gave_up)
        run_task(finder, search, printer);
    require(search->status);
    take_hits(printer, &search->found);
}

bool select_record(results *out, bool has_match)
{
    if (has_match == out->options->invert)
        return false;
    out->selected_in_file++;
    out->any_selected = true;
    return out->options->output == LOCATE_RECORDS;
}

void print_with_newline(slice original)
{
    output_text((slice){original.start, original.end - (original.end[-1] == '\n')});
    output_line_end('\n');
}

void select_records(results *out, const batch *records, const record *first, const record *end)
{
    for (const record *entry = first; entry < end; entry++) {
        if (!select_record(out, entry->has_match))
            continue;
        if (entry == last_record(records) && records->spilled > 0)
            print_range(records->spill, "a temporary file", 0, records->spilled);
        print_with_newline(record_original(records, entry));
    }
}

void print_count(results *out, const char *path)
{
    if (shows_paths(out->options)) {
        output_string(path);
        output_byte(':');
    }
    output_number(out->selected_in_file);
    output_line_end('\n');
    out->selected_in_file = 0;
}
