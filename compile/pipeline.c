#include "compile/pipeline.h"

#include "compile/pairs.h"
#include "parser/unicode.h"
#include "support/limits.h"

typedef struct bound_source {
    program_source *source;
    const void *argument;
} bound_source;

static void with_unicode(const compilation *work, const void *argument)
{
    const bound_source *inner = argument;
    compilation informed = *work;
    informed.compiled->word_characters = unicode_word();
    informed.priced_pairs = pairs_costing(work->scratch, &work->options, 1, LIMIT_COST);
    inner->source(&informed, inner->argument);
}

calce_regex *make_regex(program_source *source, const void *argument, const calce_options *options,
                        calce_error *error)
{
    return assemble_regex(with_unicode, &(bound_source){source, argument}, options, error);
}
