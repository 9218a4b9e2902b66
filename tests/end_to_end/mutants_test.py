"""No silent misread. A damaged file is refused, or means what a simple, separate reader says that it
means. Where that reader gives up, nerode must say something, or find the language undamaged."""

import itertools
import os
import random
import re
import unittest

from harness import InFolder
from plain_formats import FORMATS

MUTANTS = int(os.environ.get("NERODE_MUTANTS", 150))
WORDS = ["".join(word) for length in range(8) for word in itertools.product("01", repeat=length)]


def language_of(machine):
    """Which of WORDS it accepts. A label is a word."""
    starts, accepting, moves = machine
    moves = [(p, a.replace("ε", ""), q) for p, a, q in moves]
    assert starts and all(set(a) <= set("01") for _, a, _ in moves)
    reached = {(q, "") for q in starts}
    news = reached
    while news:
        news = {(q, w + a) for s, w in news for p, a, q in moves if p == s and len(w + a) < 8} - reached
        reached |= news
    accepted = {w for q, w in reached if q in accepting}
    return [word in accepted for word in WORDS]


def meaning_of(text, read):
    try:
        return language_of(read(text))
    except Exception:
        return None


def mutant_of(text, chance):
    """One line, word or character is dropped, doubled, moved or replaced by another."""
    pieces = re.findall(chance.choice([r".*\n|.+", r"\w+|\W", r"\w+|\W", r"(?s)."]), text)
    here, there = (chance.choice([n for n, piece in enumerate(pieces) if piece != " "]) for _ in range(2))
    alike = chance.choice([piece for piece in pieces if piece.isalnum() == pieces[here].isalnum()])
    change = chance.randrange(5)
    if change == 0:
        pieces.insert(there, pieces.pop(here))
    else:
        pieces[here] = ["", pieces[here] * 2, alike, alike][change - 1]
    return "".join(pieces)


class Mutants(InFolder):
    def read_by_nerode(self, text):
        """The language, and what was said; or nothing if it is refused."""
        self.write("file", text)
        done = self.nerode("run", "file", "--alphabet=01", "--words=words", status=None)
        self.assertIn(done.returncode, (0, 2), text)
        self.assertNotIn("fault in nerode", done.stderr, text)
        return None if done.returncode else ([line[0] == "a" for line in done.stdout.splitlines()], done.stderr)

    def test_each_format(self):
        self.write("words", "\n".join(WORDS) + "\n")
        for name, (original, read) in FORMATS.items():
            with self.subTest(name):
                whole = language_of(read(original))
                self.assertEqual(self.read_by_nerode(original), (whole, ""))
                self.try_mutants(name, original, read, whole)

    def try_mutants(self, name, original, read, whole):
        chance = random.Random(name)
        changed, misread = 0, []
        texts = [mutant_of(original, chance) for _ in range(5 * MUTANTS)]
        # Few mutants are well formed and have another language, so more of those are sought out.
        telling = (text for text in texts[MUTANTS:] if meaning_of(text, read) not in (None, whole))
        for text in sorted({*texts[:MUTANTS], *itertools.islice(telling, MUTANTS // 10)}):
            meant = meaning_of(text, read)
            ours = self.read_by_nerode(text)
            if ours is None or (ours[1] and meant is None):
                continue
            changed += meant is not None and meant != whole
            if ours[0] != (meant or whole):
                misread.append(text)
        self.assertEqual(misread, [], "\n" + "\n".join(misread))
        self.assertGreater(changed, 0, "no mutant that is read has another language, so nothing was checked")


if __name__ == "__main__":
    unittest.main()
