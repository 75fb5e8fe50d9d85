"""Prints the C tables behind parser/unicode.c, from the Unicode Character Database.

Usage: make_unicode_tables.py DATABASE_FOLDER

The tables refer to one another by index, so that they need no relocations.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

# A set of code points is an integer with one bit for each.
Bits = int
Sets = dict[str, Bits]

BINARY_PROPERTY_FILES = ["PropList.txt", "DerivedCoreProperties.txt", "emoji/emoji-data.txt"]
BREAK_PROPERTY_FILES = {
    "GCB": "auxiliary/GraphemeBreakProperty.txt",
    "WB": "auxiliary/WordBreakProperty.txt",
    "SB": "auxiliary/SentenceBreakProperty.txt",
}


def span(first: int, last: int) -> Bits:
    return ((1 << (last - first + 1)) - 1) << first


def union(sets: Iterable[Bits]) -> Bits:
    result = 0
    for bits in sets:
        result |= bits
    return result


def bits_of(code_points: Iterable[int]) -> Bits:
    return union(1 << code_point for code_point in code_points)


def ranges_of(bits: Bits) -> list[tuple[int, int]]:
    digits = format(bits, "b")
    top = len(digits) - 1
    return [(top - run.end() + 1, top - run.start()) for run in re.finditer("11*", digits)][::-1]


ASCII = span(0, 0x7F)
SCALARS = span(0, 0x10FFFF) & ~span(0xD800, 0xDFFF)


def loose(name: str) -> str:
    return re.sub("[ _-]", "", name).lower()


def records(path: Path) -> Iterator[list[str]]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if data := line.partition("#")[0].strip():
            yield [field.strip() for field in data.split(";")]


def read_sets(path: Path, default: str = "") -> Sets:
    """The code points of each value. Those that the file leaves out have the `default` value."""
    sets: Sets = defaultdict(int)
    for code_points, *fields in records(path):
        if len(fields) == 1:  # more fields make a property that is not binary
            first, _, last = code_points.partition("..")
            bits = span(int(first, 16), int(last or first, 16))
            for value in fields[0].split():
                sets[value] |= bits
    if default:
        sets[default] = SCALARS & ~union(sets.values())
    return dict(sets)


def read_categories(folder: Path) -> Sets:
    sets = read_sets(folder / "extracted/DerivedGeneralCategory.txt")
    for major in {name[0] for name in sets}:
        sets[major] = union(bits for name, bits in sets.items() if name[0] == major)
    sets["LC"] = sets["L&"] = sets["Lu"] | sets["Ll"] | sets["Lt"]
    return sets | {"Any": SCALARS, "ASCII": ASCII, "Assigned": SCALARS & ~sets["Cn"]}


def read_script_extensions(folder: Path, scripts: Sets, aliases: list[list[str]]) -> Sets:
    listed = read_sets(folder / "ScriptExtensions.txt")
    unlisted = ~union(listed.values())
    return {
        name: scripts[name] & unlisted | listed.get(code, 0)
        for code, name, *_ in aliases
        if name in scripts
    }


def posix_classes(category: Sets, binary: Sets) -> Sets:
    """As in glibc's UTF-8 locales, but for `word`, which is that of UTS #18."""
    digit = category["Nd"] & ASCII
    alnum = binary["Alphabetic"] | category["Nd"]
    cntrl = category["Cc"] | category["Zl"] | category["Zp"]
    space = binary["White_Space"] & ~bits_of([0x85, 0xA0, 0x2007, 0x202F])
    printable = category["Assigned"] & ~cntrl
    return {
        "alnum": alnum,
        "alpha": alnum & ~digit,
        "ascii": ASCII,
        "blank": category["Zs"] & space | bits_of(b"\t"),
        "cntrl": cntrl,
        "digit": digit,
        "graph": printable & ~space,
        "lower": binary["Lowercase"],
        "print": printable,
        "punct": printable & ~space & ~alnum,
        "space": space,
        "upper": binary["Uppercase"] | category["Lt"],
        "word": alnum | category["M"] | category["Pc"] | binary["Join_Control"],
        "xdigit": binary["ASCII_Hex_Digit"],
    }


def keyed(family: str, sets: Sets, aliases: Iterable[list[str]] = ()) -> Sets:
    """Each set under `family=name`, for every name that it has."""
    named = dict(sets)
    for names in aliases:
        for known in sets.keys() & names:
            named |= dict.fromkeys(names, sets[known])
    return {f"{family.lower()}={loose(name)}": bits & SCALARS for name, bits in named.items()}


def read_named_sets(folder: Path) -> Sets:
    aliases: dict[str, list[list[str]]] = defaultdict(list)
    for family, *names in records(folder / "PropertyValueAliases.txt"):
        aliases[family].append(names)
    binary = {
        name: bits
        for file in BINARY_PROPERTY_FILES
        for name, bits in read_sets(folder / file).items()
        if not name.startswith("Other_")  # these only serve to derive the rest
    }
    categories = read_categories(folder)
    scripts = read_sets(folder / "Scripts.txt", "Unknown")
    posix = posix_classes(categories, binary)

    sets = keyed("binary", binary, records(folder / "PropertyAliases.txt"))
    sets |= keyed("gc", categories, aliases["gc"])
    sets |= keyed("sc", scripts, aliases["sc"])
    sets |= keyed("scx", read_script_extensions(folder, scripts, aliases["sc"]), aliases["sc"])
    for family, file in BREAK_PROPERTY_FILES.items():
        sets |= keyed(family, read_sets(folder / file, "Other"), aliases[family])
    sets |= keyed("posix", posix)
    return sets | keyed("ascii", {name: bits & ASCII for name, bits in posix.items()})


def read_case_orbits(folder: Path) -> list[list[int]]:
    """The groups of characters that simple case folding makes equal."""
    sources = defaultdict(list)
    for source, status, target, *_ in records(folder / "CaseFolding.txt"):
        if status in ("C", "S"):
            sources[int(target, 16)].append(int(source, 16))
    return [sorted([target, *others]) for target, others in sources.items()]


def print_table(declaration: str, rows: Iterable[str]) -> None:
    print(f"\nconst {declaration}[] = {{")
    for row in rows:
        print(f"    {row},")
    print("};")


def print_case_links(orbits: list[list[int]]) -> None:
    following = {a: b for orbit in orbits for a, b in zip(orbit, orbit[1:] + orbit[:1])}
    index = {code_point: i for i, code_point in enumerate(sorted(following))}
    print_table("case_link calce_case_links", (f"{{{c:#x}, {index[following[c]]}}}" for c in index))
    print(f"const size_t calce_case_link_count = {len(index)};")


def print_named_sets(sets: Sets, orbits: list[list[int]]) -> None:
    orbit_bits = [bits_of(orbit) for orbit in orbits]
    ranges: list[tuple[int, int]] = []
    slices: dict[Bits, str] = {}

    def slice_of(bits: Bits) -> str:
        if bits not in slices:
            added = ranges_of(bits)
            slices[bits] = f"{{{len(ranges)}, {len(added)}}}"
            ranges.extend(added)
        return slices[bits]

    rows = []
    offset = 0
    for key, bits in sorted(sets.items()):
        folded = bits | union(orbit for orbit in orbit_bits if orbit & bits)
        rows.append(f"{{{offset}, {slice_of(bits)}, {slice_of(folded)}}} /* {key} */")
        offset += len(key) + 1
    print_table("set_entry calce_set_entries", rows)
    print(f"const size_t calce_set_entry_count = {len(rows)};")
    print(f"const range_slice calce_word_slice = {slice_of(sets['posix=word'])};")
    print_table("char calce_set_keys", (", ".join([*map(repr, key), "0"]) for key in sorted(sets)))
    print_table("char_range calce_set_ranges", (f"{{{a:#x}, {b:#x}}}" for a, b in ranges))


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    try:
        orbits = read_case_orbits(folder)
        sets = read_named_sets(folder)
    except OSError as error:
        sys.exit(f"cannot read the Unicode Character Database (Debian: unicode-data): {error}")
    print("/* Generated by parser/make_unicode_tables.py from the Unicode Character Database,")
    print(" * which is copyright Unicode, Inc.: https://www.unicode.org/license.txt */")
    print('#include "parser/unicode_tables.h"')
    print_case_links(orbits)
    print_named_sets(sets, orbits)


if __name__ == "__main__":
    main()
