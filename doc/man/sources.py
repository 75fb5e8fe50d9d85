"""Turns each source of a man page into Markdown: the manual, a header, or a command's --help."""

import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass

CODE_SPAN = r"(?<!`)(`+)(?!`).+?(?<!`)\1(?!`)"
FENCED_BLOCK = r"^```.*?^```\n"


def anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).strip().replace(" ", "-")


def escaped(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>&~^#$|]", r"\\\g<0>", text)


def code_block(text: str) -> str:
    return f"```\n{textwrap.dedent(text).strip(chr(10))}\n```\n\n"


def definition(term: str, meaning: str) -> str:
    return f"{term}\n: {meaning}\n\n" if meaning else f"{term}\n\n"


def outside(pattern: str, change: Callable[[str], str], text: str) -> str:
    """Applies `change` to the stretches between the matches of `pattern`."""
    result, done = "", 0
    for kept in re.finditer(pattern, text, re.M | re.S):
        result += change(text[done : kept.start()]) + kept[0]
        done = kept.end()
    return result + change(text[done:])


def cells(row: str) -> list[str]:
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


def table_as_list(table: re.Match[str]) -> str:
    """A terminal is too narrow for columns of prose, so each row becomes a paragraph."""
    (_, *titles), _, *rows = map(cells, table[0].splitlines())
    result = ""
    for term, *values in rows:
        if len(titles) > 1:
            values = [f"*{title}*: {value}" for title, value in zip(titles, values) if value]
        result += definition(term or "—", "  \n  ".join(values))
    return result


def from_manual(text: str, section: str, link: Callable[[str, str], str]) -> str:
    """The page below its title, or one section. `link` words a link from its label and target."""
    if section:
        parts = re.split(r"^## (.*)\n", text, flags=re.M)
        text = dict(zip(map(anchor, parts[1::2]), parts[2::2]))[section]
    else:
        text = text.partition("\n")[2]

    def adapt(prose: str) -> str:
        prose = re.sub(r"^!\[.*\)\n", "", prose, flags=re.M)
        prose = re.sub(
            r"\[([^][]+)\]\(([\w./-]+\.[a-z]+(?:#[\w-]+)?|#[\w-]+)\)",
            lambda found: link(found[1], found[2]),
            prose,
        )
        prose = re.sub(r"^## (.*)", lambda found: f"# {found[1].upper()}", prose, flags=re.M)
        prose = re.sub(r"^###", "##", prose, flags=re.M)
        return re.sub(r"(^\|.*\n)+", table_as_list, prose, flags=re.M)

    # An indented block after a list would be read as more of its last item.
    def fence(prose: str) -> str:
        return re.sub(r"(?<=\n\n)(?:    .*\n+)+", lambda found: code_block(found[0]), prose)

    return outside(FENCED_BLOCK, adapt, outside(FENCED_BLOCK, fence, "\n" + text)) + "\n"


def from_comment(comment: str) -> str:
    text = re.sub(r"^ ?\*(?: |$)", "", comment, flags=re.M).strip()
    return "".join(
        code_block(part) if part.startswith("    ") else outside(CODE_SPAN, escaped, part) + "\n\n"
        for part in text.split("\n\n")
    )


def from_header(text: str) -> str:
    """Comments become prose between the declarations. A lone one without a stop is a heading."""
    text = re.sub(r"#ifdef __cplusplus\n.*\n#endif\n|/\* clang-format \w+ \*/\n", "", text)
    text = re.sub(r"^#ifndef (\w+_H)\n#define \1\n|^#include .*\n|^#endif\n\Z", "", text, flags=re.M)
    result = ""
    for paragraph in re.split(r"\n\n+(?=\S)", text.strip()):
        parts = re.fullmatch(r"(?:/\*(.*?)\*/\n*)?(.*)", paragraph, re.S)
        assert parts
        comment, code = from_comment(parts[1] or ""), re.sub(r" +\\\n", " \\\\\n", parts[2])
        if code:
            result += comment + code_block(code)
        else:
            result += comment if "." in comment else f"## {comment}"
    return result


def functions_of(header: str) -> list[str]:
    return re.findall(r"^(?!typedef)\w[^(\n]*\b(calce_\w+)\(", header, re.M)


@dataclass
class Help:
    """The parts of a --help, in Markdown."""

    synopsis: str = ""
    description: str = ""
    options: str = ""
    examples: str = ""
    closing: str = ""


def entries_of(listing: str) -> list[tuple[str, str]]:
    """The terms of an indented list, each with its text. Deeply indented lines continue one."""
    listing = re.sub(r"\n {8,}", "  ", listing)
    entries: list[tuple[str, str]] = []
    for line in listing.splitlines():
        parts = re.fullmatch(r" *((?:\S+, )*\S+) *(.*)", line)
        assert parts
        term, meaning = parts[1], " ".join(parts[2].split())
        # An option without a text shares that of the options of its family just above it.
        family = "" if meaning else re.sub(r"(\w-).*", r"\1", term)
        while family and entries and entries[-1][0].startswith(family):
            above, its_meaning = entries.pop()
            term, meaning = f"{above}, {term}", f"{its_meaning} {meaning}".strip()
        entries.append((term, meaning))
    return entries


def from_help(text: str) -> Help:
    result = Help()
    for paragraph in text.strip().split("\n\n"):
        title, _, body = paragraph.partition("\n")
        if title.startswith("Usage:"):
            usage = r"^(?:Usage:| +or:)? +(calce .*)\n?"
            for line in re.findall(usage, paragraph, re.M):
                result.synopsis += f"`{line}`\n\n"
            result.description = escaped(re.sub(usage, "", paragraph, flags=re.M)) + "\n\n"
        elif title == "Examples:":
            result.examples = code_block(body)
        elif title.endswith(":"):
            result.options += f"## {escaped(title[:-1])}\n\n"
            listing, *remarks = re.split(r"\n(?=\S)", body)
            for term, meaning in entries_of(listing):
                result.options += definition(f"`{term}`", escaped(meaning))
            result.options += escaped("\n".join(remarks)) + "\n\n"
        else:
            result.closing += escaped(paragraph) + "\n\n"
    return result
