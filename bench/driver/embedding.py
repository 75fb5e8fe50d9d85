#!/usr/bin/env python3
"""Times a stream beside a search of the whole text, and short strings beside PCRE2's JIT.

The differences are small, so the two sides take turns, and each keeps its best median.
"""
import argparse
import dataclasses
import statistics
from pathlib import Path

import report
import validation
from runners import CALCE, Dash, Engine, Runners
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

STREAM = Engine("calce-stream", SUITES)
PCRE2 = Engine("pcre2-jit", ("exact",))
FEWEST_CHUNKS, CHUNK_SIZE = 2, 65536
STRINGS, SHARE_SPOILED = 10_000, 0.2
BY_LINE = ("grep", "grep-captures", "count-lines")


def duel(
    engines: tuple[Engine, Engine], work: Workload, haystack: bytes, options: argparse.Namespace
) -> tuple[float, float]:
    """The nanoseconds of each."""
    request = runner_input(work, haystack, options.time)
    runners = Runners(options.runners, options.time + 60)
    times: dict[Engine, list[float]] = {engine: [] for engine in engines}
    counts = set()
    for engine in engines * options.turns:
        outcome = runners.run(engine, request)
        if isinstance(outcome, Dash):
            raise Trouble(f"{work.name}: {engine.name}: {outcome.reason}")
        times[engine].append(outcome.nanoseconds)
        counts.add(outcome.count)
    if len(counts) > 1:
        raise Trouble(f"{work.name}: the counts differ: {sorted(counts)}")
    return min(times[engines[0]]), min(times[engines[1]])


def print_mean(name: str, ratios: list[float], blanks: int) -> None:
    if ratios:
        mean, worst = statistics.geometric_mean(ratios), min(ratios)
        report.print_row(name, [""] * blanks + [f"{mean:.2f}×, worst {worst:.2f}×"])


def compare_streams(workloads: list[Workload], options: argparse.Namespace) -> None:
    files = [work.file for work in workloads if work.file is not None]
    prepare_haystacks(files, data_folder() / "prepare", options.haystacks)
    report.print_heading("64 KiB chunks, in MB/s", ["whole text", "stream", "ratio"])
    ratios: dict[str, list[float]] = {suite: [] for suite in SUITES}
    for work in workloads:
        haystack = load_haystack(work, options.haystacks)
        if work.model == "compile" or len(haystack) < FEWEST_CHUNKS * CHUNK_SIZE:
            continue
        if work.model in BY_LINE:  # a stream reports matches
            work = dataclasses.replace(work, model="count")
        times = duel((CALCE, STREAM), work, haystack, options)
        if times[0] < len(haystack) / 1000:  # tied to the start, it read next to nothing
            continue
        ratios[work.suite].append(times[0] / times[1])
        speeds = [report.figure(len(haystack) * 1000 / time) for time in times]
        report.print_row(work.name, [*speeds, f"{times[0] / times[1]:.2f}×"])
    for suite in SUITES:
        print_mean(f"geometric mean, {suite}", ratios[suite], 2)


def compare_short_strings(cases: list[validation.Case], options: argparse.Namespace) -> None:
    models = {"grep": "test", "grep-captures": "find"}
    columns = [f"{call}: {engine.name}" for call in models.values() for engine in (CALCE, PCRE2)]
    report.print_heading("a short string, in ns", columns)
    ratios: dict[str, list[float]] = {model: [] for model in models}
    for case in cases:
        haystack = "\n".join(validation.samples(case, STRINGS, SHARE_SPOILED)).encode()
        cells = []
        for model in models:
            work = Workload("exact", case.name, model, (rf"\A(?:{case.pattern})\z",))
            ours, theirs = duel((CALCE, PCRE2), work, haystack, options)
            ratios[model].append(theirs / ours)
            cells += [f"{ours / STRINGS:.1f}", f"{theirs / STRINGS:.1f} ({theirs / ours:.2f}×)"]
        report.print_row(case.name, cells)
    for index, (model, call) in enumerate(models.items()):
        print_mean(f"geometric mean, {call}", ratios[model], 2 * index + 1)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("filters", nargs="*", metavar="NAME",
        help="only the workloads with this in their name; those of short strings start with short/")
    add("--runners", type=Path, default="bench", metavar="DIR")
    add("--haystacks", type=Path, default="bench/haystacks", metavar="DIR")
    add("--time", type=float, default=0.1, metavar="SECONDS", help="for each turn")
    add("--turns", type=int, default=5, help="for each side (default: %(default)s)")
    options = parser.parse_args()

    def wanted(name: str) -> bool:
        return any(part in name for part in options.filters or [""])

    cases = [case for case in validation.CASES if wanted(f"short/{case.name}")]
    if cases and Runners(options.runners, 0).program(PCRE2).is_file():
        compare_short_strings(cases, options)
    if workloads := [work for work in load_workloads(data_folder()) if wanted(work.name)]:
        compare_streams(workloads, options)
    return 0


if __name__ == "__main__":
    run_main(main)
