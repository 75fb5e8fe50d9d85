#!/usr/bin/env python3
"""Times calce against itself, on one thread: what each feature adds, and how the worst cases grow."""
import argparse
import sys
import tempfile
from pathlib import Path

import report
from commands import ENGLISH, measure
from runners import Timing
from workloads import Trouble, data_folder, prepare_haystacks

WORD = "necessary"
PLAIN = ["-c", "-k2", WORD]
FEATURES = {
    "starts: -o": ["-o", "-k2", WORD],
    "alignments: --json": ["--json", "-k2", WORD],
    "--distance=damerau": [*PLAIN, "--distance=damerau"],
    "--weights=1,1,2": [*PLAIN, "--weights=1,1,2"],
    "--weights=2,2,3 -k4": ["-c", "-k4", "--weights=2,2,3", WORD],
    "--max-insertions=1": [*PLAIN, "--max-insertions=1"],
    "a budget: {e<=2}": ["-c", f"(?:{WORD}){{e<=2}}"],
}

# A pattern, and the period of a text of one line. All are searched with two errors.
WORST_CASES = {
    "an exact match everywhere": ("a" * 12, "a"),
    "a match with errors everywhere": ("a" * 11 + "b", "a"),
    "periodic text": ("ACGTACGAACGTACGT", "ACGT"),
    "a filter that always fires": ("b" * 4 + "a" * 300, "a"),
    "an unbounded match": ("AC.+GTT", "ACGT"),
}
SMALL_SIZE = 1_000_000


def milliseconds(options: argparse.Namespace, arguments: list[str], text: Path) -> float:
    command = [str(options.calce.absolute()), "search", "-j1", *arguments, str(text)]
    outcome = measure(command, options.time)
    if not isinstance(outcome, Timing):
        raise Trouble(f"{' '.join(command)}: {outcome.reason}")
    return outcome.nanoseconds / 1e6


def print_pair(name: str, base: float, other: float) -> None:
    report.print_row(name, [*map(report.figure, (base, other)), f"{report.figure(other / base)}×"])


def compare_features(options: argparse.Namespace) -> None:
    text = options.haystacks / ENGLISH
    report.print_heading(f"{' '.join(PLAIN)}, in ms", ["plain", "with the feature", "ratio"])
    for name, arguments in FEATURES.items():
        print_pair(name, milliseconds(options, PLAIN, text), milliseconds(options, arguments, text))


def compare_sizes(options: argparse.Namespace, folder: Path) -> None:
    report.print_heading("--whole -c -k2, in ms", ["1 MB", "10 MB", "ratio"])
    text = folder / "periodic.txt"
    for name, (pattern, period) in WORST_CASES.items():
        times = []
        for size in (SMALL_SIZE, 10 * SMALL_SIZE):
            text.write_text(period * (size // len(period)))
            times.append(milliseconds(options, ["--whole", "-c", "-k2", pattern], text))
        print_pair(name, *times)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--calce", type=Path, default="calce", metavar="FILE")
    add("--haystacks", type=Path, default="bench/haystacks", metavar="DIR")
    add("--time", type=float, default=0.5, metavar="SECONDS", help="for each command")
    options = parser.parse_args()
    try:
        prepare_haystacks([ENGLISH], data_folder() / "prepare", options.haystacks)
        compare_features(options)
        with tempfile.TemporaryDirectory() as folder:
            compare_sizes(options, Path(folder))
        return 0
    except (Trouble, OSError) as trouble:
        print(f"bench: {trouble}", file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
