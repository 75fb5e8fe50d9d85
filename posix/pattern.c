#include "posix/pattern.h"

#include "compile/pipeline.h"
#include "parser/parse.h"

typedef struct order {
    pattern_source source;
    const setting *wanted;
    regcomp_dialect *dialect;
    variant **made;
} order;

int code_for(calce_status status)
{
    switch (status) {
    case CALCE_OK:
        return 0;
    case CALCE_NO_MATCH:
        return REG_NOMATCH;
    case CALCE_ERROR_MEMORY:
        return REG_ESPACE;
    case CALCE_ERROR_LIMIT:
        return REG_ESIZE;
    case CALCE_ERROR_SYNTAX:
        return REG_BADPAT;
    default:
        return REG_INVARG;
    }
}

static int code_for_fault(syntax_fault fault, calce_status status)
{
    static const int codes[] = {
        [FAULT_BACK_REFERENCE] = REG_ESUBREG,
        [FAULT_BRACE] = REG_EBRACE,
        [FAULT_BRACKET] = REG_EBRACK,
        [FAULT_CLASS_NAME] = REG_ECTYPE,
        [FAULT_COLLATING_ELEMENT] = REG_ECOLLATE,
        [FAULT_COUNT] = REG_BADBR,
        [FAULT_ESCAPE] = REG_EESCAPE,
        [FAULT_PARENTHESIS] = REG_EPAREN,
        [FAULT_RANGE] = REG_ERANGE,
        [FAULT_REPEAT] = REG_BADRPT,
    };
    return fault == FAULT_OTHER ? code_for(status) : codes[fault];
}

static calce_options options_for(pattern_source source, const setting *wanted)
{
    calce_options options = CALCE_OPTIONS_INIT;
    options.syntax = source.cflags & REG_LITERAL    ? CALCE_SYNTAX_LITERAL
                     : source.cflags & REG_EXTENDED ? CALCE_SYNTAX_ERE
                                                    : CALCE_SYNTAX_BRE;
    options.flags = CALCE_LONGEST | (source.utf8 ? 0U : CALCE_BYTES) |
                    (source.cflags & REG_ICASE ? CALCE_CASELESS : 0U);
    if (wanted->max_cost == 0)
        return options;
    options.max_cost = wanted->max_cost;
    options.weights = &wanted->weights;
    options.limits = &wanted->limits;
    /* The engines know these distances, while limits take the simulator. */
    if (wanted->limits.insertion == 0 && wanted->limits.deletion == 0)
        options.distance = CALCE_HAMMING;
    else if (wanted->limits.substitution == 0)
        options.distance = CALCE_INDEL;
    return options;
}

static bool can_delete(const setting *wanted, uint64_t characters)
{
    return wanted->limits.deletion > 0 && characters <= wanted->limits.deletion &&
           characters * wanted->weights.deletion <= wanted->max_cost;
}

static void from_order(const compilation *work, const void *argument)
{
    const order *job = argument;
    const pattern_source source = job->source;
    const parsed_pattern parsed =
        parse_dialect(work->scratch, source.text, source.length,
                      (parse_options){.syntax = work->options.syntax,
                                      .caseless = source.cflags & REG_ICASE,
                                      .bytes = !source.utf8},
                      job->dialect);
    const uint32_t reported_groups = source.cflags & REG_NOSUB ? 0 : parsed.group_count;
    compilation bounded = *work;
    bounded.most_edits = job->wanted->most_edits;
    adopt_forest(&bounded, (forest){&parsed.root, 1, &reported_groups, &parsed.group_names});
    /* As under -x, deleting all of the pattern makes a match. */
    work->compiled->whole_line = can_delete(job->wanted, parsed.root->min_length);

    variant *made = *job->made = ARENA_NEW(work->memory, variant, 1);
    made->source = source;
    made->source.text = arena_copy(work->memory, source.text, source.length, 1);
    made->made_for = *job->wanted;
    made->telling_eflags =
        (job->dialect->has_caret ? REG_NOTBOL : 0) | (job->dialect->has_dollar ? REG_NOTEOL : 0);
    made->group_count = parsed.group_count;
}

int compile_variant(pattern_source source, const setting *wanted, variant **made)
{
    regcomp_dialect dialect = {
        .newline = source.cflags & REG_NEWLINE,
        .start_is_open = wanted->eflags & REG_NOTBOL,
        .end_is_open = wanted->eflags & REG_NOTEOL,
    };
    const calce_options options = options_for(source, wanted);
    calce_error error;
    calce_regex *regex =
        make_regex(from_order, &(order){source, wanted, &dialect, made}, &options, &error);
    if (!regex) {
        *made = NULL;
        return code_for_fault(dialect.fault, error.code);
    }
    (*made)->regex = regex;
    return 0;
}

int find_variant(variant *plain, const setting *wanted, variant **found)
{
    variant *made = NULL;
    variant *last = plain;
    while (memcmp(&last->made_for, wanted, sizeof *wanted) != 0) {
        variant *next = atomic_load(&last->next);
        if (!next) {
            const int code = made ? 0 : compile_variant(plain->source, wanted, &made);
            if (!made)
                return code;
            if (atomic_compare_exchange_strong(&last->next, &next, made))
                next = made;
        }
        last = next;
    }
    if (made != last) /* another thread was quicker */
        free_variants(made);
    *found = last;
    return 0;
}

void free_variants(variant *first)
{
    while (first) {
        variant *next = atomic_load(&first->next);
        empty_pool(&first->matchers);
        calce_regex_free(first->regex);
        first = next;
    }
}
