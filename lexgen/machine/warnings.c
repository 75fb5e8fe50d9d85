#include "lexgen/machine/warnings.h"

#include "automata/steps/steps.h"
#include "generate/text/c_writer.h"

enum { LONGEST_EXAMPLE = 60 };

typedef struct inspector {
    workshop *shop;
    const spec *file;
    const lexer_machine *machine;
    warning_list found;
} inspector;

/* Bytes; there is none if the length is 0. */
typedef struct example {
    const unsigned char *text;
    size_t length;
} example;

typedef struct step {
    state_id state;
    uint32_t from; /* the step before */
    uint32_t length;
    uint8_t byte;
} step;

/* Letters first, then whatever else can be seen. */
static uint8_t readable_byte(size_t rank)
{
    static const char_range order[] = {{'a', 'z'}, {'A', 'Z'}, {'0', '9'},        {'!', '/'},
                                       {':', '@'}, {'[', '`'}, {'{', '~'},        {' ', ' '},
                                       {'\t', 31}, {0, '\b'},  {0xA1, LAST_BYTE}, {0x7F, 0xA0}};
    const char_range *range = order;
    for (; rank > range->last - range->first; range++)
        rank -= range->last - range->first + 1;
    return (uint8_t)(range->first + rank);
}

static example spell_path(arena *memory, const step *steps, step last)
{
    unsigned char *text = ARENA_RESERVE(memory, unsigned char, last.length);
    for (step at = last; at.length > 0; at = steps[at.from])
        text[at.length - 1] = at.byte;
    return (example){text, last.length};
}

/* A shortest text, not the empty one, at whose end the DFA first accepts, and accepts at least
 * `lowest`. */
static example find_example(arena *memory, const dfa_table *dfa, state_id start, uint32_t lowest)
{
    uint64_t *seen = ARENA_NEW(memory, uint64_t, words_for(dfa->state_count));
    LIST(step) steps = {0};
    LIST_PUSH(memory, steps, (step){.state = start});
    for (uint32_t i = 0; i < steps.count; i++)
        for (size_t rank = 0; rank <= LAST_BYTE; rank++) {
            const uint8_t byte = readable_byte(rank);
            const step next = {dfa_next(dfa, steps.items[i].state, byte), i,
                               steps.items[i].length + 1, byte};
            const uint32_t accepted = dfa->accepts[next.state];
            if (accepted != NO_PATTERN && accepted >= lowest)
                return spell_path(memory, steps.items, next);
            if (accepted == NO_PATTERN && !bits_contain(seen, next.state))
                LIST_PUSH(memory, steps, next);
            bits_add(seen, next.state);
        }
    return (example){0};
}

static example example_of(const inspector *work, const rule *source)
{
    const automaton *own = rule_automaton(work->shop, source, NULL);
    const tuple entry = initial_states(own);
    const dfa_table *dfa = minimal_byte_dfa(work->shop, own, work->file->set.utf8, &entry, 1);
    return find_example(work->shop->memory, dfa, dfa->starts[0], 0);
}

/* As a string of Flex's syntax. */
static const char *quoted(const inspector *work, example shown)
{
    static const char special[] = "\n\t\r\"\\";
    c_writer out = {.memory = work->shop->memory};
    size_t at = 0;
    while (at < min_size(shown.length, LONGEST_EXAMPLE)) {
        utf8_character next = {shown.text[at], 1};
        if (work->file->set.utf8)
            next = utf8_decode(shown.text + at, shown.length - at);
        const char *known =
            next.length == 1 && next.code_point ? strchr(special, shown.text[at]) : NULL;
        if (known)
            c_print(&out, "\\%c", "ntr\"\\"[known - special]);
        else if (next.code_point >= ' ' && next.code_point <= '~')
            c_print(&out, "%c", shown.text[at]);
        else
            c_print(&out, next.length > 1 ? "\\u{%X}" : "\\x%02X", next.code_point);
        at += next.length;
    }
    c_verbatim(&out, "", 1);
    return c_format(out.memory, "\"%s\"%s", out.text.items, at < shown.length ? "..." : "");
}

#define WARN(work, position, ...)                                                                  \
    LIST_PUSH((work)->shop->kept, (work)->found,                                                   \
              (calce_spec_warning){position, c_format((work)->shop->kept, __VA_ARGS__)})

static void warn_of_shadow(inspector *work, const rule *source, example shown)
{
    const lexer_machine *machine = work->machine;
    size_t condition = 0;
    while (!source->active[condition])
        condition++;
    state_id state = start_of(machine, condition, source->at_line_start);
    for (size_t i = 0; i < shown.length; i++)
        state = dfa_next(&machine->dfa, state, shown.text[i]);
    const rule *winner = &machine->set->rules.items[machine->packed.rules[state] - 1];
    WARN(work, source->position,
         "this rule can never match: %s, for one, goes to the rule on line %zu",
         quoted(work, shown), line_at(work->file, winner->position));
}

static void inspect_rule(inspector *work, uint32_t index, bool wins)
{
    const rule *source = &work->file->set.rules.items[index];
    const bool may_be_empty = work->machine->shapes[index].may_be_empty;
    if (may_be_empty && source->tail && wins)
        WARN(work, source->position,
             "this rule matches the empty string before %s; unless its action changes the start "
             "condition, the scanner stays there for ever",
             quoted(work, example_of(work, &(rule){.head = source->tail})));
    else if (may_be_empty)
        WARN(work, source->position,
             "this rule matches the empty string \"\", which is never a token");
    if (wins)
        return;
    const example shown = example_of(work, source);
    if (shown.length > 0)
        warn_of_shadow(work, source, shown);
    else if (!may_be_empty)
        WARN(work, source->position, "this rule can never match: no text fits its pattern");
}

static void inspect_condition(inspector *work, size_t condition, uint32_t default_outcome)
{
    const lexer_machine *machine = work->machine;
    const example shown = find_example(work->shop->memory, &machine->dfa,
                                       start_of(machine, condition, false), default_outcome);
    if (shown.length > 0)
        WARN(work, CALCE_NONE, "no rule covers %s in the start condition %s, so %s",
             quoted(work, shown), machine->set->conditions.items[condition],
             is_on(&work->file->options, SWITCH_DEFAULT)
                 ? "it is copied to the output; add a rule, or %option default if that is meant"
                 : "the scanner stops there with an error");
}

warning_list find_warnings(workshop *shop, const spec *file, const lexer_machine *machine)
{
    inspector work = {shop, file, machine, {0}};
    const rule_set *set = machine->set;
    const dfa_table *dfa = &machine->dfa;
    bool *wins = ARENA_NEW(shop->memory, bool, set->rules.count + 1); /* by number, from 1 */
    for (size_t i = 0; i < (size_t)dfa->state_count * dfa->column_count; i++)
        wins[machine->packed.rules[dfa->next[i]]] = true;
    for (uint32_t i = 0; i < default_rule(set); i++)
        if (i != set->stray_rule)
            inspect_rule(&work, i, wins[i + 1]);

    if (is_given(&file->options, SWITCH_DEFAULT) && is_on(&file->options, SWITCH_DEFAULT))
        return work.found;
    uint32_t default_outcome = 0;
    while (machine->outcomes[default_outcome].rule != default_rule(set))
        default_outcome++;
    for (size_t condition = 0; condition < set->conditions.count; condition++)
        inspect_condition(&work, condition, default_outcome);
    return work.found;
}
