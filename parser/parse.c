#include "parser/parse.h"

#include "generated/grammar.h"

parsed_pattern parse_dialect(arena *memory, const char *pattern, size_t length,
                             parse_options options, regcomp_dialect *dialect)
{
    builder work = {
        .memory = memory, .classes = {.memory = memory}, .pattern = pattern, .dialect = dialect};
    work.tokens = lexer_new(&work.classes, pattern, length, options, dialect);
    calce_grammar_parse(&work); /* leaves the tree as the one pending node */
    return lexer_finish(work.tokens, work.pending.items[0]);
}

parsed_pattern parse_pattern(arena *memory, const char *pattern, size_t length,
                             parse_options options)
{
    return parse_dialect(memory, pattern, length, options, NULL);
}
