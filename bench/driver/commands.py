#!/usr/bin/env python3
"""Times whole commands, calce's beside agrep, ugrep and seqkit, and prints a Markdown table.

A peer that is not installed gets a dash. The peers miss some matches, so each count is shown
and none is checked against calce's. The status is 1 if calce fails, or if it counts otherwise
with two threads than with one, and 2 on other trouble.
"""
import argparse
import shutil
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import report
from runners import Dash, Outcome, Timing
from workloads import Trouble, data_folder, prepare_haystacks, run_main

ENGLISH = "english.txt"
GENOMES = "genomes.fasta"
WORDS = ("daughter", "necessary", "international")
PRIMER = "AGAGTTTGATCATGGCTCAGAT"  # the start of the 16S rRNA gene
TIMEOUT_SECONDS = 120

ONE_THREAD = "calce -j1"
TWO_THREADS = "calce -j2"


@dataclass(frozen=True)
class Task:
    name: str
    haystack: str
    arguments: list[str]  # of calce
    peers: dict[str, list[str]]  # the arguments of each program


def word_task(word: str, errors: int) -> Task:
    return Task(
        f"{word}, k = {errors}",
        ENGLISH,
        ["search", "-c", "-k", str(errors), word],
        {"agrep": ["-c", f"-{errors}", word], "ugrep": ["-J1", "-c", f"-Z{errors}", word]},
    )


TABLES = {
    "search -c": [word_task(word, errors) for word in WORDS for errors in (1, 2, 3)],
    "locate --distance=hamming": [
        Task(
            f"{PRIMER}, k = 3",
            GENOMES,
            ["locate", "-k", "3", "--distance=hamming", PRIMER],
            {"seqkit": ["locate", "-j1", "-m", "3", "-p", PRIMER]},
        )
    ],
}


def count_in(output: bytes) -> int:
    """The output is a number, or a table with a header."""
    lines = output.splitlines()
    return int(lines[0]) if len(lines) == 1 and lines[0].isdigit() else max(0, len(lines) - 1)


def run_once(command: list[str]) -> Outcome:
    start = time.perf_counter_ns()
    try:
        done = subprocess.run(
            command, stdin=subprocess.DEVNULL, capture_output=True, timeout=TIMEOUT_SECONDS
        )
    except subprocess.TimeoutExpired:
        return Dash(f"stopped after {TIMEOUT_SECONDS} s")
    elapsed = time.perf_counter_ns() - start
    if done.returncode not in (0, 1):
        message = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        return Dash(message or f"status {done.returncode}")
    return Timing(elapsed, count_in(done.stdout))


def median_of(runs: list[Timing]) -> Timing:
    return Timing(statistics.median(run.nanoseconds for run in runs), runs[0].count)


def measure(command: list[str], seconds: float) -> Outcome:
    """The median of the runs that fit in the time, and of one at least."""
    if shutil.which(command[0]) is None:
        return Dash("not installed", declined=True)
    runs: list[Timing] = []
    while not runs or sum(run.nanoseconds for run in runs) < seconds * 1e9:
        outcome = run_once(command)
        if isinstance(outcome, Dash):
            return outcome
        runs.append(outcome)
    return median_of(runs)


def timings_in_turn(commands: list[list[str]], seconds: float) -> list[Timing]:
    """Medians of commands that take turns, so that a slow spell of the machine hits them alike."""
    runs: list[list[Timing]] = [[] for _ in commands]
    while not runs[0] or sum(run.nanoseconds for run in runs[0]) < seconds * 1e9:
        for command, timings in zip(commands, runs):
            outcome = run_once(command)
            if isinstance(outcome, Dash):
                raise Trouble(f"{' '.join(command)}: {outcome.reason}")
            timings.append(outcome)
    return [median_of(timings) for timings in runs]


def run_task(task: Task, options: argparse.Namespace) -> dict[str, Outcome]:
    haystack = options.haystacks / task.haystack
    haystack.read_bytes()  # nobody pays for the disk
    calce = str(options.calce.absolute())
    commands = {
        ONE_THREAD: [calce, *task.arguments, "-j1"],
        TWO_THREADS: [calce, *task.arguments, "-j2"],
        **{peer: [peer, *arguments] for peer, arguments in task.peers.items()},
    }
    return {name: measure([*words, str(haystack)], options.time) for name, words in commands.items()}


def cell(name: str, outcomes: dict[str, Outcome]) -> str:
    outcome, base = outcomes[name], outcomes[ONE_THREAD]
    if isinstance(outcome, Dash):
        return report.DASH
    ratio = ""
    if name != ONE_THREAD and isinstance(base, Timing):
        slowdown = outcome.nanoseconds / base.nanoseconds
        ratio = f" ({report.figure(1 / slowdown if name == TWO_THREADS else slowdown)}×)"
    return f"{report.figure(outcome.nanoseconds / 1e6)}{ratio} [{outcome.count}]"


def is_sound(outcomes: dict[str, Outcome]) -> bool:
    one, two = outcomes[ONE_THREAD], outcomes[TWO_THREADS]
    return isinstance(one, Timing) and isinstance(two, Timing) and one.count == two.count


def compare(options: argparse.Namespace) -> bool:
    """Prints the report, and tells whether all went well."""
    print(f"\nWhole commands on {report.cpu_name()}: medians in ms, and [lines or matches found].")
    print("In round brackets: the gain of two threads, or how many times as fast calce -j1 is.")
    notes: dict[str, None] = {}
    sound = True
    for title, tasks in TABLES.items():
        report.print_heading(title, [ONE_THREAD, TWO_THREADS, *tasks[0].peers])
        for task in tasks:
            outcomes = run_task(task, options)
            report.print_row(task.name, [cell(name, outcomes) for name in outcomes])
            for name, outcome in outcomes.items():
                if isinstance(outcome, Dash):
                    notes[f"{name}: {outcome.reason}"] = None
            if not is_sound(outcomes):
                notes[f"{task.name}: FAILED, as calce gave no count or two different ones"] = None
                sound = False
    if notes:
        print("\nNotes:\n", *(f"- {note}" for note in notes), sep="\n")
    return sound


def parse_options(description: str | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description)
    add = parser.add_argument
    add("--calce", type=Path, default="calce", metavar="FILE",
        help="the command to time (default: ./%(default)s)")
    add("--haystacks", type=Path, default="bench/haystacks", metavar="DIR",
        help="where the haystacks are, or are to be made (default: %(default)s)")
    add("--time", type=float, default=0.5, metavar="SECONDS",
        help="for each command (default: %(default)s)")
    return parser.parse_args()


def main() -> int:
    options = parse_options(__doc__)
    prepare_haystacks([ENGLISH, GENOMES], data_folder() / "prepare", options.haystacks)
    return 0 if compare(options) else 1


if __name__ == "__main__":
    run_main(main)
