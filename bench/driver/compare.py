#!/usr/bin/env python3
"""Runs calce beside its peers, checks the counts, and prints the speeds as Markdown.

The workloads come from $CALCE_TEST_DATA/bench (default: ../shared/bench, seen from
the source tree). A peer that refuses a workload, is too slow or counts wrongly gets
a dash. The status is 1 if calce does any of that, and 2 on other trouble.
"""
import argparse
import dataclasses
from fnmatch import fnmatchcase
from pathlib import Path

import report
from runners import CALCE, ENGINES, Engine, Outcome, Runners
from verdict import Verdict, judge
from workloads import (
    SUITES,
    Trouble,
    Workload,
    data_folder,
    load_haystack,
    load_workloads,
    prepare_haystacks,
    run_main,
    runner_input,
)

EXAMPLES = """examples:
  make bench BENCH_HAYSTACKS=DIR
  make bench BENCH_FLAGS="--engines calce --time 0.1 literal/ dna/m"
  make bench BENCH_FLAGS="--dump input --time 5 words/all-russian"
  perf record bench/calce-runner < input > /dev/null
"""


def engine_list(names: str) -> list[Engine]:
    wanted = set(names.split(","))
    for unknown in wanted - {engine.name for engine in ENGINES}:
        raise argparse.ArgumentTypeError(f"no engine is called '{unknown}'")
    return [engine for engine in ENGINES if engine.name in wanted]


def seconds(text: str) -> float:
    value = float(text)
    if not 0 <= value <= 86400:
        raise argparse.ArgumentTypeError(f"{text} is not between 0 and a day")
    return value


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog=EXAMPLES, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("filters", nargs="*", metavar="NAME",
        help="only the workloads with this name, or else with this text or glob in their name; "
        "`exact` and `approximate` choose a whole suite")
    add("--engines", type=engine_list, metavar="A,B",
        help=f"some of {', '.join(e.name for e in ENGINES)} (default: all that are built)")
    add("--time", type=seconds, default=0.5, metavar="SECONDS",
        help="for each engine on each workload (default: %(default)s)")
    add("--timeout", type=seconds, default=30, metavar="SECONDS",
        help="stop a runner that takes this much longer than --time (default: %(default)s)")
    add("--dump", type=Path, metavar="FILE",
        help="run nothing, and write a runner's input for one workload to FILE")
    add("--runners", type=Path, default="bench", metavar="DIR",
        help="where the runners are (default: %(default)s)")
    add("--haystacks", type=Path, default="bench/haystacks", metavar="DIR",
        help="where the haystacks are, or are to be made (default: %(default)s)")
    return parser.parse_intermixed_args()


def select(workloads: list[Workload], filters: list[str]) -> list[Workload]:
    names = set()
    for wanted in filters or SUITES:
        found = [work.name for work in workloads if wanted in (work.name, work.suite)]
        found = found or [w.name for w in workloads if fnmatchcase(w.name, f"*{wanted}*")]
        if filters and not found:
            raise Trouble(f"no workload has '{wanted}' in its name")
        names.update(found)
    return [work for work in workloads if work.name in names]


def dump(workloads: list[Workload], options: argparse.Namespace) -> None:
    if len(workloads) != 1:
        raise Trouble(f"--dump takes the name of one workload, and {len(workloads)} are chosen")
    haystack = load_haystack(workloads[0], options.haystacks)
    options.dump.write_bytes(runner_input(workloads[0], haystack, options.time))


def as_one_pattern(work: Workload) -> Workload:
    return dataclasses.replace(work, patterns=("|".join(f"(?:{p})" for p in work.patterns),))


def run_workload(
    work: Workload, haystack: bytes, engines: list[Engine], runners: Runners, time: float
) -> Verdict:
    request = runner_input(work, haystack, time)
    outcomes = {engine: runners.run(engine, request) for engine in engines}
    testimony: dict[Engine, Outcome] = {e: outcomes[e] for e in engines if e.witness}
    if work.count is None and len(work.patterns) > 1:
        # The witnesses take no sets, but the answer to a set is that of its alternation.
        request = runner_input(as_one_pattern(work), haystack, 0)
        testimony = {engine: runners.run(engine, request) for engine in testimony}
    return judge(work, len(haystack), outcomes, testimony)


def compare(workloads: list[Workload], options: argparse.Namespace) -> bool:
    """Prints the report, and tells whether all went well."""
    runners = Runners(options.runners, options.time + options.timeout)
    wanted = options.engines or ENGINES
    engines = [engine for engine in wanted if runners.program(engine).is_file()]
    for engine in options.engines or [CALCE]:
        if engine not in engines:
            raise Trouble(f"{runners.program(engine)} is not built")
    not_built = [engine.name for engine in wanted if engine not in engines]
    report.print_preamble([runners.describe(engine) for engine in engines], not_built)

    verdicts = []
    for suite in SUITES:
        columns = [engine for engine in engines if suite in engine.suites]
        rows = [work for work in workloads if work.suite == suite]
        if not columns or not rows:
            continue
        report.print_heading(suite, [engine.name for engine in columns])
        for work in rows:
            haystack = load_haystack(work, options.haystacks)
            verdicts.append(run_workload(work, haystack, columns, runners, options.time))
            report.print_verdict(verdicts[-1], columns)
    report.print_means(verdicts, engines)
    report.print_remarks(verdicts)
    return not any(verdict.failures for verdict in verdicts)


def main() -> int:
    options = parse_arguments()
    data = data_folder()
    workloads = select(load_workloads(data), options.filters)
    files = [work.file for work in workloads if work.file is not None]
    prepare_haystacks(files, data / "prepare", options.haystacks)
    if options.dump is None:
        return 0 if compare(workloads, options) else 1
    dump(workloads, options)
    return 0


if __name__ == "__main__":
    run_main(main)
