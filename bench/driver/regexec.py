#!/usr/bin/env python3
"""Times calce's regexec beside libc's, on the exact workloads that POSIX's syntax can express.

The longest match may differ from Perl's, so the two counts are checked against each other. Where
they differ, or libc is too slow, the workload is left out of the mean.
"""
import argparse
import dataclasses
import platform
import re
import statistics
from pathlib import Path

import report
from runners import Dash, Engine, Runners, Timing
from workloads import (
    Trouble,
    Workload,
    data_folder,
    load_haystack,
    load_workloads,
    prepare_haystacks,
    run_main,
    runner_input,
)

CALCE = Engine("calce-regexec", ("exact",))
LIBC = Engine("libc-regexec", ("exact",))

TOKEN = re.compile(r"\[\^?\]?(?:\\.|[^\]\\])*\]|\\p\{L\}|\\.|\(\?:?|[*+?}]\?|.", re.DOTALL)
MEMBER = re.compile(r"\\.|\w-\w|.", re.DOTALL)
CONTROLS = {r"\n": "\n", r"\r": "\r", r"\t": "\t", r"\v": "\v", r"\f": "\f"}
NAMED = {r"\d": "[:digit:]", r"\s": "[:space:]", r"\w": "[:alnum:]_", r"\p{L}": "[:alpha:]"}
RESPELT = {"(?:": "(", ".": "[^\n]", r"[\s\S]": ".", r"\b": r"\b", r"\S": r"\S", r"\W": r"\W"}


class NotPosix(Exception):
    """The argument is a piece of a pattern that has no counterpart."""


def member(perl: str) -> str:
    if known := CONTROLS.get(perl) or NAMED.get(perl):
        return known
    if re.fullmatch(r"\\[^\W_]", perl):
        raise NotPosix(perl)
    return perl[-1] if perl[0] == "\\" else perl


def bracket(perl: str) -> str:
    caret = "^" if perl[1] == "^" else ""
    members = [member(item) for item in MEMBER.findall(perl[1 + len(caret) : -1])]
    members.sort(key=lambda item: {"]": -1, "^": 1, "[": 2, "-": 3}.get(item, 0))
    return f"[{caret}{''.join(members)}]"


def token(perl: str) -> str:
    if perl in RESPELT:
        return RESPELT[perl]
    if perl in NAMED:
        return f"[{NAMED[perl]}]"
    if perl[0] == "[":
        return bracket(perl)
    if perl[0] == "\\":
        return perl if perl[1] in r"\.[()|*+?{^$" else member(perl)
    if len(perl) > 1:  # flags, or a lazy repeat
        raise NotPosix(perl)
    return perl


def as_extended(work: Workload) -> Workload:
    if len(work.patterns) > 1:
        raise NotPosix("a set of patterns")
    pattern = "".join(map(token, TOKEN.findall(work.patterns[0])))
    return dataclasses.replace(work, patterns=(pattern,))


def compare(work: Workload, options: argparse.Namespace) -> float | str:
    """Prints a row. Returns how many times as fast calce is, or why that is not known."""
    haystack = load_haystack(work, options.haystacks)
    if len(haystack) > options.bytes:
        haystack = haystack[: haystack.rfind(b"\n", 0, options.bytes) + 1]
    request = runner_input(work, haystack, options.time)
    runners = Runners(options.runners, options.time + options.timeout)
    ours, theirs = runners.run(CALCE, request), runners.run(LIBC, request)
    if isinstance(ours, Dash):
        raise Trouble(f"{work.name}: {ours.reason}")

    def figure(timing: Timing) -> str:
        if work.model == "compile":
            return f"{report.figure(timing.nanoseconds / 1000)} µs"
        return report.figure(len(haystack) * 1000 / timing.nanoseconds)

    if isinstance(theirs, Timing) and theirs.count != ours.count:
        theirs = Dash(f"counts {theirs.count}, and calce {ours.count}")
    if isinstance(theirs, Dash):
        report.print_row(work.name, [figure(ours), report.DASH])
        return f"libc: {theirs.reason}"
    ratio = theirs.nanoseconds / ours.nanoseconds
    report.print_row(work.name, [figure(ours), f"{figure(theirs)} ({report.figure(ratio)}×)"])
    return ratio


def compare_all(workloads: list[Workload], options: argparse.Namespace) -> None:
    libc = " ".join(platform.libc_ver()).strip() or "libc"
    report.print_heading("regexec, in MB/s", ["calce", libc])
    results: list[tuple[Workload, float | str]] = []
    for work in workloads:
        try:
            results.append((work, compare(as_extended(work), options)))
        except NotPosix as piece:
            results.append((work, f"POSIX has no counterpart of {piece}"))
    report.print_heading("against libc", ["geometric mean", "worst", "workloads"])
    for group in ("exact search", "compile"):
        chosen = [result for work, result in results if report.GROUPS[group](work)]
        if ratios := [ratio for ratio in chosen if isinstance(ratio, float)]:
            mean = statistics.geometric_mean(ratios)
            figures = [f"{report.figure(ratio)}×" for ratio in (mean, min(ratios))]
            report.print_row(group, [*figures, f"{len(ratios)} of {len(chosen)}"])
    print()
    for work, result in results:
        if isinstance(result, str):
            print(f"- {work.name}: {result}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("filters", nargs="*", metavar="NAME", help="only the workloads with this in their name")
    add("--runners", type=Path, default="bench", metavar="DIR")
    add("--haystacks", type=Path, default="bench/haystacks", metavar="DIR")
    add("--time", type=float, default=0.3, metavar="SECONDS", help="for each runner and workload")
    add("--timeout", type=float, default=10, metavar="SECONDS", help="beyond --time")
    add("--bytes", type=int, default=2_000_000, help="cut longer haystacks (default: %(default)s)")
    options = parser.parse_args()
    workloads = [
        work
        for work in load_workloads(data_folder())
        if work.suite == "exact" and any(part in work.name for part in options.filters or [""])
    ]
    files = [work.file for work in workloads if work.file is not None]
    prepare_haystacks(files, data_folder() / "prepare", options.haystacks)
    compare_all(workloads, options)
    return 0


if __name__ == "__main__":
    run_main(main)
