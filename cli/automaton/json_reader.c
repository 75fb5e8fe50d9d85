#include "cli/automaton/json.h"

#include "cli/automaton/limit.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/writing.h"
#include "cli/message.h"
#include "cli/reader.h"

#include <jansson.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* A path to a value, such as edges[3][1]. */
typedef struct place {
    const char *key;
    size_t depth;
    size_t indexes[4];
} place;

typedef struct description {
    const char *file;
    const json_t *root;
    calce_automaton_shape shape;
    calce_state *states;
    calce_edge *edges;
    calce_edge_kind null_label;
} description;

static place at_key(const char *key)
{
    return (place){.key = key};
}

static place within(place outer, size_t index)
{
    outer.indexes[outer.depth++] = index;
    return outer;
}

__attribute__((format(printf, 3, 4))) static _Noreturn void
refuse(const description *source, place where, const char *format, ...)
{
    char path[128], cause[512];
    size_t used = (size_t)snprintf(path, sizeof path, "%s", where.key);
    for (size_t i = 0; i < where.depth; i++)
        used += (size_t)snprintf(path + used, sizeof path - used, "[%zu]", where.indexes[i]);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    die("%s: %s: %s", source->file, path, cause);
}

/* For a message: the start of any text, made printable. Valid until the next call. */
static const char *printable(const char *text)
{
    enum { WIDTH = 100 };
    static char result[4 * WIDTH + sizeof "…"];
    gatherer shown;
    put_shown(start_gathering(&shown), slice_of(text));
    const slice start = clipped(finish_gathering(&shown), WIDTH);
    (void)snprintf(result, sizeof result, "%.*s%s", (int)length_of(start), start.start,
                   *start.end ? "…" : "");
    free(shown.string);
    return result;
}

static _Noreturn void expected(const description *source, place where, const char *what,
                               const json_t *found)
{
    if (!found)
        refuse(source, where, "this key is missing; give it %s", what);
    char *text = json_dumps(found, JSON_COMPACT | JSON_ENCODE_ANY);
    const char *shown = printable(text ? text : "");
    free(text);
    refuse(source, where, "expected %s, not %s", what, shown);
}

static uint64_t read_number(const description *source, place where, const json_t *value,
                            const char *what)
{
    if (!json_is_integer(value) || json_integer_value(value) < 0)
        expected(source, where, what, value);
    return (uint64_t)json_integer_value(value);
}

static size_t read_state(const description *source, place where, const json_t *value)
{
    const uint64_t state = read_number(source, where, value, "the number of a state");
    if (state >= source->shape.state_count)
        refuse(source, where, "there is no state %ju: \"states\" is %zu, and they count from 0",
               (uintmax_t)state, source->shape.state_count);
    return (size_t)state;
}

static bool read_switch(const description *source, const char *key)
{
    const json_t *value = json_object_get(source->root, key);
    if (value && !json_is_boolean(value))
        expected(source, at_key(key), "true or false", value);
    return json_is_true(value);
}

static const json_t *read_list(const description *source, const char *key, const char *what)
{
    const json_t *list = json_object_get(source->root, key);
    if (!json_is_array(list))
        expected(source, at_key(key), what, list);
    return list;
}

static uint32_t read_code(const description *source, place where, const json_t *value)
{
    const uint64_t code = read_number(source, where, value, "a code point, such as 97 for a");
    const unsigned last = source->shape.bytes ? LAST_BYTE : LAST_CODE_POINT;
    if (code > last)
        refuse(source, where, "%ju is past the last %s, %u", (uintmax_t)code,
               source->shape.bytes ? "byte" : "code point", last);
    return (uint32_t)code;
}

static calce_range read_range(const description *source, place where, const json_t *value)
{
    if (json_array_size(value) != 2)
        expected(source, where, "a range [low,high], in a list such as [[97,122]]", value);
    const uint32_t first = read_code(source, within(where, 0), json_array_get(value, 0));
    const uint32_t last = read_code(source, within(where, 1), json_array_get(value, 1));
    if (first > last)
        refuse(source, where, "the range runs backwards; write [%u,%u]", (unsigned)last,
               (unsigned)first);
    if (first >= 0xD800 && last <= 0xDFFF)
        refuse(source, where, "these are surrogates, which no text holds; give code points");
    return (calce_range){first, last};
}

static calce_set read_set(const description *source, place where, const json_t *value,
                          const char *what)
{
    const size_t count = json_array_size(value);
    if (count == 0)
        expected(source, where, what, value);
    calce_range *ranges = resize(NULL, count, sizeof *ranges);
    for (size_t i = 0; i < count; i++)
        ranges[i] = read_range(source, within(where, i), json_array_get(value, i));
    return (calce_set){ranges, count};
}

static bool overlap(calce_set one, calce_set other)
{
    for (const calce_range *a = one.ranges; a < one.ranges + one.count; a++)
        for (const calce_range *b = other.ranges; b < other.ranges + other.count; b++)
            if (a->first <= b->last && b->first <= a->last)
                return true;
    return false;
}

static calce_edge read_edge(const description *source, place where, const json_t *value)
{
    if (json_array_size(value) != 3)
        expected(source, where, "an edge [from,label,to]", value);
    calce_edge edge = {.kind = source->null_label};
    edge.from = read_state(source, within(where, 0), json_array_get(value, 0));
    edge.to = read_state(source, within(where, 2), json_array_get(value, 2));
    const json_t *label = json_array_get(value, 1);
    if (!json_is_null(label)) {
        edge.kind = CALCE_EDGE_SET;
        edge.set = read_set(source, within(where, 1), label,
                            "null for ε, or ranges of code points such as [[97,97]] for a");
        if (source->shape.alphabet.count > 0 && !overlap(edge.set, source->shape.alphabet))
            refuse(source, within(where, 1), "none of these characters is in the alphabet");
    }
    return edge;
}

static void mark_states(description *source, bool final)
{
    const char *key = final ? "final" : "initial";
    const json_t *list = read_list(source, key, "a list of states, such as [0]");
    for (size_t i = 0; i < json_array_size(list); i++) {
        const size_t state = read_state(source, within(at_key(key), i), json_array_get(list, i));
        *(final ? &source->states[state].final : &source->states[state].initial) = true;
    }
}

static void read_states(description *source, size_t max_states)
{
    const uint64_t count = read_number(
        source, at_key("states"), json_object_get(source->root, "states"), "the number of states");
    if (count > max_states)
        refuse(source, at_key("states"),
               "%ju is past the state limit of %zu; 'calce automaton' has --max-states to raise it",
               (uintmax_t)count, max_states);
    source->shape.state_count = (size_t)count;
    source->states = resize(NULL, source->shape.state_count, sizeof(calce_state));
    for (size_t i = 0; i < count; i++)
        source->states[i] = (calce_state){.position = CALCE_NONE,
                                          .depth = CALCE_NONE,
                                          .errors = CALCE_NONE,
                                          .pattern = CALCE_NONE};
    mark_states(source, false);
    mark_states(source, true);
}

static void read_edges(description *source)
{
    const json_t *list = read_list(source, "edges", "a list of edges, such as [[0,[[97,97]],1]]");
    source->null_label = read_switch(source, "failure") ? CALCE_EDGE_FAILURE : CALCE_EDGE_EPSILON;
    source->shape.edge_count = json_array_size(list);
    source->edges = resize(NULL, source->shape.edge_count, sizeof(calce_edge));
    for (size_t i = 0; i < source->shape.edge_count; i++)
        source->edges[i] = read_edge(source, within(at_key("edges"), i), json_array_get(list, i));
}

/* A later release may add keys, so one that is unknown is not an error; but it may be misspelt. */
static void warn_of_unknown_keys(const char *file, json_t *root)
{
    static const char *const known[] = {"states",  "initial", "final",    "edges",
                                        "failure", "bytes",   "alphabet", NULL};
    for (void *at = json_object_iter(root); at; at = json_object_iter_next(root, at)) {
        const char *key = json_object_iter_key(at);
        const char *const *name = known;
        while (*name && strcmp(*name, key) != 0)
            name++;
        if (!*name)
            complain("warning: %s: the key \"%s\" has no meaning, and is ignored", file,
                     printable(key));
    }
}

static json_t *parse(const char *file, slice text)
{
    if (length_of(text) == 0)
        die("%s: it is empty; expected an automaton in JSON", file);
    if (length_of(text) >= 4 && memchr(text.start, '\0', 4))
        die("%s: this is UTF-16 or binary data; save the JSON as UTF-8", file);
    json_error_t error;
    json_t *root =
        json_loadb(text.start, length_of(text), JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &error);
    if (!root)
        die("%s:%d:%d: not valid JSON: %s", file, error.line, error.column, printable(error.text));
    if (!json_is_object(root))
        die("%s: expected an object with the keys states, initial, final and edges", file);
    return root;
}

static json_t *load(const char *operand)
{
    slice text;
    char *contents = read_file(operand, &text);
    json_t *root = parse(input_name(operand), text);
    free(contents);
    return root;
}

static void release(description *source)
{
    for (size_t i = 0; i < source->shape.edge_count; i++)
        free((void *)source->edges[i].set.ranges);
    free((void *)source->shape.alphabet.ranges);
    free(source->edges);
    free(source->states);
}

calce_automaton *read_json(const char *operand, bool bytes, const calce_automaton_options *options)
{
    json_t *root = load(operand);
    description source = {
        .file = input_name(operand), .root = root, .shape = CALCE_AUTOMATON_SHAPE_INIT};
    warn_of_unknown_keys(source.file, root);
    source.shape.bytes = read_switch(&source, "bytes") || bytes;
    read_states(&source, options->max_states);
    const json_t *alphabet = json_object_get(root, "alphabet");
    if (alphabet)
        source.shape.alphabet = read_set(&source, at_key("alphabet"), alphabet,
                                         "ranges of code points, such as [[97,122]]");
    read_edges(&source);
    json_decref(root);

    calce_error error;
    calce_automaton *machine =
        calce_automaton_new(&source.shape, source.states, source.edges, options, &error);
    release(&source);
    if (!machine)
        die("%s: %s%s", source.file, error.message, remedy_for(&error));
    return machine;
}
