#include "bench/harness/measure.h"

#include "bench/harness/engine.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>

typedef struct method {
    counter *count;
    bool by_line;
} method;

typedef struct trial {
    const workload *work;
    method method;
    searcher *compiled; /* NULL where compiling is what is timed */
} trial;

typedef struct sample {
    uint64_t nanoseconds;
    uint64_t count;
} sample;

static method method_for(model wanted)
{
    const engine *offered = &runner_engine;
    switch (wanted) {
    case MODEL_COMPILE:
    case MODEL_COUNT:
        return (method){offered->count_matches, false};
    case MODEL_COUNT_SPANS:
        return (method){offered->count_spans, false};
    case MODEL_COUNT_CAPTURES:
        return (method){offered->count_captures, false};
    case MODEL_COUNT_ENDS:
        return (method){offered->count_ends, false};
    case MODEL_COUNT_LINES:
        if (offered->count_lines != NULL)
            return (method){offered->count_lines, false};
        return (method){offered->has_match, true};
    case MODEL_GREP:
        return (method){offered->has_match, true};
    case MODEL_GREP_CAPTURES:
        return (method){offered->count_captures, true};
    }
    return (method){NULL, false};
}

static uint64_t now(void)
{
    struct timespec time;
    if (clock_gettime(CLOCK_MONOTONIC, &time) != 0)
        die("cannot read the clock");
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

/* Takes the first line off `rest`, and returns it without its \n or \r\n. */
static text take_line(text *rest)
{
    text line = *rest;
    const char *newline = memchr(line.bytes, '\n', line.length);
    size_t taken = line.length;
    if (newline != NULL) {
        line.length = (size_t)(newline - line.bytes);
        taken = line.length + 1;
        if (line.length > 0 && newline[-1] == '\r')
            line.length--;
    }
    *rest = (text){rest->bytes + taken, rest->length - taken};
    return line;
}

static uint64_t search(method how, searcher *compiled, text haystack)
{
    if (!how.by_line)
        return how.count(compiled, haystack);
    uint64_t sum = 0;
    while (haystack.length > 0)
        sum += how.count(compiled, take_line(&haystack));
    return sum;
}

static sample time_search(const trial *run)
{
    uint64_t start = now();
    uint64_t count = search(run->method, run->compiled, run->work->haystack);
    return (sample){now() - start, count};
}

static sample time_compile(const trial *run)
{
    uint64_t start = now();
    searcher *compiled = runner_engine.compile(run->work);
    uint64_t elapsed = now() - start;
    uint64_t count = search(run->method, compiled, run->work->haystack);
    runner_engine.release(compiled);
    return (sample){elapsed, count};
}

static void repeat(const trial *run, budget limit, bool print)
{
    uint64_t start = now();
    for (uint64_t i = 0; i < limit.runs; i++) {
        sample taken = run->compiled != NULL ? time_search(run) : time_compile(run);
        if (print && printf("%" PRIu64 ",%" PRIu64 "\n", taken.nanoseconds, taken.count) < 0)
            die("cannot write the output");
        if (now() - start >= limit.nanoseconds)
            break;
    }
}

void measure(const workload *work)
{
    trial run = {work, method_for(work->model), NULL};
    if (run.method.count == NULL)
        decline("this model");
    if (work->model != MODEL_COMPILE)
        run.compiled = runner_engine.compile(work);
    repeat(&run, work->warm_up, false);
    repeat(&run, work->measured, true);
    if (run.compiled != NULL)
        runner_engine.release(run.compiled);
}
