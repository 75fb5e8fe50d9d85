/* The characters of an excerpt, marked with the matches and their edits. */
#include "cli/explain/excerpt.h"

#include "cli/automaton/shown.h"
#include "cli/explain/values.h"

/* A line as it is being marked. */
typedef struct cursor {
    const excerpt *passage;
    json_t *characters;
    slice rest;
    size_t index; /* of the first character of `rest`, or of the line end after it */
} cursor;

/* One operation of a CIGAR string. */
typedef struct run {
    size_t length;
    char kind;
} run;

static bool next_run(const char **cigar, run *next)
{
    char *kind = NULL;
    next->length = strtoul(*cigar, &kind, 10);
    next->kind = *kind;
    *cigar = kind + 1;
    return *kind != '\0';
}

/* A CIGAR writes a transposition as two substitutions; the counts nearly always tell which. */
static const char *name_of_change(const calce_alignment *alignment, size_t length)
{
    if (alignment->transpositions == 0 || length == 1)
        return "substitution";
    size_t pairs = 0;
    run each;
    for (const char *cigar = alignment->cigar; next_run(&cigar, &each);)
        pairs += each.kind == 'X' ? each.length / 2 : 0;
    return pairs == alignment->transpositions && length % 2 == 0 ? "transposition" : "change";
}

static json_t *current(const cursor *at)
{
    return json_array_get(at->characters, at->index);
}

static void step(cursor *at)
{
    at->rest.start += show_character(at->rest, at->passage->bytes).length;
    at->index++;
}

static void mark_run(cursor *at, run each, const calce_alignment *alignment)
{
    const char *edit = each.kind == 'D'   ? "insertion"
                       : each.kind == 'X' ? name_of_change(alignment, each.length)
                                          : NULL;
    for (size_t i = 0; i < each.length && at->rest.start < at->rest.end; i++, step(at)) {
        set(current(at), "match", json_true());
        if (edit)
            set(current(at), "edit", json_string(edit));
    }
}

/* Two matches that touch may both have deletions at their border, so each keeps its own count. */
static void mark_deletions(const cursor *at, size_t count, json_t *match, size_t first)
{
    const json_int_t earlier = json_integer_value(json_object_get(current(at), "deletedBefore"));
    set(current(at), "deletedBefore", number((size_t)earlier + count));
    json_t *gap = append(json_object_get(match, "gaps"), json_object());
    set(gap, "before", number(at->index - first));
    set(gap, "count", number(count));
}

static json_t *mark_match(cursor *at, calce_matcher *matcher, const calce_match *match)
{
    calce_alignment alignment;
    require(calce_align(matcher, match, &alignment));
    while (at->rest.start < at->passage->text.start + match->start)
        step(at);
    json_t *described = json_object();
    const size_t first = at->index;
    set(described, "first", number(first));
    set(described, "gaps", json_array());
    if (match->end > match->start)
        set(current(at), "opening", json_true());
    run each;
    for (const char *cigar = alignment.cigar; next_run(&cigar, &each);) {
        if (each.kind == 'I')
            mark_deletions(at, each.length, described, first);
        else
            mark_run(at, each, &alignment);
    }
    set(described, "past", number(at->index));
    set(described, "start", number(match->start));
    set(described, "end", number(match->end));
    set(described, "cost", number(match->cost));
    set(described, "insertions", number(alignment.insertions));
    set(described, "deletions", number(alignment.deletions));
    set(described, "substitutions", number(alignment.substitutions));
    set(described, "transpositions", number(alignment.transpositions));
    return described;
}

static void list_characters(json_t *characters, const excerpt_line *line, bool bytes)
{
    for (slice rest = line->shown; rest.start < rest.end;) {
        const shown_character shown = show_character(rest, bytes);
        json_t *character = append(characters, json_object());
        set(character, "shown", json_string(shown.form));
        if (shown.escaped)
            set(character, "escape", json_true());
        rest.start += shown.length;
    }
    json_t *end = append(characters, json_object());
    set(end, "shown", json_string(line->is_cut ? "…" : "↵"));
    set(end, "escape", json_true());
    set(end, "endsLine", json_true());
}

json_t *describe_excerpt(const excerpt *passage, calce_matcher *matcher)
{
    json_t *described = json_object();
    json_t *characters = set(described, "characters", json_array());
    json_t *lines = set(described, "lines", json_array());
    json_t *matches = set(described, "matches", json_array());
    set(described, "matchCount", number(passage->match_count));

    calce_match match;
    calce_begin(matcher, passage->text.start, length_of(passage->text));
    bool found = next_match(matcher, &match);
    for (const excerpt_line *line = passage->lines; line < passage->lines + passage->line_count;
         line++) {
        cursor at = {passage, characters, line->shown, json_array_size(characters)};
        list_characters(characters, line, passage->bytes);
        json_t *extent = append(lines, json_object());
        set(extent, "number", number(line->number));
        set(extent, "first", number(at.index));
        set(extent, "past", number(json_array_size(characters)));
        const size_t past = (size_t)(line->shown.end - passage->text.start) + !line->is_cut;
        for (; found && match.start < past; found = next_match(matcher, &match))
            set(append(matches, mark_match(&at, matcher, &match)), "line", number(line->number));
    }
    return described;
}
