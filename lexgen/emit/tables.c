/* The tables of a generated scanner. */
#include "lexgen/emit/emitter.h"

void write_table_types(emitter *work)
{
    const lexer_machine *machine = work->machine;
    const size_t largest_index = max_size(machine->cell_count, machine->set->rules.count);
    c_line(&work->out, "typedef %s yy_state;", c_type_for(machine->dfa.state_count - 1));
    c_line(&work->out, "typedef %s yy_index;", c_type_for((uint32_t)largest_index));
}

static void write_array(c_writer *out, const char *type, const char *name, const uint32_t *values,
                        size_t count)
{
    c_open(out, "static const %s %s[%zu] = {", type, name, max_size(count, 1));
    for (size_t i = 0; i < max_size(count, 1); i++)
        c_item(out, "%u", i < count ? values[i] : 0);
    c_close_items(out);
}

static void write_dissections(c_writer *out, const lexer_machine *machine)
{
    const struct yy_nfa *nfa = &machine->parts;
    write_array(out, "uint32_t", "yy_first_move", nfa->first_move, nfa->state_count + 1);
    write_array(out, "uint32_t", "yy_moves", nfa->moves, 3 * nfa->first_move[nfa->state_count]);
    write_array(out, "uint32_t", "yy_first_range", nfa->first_range, machine->set_count + 1);
    write_array(out, "uint32_t", "yy_ranges", nfa->ranges,
                2 * nfa->first_range[machine->set_count]);
    write_array(out, "uint32_t", "yy_tag_lists", nfa->tags, machine->tag_list_length);
    c_line(out, "static const struct yy_nfa yy_parts = {");
    c_line(out,
           "    yy_first_move, yy_moves, yy_first_range, yy_ranges, yy_tag_lists, %zu, %zu, %d};",
           nfa->state_count, nfa->tag_count, nfa->utf8);
    const name_list names = machine->set->group_names;
    for (size_t i = 0; i < names.count; i++)
        c_line(out, "enum { yy_group_%s = %zu };", names.items[i], i + 1);
}

void write_tables(emitter *work)
{
    c_writer *out = &work->out;
    const lexer_machine *machine = work->machine;
    const struct yy_dfa *packed = &machine->packed;
    const size_t state_count = machine->dfa.state_count;
    c_line(out, "\n#define YY_STRAY_RULE %u", machine->set->stray_rule + 1);
    c_line(out, "#define YY_DEBUGS %d\n", has_option(work, SWITCH_DEBUG));
    write_array(out, "unsigned char", "yy_columns", machine->dfa.column_of, LAST_BYTE + 1);
    write_array(out, "yy_index", "yy_rules", packed->rules, state_count);
    write_array(out, "yy_index", "yy_rows", packed->rows, state_count);
    write_array(out, "yy_state", "yy_like", packed->like, state_count);
    write_array(out, "yy_state", "yy_owners", packed->owners, machine->cell_count);
    write_array(out, "yy_state", "yy_targets", packed->targets, machine->cell_count);
    c_line(out, "static const struct yy_dfa yy_tables = {");
    c_line(out, "    yy_columns, yy_rules, yy_rows, yy_like, yy_owners, yy_targets};");
    c_line(out, "/* For each start condition: within a line, and at its start. */");
    write_array(out, "yy_state", "yy_starts", machine->dfa.starts, machine->dfa.start_count);
    if (machine->has_costs)
        write_array(out, "int", "yy_costs", machine->costs, state_count);
    if (machine->parts.state_count > 0)
        write_dissections(out, machine);
}
