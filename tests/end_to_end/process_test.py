"""What only a real process shows: terminals, the environment, signals and a full disk."""

import os
import pty
import resource
import signal
import subprocess
import unittest

from harness import EVEN_ZEROS, NERODE, RIGHT, SLIPPED, SOURCE, InFolder


class Process(InFolder):
    def setUp(self):
        super().setUp()
        self.write("assignment.yaml", EVEN_ZEROS)
        self.write("class/right.yaml", RIGHT)
        self.write("class/slip.yaml", SLIPPED)

    def on_terminal(self, *arguments, **environment):
        screen, terminal = pty.openpty()
        child = subprocess.Popen(
            [NERODE, *arguments],
            cwd=self.folder,
            stdout=terminal,
            stderr=terminal,
            env={"TERM": "xterm", **environment},
        )
        os.close(terminal)
        shown = b""
        try:
            while piece := os.read(screen, 65536):
                shown += piece
        except OSError:  # This is how Linux says that the other end has closed.
            pass
        os.close(screen)
        self.assertEqual(child.wait(), 0)
        return shown.decode()

    def reports(self):
        return {
            file: file.read_bytes()
            for file in (self.folder / "out").rglob("*")
            if file.is_file() and ".nerode-staging" not in file.parts
        }

    def test_colour_is_for_terminals_that_want_it(self):
        self.assertIn("\x1b[32m", self.on_terminal("grade", ".", "class"))
        self.assertNotIn("\x1b", self.on_terminal("grade", ".", "class", NO_COLOR="1"))
        piped = self.nerode("grade", ".", "class")
        self.assertNotIn("\x1b", piped.stdout)
        self.assertEqual(piped.stderr, "")

    def test_no_variable_changes_a_result(self):
        saved = SOURCE / "tests/saved/format-1"
        hostile = {"RC_PARAMS": "max_success=1 seed=9 reproduce=AA==", "LC_ALL": "tr_TR.ISO-8859-9", "TZ": "Asia/Tokyo"}
        self.assertEqual(
            self.json_from("grade", saved, saved / "submissions", env=hostile),
            self.json_from("grade", saved, saved / "submissions"),
        )

    def test_without_graphviz_a_page_has_a_table_and_the_same_marks(self):
        self.nerode("grade", ".", "class", "--out", "drawn")
        self.nerode("grade", ".", "class", "--out", "out", env={"PATH": str(self.folder)})
        page = (self.folder / "out/feedback/slip.html").read_text()
        self.assertIn('<table class="transitions">', page)
        self.assertIn("install Graphviz", page)
        self.assertIn("<svg", (self.folder / "drawn/feedback/slip.html").read_text())
        self.assertEqual(
            (self.folder / "out/results.json").read_text(), (self.folder / "drawn/results.json").read_text()
        )

    def test_a_graphviz_that_hangs_is_stopped_and_a_table_takes_its_place(self):
        self.write("bin/dot", "#!/bin/sh\nexec /bin/sleep 600\n").chmod(0o755)
        self.nerode("grade", ".", "class", "--out", "out", env={"PATH": str(self.folder / "bin")})
        page = (self.folder / "out/feedback/slip.html").read_text()
        self.assertIn('<table class="transitions">', page)
        self.assertIn("Graphviz took too long", page)

    def test_a_full_disk_leaves_the_earlier_reports_whole(self):
        self.nerode("grade", ".", "class", "--out", "out")
        before = self.reports()
        self.write("class/right.yaml", SLIPPED)
        done = self.nerode(
            "grade",
            ".",
            "class",
            "--out",
            "out",
            status=2,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
        )
        self.assertIn("cannot be written", done.stderr)
        self.assertEqual(self.reports(), before)

    def test_a_killed_run_leaves_the_earlier_reports_whole(self):
        self.nerode("grade", ".", "class", "--out", "out")
        before = self.reports()
        for number in range(400):
            self.write(f"class/more{number}.yaml", SLIPPED)
        # The results are more than a pipe holds, so the run cannot end before it is killed.
        with subprocess.Popen(
            [NERODE, "grade", ".", "class", "--out", "out", "--format=json"], cwd=self.folder, stdout=subprocess.PIPE
        ) as child:
            child.stdout.read(20000)
            child.kill()
            self.assertEqual(child.wait(), -signal.SIGKILL)
        self.assertEqual(self.reports(), before)
        self.nerode("grade", ".", "class", "--out", "out")
        self.assertEqual(len(self.reports()), len(before) + 400)
        self.assertFalse((self.folder / "out/.nerode-staging").exists())


if __name__ == "__main__":
    unittest.main()
