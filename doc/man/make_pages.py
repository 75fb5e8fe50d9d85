"""Writes the man pages that pages.txt lists, with lowdown, and an alias for each function."""

import argparse
import os
import re
import shlex
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path

import sources

ROOT = Path(__file__).resolve().parents[2]

ROFF_POLISH = [
    # Terminals have no typewriter font, so code is bold in a line and indented in a block.
    (r"^\.ft CR?\n", ""),
    (r"\\f(C|\[CR\]|\(CR)", r"\\fB"),
    (r"^\.EX$", ".RS 4\n.EX"),
    (r"^\.EE$", ".EE\n.RE"),
    # The usual forms of a heading and of a tagged paragraph.
    (r"^(\.S[HS])\n(.*\n)(?:\.[LP]P\n)?", r"\1 \2"),
    (r"^(?:\.[LP]P\n)?(.*\n)(?:\.if [nt] \\\n.*\n)+\.IP .*\n", r".TP\n\1"),
    # What a reader copies must stay ASCII.
    (r"(?<!\\)-", r"\\-"),
    (r"'", r"\\(aq"),
]


@dataclass
class Page:
    name: str
    section: str
    summary: str = ""
    sources: list[str] = field(default_factory=list)

    @property
    def file(self) -> str:
        return f"{self.name}.{self.section}"

    @property
    def reference(self) -> str:
        return f"**{self.name}**({self.section})"

    @property
    def headers(self) -> list[str]:
        return [source for source in self.sources if source.endswith(".h")]


def read(path: str) -> str:
    return (ROOT / path).read_text(encoding="utf-8")


def run(*command: str, text: str = "") -> str:
    return subprocess.check_output(command, input=text, encoding="utf-8")


def listed_pages() -> dict[str, Page]:
    pages = {}
    for line in read("doc/man/pages.txt").splitlines():
        if line and not line.startswith("#"):
            words, _, summary = line.partition(" - ")
            file, *paths = words.split()
            name, section = file.rsplit(".", 1)
            pages[file] = Page(name, section, summary, paths)
    return pages


def add_commands(pages: dict[str, Page], calce: str) -> None:
    listing = run(calce, "--help").partition("Commands:\n")[2].partition("\n\n")[0]
    for command, summary in sources.entries_of(listing):
        pages.setdefault(f"calce-{command}.1", Page(f"calce-{command}", "1")).summary = summary


def manual_text(page: Page, pages: list[Page]) -> str:
    def link(label: str, target: str) -> str:
        wanted = f"doc/{target}", f"doc/{target.partition('#')[0]}"
        found = [other for path in wanted for other in pages if path in other.sources]
        if not found or found[0] is page:
            return label
        return found[0].reference if label.endswith(".md") else f"{label} ({found[0].reference})"

    text = ""
    for source in page.sources:
        path, _, section = source.partition("#")
        if source not in page.headers:
            text += sources.from_manual(read(path), section, link)
    return text


def command_sections(page: Page, manual: str, calce: str) -> list[tuple[str, str]]:
    command = page.name.split("-", 1)[1:]
    usage = sources.from_help(run(calce, *command, "--help"))
    # The manual opens with the usage and examples that --help has already given.
    opening, mark, rest = manual.partition("\n# ")
    opening = re.sub(r"```\n(calce .*\n+)+```\n", "", opening)
    return [
        ("SYNOPSIS", usage.synopsis),
        ("DESCRIPTION", usage.description + usage.closing),
        ("EXAMPLES", usage.examples),
        ("OPTIONS" if command else "COMMANDS", usage.options.removeprefix("## Commands")),
        ("DETAILS", opening),
        ("", mark + rest),
    ]


def library_sections(page: Page, manual: str) -> list[tuple[str, str]]:
    includes = [f"`#include <{path.removeprefix('include/')}>`\n\n" for path in page.headers]
    declarations = [sources.from_header(read(path)) for path in page.headers]
    return [
        ("SYNOPSIS", "".join(includes)),
        ("DESCRIPTION", manual),
        ("REFERENCE", "".join(declarations)),
    ]


def markdown(page: Page, pages: list[Page], calce: str) -> str:
    manual = manual_text(page, pages)
    if page.section == "1":
        sections = command_sections(page, manual, calce)
    else:
        sections = library_sections(page, manual)
    related = [
        other.reference
        for other in sorted(pages, key=lambda other: (other.section, other.name))
        if other is not page
        and (page.file == "calce.1" or other.name == "calce" or other.section == "7")
    ]
    sections.append(("SEE ALSO", ", ".join(related)))
    return "".join(
        f"# {title}\n\n{text}\n\n" if title else f"{text}\n\n"
        for title, text in sections
        if text.strip()
    )


def roff(page: Page, text: str, lowdown: str, version: str) -> str:
    body = run(*shlex.split(lowdown), "-Tman", "--out-no-smarty", "--parse-no-metadata", text=text)
    for pattern, replacement in ROFF_POLISH:
        body = re.sub(pattern, replacement, body, flags=re.M)
    when = time.gmtime(int(os.environ.get("SOURCE_DATE_EPOCH", time.time())))
    return (
        '.\\" -*- coding: utf-8 -*-\n'
        f'.TH {page.name.upper()} {page.section} {time.strftime("%F", when)} "calce {version}"\n'
        f".nr HY 0\n.nh\n.ad l\n.SH NAME\n{page.name} \\- {page.summary}\n{body}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lowdown", default="lowdown")
    parser.add_argument("--version", required=True)
    parser.add_argument("--calce", help="write the pages of this command, instead of the others")
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()

    pages = listed_pages()
    if arguments.calce:
        add_commands(pages, arguments.calce)
    files = {}
    for page in pages.values():
        if (page.section == "1") != bool(arguments.calce):
            continue
        text = markdown(page, list(pages.values()), arguments.calce)
        files[page.file] = roff(page, text, arguments.lowdown, arguments.version)
        for header in page.headers:
            for function in sources.functions_of(read(header)):
                files[f"{function}.3"] = f".so man3/{page.file}\n"

    arguments.folder.mkdir(parents=True, exist_ok=True)
    for outdated in arguments.folder.glob("*.1" if arguments.calce else "*.[2-9]"):
        outdated.unlink()
    for name, text in files.items():
        (arguments.folder / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
