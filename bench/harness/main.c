/* The command line that all runners share. */
#include "bench/harness/engine.h"
#include "bench/harness/measure.h"

#include <string.h>

static const char help[] =
    "Times one workload and prints `nanoseconds,count` for each run, as rebar expects.\n"
    "The input is a series of `key:length:value` items, each followed by a newline:\n"
    "\n"
    "  model                 compile, count, count-spans, count-captures, count-ends,\n"
    "                        count-lines, grep or grep-captures\n"
    "  pattern               once for each pattern\n"
    "  haystack              the text to search\n"
    "\n"
    "and optionally:\n"
    "\n"
    "  name                  ignored\n"
    "  case-insensitive      false (default) or true\n"
    "  unicode               false (default) or true\n"
    "  errors                the most edits in a match (default 0)\n"
    "  distance              levenshtein (default), hamming, damerau or indel\n"
    "  max-iters             the most runs (default 1)\n"
    "  max-time              nanoseconds after which no further run starts\n"
    "  max-warmup-iters      the same two limits for the runs that come first and are\n"
    "  max-warmup-time       not printed (default none)\n"
    "\n"
    "The status is 0 on success, 2 on trouble, and 3 if the engine lacks a feature.\n";

int main(int argc, char **argv)
{
    const engine *self = &runner_engine;
    if (argc == 1) {
        workload work = read_workload(stdin);
        measure(&work);
        free_workload(&work);
    } else if (argc == 2 && strcmp(argv[1], "--help") == 0) {
        printf("usage: %s-runner [--help | --version] < WORKLOAD\n\n%s", self->name, help);
    } else if (argc == 2 && strcmp(argv[1], "--version") == 0) {
        puts(self->version);
    } else {
        die("the workload comes on standard input, not as arguments; see --help");
    }
    if (fflush(stdout) != 0)
        die("cannot write the output");
    return 0;
}
