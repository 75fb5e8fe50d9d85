#include "cli/locate/options.h"

#include "cli/message.h"
#include "cli/output.h"
#include "cli/workers.h"

static const char help_opening[] =
    "Examples:\n"
    "  calce locate GAATTC genome.fa                     a site, on both strands\n"
    "  calce locate -k 2 GTGYCAGCMGCCGCGGTAA genome.fa   a degenerate primer, with errors\n"
    "  calce locate -k 3 --best -f barcodes.fa reads.fq.gz   each read's nearest barcode\n"
    "  calce locate -k 1 -v AGATCGGAAGAGC reads.fq       the reads without an adapter\n"
    "  calce locate --bed 'N[^P][ST][^P]' proteins.fa    a motif in proteins\n"
    "  calce locate '^(?P<cell>.{8})(?:GAGTGATTGCTTGTGACGCCTT){s<=2}(?P<umi>.{6})' r.fq\n"
    "\n"
    "Usage: calce locate [OPTION]... PATTERN [FILE]...\n"
    "Find PATTERN in the FASTA or FASTQ records of each FILE, plain or gzip.\n"
    "FILE '-', or no FILE, is standard input. Case is ignored, U is T, and PATTERN may\n"
    "hold IUPAC codes. The file of -f is a list, or FASTA with named patterns.\n"
    "Positions count from 0 along the forward strand, and leave out the end.\n"
    "\n";

static const char help_closing[] =
    "\n"
    "Sequences:\n"
    "      --strand=WHICH         both (default), plus or minus\n"
    "      --alphabet=NAME        auto (default), dna (also for RNA) or protein\n"
    "      --ambiguous            let N and other codes in the text match their bases\n"
    "  -j, --threads=N            search with N threads (default: one for each core)\n"
    "\n"
    "Selection:\n"
    "      --overlapping          print a match for every place where one ends\n"
    "      --best                 only the cheapest matches of each record\n"
    "  -v, --invert-match         select the records without a match, and print them\n"
    "\n"
    "Output (default: a table of the matches and their groups, with tabs):\n"
    "      --bed                  BED, with the cost as the score\n"
    "      --json                 an object for each match, with its edits and groups\n"
    "      --records              the selected records, unchanged\n"
    "  -c, --count                the number of selected records\n"
    "  -q, --quiet                nothing; stop at the first selected record\n"
    "\n"
    "The exit status is 0 if a record is selected, 1 if none is, and 2 on trouble.\n";

enum {
    OPTION_ALPHABET = FIRST_COMMAND_OPTION,
    OPTION_AMBIGUOUS,
    OPTION_BED,
    OPTION_BEST,
    OPTION_HELP,
    OPTION_JSON,
    OPTION_OVERLAPPING,
    OPTION_RECORDS,
    OPTION_STRAND,
    OPTION_LIMIT
};

static const char letters[] = PATTERN_OPTION_LETTERS "cj:qv";

static const struct option names[] = {
    PATTERN_OPTION_NAMES,
    {"alphabet", required_argument, NULL, OPTION_ALPHABET},
    {"ambiguous", no_argument, NULL, OPTION_AMBIGUOUS},
    {"bed", no_argument, NULL, OPTION_BED},
    {"best", no_argument, NULL, OPTION_BEST},
    {"count", no_argument, NULL, 'c'},
    {"help", no_argument, NULL, OPTION_HELP},
    {"invert-match", no_argument, NULL, 'v'},
    {"json", no_argument, NULL, OPTION_JSON},
    {"overlapping", no_argument, NULL, OPTION_OVERLAPPING},
    {"quiet", no_argument, NULL, 'q'},
    {"records", no_argument, NULL, OPTION_RECORDS},
    {"strand", required_argument, NULL, OPTION_STRAND},
    {"threads", required_argument, NULL, 'j'},
    {NULL, 0, NULL, 0},
};

static const choice alphabets[] = {
    {"auto", ALPHABET_UNKNOWN},
    {"dna", ALPHABET_DNA},
    {"protein", ALPHABET_PROTEIN},
    {NULL, 0},
};

static const choice strands[] = {
    {"both", BOTH_STRANDS}, {"plus", PLUS}, {"+", PLUS}, {"minus", MINUS}, {"-", MINUS}, {NULL, 0},
};

void print_locate_help(void)
{
    output_string(help_opening);
    output_string(PATTERN_OPTIONS_HELP(USUAL_SYNTAXES, "record"));
    output_string(help_closing);
}

static void take_option(locate_options *options, int option, const char *argument)
{
    if (option == OPTION_ALPHABET)
        options->letters =
            (alphabet)parse_choice("--alphabet", argument, alphabets, "auto, dna or protein");
    else if (option == OPTION_STRAND)
        options->strands =
            (strand)parse_choice("--strand", argument, strands, "both, plus or minus");
    else if (option == 'j')
        options->threads = parse_threads(argument);
    else
        take_pattern_option(&options->patterns, option, argument);
}

static locate_output choose_output(const bool *given)
{
    if (given[OPTION_BED] + given[OPTION_JSON] + given[OPTION_RECORDS] + given['c'] > 1)
        die("--bed, --json, --records and -c conflict; give only one of them");
    if (given['v'] && (given[OPTION_BED] || given[OPTION_JSON]))
        die("-v conflicts with --bed and --json, which print matches; leave one of them out");
    if (given['q'])
        return LOCATE_NOTHING;
    if (given['c'])
        return LOCATE_COUNT;
    if (given[OPTION_RECORDS] || given['v'])
        return LOCATE_RECORDS;
    return given[OPTION_JSON] ? LOCATE_JSON : given[OPTION_BED] ? LOCATE_BED : LOCATE_TSV;
}

void parse_locate_options(locate_options *options, int argc, char **argv)
{
    *options = (locate_options){.patterns.library = CALCE_OPTIONS_INIT,
                                .letters = ALPHABET_UNKNOWN,
                                .strands = BOTH_STRANDS,
                                .threads = available_threads()};
    options->patterns.library.flags = CALCE_LINES | CALCE_BYTES | CALCE_PER_PATTERN;
    options->patterns.costs.in_capitals = true;
    bool given[OPTION_LIMIT] = {false};
    for (int option; (option = next_option(argc, argv, letters, names)) >= 0;) {
        take_option(options, option, optarg);
        given[option] = true;
    }
    options->wants_help = given[OPTION_HELP];
    if (options->wants_help)
        return;
    options->ambiguous = given[OPTION_AMBIGUOUS];
    if (options->ambiguous && options->letters == ALPHABET_PROTEIN)
        die("proteins have no ambiguity codes; leave out --ambiguous");
    options->overlapping = given[OPTION_OVERLAPPING];
    options->best = options->patterns.costs.seeks_lowest = given[OPTION_BEST];
    options->invert = given['v'];
    options->output = choose_output(given);
    if (options->patterns.source_count == 0) {
        if (optind == argc)
            die("no pattern given; use 'calce locate PATTERN [FILE]...', or see "
                "'calce locate --help'");
        take_pattern_option(&options->patterns, 'e', argv[optind++]);
    }
    options->operands = argv + optind;
    options->operand_count = (size_t)(argc - optind);
    refuse_shared_input(&options->patterns, options->operands, options->operand_count);
}
