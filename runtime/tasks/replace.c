/* Replacing matches. */
#include "runtime/matcher.h"
#include "runtime/regex.h"
#include "runtime/tasks/template.h"

typedef struct replacing {
    calce_matcher *matcher;
    template_reader replacement;
    const calce_match *match; /* or NULL, for the matches of the search */
    size_t max_count;
    byte_buffer *out;
    size_t length;
    size_t count;
} replacing;

/* A long run is copied in slices, between which the caller may stop it. */
static void append(replacing *work, const char *text, size_t length)
{
    byte_buffer *out = work->out;
    const size_t needed = work->length + length + 1;
    if (needed > out->capacity)
        buffer_restart(out, max_size(needed, out->capacity + out->capacity / 2), out->bytes,
                       work->length);
    failure *watch = watch_of(&work->matcher->on_failure);
    for (size_t at = 0; at < length;) {
        const size_t slice = end_of_slice(watch, at, length) - at;
        toil(watch, slice);
        memcpy(out->bytes + work->length, text + at, slice);
        work->length += slice;
        at += slice;
    }
    out->bytes[work->length] = '\0';
}

static void append_span(replacing *work, size_t start, size_t end)
{
    append(work, calce_text_at(work->matcher, start), end - start);
}

static void require(const replacing *work, calce_status status)
{
    if (is_error(status))
        fail(&work->matcher->on_failure, status, CALCE_NONE, "%s", calce_status_message(status));
}

static void expand(replacing *work, const calce_match *match)
{
    calce_matcher *matcher = work->matcher;
    calce_span *groups = matcher->replacer->groups;
    size_t known = 1;
    require(work, calce_groups(matcher, match, groups, known));
    template_reader reader = work->replacement;
    for (template_part part; next_template_part(&reader, &part);) {
        if (part.kind == PART_TEXT) {
            append(work, part.text, part.length);
            continue;
        }
        const size_t group = group_of_part(matcher->compiled, match->pattern, part);
        if (group == CALCE_NONE)
            continue;
        if (group >= known) {
            known = matcher->compiled->group_counts[match->pattern] + 1;
            require(work, calce_groups(matcher, match, groups, known));
        }
        if (groups[group].start != CALCE_NONE)
            append_span(work, groups[group].start, groups[group].end);
    }
}

static void replace_matches(replacing *work)
{
    require(work, work->matcher->reporting ? CALCE_OK : work->matcher->final_status);
    size_t copied = 0;
    for (calce_match match; work->count < work->max_count; work->count++) {
        const calce_status status = next_from(work->matcher, copied, &match);
        require(work, status);
        if (status == CALCE_NO_MATCH)
            break;
        append_span(work, copied, match.start);
        expand(work, &match);
        copied = match.end;
    }
    append_span(work, copied, work->matcher->input.length);
}

static bool holds(const byte_buffer *buffer, const void *address)
{
    return (uintptr_t)address - (uintptr_t)buffer->bytes < buffer->capacity;
}

static bool is_input(const replacing *work, const byte_buffer *buffer)
{
    return holds(buffer, work->matcher->input.text) || holds(buffer, work->replacement.text);
}

static replacer *replacer_new(calce_matcher *matcher)
{
    replacer *made = ARENA_NEW(&matcher->home, replacer, 1);
    made->groups = ARENA_RESERVE(&matcher->home, calce_span, matcher->compiled->most_groups + 1);
    for (size_t i = 0; i < COUNT_OF(made->results); i++)
        made->results[i].memory.on_failure = &matcher->on_failure;
    return made;
}

/* Only the last result can be an input, so one of the two is free. */
static void choose_buffer(replacing *work)
{
    byte_buffer *results = work->matcher->replacer->results;
    for (size_t i = 0; i < 2; i++)
        if (!is_input(work, &results[i]))
            buffer_trim(&results[i]);
    work->out = &results[is_input(work, &results[0])];
    buffer_restart(work->out, 1, "", 0);
}

static void replace(void *argument)
{
    replacing *work = argument;
    check_template(work->matcher->compiled, work->replacement);
    if (!work->matcher->replacer)
        work->matcher->replacer = replacer_new(work->matcher);
    choose_buffer(work);
    append(work, "", 0);
    if (work->match) {
        expand(work, work->match);
        work->count = 1;
    } else {
        replace_matches(work);
    }
}

static calce_status finish(replacing work, calce_replaced *result)
{
    const calce_status status = status_of_attempt(&work.matcher->on_failure, replace, &work);
    *result = status == CALCE_OK
                  ? (calce_replaced){(const char *)work.out->bytes, work.length, work.count}
                  : (calce_replaced){NULL, 0, 0};
    return status;
}

calce_status calce_replace(calce_matcher *matcher, const char *text, size_t length,
                           const char *replacement, size_t replacement_length, size_t max_count,
                           calce_replaced *result)
{
    calce_begin(matcher, text, length);
    return finish(
        (replacing){.matcher = matcher,
                    .replacement = {&matcher->on_failure, replacement, replacement_length, 0},
                    .max_count = max_count},
        result);
}

calce_status calce_expand(calce_matcher *matcher, const calce_match *match, const char *replacement,
                          size_t replacement_length, calce_replaced *result)
{
    return finish(
        (replacing){.matcher = matcher,
                    .replacement = {&matcher->on_failure, replacement, replacement_length, 0},
                    .match = match},
        result);
}

typedef struct checking {
    const program *compiled;
    template_reader replacement;
} checking;

static void check(void *argument)
{
    const checking *work = argument;
    check_template(work->compiled, work->replacement);
}

calce_status calce_check_replacement(const calce_regex *regex, const char *replacement,
                                     size_t length, calce_error *error)
{
    failure on_failure = {0};
    attempt(&on_failure, check,
            &(checking){&regex->compiled, {&on_failure, replacement, length, 0}});
    if (error)
        *error = on_failure.error;
    return on_failure.error.code;
}
