/* The public functions that ask something of an automaton. */
#include "automata/api/handle.h"
#include "automata/language/language.h"
#include "automata/spelling/labels.h"
#include "automata/spelling/terms.h"
#include "automata/steps/steps.h"

#include <stdlib.h>
#include <string.h>

typedef struct inspection {
    const calce_automaton *machine;
    unsigned properties;
    calce_word shortest;
} inspection;

static void inspect(workshop *shop, void *argument)
{
    inspection *job = argument;
    set_up_for(shop, job->machine);
    if (is_deterministic(shop, bring_in(shop, job->machine)))
        job->properties |= CALCE_IS_DETERMINISTIC;
    const automaton *useful = trim(shop, bring_in_plain(shop, job->machine));
    if (longest_length(shop, useful) != NO_LENGTH)
        job->properties |= CALCE_IS_FINITE;
    job->shortest = shortest_word_of(shop, useful);
    if (!job->shortest.text)
        job->properties |= CALCE_IS_EMPTY;
}

calce_status calce_automaton_inspect(const calce_automaton *machine, unsigned *properties,
                                     calce_word *shortest, calce_error *error)
{
    inspection job = {.machine = machine};
    const calce_status status = in_workshop(inspect, &job, resources_of(machine), error);
    if (properties)
        *properties = status == CALCE_OK ? job.properties : 0;
    if (shortest)
        *shortest = job.shortest;
    else
        free(job.shortest.text);
    return status;
}

typedef struct pairing {
    const calce_automaton *first;
    const calce_automaton *second;
    calce_comparison *comparison;
} pairing;

static void compare(workshop *shop, void *argument)
{
    const pairing *job = argument;
    if (!job->comparison)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the comparison is NULL");
    set_up_for_both(shop, job->first, job->second);
    const automaton *first = bring_in_plain(shop, job->first);
    compare_languages(shop, first, bring_in_plain(shop, job->second), job->comparison);
}

calce_status calce_automaton_compare(const calce_automaton *first, const calce_automaton *second,
                                     calce_comparison *comparison, calce_error *error)
{
    calce_comparison found = {0};
    const calce_status status = in_workshop(
        compare, &(pairing){first, second, comparison ? &found : NULL}, resources_of(first), error);
    if (status != CALCE_OK) {
        free(found.only_first.text);
        free(found.only_second.text);
        found = (calce_comparison){0};
    }
    if (comparison)
        *comparison = found;
    return status;
}

typedef struct writing {
    const calce_automaton *machine;
    calce_set set;
    size_t max_length;
    char *result;
} writing;

static void write_pattern(workshop *shop, void *argument)
{
    writing *job = argument;
    set_up_for(shop, job->machine);
    const automaton *machine = without_failures(shop, bring_in(shop, job->machine));
    job->result = spell_automaton(shop, machine, job->max_length);
}

char *calce_automaton_pattern(const calce_automaton *machine, size_t max_length, calce_error *error)
{
    writing job = {.machine = machine, .max_length = max_length};
    in_workshop(write_pattern, &job, resources_of(machine), error);
    return job.result;
}

static void write_label(workshop *shop, void *argument)
{
    writing *job = argument;
    set_up_for(shop, job->machine);
    const char *label = set_label(shop, shop->memory, checked_set(shop, job->set, "the set"));
    job->result = give_text(shop, label, strlen(label));
}

char *calce_automaton_label(const calce_automaton *machine, calce_set set, calce_error *error)
{
    writing job = {.machine = machine, .set = set};
    in_workshop(write_label, &job, resources_of(machine), error);
    return job.result;
}
