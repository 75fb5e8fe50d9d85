/* calce locate: the search on FASTA and FASTQ records. One thread reads batches of records and
 * prints the results in order; all of them search. */
#include "cli/commands.h"
#include "cli/locate/batches.h"
#include "cli/locate/cuts.h"
#include "cli/locate/printer.h"
#include "cli/message.h"
#include "cli/output.h"
#include "cli/walk.h"
#include "cli/workers.h"

#include <inttypes.h>
#include <stdlib.h>

enum { BYTES_OF_BATCHES_FOR_A_THREAD = 24 << 20 };

typedef struct job {
    task search; /* without records, the job stands for the end of a file */
    const char *path;
    bool ends_batch;
} job;

typedef struct locating {
    locate_options options;
    regexes patterns;
    columns groups; /* known once the patterns are compiled */
    walk files;
    batch_store batches;
    workers *pool;
    locator *locators; /* for each thread */
    buffer cuts;
    uint64_t selected_in_file;
    bool any_selected;
} locating;

/* Results */

static void take_hits(task *search)
{
    const locating *run = search->context;
    const job *owner = (const job *)search;
    for (size_t i = 0; i < BUFFER_COUNT(&search->found.hits, hit); i++)
        BUFFER_ITEMS(&search->found.hits, hit)[i].entry->has_match = true;
    if (prints_matches(&run->options))
        print_hits(&(hit_printer){&run->options, &run->patterns.motifs, &run->groups, owner->path,
                                  search->records},
                   &search->found);
    clear_hits(&search->found);
}

static void select_records(locating *run, const batch *records)
{
    for (const record *entry = records->records; entry <= last_record(records); entry++) {
        if (entry->has_match == run->options.invert)
            continue;
        run->selected_in_file++;
        run->any_selected = true;
        if (run->options.output != LOCATE_RECORDS)
            continue;
        const slice original = record_original(records, entry);
        output_text((slice){original.start, original.end - (original.end[-1] == '\n')});
        output_line_end('\n');
    }
    run->files.stopped = run->options.output == LOCATE_NOTHING && run->any_selected;
}

static void print_count(locating *run, const char *path)
{
    if (shows_paths(&run->options)) {
        output_string(path);
        output_byte(':');
    }
    output_number(run->selected_in_file);
    output_line_end('\n');
    run->selected_in_file = 0;
}

/* Jobs */

static void work_on(void *context, void *item, size_t thread)
{
    locating *run = context;
    task *search = &((job *)item)->search;
    if (search->records)
        run_task(&run->locators[thread], search);
}

/* A search with too many hits to hold is run again, now that it may print them. */
static void finish(void *context, void *item)
{
    locating *run = context;
    job *done = item;
    task *search = &done->search;
    if (!search->records) {
        print_count(run, done->path);
        return;
    }
    if (search->gave_up) {
        search->drain = take_hits;
        run_task(run->locators, search);
    }
    require(search->status);
    take_hits(search);
    if (done->ends_batch) {
        select_records(run, search->records);
        return_batch(&run->batches, search->records);
    }
}

static void release_job(void *item)
{
    const hit_list *found = &((job *)item)->search.found;
    free(found->hits.data);
    free(found->groups.data);
    free(found->cigars.data);
}

static void submit(locating *run, job next)
{
    job *slot = workers_next_job(run->pool);
    next.search.found = slot->search.found;
    next.search.context = run;
    next.search.drain = run->options.threads == 1 ? take_hits : NULL;
    *slot = next;
    workers_submit(run->pool);
}

static void submit_stretches(locating *run, job next)
{
    const size_t *cuts = BUFFER_ITEMS(&run->cuts, size_t);
    const size_t count = BUFFER_COUNT(&run->cuts, size_t) - 1;
    const bool has_minus = searches_strand(&run->options, next.search.letters, MINUS);
    next.search.kind = STRETCH;
    for (strand side = PLUS; side <= MINUS; side++) {
        if (!searches_strand(&run->options, next.search.letters, side))
            continue;
        for (size_t i = 0; i < count; i++) {
            const size_t *cut = &cuts[side == PLUS ? i : count - 1 - i];
            next.search.side = side;
            next.search.stretch = (calce_span){cut[0], cut[1]};
            next.ends_batch = i == count - 1 && (side == MINUS || !has_minus);
            submit(run, next);
        }
    }
}

static void submit_batch(locating *run, batch *records, alphabet letters, const char *path)
{
    const bool has_long = has_long_record(records);
    job next = {{.kind = SHORT_RECORDS, .records = records, .letters = letters}, path, !has_long};
    if (!has_long || records->count > 1)
        submit(run, next);
    if (!has_long)
        return;
    if (find_cuts(run->locators, records, letters, &run->cuts)) {
        submit_stretches(run, next);
        return;
    }
    next.search.kind = LONG_RECORD;
    next.ends_batch = true;
    submit(run, next);
}

/* Inputs */

/* Nothing is printed before the patterns are known to be sound. */
static void prepare(locating *run, alphabet letters)
{
    const calce_regex *regex = prepare_alphabet(&run->patterns, letters);
    if (run->groups.first_group)
        return;
    const pattern_options *patterns = &run->options.patterns;
    warn_of_deletion(&patterns->costs, &patterns->library, calce_min_length(regex));
    run->groups = find_columns(regex, run->patterns.motifs.count);
    if (run->options.output == LOCATE_TSV)
        print_table_header(&run->options, &run->groups);
}

static batch *next_batch(locating *run, record_reader *source)
{
    while ((run->options.threads == 1 || run->batches.held > run->batches.budget) &&
           workers_finish_one(run->pool))
        continue;
    return run->files.stopped ? NULL : borrow_batch(&run->batches, source);
}

static const char *objection_to_proteins(const locate_options *options)
{
    if (options->strands == MINUS)
        return "proteins have no minus strand; leave out --strand, or add --alphabet=dna";
    if (options->ambiguous)
        return "proteins have no ambiguity codes; leave out --ambiguous, or add --alphabet=dna";
    return NULL;
}

static void search_input(locating *run, record_reader *source, const char *path)
{
    const char *objection = objection_to_proteins(&run->options);
    for (batch *records; (records = next_batch(run, source));) {
        if (source->letters == ALPHABET_PROTEIN && objection) {
            return_batch(&run->batches, records);
            walk_fail(&run->files, path, objection);
            return;
        }
        prepare(run, source->letters);
        submit_batch(run, records, source->letters, path);
    }
    if (run->options.output == LOCATE_COUNT)
        submit(run, (job){.path = path});
    if (source->faulty_line > 0)
        workers_finish_all(run->pool);
    if (source->faulty_line > 0 && !run->files.stopped) {
        complain("%s:%" PRIu64 ": %s", path, source->faulty_line, source->fault);
        run->files.failed = true;
    }
}

static void visit(walk *files, const input *file, bool nested)
{
    (void)nested;
    locating *run = files->context;
    const locate_options *options = &run->options;
    if (S_ISDIR(file->status.st_mode)) {
        walk_fail(files, file->name, "is a directory; name the files in it");
    } else if (options->output <= LOCATE_RECORDS && output_goes_to(&file->status)) {
        walk_fail(files, file->name, "input file is also the output");
    } else {
        record_reader source;
        records_open(&source, file->descriptor, options->letters,
                     options->output == LOCATE_RECORDS);
        search_input(run, &source, file->name);
        records_close(&source);
    }
}

static void settle(walk *files)
{
    workers_finish_all(((locating *)files->context)->pool);
}

static void search_operands(locating *run)
{
    static const job_type jobs = {sizeof(job), work_on, finish, release_job};
    const locate_options *options = &run->options;
    run->locators = resize(NULL, options->threads, sizeof(locator));
    for (size_t i = 0; i < options->threads; i++)
        run->locators[i] = (locator){.patterns = &run->patterns};
    run->batches.budget = options->threads * BYTES_OF_BATCHES_FOR_A_THREAD;
    run->pool = workers_new(options->threads, &jobs, run);
    run->files = (walk){.visit = visit, .settle = settle, .context = run};

    if (options->letters != ALPHABET_UNKNOWN)
        prepare(run, options->letters);
    walk_operands(&run->files, options->operands, options->operand_count);
    workers_free(run->pool);
    /* Without any record the patterns are still checked, by the more lenient alphabet. */
    if (!run->groups.first_group)
        prepare(run, ALPHABET_PROTEIN);

    for (size_t i = 0; i < options->threads; i++)
        locator_release(&run->locators[i]);
    free(run->locators);
    free(run->cuts.data);
    release_batches(&run->batches);
    release_columns(&run->groups);
}

int locate_command(int argc, char **argv)
{
    locating run = {0};
    parse_locate_options(&run.options, argc, argv);
    int status = EXIT_SUCCESS;
    if (run.options.wants_help) {
        print_locate_help();
    } else {
        regexes_open(&run.patterns, &run.options);
        search_operands(&run);
        regexes_close(&run.patterns);
        status = run.files.failed && !run.files.stopped ? EXIT_TROUBLE
                 : run.any_selected                     ? EXIT_FOUND
                                                        : EXIT_NOT_FOUND;
    }
    release_patterns(&run.options.patterns);
    return status;
}
