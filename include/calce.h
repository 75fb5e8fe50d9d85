/* calce: regular expressions, matched exactly or with errors, in linear time.
 *
 * Compile a pattern once, make a matcher for each thread, and iterate:
 *
 *     calce_options options = CALCE_OPTIONS_INIT;
 *     options.max_cost = 1;
 *     calce_error error;
 *     calce_regex *regex = calce_compile(pattern, pattern_length, &options, &error);
 *     calce_matcher *matcher = calce_matcher_new(regex);
 *     if (!matcher)
 *         return regex ? "out of memory" : "bad pattern";
 *     calce_begin(matcher, text, text_length);
 *     for (calce_match match; calce_next(matcher, &match) == CALCE_OK;)
 *         printf("%zu..%zu costs %u\n", match.start, match.end, match.cost);
 *
 * Patterns and texts are a pointer and a length: no terminator, padding or alignment is needed.
 * Offsets are bytes, zero-based and half-open. */
#ifndef CALCE_H
#define CALCE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum calce_status {
    CALCE_OK = 0,
    CALCE_NO_MATCH = 1,          /* the search has no further match */
    CALCE_ERROR_MEMORY = 2,      /* an allocation failed, or would pass the budget */
    CALCE_ERROR_ARGUMENT = 3,    /* an option or argument has no meaning */
    CALCE_ERROR_SYNTAX = 4,      /* the pattern is malformed */
    CALCE_ERROR_UNSUPPORTED = 5, /* back-references, look-around and the like */
    CALCE_ERROR_LIMIT = 6,       /* past a stated limit, or a stream's own */
    CALCE_ERROR_ENGINE = 7,      /* the engine asked for is unknown or cannot run the pattern */
    CALCE_ERROR_STATES = 8,      /* an automaton is past the state limit of calce/automaton.h */
    CALCE_ERROR_CANCELLED = 9,   /* a function of the caller's asked to stop */
    CALCE_ERROR_FORMAT = 10      /* a saved pattern is damaged or too new, or is none */
} calce_status;

/* An offset or index that does not exist. */
#define CALCE_NONE ((size_t)-1)

typedef struct calce_error {
    calce_status code;
    size_t pattern;    /* index of the pattern at fault, or CALCE_NONE */
    size_t position;   /* offset of the fault in that pattern, or CALCE_NONE */
    char message[256]; /* a plain sentence, terminated */
} calce_error;

/* What an object may use. Start from CALCE_RESOURCES_INIT, and set any of the rest. The library
 * keeps a copy, so only `context` must outlive the object. */
typedef struct calce_resources {
    size_t size;
    void *context; /* the first argument of the three functions */
    /* In place of malloc and free, with their alignment. Set both or neither. */
    void *(*allocate)(void *context, size_t size);
    void (*release)(void *context, void *block, size_t size);
    /* The most bytes that one compilation takes, or one matcher holds; 0 or CALCE_NONE for any. */
    size_t max_memory;
    /* Asked now and then during long work. Any answer but 0 ends it with CALCE_ERROR_CANCELLED. */
    int (*should_stop)(void *context);
} calce_resources;

/* clang-format off */
#define CALCE_RESOURCES_INIT {sizeof(calce_resources), NULL, NULL, NULL, 0, NULL}
/* clang-format on */

/* Takes the next part of some output. Any answer but 0 ends it with CALCE_ERROR_CANCELLED. */
typedef int calce_writer(void *context, const char *bytes, size_t length);

/* Compiling */

typedef enum calce_syntax {
    CALCE_SYNTAX_PERL = 0,
    CALCE_SYNTAX_ERE = 1, /* implies CALCE_LONGEST */
    CALCE_SYNTAX_BRE = 2, /* implies CALCE_LONGEST */
    CALCE_SYNTAX_LITERAL = 3,
    CALCE_SYNTAX_TEXTBOOK = 4
} calce_syntax;

typedef enum calce_distance {
    CALCE_LEVENSHTEIN = 0, /* insertions, deletions and substitutions */
    CALCE_HAMMING = 1,     /* substitutions */
    CALCE_DAMERAU = 2,     /* Levenshtein's edits and swaps of two neighbours */
    CALCE_INDEL = 3,       /* insertions and deletions */
    /* For ordered alphabets: substitutions, by the difference of the characters' numbers. */
    CALCE_DELTA = 4, /* a match costs its greatest difference */
    CALCE_GAMMA = 5  /* a match costs the sum of its differences */
} calce_distance;

/* Bits of calce_options.flags. They share none with a mode, so a mix-up is refused. */
enum {
    CALCE_CASELESS = 1 << 16,   /* ignore case, by simple case folding */
    CALCE_BYTES = 1 << 17,      /* a character is a byte, and classes are ASCII */
    CALCE_LONGEST = 1 << 18,    /* leftmost-longest instead of leftmost-first */
    CALCE_WHOLE_WORD = 1 << 19, /* no word character just before or after a match */
    CALCE_WHOLE_LINE = 1 << 20, /* a match is a whole line, or the whole of a text without lines */
    CALCE_LINES = 1 << 21,      /* each line, ended by \n or \r\n, is searched as its own text */
    CALCE_NUL_LINES = 1 << 22,  /* the same, with lines ended by a zero byte */
    /* Each pattern has its own default report; they are merged by start, end and pattern. */
    CALCE_PER_PATTERN = 1 << 23
};

/* A number for each kind of edit. */
typedef struct calce_edits {
    unsigned insertion; /* the text has an extra character */
    unsigned deletion;  /* the text lacks a character */
    unsigned substitution;
    unsigned transposition;
} calce_edits;

#define CALCE_UNLIMITED ((unsigned)-1)

/* The cost of one substitution, in one direction, in place of the usual weight. Characters are code
 * points, or bytes under CALCE_BYTES. A cost of 0 adds the text's character to the pattern's class.
 */
typedef struct calce_pair_cost {
    uint32_t in_pattern;
    uint32_t in_text;
    unsigned cost;
} calce_pair_cost;

/* Start from CALCE_OPTIONS_INIT: `size` lets later releases add fields. */
typedef struct calce_options {
    size_t size;
    calce_syntax syntax;
    unsigned flags;
    unsigned max_cost; /* budgets inside a pattern come on top of it */
    calce_distance distance;
    const char *engine;      /* a name from calce_engine_name, or NULL to let the planner choose */
    unsigned max_difference; /* for CALCE_GAMMA, a bound on each difference; 0 for none */

    /* Compiling copies what these point to. */
    const calce_edits *weights; /* from 1 up; NULL for all 1. Only Damerau reads the last */
    const calce_edits *limits;  /* the most edits of each kind, or CALCE_UNLIMITED; NULL for none */
    const calce_pair_cost *pair_costs;
    size_t pair_cost_count;
    const calce_resources *resources; /* for the regex and its matchers; NULL for malloc */
} calce_options; /* it ends without padding, so that any new field changes its size */

/* clang-format off */
#define CALCE_OPTIONS_INIT \
    {sizeof(calce_options), CALCE_SYNTAX_PERL, 0, 0, CALCE_LEVENSHTEIN, NULL, 0, \
     NULL, NULL, NULL, 0, NULL}
/* clang-format on */

typedef struct calce_pattern {
    const char *text;
    size_t length;
} calce_pattern;

/* Immutable once compiled, so threads share it without locks. */
typedef struct calce_regex calce_regex;

/* Returns NULL and fills `error` on failure. `options` and `error` may be NULL. */
calce_regex *calce_compile(const char *pattern, size_t length, const calce_options *options,
                           calce_error *error);

/* Compiles the alternation of `count` patterns; a match tells which one it belongs to. */
calce_regex *calce_compile_set(const calce_pattern *patterns, size_t count,
                               const calce_options *options, calce_error *error);

/* Free the regex's matchers first. NULL is ignored. */
void calce_regex_free(calce_regex *regex);

/* Writes the pattern that matches the text alone, with a terminator, and returns its length. If
 * that is not less than `size`, it writes an empty string; 2 * length + 1 bytes always suffice. An
 * unknown syntax gets CALCE_NONE. */
size_t calce_escape(calce_syntax syntax, const char *text, size_t length, char *pattern,
                    size_t size);

size_t calce_pattern_count(const calce_regex *regex);

/* The number of groups in a pattern, the whole match not included. */
size_t calce_group_count(const calce_regex *regex, size_t pattern);

/* The name of a group, counted from 1, or NULL if it has none. The regex owns it. */
const char *calce_group_name(const calce_regex *regex, size_t pattern, size_t group);

/* The number of the group with this name, or CALCE_NONE. */
size_t calce_group_index(const calce_regex *regex, size_t pattern, const char *name);

/* Characters in the shortest word of any pattern, or CALCE_NONE when there is no word. */
size_t calce_min_length(const calce_regex *regex);

/* No match has more characters, its insertions included. CALCE_NONE when there is no bound. */
size_t calce_max_match_length(const calce_regex *regex);

/* No match costs more: the option `max_cost`, plus what the patterns' budgets can add. */
unsigned calce_max_cost(const calce_regex *regex);

/* Lines for people to read on which engine was chosen and why. The regex owns them. */
const char *calce_plan(const calce_regex *regex);

/* The options that the regex was made with, and those that they imply. They have no engine and no
 * resources, and their pairs are those that cost something, in all their cases. The regex owns
 * them.
 */
const calce_options *calce_regex_options(const calce_regex *regex);

/* Saving. A saved regex loads on any machine and in any later release, and gives the same answers.
 * libcalce-runtime has these functions, and all the others here that read no pattern. */

/* The same patterns and options give the same bytes. It uses the regex's resources. */
calce_status calce_save(const calce_regex *regex, calce_writer *write, void *context);

#define CALCE_AS_SAVED ((unsigned)-1)

/* What can be chosen anew. Start from CALCE_LOAD_OPTIONS_INIT, which changes nothing. */
typedef struct calce_load_options {
    size_t size;
    /* CALCE_AS_SAVED, or what replaces CALCE_LINES, CALCE_NUL_LINES and CALCE_PER_PATTERN. */
    unsigned flags;
    unsigned max_cost; /* or CALCE_AS_SAVED */
    const char *engine;
    const calce_resources *resources;
} calce_load_options;

/* clang-format off */
#define CALCE_LOAD_OPTIONS_INIT \
    {sizeof(calce_load_options), CALCE_AS_SAVED, CALCE_AS_SAVED, NULL, NULL}
/* clang-format on */

/* Returns NULL and fills `error` on failure. `options` and `error` may be NULL. Any bytes are safe
 * to pass, and they are not needed afterwards. */
calce_regex *calce_load(const char *bytes, size_t length, const calce_load_options *options,
                        calce_error *error);

/* Searching */

/* All the mutable state of a search. One thread uses it at a time. */
typedef struct calce_matcher calce_matcher;

typedef struct calce_span {
    size_t start;
    size_t end;
} calce_span;

typedef struct calce_match {
    size_t start;
    size_t end;
    size_t pattern;
    unsigned cost;
} calce_match;

/* It has the regex's resources. Returns NULL when memory runs out, or when `regex` is NULL. */
calce_matcher *calce_matcher_new(const calce_regex *regex);

/* The same with resources of its own, or with malloc for NULL. Malformed ones get NULL too. */
calce_matcher *calce_matcher_new_with(const calce_regex *regex, const calce_resources *resources);

/* NULL is ignored. */
void calce_matcher_free(calce_matcher *matcher);

/* Starts the default report on a text, which must stay unchanged while the search lasts. */
void calce_begin(calce_matcher *matcher, const char *text, size_t length);

/* The `mode` of calce_begin_range: one report, to which CALCE_ANCHORED or CALCE_BEST may be added.
 */
enum {
    /* Matches that do not overlap, cheapest first, in text order. */
    CALCE_REPORT_DEFAULT = 0,
    /* For each end and pattern, the lowest cost and the leftmost start that has it. */
    CALCE_REPORT_OVERLAPPING = 1,
    /* The same without the work of finding starts: `start` is CALCE_NONE. */
    CALCE_REPORT_ENDS = 2,
    /* Each line that holds a match, without its terminator; `pattern` is CALCE_NONE and `cost` 0.
     * A line is clipped to the range. A text without lines is one line, so this is also the
     * quickest test for a match. */
    CALCE_REPORT_LINES = 3,
    /* A match starts at `from`. In the default report each next one starts where the last ended,
     * or one byte later if the best match there is an empty one. */
    CALCE_ANCHORED = 1 << 8,
    /* Only the matches of the lowest cost in the range, which is read twice for that. */
    CALCE_BEST = 1 << 9
};

/* Starts a search for matches within [from, to). Assertions still see the text around them. */
void calce_begin_range(calce_matcher *matcher, const char *text, size_t length, size_t from,
                       size_t to, unsigned mode);

/* Returns CALCE_OK with the next match, CALCE_NO_MATCH after the last one, or an error:
 * CALCE_ERROR_ARGUMENT for a bad range or mode, CALCE_ERROR_MEMORY or CALCE_ERROR_CANCELLED. An
 * error ends the search, and the matcher can begin another. */
calce_status calce_next(calce_matcher *matcher, calce_match *match);

/* Splits the text instead: after calce_begin, or calce_begin_range with the default report, this
 * gives what lies before each match, and then the rest. So n matches make n + 1 fields. */
calce_status calce_next_field(calce_matcher *matcher, calce_span *field);

/* These two begin a search of their own. They return CALCE_OK, CALCE_NO_MATCH or an error. */

/* The first match; calce_next gives the others. With NULL for `match` it only tests whether there
 * is one, which is quicker, and leaves no search. */
calce_status calce_find(calce_matcher *matcher, const char *text, size_t length,
                        calce_match *match);

/* The indexes, ascending, of the patterns that would each match by itself. The matcher owns them
 * until its next search. */
calce_status calce_which(calce_matcher *matcher, const char *text, size_t length,
                         const size_t **patterns, size_t *count);

/* Streams: a text that comes in chunks. They give the matches of the whole text, with offsets from
 * its start. After each calce_feed, and after calce_finish, call calce_next until it returns
 * CALCE_NO_MATCH; only then may the chunk change.
 *
 * The report is the default one, CALCE_REPORT_OVERLAPPING or CALCE_REPORT_ENDS. The first two hold
 * back the text that may yet be part of a match. If that passes `max_held` bytes, which CALCE_NONE
 * leaves unbounded, calce_next gives CALCE_ERROR_LIMIT. Ends alone never do. A stream
 * that outgrows a size_t gets that error too. */
void calce_begin_stream(calce_matcher *matcher, unsigned mode, size_t max_held);

/* These two return CALCE_OK, or the error that ended the stream. A call out of turn changes nothing
 * and gets CALCE_ERROR_ARGUMENT. */
calce_status calce_feed(calce_matcher *matcher, const char *chunk, size_t length);

/* Says that the text has ended. It may follow the last calce_feed at once. */
calce_status calce_finish(calce_matcher *matcher);

/* Details of a match that the current search gave, with its start. Asking for them does not disturb
 * the search. In a stream only the last match has them. Any other span is safe to pass: it gets
 * CALCE_ERROR_ARGUMENT or meaningless details.
 */

/* Where the byte at this offset of the text is now. In a stream that is good for the offsets of the
 * last match, until the next calce_next. Returns NULL if the matcher does not have the byte. */
const char *calce_text_at(const calce_matcher *matcher, size_t offset);

/* Fills `count` spans: the whole match, then group 1 and so on. A group that took no part, or that
 * the pattern lacks, gets CALCE_NONE for both offsets. */
calce_status calce_groups(calce_matcher *matcher, const calce_match *match, calce_span *groups,
                          size_t count);

typedef struct calce_alignment {
    unsigned insertions; /* characters that the text has in excess */
    unsigned deletions;  /* characters that the text lacks */
    unsigned substitutions;
    unsigned transpositions;
    /* As in SAM with the pattern as the query: an insertion is D, a deletion I, a transposition 2X.
     * The matcher owns it until the next calce_align. */
    const char *cigar;
} calce_alignment;

calce_status calce_align(calce_matcher *matcher, const calce_match *match,
                         calce_alignment *alignment);

/* Replacing. In a replacement $1, ${1} and ${name} stand for a group, $0 for the match, and $$ for
 * a dollar. A group that took no part is empty. Any other $, or a group that no pattern has, gets
 * CALCE_ERROR_SYNTAX. */

typedef struct calce_replaced {
    /* Terminated. The matcher owns it, until the next calce_replace or calce_expand returns. */
    const char *text;
    size_t length;
    size_t count; /* of the matches replaced */
} calce_replaced;

/* The text with its first `max_count` matches replaced, or all of them for CALCE_NONE. A text
 * without a match is no error: the result is a copy, and the count 0. */
calce_status calce_replace(calce_matcher *matcher, const char *text, size_t length,
                           const char *replacement, size_t replacement_length, size_t max_count,
                           calce_replaced *result);

/* What replaces one match of the current search. */
calce_status calce_expand(calce_matcher *matcher, const calce_match *match, const char *replacement,
                          size_t replacement_length, calce_replaced *result);

/* Tells what is wrong with a replacement, and where. `error` may be NULL. */
calce_status calce_check_replacement(const calce_regex *regex, const char *replacement,
                                     size_t length, calce_error *error);

/* About the library */

/* The name and a one-line summary of each engine, from index 0; NULL past the last. */
const char *calce_engine_name(size_t index);
const char *calce_engine_summary(size_t index);

const char *calce_status_message(calce_status status);

const char *calce_version(void);

#ifdef __cplusplus
}
#endif

#endif
