#include "runtime/tasks/template.h"

#include "support/limits.h"

enum { LONGEST_QUOTE = 64 };

static size_t count_digits(const char *text, size_t length)
{
    size_t count = 0;
    while (count < length && text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

static template_part group_part(const char *text, size_t length)
{
    if (count_digits(text, length) < length)
        return (template_part){PART_NAMED_GROUP, text, length, 0};
    size_t number = 0;
    for (size_t i = 0; i < length && number <= LIMIT_GROUPS; i++)
        number = 10 * number + (size_t)(text[i] - '0');
    return (template_part){PART_NUMBERED_GROUP, text, length, number};
}

/* `rest` follows the dollar. Returns how much of it belongs to the part. */
static size_t read_reference(const template_reader *reader, const char *rest, size_t left,
                             template_part *part)
{
    const size_t digits = count_digits(rest, left);
    if (digits > 0) {
        *part = group_part(rest, digits);
        return digits;
    }
    if (left > 0 && *rest == '$') {
        *part = (template_part){PART_TEXT, rest, 1, 0};
        return 1;
    }
    if (left == 0 || *rest != '{')
        fail(reader->on_failure, CALCE_ERROR_SYNTAX, reader->position,
             "a $ in a replacement starts $1 or ${name}; write $$ for a dollar");
    const char *closing = memchr(rest, '}', left);
    if (!closing || closing == rest + 1)
        fail(reader->on_failure, CALCE_ERROR_SYNTAX, reader->position,
             "this ${ needs a group's name or number, and then }");
    *part = group_part(rest + 1, (size_t)(closing - rest) - 1);
    return part->length + 2;
}

bool next_template_part(template_reader *reader, template_part *part)
{
    if (reader->position >= reader->length)
        return false;
    const size_t left = reader->length - reader->position;
    const char *rest = reader->text + reader->position;
    if (*rest == '$') {
        reader->position += 1 + read_reference(reader, rest + 1, left - 1, part);
        return true;
    }
    const char *dollar = memchr(rest, '$', left);
    *part = (template_part){PART_TEXT, rest, dollar ? (size_t)(dollar - rest) : left, 0};
    reader->position += part->length;
    return true;
}

size_t group_of_part(const program *compiled, size_t pattern, template_part part)
{
    if (part.kind == PART_NAMED_GROUP)
        return group_named(compiled, pattern, part.text, part.length);
    return part.number <= compiled->group_counts[pattern] ? part.number : CALCE_NONE;
}

static bool some_pattern_has(const program *compiled, template_part part)
{
    if (part.kind != PART_NAMED_GROUP)
        return part.number <= compiled->most_groups;
    for (size_t pattern = 0; pattern < compiled->pattern_count; pattern++)
        if (group_of_part(compiled, pattern, part) != CALCE_NONE)
            return true;
    return false;
}

void check_template(const program *compiled, template_reader reader)
{
    if (!reader.text && reader.length > 0)
        fail(reader.on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE, "the replacement is NULL");
    size_t start = 0;
    for (template_part part; next_template_part(&reader, &part); start = reader.position)
        if (!some_pattern_has(compiled, part))
            fail(reader.on_failure, CALCE_ERROR_SYNTAX, start,
                 "the replacement asks for group '%.*s', which no pattern has",
                 (int)min_size(part.length, LONGEST_QUOTE), part.text);
}
