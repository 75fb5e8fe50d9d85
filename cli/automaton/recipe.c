/* Carrying out a recipe. */
#include "cli/automaton/recipe.h"

#include "cli/automaton/json.h"
#include "cli/automaton/limit.h"

#include <stdlib.h>
#include <string.h>

/* Gives the operand the common settings, and its own sources. */
static void load_operand(const recipe *plan, operand *target)
{
    pattern_options *patterns = &target->patterns;
    *patterns = plan->given;
    patterns->sources = NULL;
    patterns->source_count = 0;
    if (target->kind == OPERAND_LISTED)
        for (size_t i = 0; i < plan->given.source_count; i++)
            take_pattern_option(patterns, plan->given.sources[i].is_file ? 'f' : 'e',
                                plan->given.sources[i].argument);
    else if (target->kind != OPERAND_JSON)
        take_pattern_option(patterns, target->kind == OPERAND_FILE ? 'f' : 'e', target->argument);
    /* A newline separates patterns, as in a search, but a word may hold one. */
    patterns->library.flags |= CALCE_LINES;
    load_patterns(patterns);
    patterns->library.flags &= ~(unsigned)CALCE_LINES;
}

void separate_listed_patterns(recipe *plan)
{
    plan->operand_count = plan->given.source_count;
    plan->operands = resize(plan->operands, plan->operand_count, sizeof(operand));
    for (size_t i = 0; i < plan->operand_count; i++) {
        const pattern_source *source = &plan->given.sources[i];
        plan->operands[i] = (operand){.kind = source->is_file ? OPERAND_FILE : OPERAND_PLAIN,
                                      .argument = source->argument};
    }
    plan->given.source_count = 0;
}

size_t readers_of_standard_input(const recipe *plan)
{
    size_t count = 0;
    for (size_t i = 0; i < plan->given.source_count; i++)
        count +=
            plan->given.sources[i].is_file && strcmp(plan->given.sources[i].argument, "-") == 0;
    for (size_t i = 0; i < plan->operand_count; i++) {
        const operand *each = &plan->operands[i];
        count += (each->kind == OPERAND_JSON || each->kind == OPERAND_FILE) &&
                 strcmp(each->argument, "-") == 0;
    }
    return count;
}

void load_operands(recipe *plan)
{
    if (readers_of_standard_input(plan) > 1)
        die("standard input can be read only once; put the other operand in a file");
    for (size_t i = 0; i < plan->operand_count; i++)
        load_operand(plan, &plan->operands[i]);
}

const char *construction_of(const recipe *plan)
{
    return plan->construction ? plan->construction : plan->has_option['k'] ? "errors" : "glushkov";
}

void reject_operand(const operand *source, const calce_error *error)
{
    if (*remedy_for(error))
        die_of(error);
    reject_patterns(&source->patterns, error);
}

/* The options that say how to read a pattern, without those on errors. */
static calce_options exact_options(const calce_options *given)
{
    calce_options exact = CALCE_OPTIONS_INIT;
    exact.syntax = given->syntax;
    exact.flags = given->flags;
    return exact;
}

calce_automaton *try_building(const operand *source, const char *construction,
                              calce_automaton_options options, calce_error *error)
{
    const pattern_options *patterns = &source->patterns;
    calce_options reading = patterns->library;
    if (strcmp(construction, "errors") != 0) {
        reading = exact_options(&reading);
        options.flags = 0;
    }
    return calce_automaton_build(construction, patterns->patterns, patterns->count, &reading,
                                 &options, error);
}

calce_automaton *build_operand(const recipe *plan, const operand *source, const char *construction)
{
    if (source->kind == OPERAND_JSON)
        return read_json(source->argument, plan->given.library.flags & CALCE_BYTES, &plan->options);
    calce_error error;
    calce_automaton *machine = try_building(source, construction, plan->options, &error);
    if (!machine)
        reject_operand(source, &error);
    return machine;
}

calce_expression *parse_operand(const recipe *plan, calce_error *error)
{
    const pattern_options *patterns = &plan->operands[0].patterns;
    const calce_options reading = exact_options(&patterns->library);
    calce_automaton_options options = plan->options;
    options.flags = 0;
    return calce_expression_new(patterns->patterns, patterns->count, &reading, &options, error);
}

calce_automaton *advance(calce_automaton *machine, const char *step, const calce_automaton *other)
{
    calce_error error;
    calce_automaton *result = calce_automaton_apply(machine, step, other, &error);
    calce_automaton_free(machine);
    if (!result)
        die("%s: %s%s", step, error.message, remedy_for(&error));
    return result;
}

calce_automaton *follow_recipe(const recipe *plan)
{
    const operand *next = plan->operands;
    calce_automaton *machine = build_operand(plan, next++, construction_of(plan));
    for (size_t i = 0; i < plan->step_count; i++) {
        const calce_method *step = plan->steps[i];
        calce_automaton *other = step->binary ? build_operand(plan, next++, "glushkov") : NULL;
        machine = advance(machine, step->name, other);
        calce_automaton_free(other);
    }
    return machine;
}

void release_recipe(recipe *plan)
{
    for (size_t i = 0; i < plan->operand_count; i++)
        release_patterns(&plan->operands[i].patterns);
    release_patterns(&plan->given);
    free(plan->operands);
    free(plan->steps);
}
