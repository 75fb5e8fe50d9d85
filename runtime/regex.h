/* What the public calce_regex is. */
#ifndef CALCE_RUNTIME_REGEX_H
#define CALCE_RUNTIME_REGEX_H

#include "runtime/plan.h"

struct calce_regex {
    arena memory; /* holds the regex itself */
    program compiled;
    plan strategy;
    calce_resources resources; /* all zero if the caller gave none */
};

#endif
