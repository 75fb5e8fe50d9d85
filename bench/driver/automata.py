#!/usr/bin/env python3
"""Times determinizing and minimizing one NFA, by calce and by OpenFst, as a Markdown table.

The NFA is Glushkov's for (a|b)*a(a|b){N}, whose minimal DFA has 2^(N+1) states. Both programs read
it from a file. OpenFst (Debian: libfst-tools) gets a dash where it is not installed. The status is
1 if a program gives another number of states, and 2 on other trouble.
"""
import argparse
import json
import os
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import report
from workloads import Trouble, run_main

OPENFST_TOOLS = ("fstcompile", "fstdeterminize", "fstminimize", "fstinfo")


@dataclass(frozen=True)
class Usage:
    seconds: float
    processor_seconds: float
    megabytes: float  # the peak of the largest process


def run_pipeline(commands: list[list[str]], output: Path) -> Usage:
    start = time.perf_counter()
    stages: list[subprocess.Popen[bytes]] = []
    with output.open("wb") as sink:
        for command in commands:
            source = stages[-1].stdout if stages else None
            target = sink.fileno() if command is commands[-1] else subprocess.PIPE
            stages.append(subprocess.Popen(command, stdin=source, stdout=target))
            if source:
                source.close()
    endings = [os.wait4(stage.pid, 0) for stage in stages]
    seconds = time.perf_counter() - start
    for command, (_, status, _) in zip(commands, endings):
        if status != 0:
            raise Trouble(f"{command[0]} failed")
    return Usage(
        seconds,
        sum(used.ru_utime + used.ru_stime for _, _, used in endings),
        max(used.ru_maxrss for _, _, used in endings) * 1024 / 1e6,
    )


def as_openfst_text(nfa: Path) -> str:
    """The source of the first edge is the initial state, as in Glushkov's automaton."""
    automaton = json.loads(nfa.read_text())
    lines = [
        f"{source} {target} {character}"
        for source, ranges, target in automaton["edges"]
        for first, last in ranges
        for character in range(first, last + 1)
    ]
    return "\n".join([*lines, *map(str, automaton["final"]), ""])


def states_in(summary: Path) -> int:
    found = re.search(r"^(?:# of )?states:? +(\d+)$", summary.read_text(), re.MULTILINE)
    return int(found[1]) if found else 0


def print_medians(name: str, runs: list[Usage], states: int) -> None:
    columns = zip(*((run.seconds, run.processor_seconds, run.megabytes) for run in runs))
    report.print_row(name, [*(report.figure(statistics.median(c)) for c in columns), str(states)])


def compare(options: argparse.Namespace, folder: Path) -> bool:
    """Prints the report, and tells whether all went well."""
    pattern = f"(a|b)*a(a|b){{{options.length}}}"
    nfa, text, fst, dfa, summary = (folder / n for n in ("json", "text", "fst", "dfa", "summary"))
    calce = [str(options.calce.absolute()), "automaton"]
    run_pipeline([[*calce, "--build=glushkov", "--format=json", pattern]], nfa)
    print(f"\nDeterminizing and minimizing on {report.cpu_name()}: medians of {options.runs} runs.")
    report.print_heading(f"`{pattern}`".replace("|", r"\|"), ["s", "CPU s", "MB", "states"])

    steps = [*calce, f"--automaton={nfa}", "--then=determinize", "--then=minimize", "--info"]
    runs = [run_pipeline([steps], summary) for _ in range(options.runs)]
    counts = [states_in(summary)]
    print_medians("calce", runs, counts[-1])

    if all(map(shutil.which, OPENFST_TOOLS)):
        text.write_text(as_openfst_text(nfa))
        run_pipeline([["fstcompile", "--acceptor", str(text)]], fst)
        pipeline = [["fstdeterminize", str(fst)], ["fstminimize"]]
        runs = [run_pipeline(pipeline, dfa) for _ in range(options.runs)]
        run_pipeline([["fstinfo", str(dfa)]], summary)
        counts.append(states_in(summary))
        print_medians("OpenFst", runs, counts[-1])
    else:
        report.print_row("OpenFst (not installed)", [report.DASH] * 4)
    return set(counts) == {2 ** (options.length + 1)}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--calce", type=Path, default="calce", metavar="FILE",
        help="the command to time (default: ./%(default)s)")
    add("--length", type=int, default=17, choices=range(19), metavar="N",
        help="the count in the pattern, up to 18 (default: %(default)s)")
    add("--runs", type=int, default=3, choices=range(1, 100), metavar="N",
        help="of each program (default: %(default)s)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        return 0 if compare(options, Path(folder)) else 1


if __name__ == "__main__":
    run_main(main)
