/* calce lexer --run: the tokens of a file, with no C compiler. */
#include "cli/lexer/spec_file.h"

#include "cli/automaton/shown.h"
#include "cli/json.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/reader.h"

#include <stdlib.h>

static void print_text(slice text)
{
    output_byte('"');
    while (text.start < text.end) {
        const shown_character next = show_character(text, false);
        if (!next.escaped && (next.code == '"' || next.code == '\\'))
            output_byte('\\');
        output_string(next.form);
        text.start += next.length;
    }
    output_byte('"');
}

static void print_plain(const spec_file *file, calce_match token, slice text)
{
    if (token.pattern == CALCE_NONE)
        output_byte('-');
    else
        output_number(file->about->rules[token.pattern].line);
    output_byte('\t');
    output_number(token.start);
    output_string("..");
    output_number(token.end);
    output_byte('\t');
    print_text(text);
    if (token.cost > 0) {
        output_string("\tcost ");
        output_number(token.cost);
    }
}

static void print_json(const spec_file *file, calce_match token, slice text)
{
    output_string("{\"rule\":");
    if (token.pattern == CALCE_NONE) {
        output_string("null,\"rule_line\":null");
    } else {
        output_number(token.pattern + 1);
        json_number_member("rule_line", file->about->rules[token.pattern].line);
    }
    json_number_member("start", token.start);
    json_number_member("end", token.end);
    json_string_member("text", text);
    json_number_member("cost", token.cost);
    output_byte('}');
}

void run_lexer(const spec_file *file, const char *operand, bool json)
{
    slice text;
    char *memory = read_file(operand, &text);
    text.start = memory; /* a scanner sees the byte-order mark */
    calce_tokenizer *tokenizer = calce_tokenizer_new(file->lexer);
    require(tokenizer ? CALCE_OK : CALCE_ERROR_MEMORY);
    calce_tokenizer_begin(tokenizer, text.start, length_of(text));
    bool *warned = zeros(file->about->rule_count + 1, sizeof *warned);
    calce_match token;
    calce_status status;
    while ((status = calce_tokenizer_next(tokenizer, &token)) == CALCE_OK) {
        const slice spelling = slice_at(text.start + token.start, token.end - token.start);
        (json ? print_json : print_plain)(file, token, spelling);
        output_line_end('\n');
        if (token.pattern == CALCE_NONE || file->about->rules[token.pattern].followed ||
            warned[token.pattern])
            continue;
        warned[token.pattern] = true;
        complain("%s:%zu: warning: --run cannot follow what this action does to the input or the "
                 "start condition; after offset %zu the scanner may give other tokens",
                 file->name, file->about->rules[token.pattern].line, token.end);
    }
    free(warned);
    calce_tokenizer_free(tokenizer);
    free(memory);
    if (status == CALCE_ERROR_LIMIT)
        die("%s:%zu: at offset %zu of %s this rule %s", file->name,
            file->about->rules[token.pattern].line, token.start, input_name(operand),
            token.start == token.end
                ? "gives empty tokens for ever, or pops the empty stack of start conditions"
                : "pops the empty stack of start conditions");
    require(status);
}
