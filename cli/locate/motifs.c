#include "cli/locate/motifs.h"

#include "cli/locate/words.h"
#include "cli/message.h"

#include <stdlib.h>

static slice trimmed_line(const motif_list *motifs, size_t index)
{
    const calce_pattern line = motifs->lines->patterns[index];
    return without_first_blanks(without_last_blanks(slice_at(line.text, line.length)));
}

static bool starts_with(slice line, char first)
{
    return length_of(line) > 0 && *line.start == first;
}

/* Takes the record whose header is at `index`, and returns the index after it. */
static size_t add_named(motif_list *motifs, size_t index, size_t end)
{
    const slice header = trimmed_line(motifs, index);
    motif added = {.name = first_word((slice){header.start + 1, header.end}), .line = index};
    added.text = slice_at(buffer_room(&motifs->joined, 0), 0);
    for (index++; index < end && !starts_with(trimmed_line(motifs, index), '>'); index++) {
        const slice line = trimmed_line(motifs, index);
        if (length_of(line) == 0 || starts_with(line, ';'))
            continue;
        added.line = length_of(added.text) == 0 ? index : added.line;
        buffer_add(&motifs->joined, line);
        added.text.end += length_of(line);
    }
    if (length_of(added.text) == 0)
        reject_patterns(motifs->lines,
                        &(calce_error){CALCE_ERROR_SYNTAX, added.line, CALCE_NONE,
                                       "no pattern follows this header on a line of its own"});
    added.name = length_of(added.name) > 0 ? added.name : added.text;
    motifs->items[motifs->count++] = added;
    return index;
}

/* An empty pattern would match at every base, which a blank line does not mean. */
static void add_source(motif_list *motifs, size_t index, size_t end, bool is_file)
{
    while (index < end) {
        const slice line = trimmed_line(motifs, index);
        if (starts_with(line, '>')) {
            index = add_named(motifs, index, end);
            continue;
        }
        if (length_of(line) > 0 && !(is_file && (*line.start == '#' || *line.start == ';')))
            motifs->items[motifs->count++] = (motif){line, line, index};
        index++;
    }
}

motif_list load_motifs(pattern_options *options)
{
    load_patterns(options);
    motif_list motifs = {options, resize(NULL, options->count, sizeof(motif)), 0, {0}};
    /* With room for every line, the joined texts never move. */
    size_t size = 0;
    for (size_t i = 0; i < options->count; i++)
        size += options->patterns[i].length;
    buffer_room(&motifs.joined, size);

    for (size_t i = 0; i < options->source_count; i++) {
        const pattern_source *source = &options->sources[i];
        const size_t end = i + 1 < options->source_count ? source[1].first_pattern : options->count;
        add_source(&motifs, source->first_pattern, end, source->is_file);
    }
    if (motifs.count == 0)
        die("the pattern is empty; give a sequence or a regular expression");
    return motifs;
}

void release_motifs(motif_list *motifs)
{
    free(motifs->items);
    free(motifs->joined.data);
}

void reject_motif(const motif_list *motifs, calce_error error)
{
    if (error.pattern < motifs->count) {
        const motif *faulty = &motifs->items[error.pattern];
        error.pattern = faulty->line;
        motifs->lines->patterns[faulty->line] =
            (calce_pattern){faulty->text.start, length_of(faulty->text)};
    }
    reject_patterns(motifs->lines, &error);
}
