#!/usr/bin/env python3
"""Times calce against itself, on one thread: what each feature adds, and how the worst cases grow."""
import argparse
import tempfile
from pathlib import Path

import report
from commands import ENGLISH, parse_options, timings_in_turn
from workloads import data_folder, prepare_haystacks, run_main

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


def print_pair(options: argparse.Namespace, name: str, *searches: list[str]) -> None:
    commands = [[str(options.calce.absolute()), "search", "-j1", *words] for words in searches]
    base, other = (run.nanoseconds / 1e6 for run in timings_in_turn(commands, options.time))
    report.print_row(name, [*map(report.figure, (base, other)), f"{report.figure(other / base)}×"])


def compare_features(options: argparse.Namespace) -> None:
    text = str(options.haystacks / ENGLISH)
    report.print_heading(f"{' '.join(PLAIN)}, in ms", ["plain", "with the feature", "ratio"])
    for name, arguments in FEATURES.items():
        print_pair(options, name, [*PLAIN, text], [*arguments, text])


def compare_sizes(options: argparse.Namespace, folder: Path) -> None:
    report.print_heading("--whole -c -k2, in ms", ["1 MB", "10 MB", "ratio"])
    for name, (pattern, period) in WORST_CASES.items():
        searches = []
        for size in (SMALL_SIZE, 10 * SMALL_SIZE):
            text = folder / f"{size}.txt"
            text.write_text(period * (size // len(period)))
            searches.append(["--whole", "-c", "-k2", pattern, str(text)])
        print_pair(options, name, *searches)


def main() -> int:
    options = parse_options(__doc__)
    prepare_haystacks([ENGLISH], data_folder() / "prepare", options.haystacks)
    compare_features(options)
    with tempfile.TemporaryDirectory() as folder:
        compare_sizes(options, Path(folder))
    return 0


if __name__ == "__main__":
    run_main(main)
