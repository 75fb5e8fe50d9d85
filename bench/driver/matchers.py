#!/usr/bin/env python3
"""Times the matchers of `calce compile` and of re2c on validation patterns, as a Markdown table.

Both get the same compiler and flags. re2c gets strings with a terminator, and the fastest of its
default style, -b and -g in each cell. Each set has so many different strings that the processor
cannot learn their branches; in the mixed one a third have a fault. A size is the bytes of code and
data that a program links for the whole-text match. The status is 1 if a matcher accepts other
strings than Python's re, and 2 on other trouble.
"""
import argparse
import re
import shlex
import statistics
import subprocess
import tempfile
from pathlib import Path

import report
import validation
from workloads import Trouble, run_main

RUNNER = Path(__file__).absolute().parent.parent / "matchers" / "runner.c"
RE2C_STYLES: dict[str, list[str]] = {"plain": [], "bitmaps": ["-b"], "gotos": ["-g"]}
SETS = {"valid": 0.0, "mixed": 1 / 3}
STRINGS = 30000

RE2C_SOURCE = """#include <stddef.h>
int %s_matches(const char *text, size_t length, void *match)
{
    const unsigned char *YYCURSOR = (const unsigned char *)text, *YYMARKER;
    /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
        (%s) "\\x00" { return 1; }
        * { return 0; }
    */
}
"""


def run(command: list[str], folder: Path, text: str = "") -> str:
    done = subprocess.run(command, cwd=folder, input=text, capture_output=True, text=True)
    if done.returncode != 0:
        raise Trouble(f"{shlex.join(command)} failed: {done.stderr}")
    return done.stdout


def for_re2c(pattern: str) -> str:
    """Literal characters get quotes; classes and operators are the same."""
    tokens = re.findall(r"(\[[^]]+\]|\{[0-9,]+\}|[)|*+?])|(\(\?:)|\\?(.)", pattern)
    return " ".join(same or ("(" if opening else f'"{plain}"') for same, opening, plain in tokens)


def build(options: argparse.Namespace, case: validation.Case, folder: Path) -> list[str]:
    """Links the runner, and returns the names of its matchers, with calce's first."""
    run([str(options.calce.absolute()), "compile", *shlex.split(options.calce_flags),
         "-e", case.pattern, "-o", "calce.c"], folder)
    for name, flags in RE2C_STYLES.items():
        source = RE2C_SOURCE % (name, for_re2c(case.pattern))
        run([options.re2c, *flags, "-o", f"{name}.c", "-"], folder, source)
    names = ["calce", *RE2C_STYLES]
    functions = ", ".join(f"{name}_matches" for name in names)
    (folder / "list.c").write_text(
        "#include <stddef.h>\ntypedef int matcher(const char *, size_t, void *);\n"
        f"matcher {functions};\nmatcher *const matchers[] = {{{functions}, NULL}};\n"
    )
    compiler = shlex.split(options.cc)
    run([*compiler, "-ffunction-sections", "-fdata-sections", "-c", *(f"{n}.c" for n in names)],
        folder)
    run([*compiler, str(RUNNER), "list.c", *(f"{n}.o" for n in names), "-o", "runner"], folder)
    return names


def linked_size(options: argparse.Namespace, name: str, folder: Path) -> int:
    run([*shlex.split(options.cc), "-r", "-nostdlib", f"-Wl,--gc-sections,-u,{name}_matches",
         f"{name}.o", "-o", "kept.o"], folder)
    sections = run(["size", "-A", "kept.o"], folder)
    return sum(map(int, re.findall(r"^\.(?:text|rodata|data)\S* +(\d+)", sections, re.MULTILINE)))


def compare(options: argparse.Namespace, case: validation.Case, folder: Path) -> list[float] | None:
    """Prints a row. Returns how many times as fast calce is on each set, or None for a fault."""
    names = build(options, case, folder)
    cells: list[str] = []
    ratios: list[float] = []
    for share_spoiled in SETS.values():
        strings = validation.samples(case, STRINGS, share_spoiled)
        expected = sum(1 for text in strings if re.fullmatch(case.pattern, text))
        printed = run([*shlex.split(options.under), "./runner"], folder, "\n".join([*strings, ""]))
        answers = [line.split() for line in printed.splitlines()]
        if any(int(count) != expected for _, count in answers):
            report.print_row(case.name, [f"not {expected} matches: {answers}"])
            return None
        ours, *theirs = (float(nanoseconds) for nanoseconds, _ in answers)
        ratios.append(min(theirs) / ours)
        cells.append(f"{report.figure(ours)} / {report.figure(min(theirs))} ({ratios[-1]:.2f}×)")
    fastest = names[1 + theirs.index(min(theirs))]
    cells.append(" / ".join(str(linked_size(options, name, folder)) for name in ("calce", fastest)))
    report.print_row(case.name, cells)
    return ratios


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--calce", type=Path, default="calce", metavar="FILE",
        help="the command to run (default: ./%(default)s)")
    add("--calce-flags", default="", metavar="WORDS", help="more options for calce compile")
    add("--re2c", default="re2c", metavar="COMMAND")
    add("--cc", default="cc -O2", metavar="COMMAND", help="with its flags (default: %(default)s)")
    add("--under", default="", metavar="COMMAND", help="run each timing under it, such as taskset")
    add("--only", default="", metavar="REGEX", help="the patterns whose names match")
    options = parser.parse_args()
    print(f"\nGenerated matchers on {report.cpu_name()}, with `{options.cc}`: calce / re2c.")
    report.print_heading("Whole-text match", [*(f"{name}, ns" for name in SETS), "bytes"])
    with tempfile.TemporaryDirectory() as folder:
        rows = [compare(options, case, Path(folder))
                for case in validation.CASES if re.search(options.only, case.name)]
    means = [statistics.geometric_mean(column) for column in zip(*filter(None, rows))]
    report.print_row("geometric mean", [*(f"{mean:.2f}×" for mean in means), ""])
    return 0 if all(rows) else 1


if __name__ == "__main__":
    run_main(main)
