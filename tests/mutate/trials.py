"""Runs the tests, one to a process, with a fault switched on or with none."""

import dataclasses
import math
import os
import subprocess
import tempfile
from pathlib import Path

MOST_BYTES = 2 << 30


@dataclasses.dataclass(frozen=True)
class Test:
    program: Path
    name: str
    # With no fault: how long it takes, and the numbers of the faults that it comes to.
    seconds: float = 0
    reaches: frozenset[int] = frozenset()


def tests_in(program: Path) -> list[Test]:
    listing = subprocess.run([program, "--gtest_list_tests"], check=True, capture_output=True, text=True).stdout
    tests, suite = [], ""
    for line in listing.splitlines():
        if line.startswith("  "):
            tests.append(Test(program, suite + line.split()[0]))
        elif line:
            suite = line.split()[0]
    return tests


def run(test: Test, variables: dict[str, str], seconds: float) -> tuple[bool, float]:
    """Whether it passes, and the processor time that it takes.

    A fault can make a test run for ever, or take all the memory. Both count as failing. The limit is on processor
    time, so that a busy machine catches no more faults than a quiet one.
    """
    limits = [f"--as={MOST_BYTES}", "--core=0", f"--cpu={math.ceil(seconds)}"]
    flags = [f"--gtest_filter={test.name}", "--gtest_break_on_failure"]
    with tempfile.TemporaryDirectory() as scratch:
        process = subprocess.Popen(
            ["timeout", "--signal=KILL", str(60 + 10 * seconds), "prlimit", *limits, str(test.program), *flags],
            env={**os.environ, **variables, "TMPDIR": scratch},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode == 0, usage.ru_utime + usage.ru_stime


def surveyed(test: Test, most_seconds: float) -> Test:
    """A test that takes too long is left out: it comes to no fault."""
    with tempfile.NamedTemporaryFile("r") as reached:
        passes, seconds = run(test, {"NERODE_REACHED": reached.name}, most_seconds)
        if passes:
            return Test(test.program, test.name, seconds, frozenset(map(int, reached)))
    if seconds >= 0.9 * most_seconds:
        return test
    raise SystemExit(f"{test.name} fails with no fault switched on, so nothing can be measured")


def first_to_catch(number: int, tests: list[Test]) -> Test | None:
    for test in tests:
        if number in test.reaches and not run(test, {"NERODE_MUTANT": str(number)}, 2 + 10 * test.seconds)[0]:
            return test
    return None
