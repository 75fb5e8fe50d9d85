/* TRE's approximate matcher, one line at a time; Unicode text goes in as wide characters. */
#include "bench/harness/engine.h"

#include <locale.h>
#include <stdlib.h>
#include <tre/tre.h>
#include <wchar.h>

struct searcher {
    regex_t regex;
    regaparams_t limits;
    wchar_t *wide; /* room for the pattern or any line; NULL in byte mode */
};

static regaparams_t limits_for(const workload *work)
{
    regaparams_t limits;
    tre_regaparams_default(&limits);
    limits.max_cost = (int)work->errors;
    if (work->distance == DISTANCE_HAMMING)
        limits.max_ins = limits.max_del = 0;
    if (work->distance == DISTANCE_INDEL)
        limits.max_subst = 0;
    if (work->distance == DISTANCE_DAMERAU)
        decline("this distance");
    return limits;
}

/* Fills `self->wide` and returns the number of characters. */
static size_t widen(searcher *self, text utf8)
{
    mbstate_t state = {0};
    size_t length = mbsnrtowcs(self->wide, &utf8.bytes, utf8.length, utf8.length, &state);
    if (length == (size_t)-1 || utf8.bytes == NULL)
        decline("invalid UTF-8 or zero bytes in Unicode text");
    return length;
}

static searcher *compile(const workload *work)
{
    text pattern = only_pattern(work);
    searcher *self = allocate(1, sizeof *self);
    self->limits = limits_for(work);
    int flags = REG_EXTENDED | REG_NOSUB | (work->caseless ? REG_ICASE : 0);
    int error;
    if (work->unicode) {
        if (setlocale(LC_CTYPE, "C.UTF-8") == NULL)
            die("the locale C.UTF-8 is missing");
        self->wide = allocate(max_size(pattern.length, work->haystack.length) + 1, sizeof(wchar_t));
        error = tre_regwncomp(&self->regex, self->wide, widen(self, pattern), flags);
    } else {
        error = tre_regncomp(&self->regex, pattern.bytes, pattern.length, flags);
    }
    if (error != REG_OK) {
        char message[256];
        tre_regerror(error, &self->regex, message, sizeof message);
        die("cannot compile: %s", message);
    }
    return self;
}

static void release(searcher *self)
{
    tre_regfree(&self->regex);
    free(self->wide);
    free(self);
}

static uint64_t has_match(searcher *self, text line)
{
    regamatch_t match = {.nmatch = 0};
    int result =
        self->wide != NULL
            ? tre_regawnexec(&self->regex, self->wide, widen(self, line), &match, self->limits, 0)
            : tre_reganexec(&self->regex, line.bytes, line.length, &match, self->limits, 0);
    if (result != REG_OK && result != REG_NOMATCH)
        die("cannot search: error %d", result);
    return result == REG_OK;
}

const engine runner_engine = {
    .name = "tre",
    .version = BENCH_TRE_VERSION,
    .compile = compile,
    .release = release,
    .has_match = has_match,
};
