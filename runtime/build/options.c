#include "runtime/build/options.h"

#include "support/limits.h"

enum {
    ALL_FLAGS = CALCE_CASELESS | CALCE_BYTES | CALCE_LONGEST | CALCE_WHOLE_WORD | CALCE_WHOLE_LINE |
                CALCE_LINES | CALCE_NUL_LINES | CALCE_PER_PATTERN
};

static _Noreturn void reject(failure *on_failure, const char *reason)
{
    fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "%s", reason);
}

static void check_cost(failure *on_failure, unsigned cost)
{
    if (cost > LIMIT_COST)
        fail(on_failure, CALCE_ERROR_LIMIT, CALCE_NONE, "a cost of %u is past the limit of %d",
             cost, LIMIT_COST);
}

static void check_weights(failure *on_failure, const calce_options *options)
{
    const calce_edits *given = options->weights;
    if (!given)
        return;
    if (options->distance >= CALCE_DELTA)
        reject(on_failure, "the delta and gamma distances take no weights");
    const unsigned weights[] = {given->insertion, given->deletion, given->substitution,
                                options->distance == CALCE_DAMERAU ? given->transposition : 1};
    for (size_t i = 0; i < COUNT_OF(weights); i++) {
        if (weights[i] == 0)
            reject(on_failure, "a weight is 0; each edit must cost 1 or more");
        check_cost(on_failure, weights[i]);
    }
}

static bool is_character(const calce_options *options, uint32_t value)
{
    if (options->flags & CALCE_BYTES)
        return value <= LAST_BYTE;
    return value <= LAST_CODE_POINT && (value < FIRST_SURROGATE || value > LAST_SURROGATE);
}

static void check_pairs(failure *on_failure, const calce_options *options)
{
    if (!options->pair_costs && options->pair_cost_count > 0)
        reject(on_failure, "the pair costs are NULL");
    for (size_t i = 0; i < options->pair_cost_count; i++) {
        const calce_pair_cost pair = options->pair_costs[i];
        if (!is_character(options, pair.in_pattern) || !is_character(options, pair.in_text))
            reject(on_failure, options->flags & CALCE_BYTES
                                   ? "a pair cost names a character that is not a byte"
                                   : "a pair cost names a number that is not a Unicode character");
        if (pair.cost > 0 && options->distance >= CALCE_INDEL)
            reject(on_failure,
                   "pair costs above 0 do not go with the indel, delta and gamma distances");
        check_cost(on_failure, pair.cost);
    }
}

calce_options checked_options(failure *on_failure, const calce_options *given)
{
    if (given && given->size != sizeof(calce_options))
        reject(on_failure,
               "the options have the wrong size: start from CALCE_OPTIONS_INIT, and link "
               "a library as new as the header");
    const calce_options options = given ? *given : (calce_options)CALCE_OPTIONS_INIT;
    if ((unsigned)options.syntax > CALCE_SYNTAX_TEXTBOOK)
        reject(on_failure, "the syntax is not a calce_syntax");
    if ((unsigned)options.distance > CALCE_GAMMA)
        reject(on_failure, "the distance is not a calce_distance");
    if (options.flags & ~(unsigned)ALL_FLAGS)
        reject(on_failure, "the flags hold an unknown bit");
    if ((options.flags & CALCE_LINES) && (options.flags & CALCE_NUL_LINES))
        reject(on_failure, "CALCE_LINES and CALCE_NUL_LINES exclude each other");
    check_cost(on_failure, options.max_cost);
    check_weights(on_failure, &options);
    check_pairs(on_failure, &options);
    if (options.max_difference > 0 && options.distance != CALCE_GAMMA)
        reject(on_failure, "a bound on each difference goes with the gamma distance alone");
    return options;
}

void apply_options(program *compiled, calce_options options)
{
    compiled->longest = (options.flags & CALCE_LONGEST) || options.syntax == CALCE_SYNTAX_ERE ||
                        options.syntax == CALCE_SYNTAX_BRE;
    compiled->whole_line = options.flags & CALCE_WHOLE_LINE;
    compiled->symbols.utf8 = !(options.flags & CALCE_BYTES);
    compiled->symbols.terminator = options.flags & CALCE_LINES       ? '\n'
                                   : options.flags & CALCE_NUL_LINES ? '\0'
                                                                     : NO_TERMINATOR;
}
