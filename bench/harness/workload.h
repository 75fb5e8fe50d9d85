/* A workload as a runner receives it, in the protocol of the rebar benchmark. */
#ifndef CALCE_BENCH_WORKLOAD_H
#define CALCE_BENCH_WORKLOAD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* At most INT_MAX bytes, which every peer can take. */
typedef struct text {
    const char *bytes;
    size_t length;
} text;

typedef enum model {
    MODEL_COMPILE,
    MODEL_COUNT,
    MODEL_COUNT_SPANS,
    MODEL_COUNT_CAPTURES,
    MODEL_COUNT_ENDS,
    MODEL_COUNT_LINES,
    MODEL_GREP,
    MODEL_GREP_CAPTURES
} model;

typedef enum distance {
    DISTANCE_LEVENSHTEIN,
    DISTANCE_HAMMING,
    DISTANCE_DAMERAU,
    DISTANCE_INDEL
} distance;

/* Runs go on until either is used up. */
typedef struct budget {
    uint64_t runs;
    uint64_t nanoseconds;
} budget;

typedef struct workload {
    model model;
    text *patterns; /* one or more, each followed by a zero byte */
    size_t pattern_count;
    text haystack;
    bool caseless;
    bool unicode;
    unsigned errors;
    distance distance;
    budget warm_up;
    budget measured;
} workload;

/* Ends the runner if the input is malformed. */
workload read_workload(FILE *input);

void free_workload(workload *work);

static inline bool wants_groups(const workload *work)
{
    return work->model == MODEL_COUNT_CAPTURES || work->model == MODEL_GREP_CAPTURES;
}

#endif
