#include "tests/parser/parsing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static failure on_failure;
static arena memory = {.on_failure = &on_failure};

typedef struct request {
    const char *pattern;
    size_t length;
    parse_options options;
    parsed_pattern parsed;
} request;

static void run(void *argument)
{
    request *job = argument;
    /* An exact copy lets a sanitizer see a read past the end. */
    const char *pattern = arena_copy(&memory, job->pattern, job->length, 1);
    job->parsed = parse_pattern(&memory, pattern, job->length, job->options);
}

outcome parse_bytes(const char *pattern, size_t length, parse_options options)
{
    arena_release(&memory);
    request job = {.pattern = pattern, .length = length, .options = options};
    attempt(&on_failure, run, &job);
    return (outcome){job.parsed, on_failure.error};
}

parsed_pattern parse_valid(const char *pattern, parse_options options)
{
    const outcome result = parse_bytes(pattern, strlen(pattern), options);
    if (result.error.code != CALCE_OK)
        print_error("%.80s: %s\n", pattern, result.error.message);
    assert_int_equal(result.error.code, CALCE_OK);
    return result.parsed;
}

int release_tree(void **state)
{
    (void)state;
    arena_release(&memory);
    return 0;
}

#define PRINT(...) assert_true(fprintf(out, __VA_ARGS__) >= 0)

static void print_character(FILE *out, uint32_t character)
{
    PRINT(character > ' ' && character <= '~' ? "%c" : "%02X", character);
}

static void print_set(FILE *out, charset set)
{
    const bool bare = charset_size(set) == 1;
    PRINT("%s", bare ? "" : "[");
    for (size_t i = 0; i < set.count; i++) {
        PRINT("%s", i > 0 ? " " : "");
        print_character(out, set.ranges[i].first);
        if (set.ranges[i].last != set.ranges[i].first) {
            PRINT("-");
            print_character(out, set.ranges[i].last);
        }
    }
    PRINT("%s", bare ? "" : "]");
}

static void print_assertion(FILE *out, assertion condition)
{
    static const char *const names[] = {"start", "end", "^",     "$",     "crlf^",  "crlf$",
                                        "b",     "B",   "begin", "close", "before", "after"};
    const bool ascii = condition >= ASSERT_ASCII_WORD_BOUNDARY;
    const int twin = ASSERT_ASCII_WORD_BOUNDARY - ASSERT_WORD_BOUNDARY;
    PRINT("<%s%s>", ascii ? "ascii " : "", names[(int)condition - (ascii ? twin : 0)]);
}

static void print_tree(FILE *out, const node *tree)
{
    switch (tree->kind) {
    case NODE_EMPTY:
        PRINT("<empty>");
        break;
    case NODE_SET:
        print_set(out, tree->set);
        break;
    case NODE_ASSERTION:
        print_assertion(out, tree->condition);
        break;
    case NODE_CONCAT:
    case NODE_UNION:
        for (uint32_t i = 0; i < tree->child_count; i++) {
            PRINT("%s", i == 0 ? "(" : tree->kind == NODE_UNION ? "|" : " ");
            print_tree(out, tree->children[i]);
        }
        PRINT(")");
        break;
    case NODE_REPEAT:
        print_tree(out, tree->children[0]);
        PRINT("{%u,", tree->repeat.min);
        if (tree->repeat.max != UNBOUNDED)
            PRINT("%u", tree->repeat.max);
        PRINT("}%s", tree->repeat.lazy ? "?" : "");
        break;
    case NODE_BUDGET:
        print_tree(out, tree->children[0]);
        PRINT("{i%u d%u s%u}", budget_allows(tree->budget, EDIT_INSERTION),
              budget_allows(tree->budget, EDIT_DELETION),
              budget_allows(tree->budget, EDIT_SUBSTITUTION));
        break;
    case NODE_GROUP:
        PRINT("%u:", tree->group);
        print_tree(out, tree->children[0]);
        break;
    }
}

void check_trees(parse_options options, const tree_case *cases, size_t count)
{
    size_t wrong = 0;
    for (const tree_case *each = cases; each < cases + count; each++) {
        char *printed = NULL;
        size_t length = 0;
        FILE *out = open_memstream(&printed, &length);
        assert_non_null(out);
        print_tree(out, parse_valid(each->pattern, options).root);
        assert_int_equal(fclose(out), 0);
        if (strcmp(printed, each->tree) != 0) {
            print_error("%s gave %s, not %s\n", each->pattern, printed, each->tree);
            wrong++;
        }
        free(printed);
    }
    assert_int_equal(wrong, 0);
}

void check_errors(parse_options options, calce_status code, const error_case *cases, size_t count)
{
    size_t wrong = 0;
    for (const error_case *each = cases; each < cases + count; each++) {
        const calce_error error = parse_bytes(each->pattern, strlen(each->pattern), options).error;
        if (error.code != code || error.position != each->position ||
            !strstr(error.message, each->words)) {
            print_error("%.80s gave status %d at %zu: %s\n", each->pattern, error.code,
                        error.position, error.message);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

uint32_t random_below(uint32_t bound)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(state >> 33) % bound;
}
