"""The results as Markdown, padded to read well in a terminal as the rows come in."""
import math
import os
import platform
import re
import statistics
from collections.abc import Callable
from pathlib import Path

from runners import CALCE, Engine
from verdict import Verdict
from workloads import Workload

DASH = "–"
NAME_WIDTH = 36
FIGURE_WIDTH = 20


def is_one_pattern_on_text(work: Workload) -> bool:
    return work.name.startswith("regex/") or (
        work.name.startswith("text/") and len(work.patterns) == 1
    )


# The sets of workloads that get a geometric mean.
GROUPS: dict[str, Callable[[Workload], bool]] = {
    "exact search": lambda work: work.suite == "exact" and work.model != "compile",
    "compile": lambda work: work.model == "compile",
    "`dna/m*`": lambda work: work.name.startswith("dna/m"),
    "`regex/*`, single-pattern `text/*`": is_one_pattern_on_text,
    "all approximate": lambda work: work.suite == "approximate",
}


def cpu_name() -> str:
    try:
        found = re.search(r"^model name\s*: (.+)", Path("/proc/cpuinfo").read_text(), re.MULTILINE)
    except OSError:
        found = None
    return found[1] if found else platform.machine()


def figure(value: float) -> str:
    """Three digits or more, and never an exponent."""
    magnitude = math.floor(math.log10(value)) if value > 0 else 0
    return f"{value:.{max(0, 2 - magnitude)}f}"


def print_row(name: str, cells: list[str]) -> None:
    padded = [name.ljust(NAME_WIDTH)] + [cell.rjust(FIGURE_WIDTH) for cell in cells]
    print("|", " | ".join(padded), "|", flush=True)


def print_heading(name: str, columns: list[str]) -> None:
    print()
    print_row(name, columns)
    print_row("-" * NAME_WIDTH, ["-" * (FIGURE_WIDTH - 1) + ":"] * len(columns))


def print_preamble(engines: list[str], not_built: list[str]) -> None:
    print(f"CPU: {cpu_name()}, one thread. CALCE_SIMD: {os.environ.get('CALCE_SIMD') or 'unset'}.")
    print(f"Engines: {', '.join(engines)}.")
    if not_built:
        print(f"Not built, as configure did not find them: {', '.join(not_built)}.")
    print("Medians, in MB/s or µs to compile; in brackets, how many times as fast calce is.")


def cell(verdict: Verdict, engine: Engine) -> str:
    nanoseconds = verdict.nanoseconds.get(engine)
    if nanoseconds is None:
        return "FAILED" if engine == CALCE else DASH
    if verdict.work.model == "compile":
        speed = f"{figure(nanoseconds / 1000)} µs"
    else:
        speed = figure(verdict.haystack_length * 1000 / nanoseconds)
    ratio = verdict.ratio(engine)
    return speed if engine == CALCE or ratio is None else f"{speed} ({figure(ratio)}×)"


def print_verdict(verdict: Verdict, engines: list[Engine]) -> None:
    print_row(verdict.work.name, [cell(verdict, engine) for engine in engines])


def mean_cells(verdicts: list[Verdict], peer: Engine) -> list[str] | None:
    ratios = [ratio for v in verdicts if (ratio := v.ratio(peer)) is not None]
    if not ratios:
        return None
    mean = statistics.geometric_mean(ratios)
    compared = f"{len(ratios)} of {len(verdicts)}"
    return [peer.name, f"{figure(mean)}×", f"{figure(min(ratios))}×", compared]


def print_means(verdicts: list[Verdict], engines: list[Engine]) -> None:
    rows = [
        (group, cells)
        for group, belongs in GROUPS.items()
        for peer in engines
        if peer != CALCE and (cells := mean_cells([v for v in verdicts if belongs(v.work)], peer))
    ]
    if rows:
        print_heading("calce's speed on", ["against", "geometric mean", "worst", "workloads"])
    for group, cells in rows:
        print_row(group, cells)


def print_remarks(verdicts: list[Verdict]) -> None:
    for title, remarks in (
        ("Notes", [(v.work.name, note) for v in verdicts for note in v.notes]),
        ("Failures", [(v.work.name, failure) for v in verdicts for failure in v.failures]),
    ):
        if remarks:
            print(f"\n{title}:\n")
        for name, remark in remarks:
            print(f"- {name}: {remark}")
