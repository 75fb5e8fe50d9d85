/* PCRE2 with its JIT compiler, by the fast call that trusts the haystack to be valid UTF-8. */
#include "bench/harness/engine.h"
#include "bench/harness/iterate.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <stdlib.h>

enum { STACK_AT_FIRST = 32 << 10, STACK_AT_MOST = 10 << 20 };

struct searcher {
    pcre2_code *code;
    pcre2_jit_stack *stack;
    pcre2_match_context *context;
    pcre2_match_data *match;
    const PCRE2_SIZE *offsets; /* two for each group */
    size_t groups_set;         /* in the last match, no group from this one on took part */
    bool unicode;
};

static _Noreturn void die_of(const char *action, int code)
{
    PCRE2_UCHAR message[256] = "";
    pcre2_get_error_message(code, message, sizeof message);
    die("cannot %s: %s", action, (const char *)message);
}

static searcher *compile(const workload *work)
{
    text pattern = only_pattern(work);
    if (work->errors > 0)
        decline("errors");
    uint32_t options =
        (work->caseless ? PCRE2_CASELESS : 0) | (work->unicode ? PCRE2_UTF | PCRE2_UCP : 0);
    int error;
    PCRE2_SIZE position;
    pcre2_code *code =
        pcre2_compile((PCRE2_SPTR)pattern.bytes, pattern.length, options, &error, &position, NULL);
    if (code == NULL || (error = pcre2_jit_compile(code, PCRE2_JIT_COMPLETE)) != 0)
        die_of("compile", error);

    searcher *self = allocate(1, sizeof *self);
    self->code = code;
    self->stack = need(pcre2_jit_stack_create(STACK_AT_FIRST, STACK_AT_MOST, NULL));
    self->context = need(pcre2_match_context_create(NULL));
    pcre2_jit_stack_assign(self->context, NULL, self->stack);
    pcre2_set_match_limit(self->context, UINT32_MAX);
    self->match = need(wants_groups(work) ? pcre2_match_data_create_from_pattern(code, NULL)
                                          : pcre2_match_data_create(1, NULL));
    self->offsets = pcre2_get_ovector_pointer(self->match);
    self->unicode = work->unicode;
    return self;
}

static void release(searcher *self)
{
    pcre2_match_data_free(self->match);
    pcre2_match_context_free(self->context);
    pcre2_jit_stack_free(self->stack);
    pcre2_code_free(self->code);
    free(self);
}

static bool find(searcher *self, text haystack, size_t from, span *found)
{
    int result = pcre2_jit_match(self->code, (PCRE2_SPTR)haystack.bytes, haystack.length, from, 0,
                                 self->match, self->context);
    if (result == PCRE2_ERROR_NOMATCH)
        return false;
    if (result < 0)
        die_of("search", result);
    self->groups_set = (size_t)result;
    *found = (span){self->offsets[0], self->offsets[1]};
    return true;
}

static uint64_t weigh_groups(const searcher *self, span found)
{
    (void)found;
    uint64_t count = 0;
    for (size_t i = 0; i < self->groups_set; i++)
        count += self->offsets[2 * i] != PCRE2_UNSET;
    return count;
}

static uint64_t has_match(searcher *self, text haystack)
{
    span found;
    return find(self, haystack, 0, &found);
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
    .name = "pcre2-jit",
    .version = BENCH_PCRE2_VERSION,
    .compile = compile,
    .release = release,
    .has_match = has_match,
    .count_matches = count_matches,
    .count_spans = count_spans,
    .count_captures = count_captures,
};
