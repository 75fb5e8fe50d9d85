/* Making lexers, and writing them as C. */
#include "lexgen/api/lexer.h"

#include "automata/api/handle.h"
#include "compile/forest.h"
#include "lexgen/emit/emitter.h"
#include "lexgen/machine/warnings.h"
#include "runtime/build/options.h"

static calce_lexer *new_lexer(workshop *shop, const rule_set *set, const char *construction)
{
    calce_lexer *lexer = ARENA_NEW(shop->kept, calce_lexer, 1);
    lexer->machine = build_machine(shop, set, construction);
    lexer->max_states = shop->max_states;
    lexer->resources = shop->kept->on_failure->resources;
    return lexer;
}

typedef struct list_request {
    const calce_pattern *patterns;
    size_t count;
    const calce_options *options;
    calce_lexer *result;
} list_request;

static bool has_assertion(const node *tree)
{
    for (uint32_t i = 0; i < tree->child_count; i++)
        if (has_assertion(tree->children[i]))
            return true;
    return tree->kind == NODE_ASSERTION;
}

static void from_list(workshop *shop, void *argument)
{
    static const bool active[] = {true};
    list_request *job = argument;
    failure *on_failure = shop->memory->on_failure;
    const calce_options options = checked_options(on_failure, job->options);
    const unsigned known_flags = CALCE_CASELESS | CALCE_BYTES | CALCE_LONGEST;
    if (options.max_cost > 0 || options.weights || options.limits || options.pair_cost_count > 0 ||
        (options.flags & ~known_flags))
        REFUSE(shop, CALCE_ERROR_ARGUMENT,
               "a lexer takes only a syntax, CALCE_CASELESS and CALCE_BYTES; for edits give a rule "
               "a budget, as in (?:while){e<=1}");
    const forest trees = parse_forest(shop->kept, job->patterns, job->count, options);
    rule_set *set = ARENA_RESERVE(shop->kept, rule_set, 1);
    *set = (rule_set){.stray_rule = NO_RULE, .utf8 = !(options.flags & CALCE_BYTES)};
    LIST_PUSH(shop->kept, set->conditions, "INITIAL");
    for (uint32_t i = 0; i < trees.count; i++) {
        on_failure->error.pattern = i;
        if (has_assertion(trees.roots[i]))
            REFUSE(shop, CALCE_ERROR_UNSUPPORTED,
                   "assertions such as ^, $ and \\b are not supported in the rules of a lexer");
        LIST_PUSH(shop->kept, set->rules,
                  (rule){.head = trees.roots[i], .active = active, .position = CALCE_NONE});
    }
    on_failure->error.pattern = CALCE_NONE;
    add_default_rule(shop->kept, set);
    job->result = new_lexer(shop, set, NULL);
    job->result->memory = *shop->kept;
}

calce_lexer *calce_lexer_new(const calce_pattern *rules, size_t count, const calce_options *options,
                             calce_error *error)
{
    list_request job = {rules, count, options, NULL};
    in_workshop(from_list, &job, resources_in(NULL, options), error);
    return job.result;
}

typedef struct file_request {
    const char *text;
    size_t length;
    const calce_spec_options *options;
    calce_lexer *result;
} file_request;

static const calce_spec_rule *describe_rules(arena *memory, const spec *file)
{
    calce_spec_rule *rules = ARENA_RESERVE(memory, calce_spec_rule, file->set.rules.count);
    for (size_t i = 0; i < file->clauses.count; i++) {
        const clause *own = &file->clauses.items[i];
        if (own->rule != NO_RULE)
            rules[own->rule] = (calce_spec_rule){
                {own->pattern.start, own->pattern.end},
                line_at(file, own->pattern.start),
                file->set.rules.items[own->rule].effect.kind != EFFECT_UNKNOWN,
            };
    }
    return rules;
}

static calce_spec describe(workshop *shop, const spec *file, const lexer_machine *machine)
{
    const spec_options *options = &file->options;
    const warning_list warnings =
        is_on(options, SWITCH_WARN) ? find_warnings(shop, file, machine) : (warning_list){0};
    return (calce_spec){
        .rules = describe_rules(shop->kept, file),
        .rule_count = default_rule(&file->set),
        .conditions = file->set.conditions.items,
        .condition_count = file->set.conditions.count,
        .warnings = warnings.items,
        .warning_count = warnings.count,
        .outfile = is_on(options, SWITCH_STDOUT) ? "-" : options->settings[SETTING_OUTFILE],
        .header_file = options->settings[SETTING_HEADER_FILE],
        .prefix = options->settings[SETTING_PREFIX],
    };
}

static void from_file(workshop *shop, void *argument)
{
    file_request *job = argument;
    const calce_spec_options *options = job->options;
    if (options->size != sizeof *options)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the options must start from CALCE_SPEC_OPTIONS_INIT");
    if (!job->text && job->length > 0)
        REFUSE(shop, CALCE_ERROR_ARGUMENT, "the text is NULL");
    shop->max_states = options->max_states;
    const spec *file =
        read_spec(shop->kept, job->text ? job->text : "", job->length, options->options);
    calce_lexer *lexer = new_lexer(shop, &file->set, options->construction);
    lexer->file = file;
    lexer->described = describe(shop, file, lexer->machine);
    lexer->memory = *shop->kept;
    job->result = lexer;
}

calce_lexer *calce_lexer_read(const char *text, size_t length, const calce_spec_options *options,
                              calce_error *error)
{
    static const calce_spec_options usual = CALCE_SPEC_OPTIONS_INIT;
    file_request job = {text, length, options ? options : &usual, NULL};
    const bool is_known = job.options->size == sizeof usual;
    in_workshop(from_file, &job, is_known ? job.options->resources : NULL, error);
    return job.result;
}

void calce_lexer_free(calce_lexer *lexer)
{
    if (lexer)
        arena_release(&lexer->memory);
}

const calce_spec *calce_lexer_spec(const calce_lexer *lexer)
{
    return lexer && lexer->file ? &lexer->described : NULL;
}

typedef struct write_request {
    const calce_lexer *lexer;
    calce_lexer_output output;
    const char *spec_name;
    const char *output_name;
    calce_writer *write;
    void *context;
} write_request;

static void write_code(workshop *shop, void *argument)
{
    const write_request *job = argument;
    if (!calce_lexer_spec(job->lexer))
        REFUSE(shop, CALCE_ERROR_ARGUMENT,
               "only a lexer from calce_lexer_read can be written as C");
    if (!job->spec_name || !job->output_name || !job->write || job->output > CALCE_LEXER_HEADER)
        REFUSE(shop, CALCE_ERROR_ARGUMENT,
               "a name or the writer is NULL, or the output is unknown");
    emitter work = {.out.memory = shop->memory,
                    .file = job->lexer->file,
                    .machine = job->lexer->machine,
                    .spec_name = job->spec_name,
                    .own_name = job->output_name};
    (job->output == CALCE_LEXER_HEADER ? write_header : write_scanner)(&work);
    if (job->write(job->context, work.out.text.items, work.out.text.count) != 0)
        REFUSE(shop, CALCE_ERROR_CANCELLED, "the writer has stopped the job");
}

calce_status calce_lexer_write(const calce_lexer *lexer, calce_lexer_output output,
                               const char *spec_name, const char *output_name, calce_writer *write,
                               void *context, calce_error *error)
{
    write_request job = {lexer, output, spec_name, output_name, write, context};
    return in_workshop(write_code, &job, resources_of_lexer(lexer), error);
}
