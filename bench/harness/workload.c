/* Reads the protocol: a series of `key:length:value` items, each followed by a newline. */
#include "bench/harness/workload.h"

#include "bench/harness/exit.h"
#include "support/compiler.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef enum key {
    KEY_NAME,
    KEY_MODEL,
    KEY_PATTERN,
    KEY_HAYSTACK,
    KEY_CASELESS,
    KEY_UNICODE,
    KEY_ERRORS,
    KEY_DISTANCE,
    KEY_RUNS,
    KEY_TIME,
    KEY_WARM_UP_RUNS,
    KEY_WARM_UP_TIME
} key;

static const char *const key_names[] = {
    [KEY_NAME] = "name",
    [KEY_MODEL] = "model",
    [KEY_PATTERN] = "pattern",
    [KEY_HAYSTACK] = "haystack",
    [KEY_CASELESS] = "case-insensitive",
    [KEY_UNICODE] = "unicode",
    [KEY_ERRORS] = "errors",
    [KEY_DISTANCE] = "distance",
    [KEY_RUNS] = "max-iters",
    [KEY_TIME] = "max-time",
    [KEY_WARM_UP_RUNS] = "max-warmup-iters",
    [KEY_WARM_UP_TIME] = "max-warmup-time",
};

static const char *const model_names[] = {
    [MODEL_COMPILE] = "compile",
    [MODEL_COUNT] = "count",
    [MODEL_COUNT_SPANS] = "count-spans",
    [MODEL_COUNT_CAPTURES] = "count-captures",
    [MODEL_COUNT_ENDS] = "count-ends",
    [MODEL_COUNT_LINES] = "count-lines",
    [MODEL_GREP] = "grep",
    [MODEL_GREP_CAPTURES] = "grep-captures",
};

static const char *const distance_names[] = {
    [DISTANCE_LEVENSHTEIN] = "levenshtein",
    [DISTANCE_HAMMING] = "hamming",
    [DISTANCE_DAMERAU] = "damerau",
    [DISTANCE_INDEL] = "indel",
};

static const char *const truth_names[] = {"false", "true"};

/* Longer than any key or number; also the most of a value that a message quotes. */
enum { FIELD_LIMIT = 32 };

static int quoted_length(text value)
{
    return (int)min_size(value.length, FIELD_LIMIT);
}

static size_t parse_choice(const char *what, text value, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (strlen(names[i]) == value.length && memcmp(names[i], value.bytes, value.length) == 0)
            return i;
    die("unknown %s '%.*s'; see --help", what, quoted_length(value), value.bytes);
}

static bool parse_truth(text value)
{
    return parse_choice("truth value", value, truth_names, COUNT_OF(truth_names)) == 1;
}

static uint64_t parse_number(const char *what, text value, uint64_t limit)
{
    uint64_t number = 0;
    bool valid = value.length > 0;
    for (size_t i = 0; valid && i < value.length; i++) {
        unsigned digit = (unsigned)(value.bytes[i] - '0');
        valid = digit <= 9 && number <= (limit - digit) / 10;
        number = number * 10 + digit;
    }
    if (!valid)
        die("%s must be a number from 0 to %" PRIu64 ", not '%.*s'", what, limit,
            quoted_length(value), value.bytes);
    return number;
}

static bool at_end(FILE *input)
{
    int next = getc(input);
    if (ferror(input))
        die("cannot read the input");
    return ungetc(next, input) == EOF;
}

static text read_field(FILE *input, const char *what, char buffer[static FIELD_LIMIT])
{
    text field = {buffer, 0};
    for (int next; (next = getc(input)) != ':'; buffer[field.length++] = (char)next)
        if (next == EOF || next == '\n' || field.length == FIELD_LIMIT)
            die("no ':' after the %s '%.*s'; an item is key:length:value", what,
                quoted_length(field), buffer);
    return field;
}

static text read_value(FILE *input, key item)
{
    char buffer[FIELD_LIMIT];
    size_t length = (size_t)parse_number("a length", read_field(input, "length", buffer), INT_MAX);
    char *bytes = allocate(length + 1, 1);
    if (fread(bytes, 1, length, input) != length)
        die("the input ends within the %zu bytes of '%s'", length, key_names[item]);
    if (getc(input) != '\n')
        die("no newline after the %zu bytes of '%s'", length, key_names[item]);
    return (text){bytes, length};
}

static void free_text(text owned)
{
    free((void *)owned.bytes);
}

static void add_pattern(workload *work, text pattern)
{
    work->patterns = need(realloc(work->patterns, (work->pattern_count + 1) * sizeof pattern));
    work->patterns[work->pattern_count++] = pattern;
}

/* Takes the value over. */
static void store(workload *work, key item, text value)
{
    const char *name = key_names[item];
    switch (item) {
    case KEY_PATTERN:
        add_pattern(work, value);
        return;
    case KEY_HAYSTACK:
        work->haystack = value;
        return;
    case KEY_NAME:
        break;
    case KEY_MODEL:
        work->model = (model)parse_choice(name, value, model_names, COUNT_OF(model_names));
        break;
    case KEY_CASELESS:
        work->caseless = parse_truth(value);
        break;
    case KEY_UNICODE:
        work->unicode = parse_truth(value);
        break;
    case KEY_ERRORS:
        work->errors = (unsigned)parse_number(name, value, INT_MAX);
        break;
    case KEY_DISTANCE:
        work->distance =
            (distance)parse_choice(name, value, distance_names, COUNT_OF(distance_names));
        break;
    case KEY_RUNS:
        work->measured.runs = parse_number(name, value, UINT64_MAX);
        break;
    case KEY_TIME:
        work->measured.nanoseconds = parse_number(name, value, UINT64_MAX);
        break;
    case KEY_WARM_UP_RUNS:
        work->warm_up.runs = parse_number(name, value, UINT64_MAX);
        break;
    case KEY_WARM_UP_TIME:
        work->warm_up.nanoseconds = parse_number(name, value, UINT64_MAX);
        break;
    }
    free_text(value);
}

workload read_workload(FILE *input)
{
    workload work = {.warm_up = {0, UINT64_MAX}, .measured = {1, UINT64_MAX}};
    bool seen[COUNT_OF(key_names)] = {false};
    while (!at_end(input)) {
        char buffer[FIELD_LIMIT];
        text name = read_field(input, "key", buffer);
        key item = (key)parse_choice("key", name, key_names, COUNT_OF(key_names));
        if (seen[item] && item != KEY_PATTERN)
            die("'%s' is given twice", key_names[item]);
        seen[item] = true;
        store(&work, item, read_value(input, item));
    }

    static const key required[] = {KEY_MODEL, KEY_PATTERN, KEY_HAYSTACK};
    for (size_t i = 0; i < COUNT_OF(required); i++)
        if (!seen[required[i]])
            die("the input has no '%s'; see --help", key_names[required[i]]);
    return work;
}

void free_workload(workload *work)
{
    for (size_t i = 0; i < work->pattern_count; i++)
        free_text(work->patterns[i]);
    free(work->patterns);
    free_text(work->haystack);
}
