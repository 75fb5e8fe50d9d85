#include "generate/text/parts.h"

#include <string.h>

enum { DEEPEST_CONDITION = 16 };

typedef enum branch {
    BRANCH_FOREIGN, /* of a condition that the compiler decides */
    BRANCH_TAKEN,
    BRANCH_AWAITED, /* none has been taken yet */
    BRANCH_PASSED
} branch;

typedef struct conditions {
    branch open[DEEPEST_CONDITION];
    size_t depth;
} conditions;

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool is_word_byte(char byte)
{
    return byte == '_' || (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
           (byte >= 'A' && byte <= 'Z');
}

void c_renamed(c_writer *out, const char *code, size_t length, const part_setting *setting)
{
    for (size_t at = 0; at < length;) {
        const renaming *found = NULL;
        if (at == 0 || !is_word_byte(code[at - 1]))
            for (size_t i = 0; !found && i < setting->renaming_count; i++) {
                const size_t needed = strlen(setting->renamings[i].from);
                if (needed <= length - at &&
                    memcmp(code + at, setting->renamings[i].from, needed) == 0)
                    found = &setting->renamings[i];
            }
        c_verbatim(out, found ? found->to : code + at, found ? strlen(found->to) : 1);
        at += found ? strlen(found->from) : 1;
    }
}

static bool is_enabled(const c_writer *out, const part_setting *setting, const char *name)
{
    for (const feature *known = setting->features;
         known < setting->features + setting->feature_count; known++)
        if (starts_with(name, known->name) && !is_word_byte(name[strlen(known->name)]))
            return known->enabled;
    fail(out->memory->on_failure, CALCE_ERROR_ARGUMENT, CALCE_NONE,
         "a part of the generated code names an unknown feature: %.*s", (int)strcspn(name, " \n"),
         name);
}

static branch decide(const c_writer *out, const part_setting *setting, const char *condition)
{
    for (bool holds = true;; condition += strlen(" && ")) {
        const bool negated = *condition == '!';
        holds = is_enabled(out, setting, condition + negated) != negated && holds;
        condition += strcspn(condition, " \n");
        if (starts_with(condition, " && "))
            continue;
        if (holds || !starts_with(condition, " || "))
            return holds ? BRANCH_TAKEN : BRANCH_AWAITED;
        holds = true;
    }
}

/* Returns whether the line is one of the directives that are decided here. */
static bool follow_directive(const c_writer *out, const part_setting *setting, conditions *nest,
                             const char *line)
{
    if (starts_with(line, "#if") && nest->depth < DEEPEST_CONDITION) {
        const bool ours = starts_with(line, "#if WITH_") || starts_with(line, "#if !WITH_");
        nest->open[nest->depth++] =
            ours ? decide(out, setting, line + strlen("#if ")) : BRANCH_FOREIGN;
        return ours;
    }
    if (nest->depth == 0)
        return false;
    if (starts_with(line, "#endif"))
        return nest->open[--nest->depth] != BRANCH_FOREIGN;
    branch *inner = &nest->open[nest->depth - 1];
    if (!starts_with(line, "#el") || *inner == BRANCH_FOREIGN)
        return false;
    if (*inner != BRANCH_AWAITED)
        *inner = BRANCH_PASSED;
    else if (starts_with(line, "#else"))
        *inner = BRANCH_TAKEN;
    else
        *inner = decide(out, setting, line + strlen("#elif "));
    return true;
}

static bool is_wanted(const conditions *nest, const char *line)
{
    for (size_t i = 0; i < nest->depth; i++)
        if (nest->open[i] == BRANCH_AWAITED || nest->open[i] == BRANCH_PASSED)
            return false;
    line += strspn(line, " ");
    return !starts_with(line, "/* NOLINT") && !starts_with(line, "/* clang-format");
}

static bool follows_empty_line(const c_writer *out)
{
    return out->text.count < 2 || memcmp(out->text.items + out->text.count - 2, "\n\n", 2) == 0;
}

void c_part(c_writer *out, const unsigned char *part, const part_setting *setting)
{
    conditions nest = {0};
    const char *preamble_end = strstr((const char *)part, "\n\n");
    for (const char *line = preamble_end ? preamble_end + 1 : ""; *line;) {
        size_t length = strcspn(line, "\n");
        length += line[length] == '\n';
        if (!follow_directive(out, setting, &nest, line) && is_wanted(&nest, line) &&
            !(*line == '\n' && follows_empty_line(out)))
            c_renamed(out, line, length, setting);
        line += length;
    }
}
