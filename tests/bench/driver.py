#!/usr/bin/env python3
"""The benchmark's driver, on workloads of our own and runners that give set answers."""
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

DRIVER = Path(__file__).resolve().parents[2] / "bench/driver/compare.py"


def workload(name, **fields):
    text = {} if "file" in fields else {"text": "a" * 1000}
    return {"name": name, "model": "count", "patterns": ["a"], **text, **fields}


class Driver(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name)
        self.folder = self.root / "bench"
        self.folder.mkdir()
        self.suite("exact", workload("one", count=7))
        self.suite("approximate")
        self.runner("calce", "echo 1000,7")

    def suite(self, name, *records):
        lines = [json.dumps(record) + "\n" for record in records]
        (self.folder / f"{name}.jsonl").write_text("".join(lines))

    def runner(self, name, script):
        path = self.folder / f"{name}-runner"
        path.write_text(f'#!/bin/sh\n[ "$1" = --version ] && exec echo 1.0\n{script}\n')
        path.chmod(0o755)

    def expect(self, status, *phrases, flags=()):
        environment = {**os.environ, "CALCE_TEST_DATA": str(self.root)}
        command = [sys.executable, "-B", DRIVER, *flags]
        done = subprocess.run(command, cwd=self.root, env=environment, capture_output=True)
        output = " ".join((done.stdout + done.stderr).decode().split())
        self.assertEqual(done.returncode, status, output)
        for phrase in phrases:
            self.assertIn(phrase, output)

    def test_speeds_ratios_and_means(self):
        self.suite(
            "exact",
            workload("one", count=7),
            workload("slow", count=7),
            workload("build", count=7, model="compile"),
        )
        self.runner("calce", r"printf '99999,7\n900,7\n1000,7\n5000,7\n'")
        self.runner("re2", "if grep -q slow; then echo 8000,7; else echo 2000,7; fi")
        self.expect(
            0,
            "| one | 1000 | 500 (2.00×) |",
            "| build | 1.00 µs | 2.00 µs (2.00×) |",
            "| exact search | re2 | 4.00× | 2.00× | 2 of 2 |",
            "| compile | re2 | 2.00× | 2.00× | 1 of 1 |",
        )

    def test_calce_fails_the_run(self):
        for script, reason in [
            ("echo 1000,8", "counts 8, not 7"),
            ("echo 1000,7; echo 1000,8", "the count varies"),
            ("echo 'calce-runner: no luck' >&2; exit 2", "no luck"),
            ("echo 1000,7; kill -KILL $$", "killed"),
            ("echo nonsense", "the output is not"),
        ]:
            self.runner("calce", script)
            self.expect(1, "| one | FAILED |", f"one: calce: {reason}")

    def test_peers_get_dashes(self):
        self.runner("hyperscan", "exit 3")
        self.runner("pcre2-jit", "echo 1000,8")
        self.expect(0, "| one | 1000 | – | – |", "pcre2-jit: counts 8, not 7")
        self.runner("re2", "exec sleep 60")
        flags = ["--engines=re2", "--time=0", "--timeout=0.1"]
        self.expect(0, "| one | – |", "re2: stopped after 0.1 s", flags=flags)

    def test_counts_that_differ_by_design(self):
        self.suite("approximate", workload("dna/m8", count=7, errors=1))
        for peer in "hyperscan", "edlib", "tre":
            self.runner(peer, "echo 4000,9")
        self.expect(
            0,
            "| one | 1000 | 250 (4.00×) |",
            "| dna/m8 | 1000 | – | 250 (4.00×) | – |",
            "| `dna/m*` | edlib | 4.00× |",
        )

    def test_agreement_stands_in_for_a_count(self):
        self.suite("exact", workload("one"))
        self.expect(0, "the count is unchecked")
        self.runner("pcre2-jit", "echo 1000,7")
        self.expect(0, "| one | 1000 | 1000 (1.00×) |")
        self.runner("re2", "echo 1000,8")
        self.expect(1, "the peers disagree: pcre2-jit counts 7, re2 counts 8")
        self.runner("pcre2-jit", "echo 1000,8")
        self.expect(1, "calce: counts 7, not 8")

    def test_a_set_is_checked_against_its_alternation(self):
        self.suite("exact", workload("one", patterns=["a", "b"]))
        self.runner("re2", "grep -qF '(?:a)|(?:b)' || exit 3; echo 1000,8")
        self.expect(1, "calce: counts 7, not 8")

    def test_haystacks_are_made_once_and_cut(self):
        self.suite("exact", workload("lines", file="f", lines=[1, 3]))
        self.suite("approximate", workload("bytes", file="f", bytes=3, errors=2))
        prepare = self.folder / "prepare"
        prepare.write_text(r"import sys; open(sys.argv[1] + '/f', 'w').write('a\nb\rc\nd\ne\n')")
        dumped = self.root / "input"
        self.expect(0, flags=["--dump", dumped, "lines"])
        self.assertIn(b"\nhaystack:6:b\rc\nd\n\n", dumped.read_bytes())
        prepare.unlink()
        self.expect(0, flags=["--dump", dumped, "bytes"])
        self.assertIn(b"\nerrors:1:2\n", dumped.read_bytes())
        self.assertIn(b"\nhaystack:3:a\nb\n", dumped.read_bytes())

    def test_a_failed_prepare_leaves_nothing(self):
        self.suite("exact", workload("one", file="f"))
        (self.folder / "prepare").write_text("import sys; open(sys.argv[1] + '/f', 'w'); exit(1)")
        self.expect(2, "prepare failed")
        self.assertEqual(list((self.folder / "haystacks").iterdir()), [])

    def test_trouble_is_named(self):
        self.expect(2, "no workload has 'two' in its name", flags=["two"])
        self.expect(2, "no engine is called 'grep'", flags=["--engines=grep"])
        self.expect(2, "tre-runner is not built", flags=["--engines=tre"])
        self.suite("exact", workload("one"), workload("bone"))
        self.expect(2, "2 are chosen", flags=["--dump=input", "on"])
        self.suite("exact", workload("one", text="é", bytes=1, unicode=True))
        self.expect(2, "one: the haystack is not UTF-8")
        self.suite("exact", workload("one", colour="red"))
        self.expect(2, "exact.jsonl:1: malformed workload")
        (self.folder / "exact.jsonl").unlink()
        self.expect(2, "set CALCE_TEST_DATA")


if __name__ == "__main__":
    unittest.main()
