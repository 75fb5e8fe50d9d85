#!/usr/bin/env python3
"""Times calce with one thread and with two, on each kind of input and on ten copies of it.

On the smaller size the start of the process weighs much. The status is 2 on trouble, which
includes finding something else with two threads.
"""
import argparse
import gzip
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import report
from commands import ENGLISH, GENOMES, PRIMER, parse_options, timings_in_turn
from workloads import Trouble, data_folder, prepare_haystacks, run_main

DNA = "dna.txt"
COPIES = (1, 10)
READ_LENGTH = 150
SMALL_FILE = 40_000
WORD = ["-k2", "necessary"]
HEAVY = "[A-Z][a-z]+ of [a-z]+tion"
LOCATE = ["locate", "-k3", "--distance=hamming", PRIMER]


def as_reads(bases: bytes) -> bytes:
    reads = (bases[at : at + READ_LENGTH] for at in range(0, len(bases) // 2, READ_LENGTH))
    return b"".join(b"@%d\n%b\n+\n%b\n" % (i, read, b"I" * len(read)) for i, read in enumerate(reads))


def as_gzip_reads(bases: bytes) -> bytes:
    return gzip.compress(as_reads(bases), compresslevel=1)


def write_file(path: Path, contents: bytes, copies: int) -> None:
    with path.open("wb") as file:
        file.writelines([contents] * copies)


def write_small_files(path: Path, contents: bytes, copies: int) -> None:
    path.mkdir()
    for copy in range(copies):
        for at in range(0, len(contents), SMALL_FILE):
            (path / f"{copy}-{at}").write_bytes(contents[at : at + SMALL_FILE])


@dataclass(frozen=True)
class Case:
    name: str
    arguments: list[str]
    haystack: str
    convert: Callable[[bytes], bytes] = bytes
    write: Callable[[Path, bytes, int], None] = write_file
    piped: bool = False


CASES = [
    Case("search -c", ["search", "-c", *WORD], ENGLISH),
    Case("search -n", ["search", "-n", *WORD], ENGLISH),
    Case("search --json", ["search", "--json", *WORD], ENGLISH),
    Case("search -c, a heavy regex", ["search", "-c", "-k3", HEAVY], ENGLISH),
    Case("search -r, files of 40 kB", ["search", "-r", *WORD], ENGLISH, write=write_small_files),
    Case("search -c, from cat", ["search", "-c", *WORD], ENGLISH, piped=True),
    Case("search -ob, one line of DNA", ["search", "-ob", "-k3", PRIMER], DNA),
    Case("search --whole, the same", ["search", "--whole", "-k3", PRIMER], DNA),
    Case("locate, genomes", LOCATE, GENOMES),
    Case("locate, genomes from cat", LOCATE, GENOMES, piped=True),
    Case("locate, FASTQ reads", LOCATE, DNA, as_reads),
    Case("locate, gzip FASTQ", LOCATE, DNA, as_gzip_reads),
]


def cells(case: Case, path: Path, options: argparse.Namespace) -> list[str]:
    calce = [str(options.calce.absolute()), *case.arguments]
    start = ["sh", "-c", 'cat "$0" | "$@"', str(path), *calce] if case.piped else [*calce, str(path)]
    one, two = timings_in_turn([[*start, "-j1"], [*start, "-j2"]], options.time)
    if one.count != two.count:
        raise Trouble(f"{case.name}: one thread finds {one.count}, and two find {two.count}")
    gain = report.figure(one.nanoseconds / two.nanoseconds)
    return [report.figure(one.nanoseconds / 1e6), f"{report.figure(two.nanoseconds / 1e6)} ({gain}×)"]


def run_case(case: Case, options: argparse.Namespace) -> None:
    contents = case.convert((options.haystacks / case.haystack).read_bytes())
    row = []
    for copies in COPIES:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "input"
            case.write(path, contents, copies)
            row += cells(case, path, options)
    report.print_row(case.name, row)


def main() -> int:
    options = parse_options(__doc__)
    prepare_haystacks([ENGLISH, GENOMES, DNA], data_folder() / "prepare", options.haystacks)
    report.print_heading("threads, in ms", ["-j1", "-j2", "ten copies, -j1", "ten copies, -j2"])
    for case in CASES:
        run_case(case, options)
    return 0


if __name__ == "__main__":
    run_main(main)
