/* calce, through its public API and with the default plan. With CHUNK_SIZE it reads the haystack as
 * a stream. */
#include "bench/harness/engine.h"

#include <calce.h>
#include <stdlib.h>

struct searcher {
    calce_regex *regex;
    calce_matcher *matcher;
    calce_span *groups;
    size_t group_count; /* of the pattern that has the most, group 0 included */
    text unfed;
    bool is_finished;
};

static calce_options options_for(const workload *work)
{
    static const calce_distance distances[] = {
        [DISTANCE_LEVENSHTEIN] = CALCE_LEVENSHTEIN,
        [DISTANCE_HAMMING] = CALCE_HAMMING,
        [DISTANCE_DAMERAU] = CALCE_DAMERAU,
        [DISTANCE_INDEL] = CALCE_INDEL,
    };
    calce_options options = CALCE_OPTIONS_INIT;
    options.max_cost = work->errors;
    options.distance = distances[work->distance];
    if (work->caseless)
        options.flags |= CALCE_CASELESS;
    if (!work->unicode)
        options.flags |= CALCE_BYTES;
    if (work->model == MODEL_COUNT_LINES)
        options.flags |= CALCE_LINES;
    return options;
}

static calce_regex *compile_regex(const workload *work)
{
    calce_pattern *patterns = allocate(work->pattern_count, sizeof *patterns);
    for (size_t i = 0; i < work->pattern_count; i++)
        patterns[i] = (calce_pattern){work->patterns[i].bytes, work->patterns[i].length};
    calce_options options = options_for(work);
    calce_error error;
    calce_regex *regex = calce_compile_set(patterns, work->pattern_count, &options, &error);
    free(patterns);
    if (regex == NULL && error.pattern != CALCE_NONE && error.position != CALCE_NONE)
        die("cannot compile pattern %zu at offset %zu: %s", error.pattern, error.position,
            error.message);
    if (regex == NULL)
        die("cannot compile: %s", error.message);
    return regex;
}

static searcher *compile(const workload *work)
{
    searcher *self = allocate(1, sizeof *self);
    self->regex = compile_regex(work);
    self->matcher = need(calce_matcher_new(self->regex));
    /* A matcher builds its engine's tables at its first search, and that is part of compiling. */
    calce_begin(self->matcher, "", 0);
    if (wants_groups(work)) {
        self->group_count = 1;
        for (size_t i = 0; i < work->pattern_count; i++)
            self->group_count = max_size(self->group_count, calce_group_count(self->regex, i) + 1);
        self->groups = allocate(self->group_count, sizeof *self->groups);
    }
    return self;
}

static void release(searcher *self)
{
    free(self->groups);
    calce_matcher_free(self->matcher);
    calce_regex_free(self->regex);
    free(self);
}

#ifdef CHUNK_SIZE
static void begin(searcher *self, text haystack, unsigned report)
{
    calce_begin_stream(self->matcher, report, CALCE_NONE);
    self->unfed = haystack;
    self->is_finished = false;
}

static calce_status next_status(searcher *self, calce_match *match)
{
    calce_status status = calce_next(self->matcher, match);
    for (; status == CALCE_NO_MATCH && !self->is_finished;
         status = calce_next(self->matcher, match)) {
        const text chunk = {self->unfed.bytes,
                            self->unfed.length < CHUNK_SIZE ? self->unfed.length : CHUNK_SIZE};
        self->unfed = (text){chunk.bytes + chunk.length, self->unfed.length - chunk.length};
        self->is_finished = chunk.length == 0;
        if (self->is_finished)
            calce_finish(self->matcher);
        else
            calce_feed(self->matcher, chunk.bytes, chunk.length);
    }
    return status;
}
#else
static void begin(searcher *self, text haystack, unsigned report)
{
    if (report == CALCE_REPORT_DEFAULT)
        calce_begin(self->matcher, haystack.bytes, haystack.length);
    else
        calce_begin_range(self->matcher, haystack.bytes, haystack.length, 0, haystack.length,
                          report);
}

static calce_status next_status(searcher *self, calce_match *match)
{
    return calce_next(self->matcher, match);
}
#endif

static bool found(calce_status status)
{
    if (status != CALCE_OK && status != CALCE_NO_MATCH)
        die("cannot search: %s", calce_status_message(status));
    return status == CALCE_OK;
}

static bool next(searcher *self, calce_match *match)
{
    return found(next_status(self, match));
}

static uint64_t count_report(searcher *self, text haystack, unsigned report)
{
    uint64_t count = 0;
    begin(self, haystack, report);
    for (calce_match match; next(self, &match);)
        count++;
    return count;
}

static uint64_t has_match(searcher *self, text haystack)
{
    return found(calce_find(self->matcher, haystack.bytes, haystack.length, NULL));
}

static uint64_t count_matches(searcher *self, text haystack)
{
    return count_report(self, haystack, CALCE_REPORT_DEFAULT);
}

static uint64_t count_ends(searcher *self, text haystack)
{
    return count_report(self, haystack, CALCE_REPORT_ENDS);
}

static uint64_t count_lines(searcher *self, text haystack)
{
    return count_report(self, haystack, CALCE_REPORT_LINES);
}

static uint64_t count_spans(searcher *self, text haystack)
{
    uint64_t length = 0;
    begin(self, haystack, CALCE_REPORT_DEFAULT);
    for (calce_match match; next(self, &match);)
        length += match.end - match.start;
    return length;
}

static uint64_t count_captures(searcher *self, text haystack)
{
    uint64_t count = 0;
    begin(self, haystack, CALCE_REPORT_DEFAULT);
    for (calce_match match; next(self, &match);) {
        calce_status status = calce_groups(self->matcher, &match, self->groups, self->group_count);
        if (status != CALCE_OK)
            die("cannot find the groups: %s", calce_status_message(status));
        for (size_t i = 0; i < self->group_count; i++)
            count += self->groups[i].start != CALCE_NONE;
    }
    return count;
}

const engine runner_engine = {
    .name = "calce",
    .version = PACKAGE_VERSION,
    .compile = compile,
    .release = release,
    .has_match = has_match,
    .count_matches = count_matches,
    .count_spans = count_spans,
    .count_captures = count_captures,
    .count_ends = count_ends,
    .count_lines = count_lines,
};
