#!/usr/bin/env python3
"""Times loading a saved set of words against compiling it.

Where fresh pages are dear they are most of both times. So the library is timed at its first call in
a process, in a loop, and in a loop where glibc's malloc is told to keep its pages.
"""
import argparse
import os
import re
import statistics
import subprocess
import tempfile
from pathlib import Path

import report
from commands import ENGLISH, parse_options, timings_in_turn
from workloads import Trouble, data_folder, prepare_haystacks, run_main

WORD_COUNT, ROUNDS = 10_000, 5
RUNNER = "bench/saved-runner"
KEEP_PAGES = {"MALLOC_TRIM_THRESHOLD_": str(1 << 30), "MALLOC_MMAP_THRESHOLD_": str(1 << 24)}

# The processes, the rounds in each, and their environment.
SETTINGS: dict[str, tuple[int, int, dict[str, str]]] = {
    "first call": (ROUNDS, 1, {}),
    "in a loop": (1, ROUNDS + 2, {}),
    "in a loop, pages kept": (3, ROUNDS + 2, KEEP_PAGES),
}


def time_calls(setting: str, file: Path, *arguments: str) -> float:
    processes, rounds, environment = SETTINGS[setting]
    times: list[float] = []
    for _ in range(processes):
        output = subprocess.check_output(
            [RUNNER, str(rounds), *arguments], input=file.read_bytes(), env=os.environ | environment
        )
        times += map(float, output.split()[-ROUNDS:])
    return statistics.median(times)


def print_pair(name: str, compiling: float, loading: float) -> None:
    cells = [report.figure(nanoseconds / 1e6) for nanoseconds in (compiling, loading)]
    report.print_row(name, [*cells, f"{compiling / loading:.1f}×"])


def compare(options: argparse.Namespace, words: Path, errors: int) -> None:
    calce, saved, text = str(options.calce.absolute()), words.with_suffix(".calce"), words.with_name("text")
    patterns = [f"-k{errors}", "-f", str(words)]
    subprocess.run([calce, "compile", *patterns, "-o", str(saved)], check=True)
    title = f"k = {errors}, {saved.stat().st_size // 1000} kB saved, in ms"
    report.print_heading(title, ["compile", "load", "ratio"])
    for setting in SETTINGS:
        print_pair(setting, time_calls(setting, words, str(errors)), time_calls(setting, saved))
    text.write_text("It is necessary.\n")
    commands = [[calce, "search", "-c", *how, str(text)] for how in (patterns, ["--load", str(saved)])]
    compiled, loaded = timings_in_turn(commands, options.time)
    if compiled.count != loaded.count:
        raise Trouble("the loaded words find something else")
    print_pair("calce search, on one line", compiled.nanoseconds, loaded.nanoseconds)


def main() -> int:
    options = parse_options(__doc__)
    prepare_haystacks([ENGLISH], data_folder() / "prepare", options.haystacks)
    found = dict.fromkeys(re.findall(rb"[a-z]{6,}", (options.haystacks / ENGLISH).read_bytes()))
    with tempfile.TemporaryDirectory() as folder:
        words = Path(folder) / "words"
        words.write_bytes(b"\n".join(list(found)[:WORD_COUNT]) + b"\n")
        for errors in (0, 1):
            compare(options, words, errors)
    return 0


if __name__ == "__main__":
    run_main(main)
