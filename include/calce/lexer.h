/* calce's lexers: cut a text into tokens by a list of rules, or turn a Flex file into C.
 *
 *     const calce_pattern rules[] = {{"[a-z]+", 6}, {"[0-9]+", 6}, {" +", 2}};
 *     calce_error error;
 *     calce_lexer *lexer = calce_lexer_new(rules, 3, NULL, &error);
 *     calce_tokenizer *tokenizer = calce_tokenizer_new(lexer);
 *     if (!tokenizer)
 *         return lexer ? "out of memory" : "bad rule";
 *     calce_tokenizer_begin(tokenizer, text, text_length);
 *     for (calce_match token; calce_tokenizer_next(tokenizer, &token) == CALCE_OK;)
 *         printf("rule %zu at %zu..%zu\n", token.pattern, token.start, token.end);
 *
 * A function with an `error` fills it, and returns NULL or its code on failure. Options and `error`
 * may be NULL. */
#ifndef CALCE_LEXER_H
#define CALCE_LEXER_H

#include <calce/automaton.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Tokenizing */

/* Immutable, so threads share it without locks. */
typedef struct calce_lexer calce_lexer;

/* The rules have no assertions. Of the options it reads the syntax, CALCE_CASELESS, CALCE_BYTES and
 * the resources, which tokenizers inherit. Edits are allowed by budgets in the rules alone, so
 * `max_cost` must be 0. */
calce_lexer *calce_lexer_new(const calce_pattern *rules, size_t count, const calce_options *options,
                             calce_error *error);

/* Free the lexer's tokenizers first. NULL is ignored. */
void calce_lexer_free(calce_lexer *lexer);

/* All the mutable state of a pass over a text. One thread uses it at a time. */
typedef struct calce_tokenizer calce_tokenizer;

/* Returns NULL when memory runs out, or when `lexer` is NULL. */
calce_tokenizer *calce_tokenizer_new(const calce_lexer *lexer);

/* NULL is ignored. */
void calce_tokenizer_free(calce_tokenizer *tokenizer);

/* The text must stay unchanged while the pass lasts. */
void calce_tokenizer_begin(calce_tokenizer *tokenizer, const char *text, size_t length);

/* Returns CALCE_OK with the next token, and CALCE_NO_MATCH after the last. A token is the longest
 * match that is not empty, and `pattern` the first rule that has it; but among neighbouring rules
 * with budgets the cheapest wins. Where no rule matches, it is one character with the `pattern`
 * CALCE_NONE. A pass takes linear time.
 *
 * With a Flex file it may also return CALCE_ERROR_MEMORY or CALCE_ERROR_CANCELLED, or
 * CALCE_ERROR_LIMIT when the actions would pop the empty stack of start conditions or give empty
 * tokens for ever. */
calce_status calce_tokenizer_next(calce_tokenizer *tokenizer, calce_match *token);

/* Flex files */

/* Start from CALCE_SPEC_OPTIONS_INIT. */
typedef struct calce_spec_options {
    size_t size;
    const char *options;      /* words as after %option, which hold over the file's; or NULL */
    const char *construction; /* "thompson", "glushkov", "champarnaud", "tau" or NULL */
    size_t max_states;        /* as in calce_automaton_options */
    const calce_resources *resources;
} calce_spec_options;

#define CALCE_SPEC_OPTIONS_INIT                                                                    \
    {                                                                                              \
        sizeof(calce_spec_options), NULL, NULL, CALCE_DEFAULT_MAX_STATES, NULL                     \
    }

/* The `position` of an error is an offset in the text. The lexer's tokenizers run no action, but
 * follow a BEGIN, yy_push_state or yy_pop_state that an action always makes. */
calce_lexer *calce_lexer_read(const char *text, size_t length, const calce_spec_options *options,
                              calce_error *error);

typedef struct calce_spec_rule {
    calce_span pattern; /* in the file, with its start conditions */
    size_t line;
    bool followed; /* false if the action may change later tokens in a way that tokenizers miss */
} calce_spec_rule;

typedef struct calce_spec_warning {
    size_t position; /* of a rule in the file, or CALCE_NONE */
    const char *message;
} calce_spec_warning;

/* Later releases may add fields. */
typedef struct calce_spec {
    const calce_spec_rule *rules; /* without those for <<EOF>> */
    size_t rule_count;
    const char *const *conditions;
    size_t condition_count;
    const calce_spec_warning *warnings;
    size_t warning_count;
    const char *outfile;     /* what the options name, "-" for standard output, or NULL */
    const char *header_file; /* or NULL */
    const char *prefix;
} calce_spec;

/* The lexer owns it. NULL unless the lexer is from calce_lexer_read. */
const calce_spec *calce_lexer_spec(const calce_lexer *lexer);

typedef enum calce_lexer_output {
    CALCE_LEXER_SOURCE = 0,
    CALCE_LEXER_HEADER = 1
} calce_lexer_output;

/* Writes C for a lexer from calce_lexer_read. Its #line directives name the two files. */
calce_status calce_lexer_write(const calce_lexer *lexer, calce_lexer_output output,
                               const char *spec_name, const char *output_name, calce_writer *write,
                               void *context, calce_error *error);

/* The automaton of the rules that are active in a start condition, at the start of a line: the
 * minimal DFA over bytes that finds the tokens, or else the NFAs of the rules, side by side. The
 * `pattern` of a final state is its rule, and `errors` its cost. */
calce_automaton *calce_lexer_automaton(const calce_lexer *lexer, size_t condition,
                                       bool deterministic, calce_error *error);

#ifdef __cplusplus
}
#endif

#endif
