#include "compile/options.h"

#include "support/limits.h"

enum {
    ALL_FLAGS = CALCE_CASELESS | CALCE_BYTES | CALCE_LONGEST | CALCE_WHOLE_WORD | CALCE_WHOLE_LINE |
                CALCE_LINES | CALCE_NUL_LINES
};

static _Noreturn void reject(failure *on_failure, const char *reason)
{
    fail(on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "%s", reason);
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
    if ((unsigned)options.distance > CALCE_INDEL)
        reject(on_failure, "the distance is not a calce_distance");
    if (options.flags & ~(unsigned)ALL_FLAGS)
        reject(on_failure, "the flags hold an unknown bit");
    if ((options.flags & CALCE_LINES) && (options.flags & CALCE_NUL_LINES))
        reject(on_failure, "CALCE_LINES and CALCE_NUL_LINES exclude each other");
    if (options.max_cost > LIMIT_COST)
        fail(on_failure, CALCE_ERROR_LIMIT, CALCE_NONE,
             "a cost of %u is past the limit of %d errors", options.max_cost, LIMIT_COST);
    return options;
}

void apply_options(program *compiled, calce_options options)
{
    const bool errors = options.max_cost > 0;
    compiled->edits = (edit_model){
        .max_cost = options.max_cost,
        .indels = errors && options.distance != CALCE_HAMMING,
        .substitutions = errors && options.distance != CALCE_INDEL,
        .transpositions = errors && options.distance == CALCE_DAMERAU,
    };
    compiled->longest = (options.flags & CALCE_LONGEST) || options.syntax == CALCE_SYNTAX_ERE ||
                        options.syntax == CALCE_SYNTAX_BRE;
    compiled->whole_line = options.flags & CALCE_WHOLE_LINE;
    compiled->symbols.utf8 = !(options.flags & CALCE_BYTES);
    compiled->symbols.terminator = options.flags & CALCE_LINES       ? '\n'
                                   : options.flags & CALCE_NUL_LINES ? '\0'
                                                                     : NO_TERMINATOR;
}
