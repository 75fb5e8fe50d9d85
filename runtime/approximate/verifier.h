/* The complete engines on one pattern of a program, for the filters to confirm their finds with. */
#ifndef CALCE_RUNTIME_APPROXIMATE_VERIFIER_H
#define CALCE_RUNTIME_APPROXIMATE_VERIFIER_H

#include "runtime/approximate/member.h"
#include "runtime/engine.h"

typedef struct verifier {
    const engine *kind;
    double cost; /* in nanoseconds a byte */
} verifier;

/* The cheapest that can run the pattern. */
verifier verifier_for(const member *pattern);

/* Returns the engine's state. Its hits may name any pattern. */
void *verifier_open(engine_setting setting, const member *pattern);

estimate myers_estimate(const program *compiled, plain_string string);
void *myers_open(engine_setting setting, plain_string string);

estimate glushkov_estimate(const program *compiled, size_t state_count, uint32_t min_length);
void *glushkov_open(engine_setting setting, const automaton *machine);

#endif
