/* The ways in which a runner stops early, each with a line on standard error. */
#ifndef CALCE_BENCH_EXIT_H
#define CALCE_BENCH_EXIT_H

#include "support/compiler.h"

/* Status 2: bad input, a pattern that does not compile, a search that fails. */
__attribute__((noreturn)) void die(const char *format, ...) PRINTF_LIKE(1, 2);

/* Status 3: the engine was never meant for this kind of work. */
__attribute__((noreturn)) void decline(const char *feature);

/* Returns `allocated`, or dies if it is NULL. */
__attribute__((returns_nonnull)) void *need(void *allocated);

/* A calloc that dies on failure. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);

#endif
