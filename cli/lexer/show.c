/* calce lexer --show: the automaton as `calce automaton` prints it, with the rule of each final
 * state added. */
#include "cli/lexer/spec_file.h"

#include "cli/automaton/dot.h"
#include "cli/automaton/graphviz.h"
#include "cli/automaton/json.h"
#include "cli/automaton/limit.h"
#include "cli/automaton/parts.h"
#include "cli/automaton/shown.h"
#include "cli/automaton/table.h"
#include "cli/automaton/writing.h"
#include "cli/destination.h"

#include <stdlib.h>

static size_t condition_named(const spec_file *file, const char *name)
{
    for (size_t i = 0; i < file->about->condition_count; i++)
        if (!name || strcmp(name, file->about->conditions[i]) == 0)
            return i;
    die("%s has no start condition called '%s'", file->name, name);
}

static void write_legend(FILE *out, const spec_file *file, const calce_automaton *machine)
{
    for (size_t rule = 0; rule < file->about->rule_count; rule++) {
        size_t count = 0;
        for (size_t i = 0; i < count_states(machine); i++)
            if (state_at(machine, i).pattern == rule)
                print(out, count++ > 0 ? ",%zu" : "%zu", i);
        if (count == 0)
            continue;
        print(out, " accept%s the rule on line %zu: ", count == 1 ? "s" : "",
              file->about->rules[rule].line);
        put_shown(out, pattern_of(file, rule));
        put_string(out, "\n");
    }
}

/* Both JSON and DOT end in a brace, before which more can be said. */
static void write_unclosed(FILE *out, void (*write)(FILE *, const calce_automaton *),
                           const calce_automaton *machine)
{
    gatherer whole;
    write(start_gathering(&whole), machine);
    char *text = finish_gathering(&whole);
    put_text(out, (slice){text, strrchr(text, '}')});
    free(text);
}

static void write_json_with_rules(FILE *out, const calce_automaton *machine)
{
    write_unclosed(out, write_json, machine);
    put_string(out, ",\"rules\":[");
    for (size_t i = 0, count = 0; i < count_states(machine); i++)
        if (state_at(machine, i).final)
            print(out, count++ > 0 ? ",%zu" : "%zu", state_at(machine, i).pattern + 1);
    put_string(out, "]}\n");
}

static void write_dot_with_rules(FILE *out, const spec_file *file, const calce_automaton *machine)
{
    write_unclosed(out, write_dot, machine);
    for (size_t i = 0; i < count_states(machine); i++)
        if (state_at(machine, i).final)
            print(out, "  %zu [xlabel=\"line %zu\"];\n", i,
                  file->about->rules[state_at(machine, i).pattern].line);
    put_string(out, "}\n");
}

static void write_svg(FILE *out, const spec_file *file, const calce_automaton *machine)
{
    if (count_states(machine) > MOST_NODES_DRAWN ||
        count_edges(machine) > count_states(machine) + MOST_EXCESS_EDGES)
        die("there are too many states or edges to draw; give '--format dot' to Graphviz yourself");
    gatherer graph;
    write_dot_with_rules(start_gathering(&graph), file, machine);
    char *dot = finish_gathering(&graph);
    char *svg = lay_out(dot);
    put_string(out, svg);
    free(svg);
    free(dot);
}

void show_lexer(const spec_file *file, picture_request asked, const char *output)
{
    calce_error error;
    calce_automaton *machine = calce_lexer_automaton(
        file->lexer, condition_named(file, asked.condition), asked.deterministic, &error);
    if (!machine)
        die_of(&error);
    FILE *out = open_destination(output);
    switch (asked.format) {
    case PICTURE_TABLE:
        write_table(out, machine);
        put_string(out, "\n");
        write_legend(out, file, machine);
        break;
    case PICTURE_JSON:
        write_json_with_rules(out, machine);
        break;
    case PICTURE_DOT:
        write_dot_with_rules(out, file, machine);
        break;
    case PICTURE_SVG:
        write_svg(out, file, machine);
        break;
    }
    close_destinations();
    calce_automaton_free(machine);
}
