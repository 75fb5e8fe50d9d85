#include "cli/locate/regexes.h"

#include "cli/locate/codes.h"
#include "cli/message.h"

#include <stdio.h>
#include <stdlib.h>

void regexes_open(regexes *set, locate_options *options)
{
    *set = (regexes){.options = options, .motifs = load_motifs(&options->patterns)};
    pthread_mutex_init(&set->lock, NULL);
}

static void choose_bounds(regexes *set, const calce_regex *first)
{
    const pattern_options *patterns = &set->options->patterns;
    refuse_idle_costs(&patterns->costs, &patterns->library, first);
    unsigned bound = patterns->library.max_cost;
    set->bounds[set->bound_count++] = bound;
    if (cost_is_open(&patterns->costs, first))
        while (bound < HIGHEST_COST && set->bound_count < MOST_BOUNDS)
            set->bounds[set->bound_count++] = bound =
                bound < LAST_SINGLE_STEP ? bound + 1 : raised_cost(bound, HIGHEST_COST);
}

void regexes_close(regexes *set)
{
    for (spelling *form = set->spellings; form < set->spellings + ALPHABETS; form++) {
        for (size_t bound = 0; bound < set->bound_count; bound++)
            calce_regex_free(form->compiled[bound]);
        free(form->texts.data);
        free(form->patterns);
        free(form->pairs);
    }
    pthread_mutex_destroy(&set->lock);
    release_motifs(&set->motifs);
}

/* The library's positions are those of the rewritten pattern, so the original is compiled too. */
static void refuse_if_malformed(const regexes *set, size_t index)
{
    const slice text = set->motifs.items[index].text;
    calce_error error;
    calce_regex *regex =
        calce_compile(text.start, length_of(text), &set->options->patterns.library, &error);
    if (regex) {
        calce_regex_free(regex);
        return;
    }
    error.pattern = index;
    reject_motif(&set->motifs, error);
}

static const char *objection_to(char stray)
{
    if (is_letter(stray))
        return "this letter is no nucleotide code; if the sequences are proteins, add "
               "--alphabet=protein";
    if (stray == '\0' || stray == '\x1F' || stray == '\xFE' || stray == '\xFF')
        return "the patterns are UTF-16 or compressed; save them as plain UTF-8";
    return "a sequence cannot hold this character; give one pattern a line, or name patterns in a "
           "FASTA file";
}

static _Noreturn void reject_stray(const regexes *set, size_t index, const char *stray)
{
    if (*stray >= ' ' && *stray <= '~')
        refuse_if_malformed(set, index);
    calce_error error = {CALCE_ERROR_SYNTAX, index,
                         (size_t)(stray - set->motifs.items[index].text.start), ""};
    (void)snprintf(error.message, sizeof error.message, "%s", objection_to(*stray));
    reject_motif(&set->motifs, error);
}

/* The patterns point into `texts`. */
static calce_pattern *rewrite_motifs(const regexes *set, alphabet letters, buffer *texts)
{
    const motif_list *motifs = &set->motifs;
    const rewriter settings = {set->options->patterns.library.syntax, letters, texts};
    calce_pattern *patterns = resize(NULL, motifs->count, sizeof(calce_pattern));
    for (size_t i = 0; i < motifs->count; i++) {
        const size_t start = texts->length;
        const char *stray = rewrite_pattern(&settings, motifs->items[i].text);
        if (stray)
            reject_stray(set, i, stray);
        patterns[i].length = texts->length - start;
    }
    const char *text = texts->data;
    for (size_t i = 0; i < motifs->count; text += patterns[i++].length)
        patterns[i].text = text;
    return patterns;
}

/* Adds a cost of 0 for each base against each code for it. Returns the new list, to be freed. */
static calce_pair_cost *let_codes_match(calce_options *library)
{
    size_t count = library->pair_cost_count;
    calce_pair_cost *pairs =
        resize(NULL, count + strlen(AMBIGUITY_CODES) * strlen("ACGT"), sizeof(calce_pair_cost));
    for (size_t i = 0; i < count; i++)
        pairs[i] = library->pair_costs[i];
    for (const char *code = AMBIGUITY_CODES; *code; code++)
        for (const char *base = bases_of(*code); *base; base++)
            pairs[count++] = (calce_pair_cost){(uint32_t)*base, (uint32_t)*code, 0};
    library->pair_costs = pairs;
    library->pair_cost_count = count;
    return pairs;
}

static void spell(const regexes *set, alphabet letters, spelling *form)
{
    form->patterns = rewrite_motifs(set, letters, &form->texts);
    form->library = set->options->patterns.library;
    form->library.flags &= ~(unsigned)CALCE_CASELESS;
    if (form->library.syntax == CALCE_SYNTAX_LITERAL)
        form->library.syntax = CALCE_SYNTAX_PERL;
    if (set->options->ambiguous && letters == ALPHABET_DNA)
        form->pairs = let_codes_match(&form->library);
}

const calce_regex *prepare_alphabet(regexes *set, alphabet letters)
{
    spelling *form = &set->spellings[letters];
    if (form->patterns)
        return form->compiled[0];
    spell(set, letters, form);
    calce_error error;
    form->compiled[0] =
        calce_compile_set(form->patterns, set->motifs.count, &form->library, &error);
    if (form->compiled[0] && set->bound_count == 0)
        choose_bounds(set, form->compiled[0]);
    if (form->compiled[0])
        return form->compiled[0];
    if (error.pattern != CALCE_NONE)
        refuse_if_malformed(set, error.pattern);
    error.position = CALCE_NONE;
    reject_motif(&set->motifs, error);
}

calce_status regex_for(regexes *set, alphabet letters, size_t bound, const calce_regex **regex)
{
    spelling *form = &set->spellings[letters];
    calce_options library = form->library;
    library.max_cost = set->bounds[bound];
    calce_error error = {.code = CALCE_OK};
    pthread_mutex_lock(&set->lock);
    if (!form->compiled[bound])
        form->compiled[bound] =
            calce_compile_set(form->patterns, set->motifs.count, &library, &error);
    *regex = form->compiled[bound];
    pthread_mutex_unlock(&set->lock);
    return *regex ? CALCE_OK : error.code;
}
