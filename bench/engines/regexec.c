/* POSIX's regexec: libc's, or calce's where CALCE_REGEXEC is defined. Patterns are extended ones.
 * REG_STARTEND spares libc a strlen of the rest of the text at each match. */
#include "bench/harness/iterate.h"

#include <locale.h>
#include <stdlib.h>

#ifdef CALCE_REGEXEC
#include <calce/regex.h>
#define NAME "calce-regexec"
#define RELEASE PACKAGE_VERSION
#else
#include <regex.h>
#define NAME "libc-regexec"
#define RELEASE "0"
#endif

struct searcher {
    regex_t regex;
    bool unicode;
    size_t span_count;
    regmatch_t *spans;
};

static searcher *compile(const workload *work)
{
    if (work->errors > 0)
        decline("errors");
    if (work->unicode && setlocale(LC_CTYPE, "C.UTF-8") == NULL)
        die("the locale C.UTF-8 is missing");
    searcher *self = allocate(1, sizeof *self);
    int flags = REG_EXTENDED | (work->caseless ? REG_ICASE : 0) |
                (work->model == MODEL_GREP ? REG_NOSUB : 0);
    int error = regcomp(&self->regex, only_pattern(work).bytes, flags);
    if (error != 0) {
        char message[256];
        (void)regerror(error, &self->regex, message, sizeof message);
        die("cannot compile: %s", message);
    }
    self->unicode = work->unicode;
    self->span_count = 1 + (wants_groups(work) ? self->regex.re_nsub : 0);
    self->spans = allocate(self->span_count, sizeof *self->spans);
    return self;
}

static void release(searcher *self)
{
    regfree(&self->regex);
    free(self->spans);
    free(self);
}

static bool find(searcher *self, text haystack, size_t from, span *found)
{
    self->spans[0] = (regmatch_t){.rm_so = (regoff_t)from, .rm_eo = (regoff_t)haystack.length};
    int result = regexec(&self->regex, haystack.bytes, self->span_count, self->spans, REG_STARTEND);
    if (result != 0 && result != REG_NOMATCH)
        die("cannot search: error %d", result);
    *found = (span){(size_t)self->spans[0].rm_so, (size_t)self->spans[0].rm_eo};
    return result == 0;
}

static uint64_t weigh_groups(const searcher *self, span found)
{
    (void)found;
    uint64_t count = 0;
    for (size_t i = 0; i < self->span_count; i++)
        count += self->spans[i].rm_so >= 0;
    return count;
}

static uint64_t has_match(searcher *self, text line)
{
    return find(self, line, 0, &(span){0});
}

static uint64_t count_matches(searcher *self, text haystack)
{
    return sum_matches(self, haystack, self->unicode, find, weigh_one);
}

static uint64_t count_spans(searcher *self, text haystack)
{
    return sum_matches(self, haystack, self->unicode, find, weigh_length);
}

static uint64_t count_captures(searcher *self, text haystack)
{
    return sum_matches(self, haystack, self->unicode, find, weigh_groups);
}

const engine runner_engine = {
    .name = NAME,
    .version = RELEASE,
    .compile = compile,
    .release = release,
    .has_match = has_match,
    .count_matches = count_matches,
    .count_spans = count_spans,
    .count_captures = count_captures,
};
