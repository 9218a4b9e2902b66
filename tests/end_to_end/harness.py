"""What the end-to-end tests share: the built program, and a folder of their own to work in."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("NERODE_BUILD", SOURCE / "build"))
NERODE = BUILD / "nerode"

EVEN_ZEROS = """title: Even zeros
alphabet: [0, 1]
problems:
  - {id: p, prompt: An even number of 0s., type: dfa, points: 10, reference: '1*(01*01*)*'}
"""
RIGHT = "start: e\naccept: [e]\ntransitions:\n  e: {0: o, 1: e}\n  o: {0: e, 1: o}\n"
SLIPPED = RIGHT.replace("1: o", "1: e")


def skip_all(reason):
    """CTest shows this status as a skipped test. In CI nothing may be skipped."""
    print(reason)
    sys.exit(1 if os.environ.get("CI") else 77)


class InFolder(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="nerode-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, path, content):
        file = self.folder / path
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
        return file

    def call(self, *command, status=0, **options):
        options.setdefault("cwd", self.folder)
        done = subprocess.run(
            [str(part) for part in command], stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", **options
        )
        if status is not None:
            self.assertEqual(done.returncode, status, f"{command}\n{done.stdout[-3000:]}{done.stderr[-3000:]}")
        return done

    def nerode(self, *arguments, **options):
        return self.call(NERODE, *arguments, **options)

    def json_from(self, *arguments, **options):
        return json.loads(self.nerode(*arguments, "--format=json", **options).stdout)

    def install(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        return self.folder / "prefix"
