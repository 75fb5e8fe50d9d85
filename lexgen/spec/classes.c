/* Characters and classes in Flex's syntax. */
#include "lexgen/spec/pattern.h"

#include "support/utf8.h"

static bool is_utf8(const pattern_reader *reader)
{
    return reader->in->file->set.utf8;
}

static class_mode mode_of(const pattern_reader *reader)
{
    return (class_mode){is_utf8(reader) ? REPERTOIRE_UNICODE : REPERTOIRE_BYTES,
                        reader->flags.caseless};
}

static lexeme peek_member(const pattern_reader *reader)
{
    return scan_member(reader->source.cursor, is_utf8(reader));
}

static uint32_t take_literal(pattern_reader *reader, const char *at)
{
    utf8_character found = {(uint8_t)*at, 1};
    if (is_utf8(reader))
        found = utf8_decode((const uint8_t *)at, strnlen(at, UTF8_MAX_LENGTH));
    if (found.code_point == INVALID_CODE_POINT)
        BAD_PATTERN(reader, place_of(reader, at),
                    "the pattern is not valid UTF-8 at the byte 0x%02X; convert the file to UTF-8",
                    (uint8_t)*at);
    reader->source.cursor = at + found.length;
    return found.code_point;
}

static uint32_t take_number(pattern_reader *reader, lexeme found, size_t prefix, uint32_t base)
{
    static const char digits[] = "0123456789abcdef";
    const uint32_t last = is_utf8(reader) ? LAST_CODE_POINT : LAST_BYTE;
    uint32_t value = 0;
    for (const char *at = found.start + prefix; at < found.end && value <= last; at++)
        if (*at != '{' && *at != '}')
            value = value * base + (uint32_t)(strchr(digits, *at | ('a' - 'A')) - digits);
    if (value > last || (value >= FIRST_SURROGATE && value <= LAST_SURROGATE))
        BAD_PATTERN(reader, place_of(reader, found.start), "%.*s is not a %s", QUOTED(found),
                    is_utf8(reader) ? "character" : "byte");
    reader->source.cursor = found.end;
    return value;
}

static uint32_t take_character(pattern_reader *reader)
{
    static const char letters[] = "abfnrtv";
    static const char controls[] = "\a\b\f\n\r\t\v";
    const lexeme found = peek_member(reader);
    switch (found.kind) {
    case LEX_OCTAL:
        return take_number(reader, found, 1, 8);
    case LEX_HEXADECIMAL:
    case LEX_CODE_POINT:
        return take_number(reader, found, 2, 16);
    case LEX_PROPERTY:
    case LEX_ESCAPE: {
        const char *letter = strchr(letters, found.start[1]);
        const uint32_t itself = take_literal(reader, found.start + 1);
        return letter ? (uint32_t)controls[letter - letters] : itself;
    }
    default:
        return take_literal(reader, found.start);
    }
}

static charset named_class(pattern_reader *reader, lexeme found)
{
    const bool is_posix = found.kind == LEX_POSIX_CLASS;
    lexeme name = {LEX_NAME, found.start + 2, found.end - (is_posix ? 2 : 0)};
    if (*name.start == '{')
        name = (lexeme){LEX_NAME, name.start + 1, name.end - 1};
    const bool negated = (*name.start == '^') != (found.start[1] == 'P');
    name.start += *name.start == '^';
    const named_set named = is_posix ? unicode_posix_class(name.start, size_of(name), true)
                                     : unicode_property(name.start, size_of(name));
    if (!named.found)
        BAD_PATTERN(reader, place_of(reader, found.start), "%.*s is not a known %s", QUOTED(found),
                    is_posix ? "class" : "Unicode property");
    reader->source.cursor = found.end;
    const charset set = class_of_name(&reader->classes, named, mode_of(reader));
    return negated ? class_negation(&reader->classes, set, mode_of(reader)) : set;
}

static charset class_of_range(pattern_reader *reader, uint32_t first, uint32_t last)
{
    char_range *range = ARENA_RESERVE(reader->in->memory, char_range, 1);
    *range = (char_range){first, last};
    return class_of_ranges(&reader->classes, range, 1, mode_of(reader));
}

charset read_member(pattern_reader *reader, bool quoted)
{
    const lexeme found = peek_member(reader);
    if (found.kind == LEX_PROPERTY && !quoted)
        return named_class(reader, found);
    const uint32_t character = take_character(reader);
    return class_of_range(reader, character, character);
}

static bool names_a_class(lexeme found)
{
    return found.kind == LEX_POSIX_CLASS || found.kind == LEX_PROPERTY;
}

static bool ends_line(lexeme found)
{
    return found.kind == LEX_END || found.kind == LEX_NEWLINE;
}

static charset read_range(pattern_reader *reader)
{
    const char *start = reader->source.cursor;
    const uint32_t first = take_character(reader);
    const char *dash = reader->source.cursor;
    if (*dash != '-' || dash[1] == ']' || ends_line(scan_member(dash + 1, false)))
        return class_of_range(reader, first, first);
    reader->source.cursor++;
    if (names_a_class(peek_member(reader)))
        BAD_PATTERN(reader, place_of(reader, dash), "a range cannot end in a class; write \\-");
    const uint32_t last = take_character(reader);
    if (last < first)
        BAD_PATTERN(reader, place_of(reader, start), "this range runs backwards");
    return class_of_range(reader, first, last);
}

charset read_class(pattern_reader *reader)
{
    const char *opening = reader->source.cursor;
    const bool negated = opening[1] == '^';
    reader->source.cursor += negated ? 2 : 1;
    charset set = {0};
    do {
        const lexeme found = peek_member(reader);
        if (ends_line(found))
            BAD_PATTERN(reader, place_of(reader, opening), "this class lacks its ]");
        const charset more = names_a_class(found) ? named_class(reader, found) : read_range(reader);
        set = class_combination(&reader->classes, set, SET_UNION, more);
    } while (*reader->source.cursor != ']');
    reader->source.cursor++;
    return negated ? class_negation(&reader->classes, set, mode_of(reader)) : set;
}

charset dot_class(pattern_reader *reader)
{
    const charset left_out =
        reader->flags.dot_all ? (charset){0} : class_of_range(reader, '\n', '\n');
    return class_negation(&reader->classes, left_out, mode_of(reader));
}
