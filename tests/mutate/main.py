"""Plants small faults in the engine, and lists those that no theorem or test catches."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from faults import Fault, find_faults, sample, write_copy
from trials import Test, first_to_catch, surveyed, tests_in

HERE = Path(__file__).resolve().parent
ENGINE = HERE.parent.parent / "engine"
PROGRAMS = ("properties", "engine", "grader")
WANTED_SHARE = 0.95


def read_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run mutate", description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--count", type=int, default=250, help="how many faults to plant (default: 250)")
    parser.add_argument("--seed", type=int, default=1, help="chooses the faults (default: 1)")
    parser.add_argument("--file", default="", help="plant only in files whose path has this in it")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="plant just the faults with these names")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many tests to run at once")
    parser.add_argument("--slow", action="store_true", help="also run the grader's tests that take over a second")
    return parser.parse_args()


def say(message: str) -> None:
    print(f"mutate: {message}", file=sys.stderr)


def harmless_faults() -> set[str]:
    lines = (HERE / "harmless.txt").read_text().splitlines()
    return {line.split()[0] for line in lines if line.strip() and not line.startswith("#")}


def choose_faults(arguments: argparse.Namespace) -> list[Fault]:
    possible = [fault for fault in find_faults(ENGINE) if arguments.file in fault.file]
    if arguments.only:
        chosen = [fault for fault in possible if fault.name in arguments.only]
        for name in set(arguments.only) - {fault.name for fault in chosen}:
            say(f"no fault is called {name}; a name changes with its line of code")
    else:
        chosen = sample(possible, arguments.count, arguments.seed)
    if not chosen:
        raise SystemExit("mutate: there is no fault to plant; check --file, --only and --count")
    say(f"planting {len(chosen)} of {len(possible)} possible faults")
    return chosen


def build_tests(build: Path, faults: list[Fault], jobs: int) -> list[Test]:
    folder = build / "tests/mutate"
    write_copy(ENGINE, folder / "engine", faults)
    # The first call finds the copy, and only then is there a target for it.
    for target in ("all", "mutants"):
        command = ["cmake", "--build", str(build), "--parallel", str(jobs), "--target", target]
        subprocess.run(command, stdout=sys.stderr, check=True)
    return [test for name in PROGRAMS for test in tests_in(folder / f"mutated_{name}_tests")]


def is_of_grader(test: Test) -> bool:
    return "grader" in test.program.name


def described(fault: Fault) -> str:
    return f"{fault.name} engine/{fault.file}:{fault.line}: {fault.kind}: {fault.code[:110]}"


def main() -> int:
    arguments = read_arguments()
    faults = choose_faults(arguments)
    tests = build_tests(arguments.build, faults, arguments.jobs)
    harmless = harmless_faults()
    caught = set_aside = 0
    with ThreadPoolExecutor(arguments.jobs) as pool:
        say(f"finding which of {len(tests)} tests come to each fault")
        patience = [1 if is_of_grader(test) and not arguments.slow else 600 for test in tests]
        # Those that are likeliest to catch a fault soon come first.
        tests = sorted(pool.map(surveyed, tests, patience), key=lambda test: (is_of_grader(test), test.seconds))
        catchers = pool.map(lambda number: first_to_catch(number, tests), range(len(faults)))
        for fault, catcher in zip(faults, catchers):
            if catcher:
                caught += 1
                if fault.name in harmless:
                    say(f"{fault.name} is listed as harmless, but {catcher.name} fails with it")
            elif fault.name in harmless:
                set_aside += 1
            else:
                print("missed", described(fault), flush=True)
    harmful = len(faults) - set_aside
    print(f"{len(faults)} faults: {caught} caught, {harmful - caught} missed, {set_aside} listed as harmless.")
    print(f"Of those that are not listed as harmless, {caught / max(harmful, 1):.1%} were caught.")
    return 0 if caught >= WANTED_SHARE * harmful else 1


if __name__ == "__main__":
    sys.exit(main())
