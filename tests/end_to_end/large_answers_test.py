"""No answer, of any type, stops the class or passes 1 GiB. Each one here is within the limits on
reading, or near them, and is built to be as large as it can be in some other way."""

import json
import os
import resource
import subprocess
import unittest

from harness import NERODE, SOURCE, InFolder

GIBIBYTE = 1 << 30
EVERY_TYPE = SOURCE / "tests/saved/format-1"
WIDE = "0^{99000}"


def ring(size, name="q{}".format, symbols="01"):
    rows = {name(n): {a: name((n * (2 + k) + 1) % size) for k, a in enumerate(symbols)} for n in range(size)}
    return {"start": name(0), "accept": [name(n) for n in range(0, size, 3)], "transitions": rows}


def dense(size):
    every = [f"q{n}" for n in range(size)]
    rows = {q: {"0": every, "1": every[: n + 1], "ε": every[n:]} for n, q in enumerate(every)}
    return {"start": "q0", "accept": every[-1:], "transitions": rows}


def kth_last(k):
    rows = {f"q{n}": {"0": f"q{n + 1}", "1": f"q{n + 1}"} for n in range(1, k)}
    return {"start": "q0", "accept": [f"q{k}"], "transitions": {"q0": {"0": "q0", "1": ["q0", "q1"]}, **rows}}


def rules(variables, start, accept, *transitions):
    return {"for": variables, "start": [start], "accept": [accept], "transitions": list(transitions)}


def table(line):
    return dict.fromkeys(["empty", "epsilon", "symbol"], "0") | dict.fromkeys(["union", "concat", "star"], line)


AUTOMATA = [
    ring(60_000),
    ring(1_900),
    ring(900, ("q{}" + "x" * 1000).format),
    dense(400),
    kth_last(21),
    {"start": "a", "accept": ["a"], "transitions": [["a", "01" * 450_000, "a"]]},
    rules({"i": "0..99999", "j": "0..99999"}, "(i, j)", "(0, 0)", "(i, j) -0-> (j, i)"),
    rules({"i": "0..500", "j": "0..500"}, "0", "1", "i -0-> j"),
]

LARGE = {
    "dfa": AUTOMATA,
    "nfa": AUTOMATA,
    "regex": [
        WIDE.replace("^", ""),
        ".*1.{21}",
        "~(.*1.{30})",
        "0" + "*" * 7_000,
        "(" * 499 + "0|1" + ")*1" * 499,
        "|".join(f"{n:b}*" for n in range(700)),
        "&".join(f"(.{{{p}}})*" for p in range(2, 40)),
    ],
    "rules": [
        rules({"i": "0..99999", "j": "0..99999"}, "(i, j)", "(0, 0)", "(i, j) -0-> (j, i)"),
        rules({"i": "0..99999"}, "0", "1", "i -0-> i + 1", "i -1-> i * 2"),
        rules(
            {"i": "0..99999"}, "(0" + ", 0" * 120 + ")", "x", "(i" + ", 0" * 120 + ") -0-> (i + 1" + ", 0" * 120 + ")"
        ),
        rules({f"v{n}": "0..99999" for n in range(50)}, "(v0, " + "t" * 900 + ")", "x", "x -0-> x"),
        rules({"q": "Q", "i": "0..99999"}, "s", "q if for all i: for some i: for all i: i < 100001", "q -0-> q"),
    ],
    "table": [
        table(WIDE),
        table("f(R1)^{99000}"),
        table("~(.*1 f(R1)^{20})".replace(".", "Σ")),
        table("0") | {"symbol": {"0": WIDE, "1": WIDE}, "empty": WIDE, "epsilon": WIDE},
    ],
    "split": [{"x": "0" * 1_000_000, "y": "1" * 1_000_000, "z": "01" * 900_000}],
    "proof": [
        {"word": "0^(p!!!) 1^(p!!!)", "pump": "2"},
        {"word": "(01)^(10^(10^p))", "pump": "2"},
        {"word": "0^p 1^p", "pump": "10^(10^(10^k))"},
        {"word": "((((01)^99)^99)^99)^99 0^p 1^p", "pump": "0"},
    ],
    "fooling": [
        {"prefix": "(01)^(i!!)", "suffix": "(10)^(i!!)"},
        {"prefix": "(01)^(9999999*i)", "suffix": "1^(j^j^j)"},
    ],
    "subset": [*AUTOMATA[:6], ring(20_000, lambda n: "{" + ",".join("pq"[int(b)] for b in f"{n:b}") + "}")],
    "product": [*AUTOMATA[:6], ring(40_000, "(p, {})".format)],
    "minimize": AUTOMATA,
    "elimination": [
        {"steps": [{"rip": "p", "edges": {edge: WIDE for edge in edges}}, {"rip": "q"}]}
        for edges in (["start -> q", "q -> q", "q -> end"], ["start -> q", "q -> q", "q -> end", "start -> end"])
    ]
    + [{"steps": [{"rip": "p", "edges": {"start -> q": "Σ*1Σ^{30}", "q -> q": "Σ*0Σ^{30}"}}, {"rip": "q"}]}],
    "words": [{"accept": [f"{n:b}" for n in range(150_000)], "reject": ["0" * 900_000]}],
}

HUGE = "Σ*1Σ^{30}"
LATER = {
    "hw7-claims-and-proofs": {
        "star-of-meet": [{"holds": False, "A": f"~({HUGE})", "B": WIDE}],
        "commuting": [{"A": HUGE, "B": dense(200)}],
        "always-regular": [["a"] * 100_000],
        "ends-01": [
            ring(20_000) | {"meanings": {"q0": "0*"}},
            ring(150) | {"meanings": {f"q{n}": f"len(w) mod {900 + n} = 1" for n in range(150)}},
            ring(150) | {"meanings": {f"q{n}": HUGE for n in range(150)}},
        ],
        "twice": [{"regular": True, "proof": dense(300)}],
        "four-states": [[f"{n:b}" for n in range(100_000)]],
        "no-prefix": [f"~(L {HUGE})", "(L^999)^999"],
    },
    "hw8-machines": {
        "run-it": [{"states": [["p", "q"]] * 100_000}],
        "by-thompson": [ring(20_000), dense(12)],
        "from-the-end": [rules({"i": "0..9^k"}, "0", "1", "i -0-> i + 1"), rules({}, "(9^9)^(9^9)", "1", "0 -0-> 0")],
        "every-branch": [rules({f"S{n}": "2^Q" for n in range(9)}, "{s}", "S0", "S0 -0-> (S1, S2, S3, S4, S5, S6)")],
        "changes": [{"start": "q0", "transitions": ring(20_000, symbols=["0/0", "1/11"])["transitions"]}],
    },
}

ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(15))
WIDE_RULE = "a, {%s} -> {%s};\n" % (",".join("01" * 15), ",".join("abcdefghijklmnopqrstuvwxyzABCDE"))


def cap_memory():
    resource.setrlimit(resource.RLIMIT_DATA, (GIBIBYTE, GIBIBYTE))


class LargeAnswers(InFolder):
    def grade_beside_a_right_student(self, assignment=EVERY_TYPE, right="right", folder="class"):
        self.write(f"{folder}/zz-right.yaml", (assignment / f"submissions/{right}.yaml").read_text())
        command = [NERODE, "grade", assignment, folder, "--jobs=1", "--out=report"]
        with open(self.folder / "log", "w") as log:
            process = subprocess.Popen(command, cwd=self.folder, stdout=log, stderr=log, preexec_fn=cap_memory)
            _, process.returncode, usage = os.wait4(process.pid, 0)
        self.assertEqual(process.returncode, 0, (self.folder / "log").read_text()[-2000:])
        print(f"peak {usage.ru_maxrss // 1024} MB", flush=True)
        report = (self.folder / "report/results.json").read_text()
        self.assertFalse("The grader failed" in report, "an answer ran out of memory")
        students = json.loads(report)["students"]
        self.assertEqual(students[-1]["score"], students[-1]["points"])
        return students[:-1]

    def test_every_type_has_some(self):
        right = json.loads((EVERY_TYPE / "results.json").read_text())["students"][0]
        self.assertEqual(list(LARGE), [problem["id"] for problem in right["problems"]])

    def test_each_type(self):
        for problem, answers in LARGE.items():
            for n, answer in enumerate(answers):
                self.write(
                    f"class/{problem}-{n}/hw.json", json.dumps({"answers": {problem: answer}}, ensure_ascii=False)
                )
        for student in self.grade_beside_a_right_student():
            own = next(p for p in student["problems"] if student["student"].startswith(p["id"] + "-"))
            self.assertNotEqual(own["verdict"], "missing", student["student"])

    def test_each_type_of_the_later_homeworks(self):
        for homework, problems in LATER.items():
            folder = SOURCE / "assignments" / homework
            for problem, answers in problems.items():
                for n, answer in enumerate(answers):
                    text = json.dumps({"answers": {problem: answer}}, ensure_ascii=False)
                    self.write(f"{homework}/{problem}-{n}/hw.json", text)
            for student in self.grade_beside_a_right_student(folder, "all-correct", homework):
                own = next(p for p in student["problems"] if student["student"].startswith(p["id"] + "-"))
                self.assertNotIn(own["verdict"], ["missing", "correct"], student["student"])

    def test_many_files_that_each_grow(self):
        for n in range(900):
            self.write(f"class/aliases/{n}.yaml", ALIASES)
        for n in range(8):
            self.write(
                f"class/rules/nfa-{n}.txt", "start_state = a\naccept_states = {a}\ndelta = " + WIDE_RULE * 28_000
            )
        self.assertEqual([s["score"] for s in self.grade_beside_a_right_student()], [0, 0])

    def test_large_files_in_other_formats(self):
        nodes = [" ".join(f"{side}{n}" for n in range(990)) for side in "ab"]
        files = [
            "S -> " + "0S|" * 999_000 + "1",
            "|s|" + "0|" * 490_000 + "\n|>a|" + "a|" * 490_000,
            "digraph{start->a0;{%s}->{%s}[label=0]}" % tuple(nodes),
            "\\begin{tikzpicture}[" + "x=1," * 190 + "]\\node[initial](a){};\\path(a)" + "edge()" * 600_000 + ";",
            "".join(f"{n}\t{n + 1}\t0\t0\n" for n in range(200_000)) + "3\n",
            "A0 = 0\n" + "".join(f"A{n + 1} = A{n} A{n}\n" for n in range(90)),
        ]
        for n, text in enumerate(files):
            self.write(f"class/{n}/nfa.txt", text)
        self.assertEqual(len(self.grade_beside_a_right_student()), len(files))

    def test_many_students_with_large_machines(self):
        for n in range(8):
            answers = {"nfa": AUTOMATA[5], "rules": LARGE["rules"][3] | {"name": str(n)}}
            self.write(f"class/{n}.json", json.dumps({"answers": answers}))
        self.assertEqual(len(self.grade_beside_a_right_student()), 8)


if __name__ == "__main__":
    unittest.main()
