#!/usr/bin/env python3
"""Times lexers that calce, Flex and re2c generate from the same rules, as Markdown tables.

A file of bench/lexers/ lists rules in the syntax that Flex and re2c have in common: `token PATTERN`
returns a token, `skip PATTERN` does not, and `words A B...` is a token for each literal word. Each
lexer is compiled alone with the same flags, and called once for each token of a text in memory.
re2c gets its fastest interface, a zero at the end and no refill, and is judged by the best of its
three styles on each text. The status is 1 if two lexers disagree, and 2 on other trouble.
"""
import argparse
import json
import random
import shlex
import shutil
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import report
from workloads import Trouble, data_folder, prepare_haystacks, run_main

SOURCE = Path(__file__).resolve().parents[2]
LEXERS = SOURCE / "bench" / "lexers"
LANGUAGES = ("rust", "python", "json")
PASSES = 3

FLEX_FILE = """%option 8bit noyywrap noinput nounput never-interactive nowarn
%{{
#include "bench/lexers/harness.h"
%}}
%%
{rules}
%%
void begin_text(char *text, size_t length)
{{
    yylex_destroy();
    yy_scan_buffer(text, length + 2);
}}
"""

RE2C_FILE = """#include "bench/lexers/harness.h"
char *yytext;
int yyleng;
static const unsigned char *next;
void begin_text(char *text, size_t length) {{ (void)length; next = (unsigned char *)text; }}
#define TOKEN(kind) next = YYCURSOR, yytext = (char *)start, yyleng = (int)(YYCURSOR - start), kind
int yylex(void)
{{
    const unsigned char *YYCURSOR = next, *YYMARKER;
    for (;;) {{
        const unsigned char *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
        "\\x00" {{ return 0; }}
{rules}
        */
    }}
}}
"""


@dataclass
class Lexer:
    name: str
    program: Path
    kilobytes: float  # of code and tables
    answers: set[tuple[str, ...]] = field(default_factory=set)
    seconds: list[float] = field(default_factory=list)


def run(command: list[str]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise Trouble(f"{shlex.join(command)} failed: {done.stderr.strip()}")
    return done.stdout


def read_rules(language: str) -> list[tuple[str, bool]]:
    """Each pattern, and whether it gives a token."""
    rules: list[tuple[str, bool]] = []
    for line in (LEXERS / f"{language}.rules").read_text().splitlines():
        kind, _, rest = line.partition(" ")
        if kind == "words":
            rules += [(f'"{word}"', True) for word in rest.split()]
        elif kind != "#":
            rules.append((rest, kind == "token"))
    return rules


def write_json(path: Path, records: int) -> None:
    """Records as a web service sends them: half of them indented, and half compact."""
    chance = random.Random(1)
    letters = "eeeettaaooiinnsshrdlcumwfgypbvk"
    words = ["".join(chance.choices(letters, k=chance.randint(2, 10))) for _ in range(5000)]
    words += ["naïve", "данные", '"quoted"', "two\nlines"]
    fields: list[Callable[[], object]] = [
        lambda: chance.randrange(10 ** chance.randint(1, 10)),
        lambda: round(chance.uniform(-180, 180), chance.randint(1, 7)),
        lambda: chance.choice([True, False, None]),
        lambda: chance.choice(words),
        lambda: " ".join(chance.choices(words, k=chance.randint(2, 16))),
        lambda: chance.choices(words, k=chance.randint(0, 4)),
        lambda: {"id": chance.randrange(10**6), "name": chance.choice(words)},
    ]
    schema = list(zip(words[:21], fields * 3))
    with path.open("w", encoding="utf-8") as out:
        for index in range(records):
            record = {key: make() for key, make in schema if chance.random() < 0.8}
            indent, separators = (2, None) if index < records // 2 else (None, (",", ":"))
            out.write(",\n" if index else "[\n")
            out.write(json.dumps(record, ensure_ascii=False, indent=indent, separators=separators))
        out.write("\n]\n")


def build_lexers(language: str, options: argparse.Namespace, folder: Path) -> list[Lexer]:
    numbered = list(enumerate(read_rules(language), 1))
    flex_file, re2c_file = folder / f"{language}.l", folder / f"{language}.re"
    flex_file.write_text(FLEX_FILE.format(rules="\n".join(
        f"{pattern} return {kind};" if returns else f"{pattern} ;"
        for kind, (pattern, returns) in numbered)))
    re2c_file.write_text(RE2C_FILE.format(rules="\n".join(
        f"{pattern} {{ return TOKEN({kind}); }}" if returns else f"{pattern} {{ continue; }}"
        for kind, (pattern, returns) in numbered)))
    generators = {
        "calce": ([str(options.calce.absolute()), "lexer"], flex_file),
        "flex -Cf": (["flex", "-Cf"], flex_file),
        "re2c": (["re2c"], re2c_file),
        "re2c -b": (["re2c", "-b"], re2c_file),
        "re2c -g": (["re2c", "-g"], re2c_file),
    }
    lexers = []
    for name, (command, source) in generators.items():
        if not shutil.which(command[0]):
            continue
        program = folder / f"{language}-{name.replace(' ', '')}"
        run([*command, "-o", f"{program}.c", str(source)])
        run([*options.cc, f"-I{SOURCE}", "-c", f"{program}.c", "-o", f"{program}.o"])
        run([*options.cc, f"{program}.o", str(folder / "harness.o"), "-o", str(program)])
        code, data = run(["size", f"{program}.o"]).splitlines()[1].split()[:2]
        lexers.append(Lexer(name, program, (int(code) + int(data)) / 1000))
    return lexers


def measure(lexers: list[Lexer], text: Path, rounds: int) -> None:
    """The lexers take turns, so that a busy moment does not fall on one alone."""
    for _ in range(rounds):
        for lexer in lexers:
            for line in run([str(lexer.program), str(text), str(PASSES)]).splitlines():
                *answer, seconds = line.split()
                lexer.answers.add(tuple(answer))
                lexer.seconds.append(float(seconds))


def text_for(language: str, options: argparse.Namespace, folder: Path) -> Path:
    if language == "json":
        write_json(folder / "records.json", options.records)
        return folder / "records.json"
    name = f"{language}.txt"
    prepare_haystacks([name], data_folder() / "prepare", options.haystacks)
    return Path(options.haystacks / name)


def compare(options: argparse.Namespace, folder: Path) -> bool:
    """Prints the report, and tells whether the lexers agree."""
    run([*options.cc, f"-I{SOURCE}", "-c", str(LEXERS / "harness.c"), "-o", f"{folder}/harness.o"])
    print(f"\nGenerated lexers on {report.cpu_name()}, compiled by `{shlex.join(options.cc)}`:")
    print(f"MB/s as the median of {options.rounds * PASSES} passes, and kB of code and tables.")
    ratios: dict[str, list[float]] = {}
    agree = True
    for language in options.languages:
        text = text_for(language, options, folder)
        lexers = build_lexers(language, options, folder)
        measure(lexers, text, options.rounds)
        speeds = {one.name: text.stat().st_size / 1e6 / statistics.median(one.seconds)
                  for one in lexers}
        if language == options.languages[0]:
            report.print_heading("Text", list(speeds))
        same = len(set.union(*(one.answers for one in lexers))) == 1
        agree &= same
        report.print_row(text.name + ("" if same else " (the tokens differ)"), [
            f"{report.figure(speeds[one.name])} ({one.kilobytes:.0f} kB)" for one in lexers])
        for peer in ("flex -Cf", "re2c"):
            rivals = [speed for name, speed in speeds.items() if name.startswith(peer)]
            if rivals:
                ratios.setdefault(peer, []).append(speeds["calce"] / max(rivals))
    print()
    for peer, each in ratios.items():
        print(f"In geometric mean, calce is {statistics.geometric_mean(each):.2f}× {peer}.")
    return agree


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--calce", type=Path, default="calce", metavar="FILE",
        help="the command to time (default: ./%(default)s)")
    add("--cc", type=shlex.split, default="cc -O2", metavar="COMMAND",
        help="the compiler and its flags (default: %(default)s)")
    add("--haystacks", type=Path, default="bench/haystacks", metavar="DIR",
        help="where the texts are kept (default: %(default)s)")
    add("--languages", nargs="+", choices=LANGUAGES, default=LANGUAGES)
    add("--records", type=int, default=50000, metavar="N",
        help="in the JSON text (default: %(default)s)")
    add("--rounds", type=int, default=3, choices=range(1, 100), metavar="N",
        help=f"of {PASSES} passes for each lexer (default: %(default)s)")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        return 0 if compare(options, Path(folder)) else 1


if __name__ == "__main__":
    run_main(main)
