#include "cli/json.h"

#include "cli/output.h"

static void print_escaped(unsigned char byte)
{
    static const char *const short_forms[0x80] = {
        ['"'] = "\\\"", ['\\'] = "\\\\", ['\n'] = "\\n", ['\r'] = "\\r", ['\t'] = "\\t",
    };
    static const char hex_digits[] = "0123456789abcdef";
    if (byte >= 0x80) {
        output_string(REPLACEMENT_CHARACTER);
    } else if (short_forms[byte]) {
        output_string(short_forms[byte]);
    } else {
        output_string("\\u00");
        output_byte(hex_digits[byte >> 4]);
        output_byte(hex_digits[byte & 0xF]);
    }
}

void json_quoted(slice text)
{
    output_byte('"');
    const char *unwritten = text.start;
    while (text.start < text.end) {
        const unsigned char byte = (unsigned char)*text.start;
        const size_t plain = byte < ' ' || byte == '"' || byte == '\\' ? 0 : character_length(text);
        text.start += plain;
        if (plain == 0) {
            output_text((slice){unwritten, text.start});
            print_escaped(byte);
            unwritten = ++text.start;
        }
    }
    output_text((slice){unwritten, text.end});
    output_byte('"');
}

static void print_key(const char *key)
{
    output_string(",\"");
    output_string(key);
    output_string("\":");
}

void json_number_member(const char *key, uint64_t value)
{
    print_key(key);
    output_number(value);
}

void json_string_member(const char *key, slice value)
{
    print_key(key);
    json_quoted(value);
}

void json_alignment_members(const calce_alignment *alignment)
{
    json_number_member("insertions", alignment->insertions);
    json_number_member("deletions", alignment->deletions);
    json_number_member("substitutions", alignment->substitutions);
    json_number_member("transpositions", alignment->transpositions);
    json_string_member("cigar", slice_of(alignment->cigar));
}

static void print_span(calce_span span, uint64_t base)
{
    if (span.start == CALCE_NONE) {
        output_string("null");
        return;
    }
    output_byte('[');
    output_number(base + span.start);
    output_byte(',');
    output_number(base + span.end);
    output_byte(']');
}

void json_spans_member(const char *key, const calce_span *spans, size_t count, uint64_t base)
{
    print_key(key);
    output_byte('[');
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            output_byte(',');
        print_span(spans[i], base);
    }
    output_byte(']');
}
