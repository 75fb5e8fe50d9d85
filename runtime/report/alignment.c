/* The edits of a match, counted and spelt as a CIGAR string. */
#include "runtime/report/trace.h"

#include <stdio.h>

enum { RUN_SIZE = 24 }; /* a count, a letter and the terminator */

typedef struct cigar_writer {
    char *end;
    char operation;
    size_t length;
} cigar_writer;

static void flush_run(cigar_writer *out)
{
    *out->end = '\0';
    if (out->length > 0)
        out->end += snprintf(out->end, RUN_SIZE, "%zu%c", out->length, out->operation);
    out->length = 0;
}

static void write_run(cigar_writer *out, char operation, size_t length)
{
    if (length == 0)
        return;
    if (operation != out->operation)
        flush_run(out);
    out->operation = operation;
    out->length += length;
}

static size_t after_character(const calce_matcher *matcher, size_t at)
{
    return at + character_at(&matcher->compiled->symbols, &matcher->input, at).length;
}

static size_t count_characters(const calce_matcher *matcher, size_t from, size_t to)
{
    size_t count = 0;
    for (; from < to; from = after_character(matcher, from))
        count++;
    return count;
}

static void allocate_cigar(void *argument)
{
    calce_matcher *matcher = argument;
    LIST_ENSURE(&matcher->home, matcher->cigar, matcher->cigar.count);
}

calce_status calce_align(calce_matcher *matcher, const calce_match *match,
                         calce_alignment *alignment)
{
    static const struct {
        char operation;
        uint8_t length;
        uint8_t characters_read;
    } spellings[EDIT_KINDS] = {
        [EDIT_SUBSTITUTION] = {'X', 1, 1},
        [EDIT_TRANSPOSITION] = {'X', 2, 2},
        [EDIT_INSERTION] = {'D', 1, 1},
        [EDIT_DELETION] = {'I', 1, 0},
    };
    calce_match local = *match;
    if (!localize(matcher, &local))
        return CALCE_ERROR_ARGUMENT;
    path best = {0};
    const calce_status status = local.cost > 0 ? trace_match(matcher, &local, 0, &best) : CALCE_OK;
    if (status != CALCE_OK)
        return status;
    matcher->cigar.count = (2 * best.edit_count + 2) * RUN_SIZE;
    if (!attempt(&matcher->on_failure, allocate_cigar, matcher))
        return matcher->on_failure.error.code;

    cigar_writer out = {.end = matcher->cigar.items};
    unsigned counts[EDIT_KINDS] = {0};
    size_t at = local.start;
    for (size_t i = 0; i < best.edit_count; i++) {
        const edit_kind kind = best.edits[i].kind;
        write_run(&out, '=', count_characters(matcher, at, best.edits[i].position));
        write_run(&out, spellings[kind].operation, spellings[kind].length);
        at = best.edits[i].position;
        for (size_t read = 0; read < spellings[kind].characters_read; read++)
            at = after_character(matcher, at);
        counts[kind]++;
    }
    write_run(&out, '=', count_characters(matcher, at, local.end));
    flush_run(&out);
    *alignment =
        (calce_alignment){counts[EDIT_INSERTION], counts[EDIT_DELETION], counts[EDIT_SUBSTITUTION],
                          counts[EDIT_TRANSPOSITION], matcher->cigar.items};
    return CALCE_OK;
}
