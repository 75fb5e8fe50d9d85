/* The models: what a run does, and which part of it is timed. */
#ifndef CALCE_BENCH_MEASURE_H
#define CALCE_BENCH_MEASURE_H

#include "bench/harness/workload.h"

/* Warms up, then prints `nanoseconds,count` for each measured run. */
void measure(const workload *work);

#endif
