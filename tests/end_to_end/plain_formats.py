"""For each format, one small file, and a reader for that layout alone. They share nothing with nerode's
readers. A reader gives (starts, accepting states, transitions), and raises an error on anything else."""

import ast
import json
import re
import xml.etree.ElementTree as xml

NAMES = ["p", "q", "r"]
# State 0 starts, state 2 accepts, and "" is ε.
MOVES = [(0, "0", 0), (0, "1", 1), (0, "", 1), (1, "0", 2), (1, "1", 0), (2, "1", 2)]
NAMED = [(NAMES[p], a or "ε", NAMES[q]) for p, a, q in MOVES]
ROWS = {p: {a: [q] for s, a, q in NAMED if s == p} for p in NAMES}


def lines(pattern, moves=NAMED):
    return "".join(pattern.format(*move) + "\n" for move in moves)


def matches(text, **patterns):
    """The groups of each line, by the name of the pattern that it matches."""
    found = {name: [] for name in patterns}
    for line in text.strip("\n").split("\n"):
        name, match = next((n, m) for n, p in patterns.items() if (m := re.fullmatch(p, line.strip())))
        found[name].append(match.groups())
    return found


def firsts(groups):
    return [group[0] for group in groups]


def keys_once(pairs):
    assert len(dict(pairs)) == len(pairs)
    return dict(pairs)


def plain_json(text):
    return json.loads(re.sub(r",[,\s]*(?=[]}])|(?<=,),", "", text), object_pairs_hook=keys_once)


def targets_joined(pairs):
    joined = {}
    for key, value in pairs:
        joined[key] = joined[key] + value if key in joined else value
    return joined


def of_rows(rows):
    return [(p, a, q) for p, row in rows.items() for a, targets in row.items() for q in listed(targets)]


def listed(value):
    assert isinstance(value, (list, set))
    return value


def read_yaml(text):
    cell = r" *(\w*): \[(\w*)\]"
    found = matches(
        text,
        start=r"start: (\w+)",
        accept=r"accept: \[(\w*)\]",
        head="transitions:",
        row=rf"(\w+): \{{((?:{cell},?)*)\}}",
    )
    moves = [(p, a, q) for p, row, *_ in found["row"] for a, q in re.findall(cell, row) if q]
    return firsts(found["start"]), firsts(found["accept"]), moves


def read_objects(text):
    states = json.loads(text, object_pairs_hook=targets_joined)["dfa"]["states"]
    assert all(set(state) == {"name", "initial", "final", "on"} for state in states)
    rows = keys_once([(state["name"], state["on"]) for state in states])
    return [s["name"] for s in states if s["initial"]], [s["name"] for s in states if s["final"]], of_rows(rows)


def read_jflap(text):
    body = xml.fromstring(text).find("automaton")
    assert all(not (element.tail or "").strip() for element in body.iter())
    marked = [[s.attrib["id"] for s in body.findall("state") if s.find(m) is not None] for m in ("initial", "final")]
    moves = [[t.findtext(part).strip() for part in ("from", "read", "to")] for t in body.findall("transition")]
    return *marked, moves


def read_davis(text):
    found = matches(
        text.replace(";", ";\n").replace("\n\n", "\n"),
        start=r"start_?state = (\w+)",
        accept=r"accept_?states = \{(\w*)\}",
        delta="delta =",
        move=r"([\w>-]+), ([01ε]*) -> ([\w>-]+);?",
    )
    return firsts(found["start"]), firsts(found["accept"]), found["move"]


def read_dot(text):
    found = matches(
        text,
        frame=r"digraph \{|\}|init \[shape=point\];",
        accept=r"(\w+) \[shape=doublecircle\];",
        start=r"init -> (\w+);",
        move=r'(\w+) -> (\w+) \[label="([01ε]+)"\];',
    )
    return firsts(found["start"]), firsts(found["accept"]), [(p, a, q) for p, q, a in found["move"]]


def read_tikz(text):
    assert text.startswith("\\begin") and text.count("\\end") == 1 and text.endswith("\\end{tikzpicture}\n")
    found = matches(
        text,
        frame=r"\\(?:begin|end)\{tikzpicture\}",
        node=r"\\node\[([a-z, ]*)\] \((\w+)\) \{\w*\};",
        move=r"\\path \((\w+)\) edge node \{([01ε]+)\} \((\w*)\);",
    )
    marked = [
        [q for options, q in found["node"] if mark in re.split(", ?", options)] for mark in ("initial", "accepting")
    ]
    return *marked, [(p, a, q or p) for p, a, q in found["move"]]


def read_mermaid(text):
    found = matches(
        text,
        head="stateDiagram-v2",
        start=r"\[\*\] --> (\w+)",
        accept=r"(\w+) --> \[\*\]",
        move=r"(\w+) --> (\w+) : (\w+)",
    )
    return firsts(found["start"]), firsts(found["accept"]), [(p, a, q) for p, q, a in found["move"]]


def table_reader(separator):
    def read(text):
        rows = [
            [cell.strip() for cell in re.split(separator, re.sub(r"^\w?\||\|$", "", line.strip()))]
            for line in text.strip().split("\n")
        ]
        head, *body = [row for row in rows if set("".join(row)) != {"-"}]
        assert all(len(row) == len(head) for row in body)
        marks = [re.fullmatch(r"(→?)(\*?)([\w-]+)", row[0]).groups() for row in body]
        cells = [(m[2], a, cell) for m, row in zip(marks, body) for a, cell in zip(head[1:], row[1:])]
        moves = [(p, a, q) for p, a, cell in cells if cell != "-" for q in cell.split()]
        assert all(re.fullmatch(r"\w+", q) for _, _, q in moves)
        return [m[2] for m in marks if m[0]], [m[2] for m in marks if m[1]], moves

    return read


def table(pattern):
    cells = [["state", "0", "1", "ε"], ["→p", "p", "q", "q"], ["q", "r", "p", "-"], ["*r", "-", "r", "-"]]
    return lines(pattern, cells)


def read_grammar(text):
    rules = matches(text, rule=r"([A-Z]) -> (.*)")["rule"]
    sides = [
        (left, re.fullmatch(r"([01 ]*)([A-Z]?)", s.replace("ε", "").strip())) for left, r in rules for s in r.split("|")
    ]
    return [rules[0][0]], [""], [(left, side[1].replace(" ", ""), side[2]) for left, side in sides]


def read_att(text):
    found = matches(text, move=r"(\d+)\s+(\d+)\s+(0|1|@0@)(?:\s+\3)?", accept=r"(\d+)")
    moves = [(int(p), a.replace("@0@", ""), int(q)) for p, q, a in found["move"]]
    return [int(text.split()[0])], [int(q) for q in firsts(found["accept"])], moves


def read_mata(text):
    found = matches(
        text,
        head="@NFA-explicit",
        empty="%Epsilon e",
        start="%Initial(.*)",
        accept="%Final(.*)",
        move=r"(\w+) (.) (\w+)",
    )
    assert found["empty"]
    marked = [" ".join(firsts(found[key])).split() for key in ("start", "accept")]
    return *marked, [(p, a.replace("e", ""), q) for p, a, q in found["move"]]


def read_automatarium(text):
    tree = plain_json(text)
    moves = [(t["from"], a, t["to"]) for t in tree["transitions"] for a in t["read"] or [""]]
    return [tree["initialState"]], [s["id"] for s in tree["states"] if s["isFinal"]], moves


def read_simulator(text):
    machine = json.loads(text, object_pairs_hook=targets_joined)["nfa"]
    return [machine["startState"]], listed(machine["acceptStates"]), of_rows(machine["transitions"])


def read_designer(text):
    tree = plain_json(text)
    moves = [(k["nodeA"], k["text"], k["nodeB"]) for k in tree["links"] if k["type"] == "Link"]
    starts = [k["node"] for k in tree["links"] if k["type"] == "StartLink"]
    return starts, [n for n, node in enumerate(tree["nodes"]) if node["isAcceptState"]], moves


def read_cs103(text):
    tree = plain_json(text)
    marked = [[node["index"] for node in tree["nodes"] if node["aux"][key]] for key in ("start", "accepting")]
    return *marked, [(edge["from"], edge["label"], edge["to"]) for edge in tree["edges"] if edge["label"]]


def read_flapjs(text):
    graph = plain_json(text)["graphData"]
    moves = [(edge["from"], a, edge["to"]) for edge in graph["edges"] for a in edge["label"].split()]
    return [graph["initial"]], [n for n, node in enumerate(graph["nodes"]) if node["accept"]], moves


def read_automata_lib(text):
    given = {word.arg: ast.literal_eval(word.value) for word in ast.parse(text).body[0].value.keywords}
    return [given["initial_state"]], listed(given["final_states"] or []), of_rows(given["transitions"])


def saved(tree):
    """With each object of a list on a line of its own."""
    return json.dumps(tree, ensure_ascii=False).replace("}, {", "},\n{").replace("[{", "[\n{").replace("}]", "}\n]")


def without_epsilon(rows):
    return {p: {a.replace("ε", ""): targets for a, targets in row.items()} for p, row in rows.items()}


STATES = "".join(
    f'<state id="{q}" name="{NAMES[q]}">\n{mark}\n</state>\n'
    for q, mark in enumerate(["<initial/>", "<x>1</x>", "<final/>"])
)

FORMATS = {
    "yaml": (
        "start: p\naccept: [r]\ntransitions:\n  p: {0: [p], 1: [q], ε: [q]}\n  q: {0: [r], 1: [p]}\n  r: {1: [r]}\n",
        read_yaml,
    ),
    "objects": (
        saved({"dfa": {"states": [{"name": q, "initial": q == "p", "final": q == "r", "on": ROWS[q]} for q in NAMES]}}),
        read_objects,
    ),
    "jflap": (
        f"<structure>\n<type>fa</type>\n<automaton>\n{STATES}"
        + lines("<transition><from>{0}</from><to>{2}</to><read>{1}</read></transition>", MOVES)
        + "</automaton>\n</structure>\n",
        read_jflap,
    ),
    "davis": ("start_state = p\naccept_states = {r}\ndelta =\n" + lines("{}, {} -> {};"), read_davis),
    "dot": (
        "digraph {\ninit [shape=point];\nr [shape=doublecircle];\ninit -> p;\n"
        + lines('{0} -> {2} [label="{1}"];')
        + "}\n",
        read_dot,
    ),
    "tikz": (
        "\\begin{tikzpicture}\n\\node[state, initial] (p) {p};\n"
        "\\node[state] (q) {q};\n\\node[state, accepting] (r) {r};\n"
        + lines("\\path ({}) edge node {{{}}} ({});")
        + "\\end{tikzpicture}\n",
        read_tikz,
    ),
    "mermaid": ("stateDiagram-v2\n[*] --> p\nr --> [*]\n" + lines("{0} --> {2} : {1}"), read_mermaid),
    "markdown": (table("| {} | {} | {} | {} |").replace("\n", "\n|---|---|---|---|\n", 1), table_reader(r"\|")),
    "csv": (table("{},{},{},{}"), table_reader(",")),
    "aligned": (table("{:6} {} {} {}"), table_reader(" +")),
    "grammar": ("S -> 0S | 1A | A\nA -> 0B | 1S\nB -> 1B | ε\n", read_grammar),
    "att": (lines("{0}\t{2}\t{1}\t{1}", [(p, a or "@0@", q) for p, a, q in MOVES]) + "2\n", read_att),
    "mata": ("@NFA-explicit\n%Epsilon e\n%Initial p\n%Final r\n" + lines("{} {} {}").replace("ε", "e"), read_mata),
    "automatarium": (
        saved(
            {
                "projectType": "FSA",
                "initialState": 0,
                "states": [{"id": q, "isFinal": q == 2} for q in range(3)],
                "transitions": [{"from": p, "to": q, "read": a} for p, a, q in MOVES],
            }
        ),
        read_automatarium,
    ),
    "simulator": (
        saved(
            {
                "type": "NFA",
                "nfa": {"transitions": without_epsilon(ROWS), "startState": "p", "acceptStates": ["r"]},
                "bulkTests": {},
            }
        ),
        read_simulator,
    ),
    "designer": (
        saved(
            {
                "nodes": [{"text": q, "isAcceptState": q == "r"} for q in NAMES],
                "links": [{"type": "StartLink", "node": 0, "text": ""}]
                + [{"type": "Link", "nodeA": p, "nodeB": q, "text": a or "ε"} for p, a, q in MOVES],
            }
        ),
        read_designer,
    ),
    "cs103": (
        saved(
            {
                "aux": {"alphabet": "01"},
                "nodes": [
                    {"index": q, "label": NAMES[q], "aux": {"start": q == 0, "accepting": q == 2}} for q in range(3)
                ],
                "edges": [{"from": p, "to": q, "label": a or "ε", "aux": a or "\0"} for p, a, q in MOVES],
            }
        ),
        read_cs103,
    ),
    "flapjs": (
        saved(
            {
                "graphData": {
                    "initial": 0,
                    "nodes": [{"label": q, "accept": q == "r"} for q in NAMES],
                    "edges": [{"from": p, "to": q, "label": a or "ε"} for p, a, q in MOVES],
                }
            }
        ),
        read_flapjs,
    ),
    "automata-lib": (
        "NFA(\nstates={'p', 'q', 'r'},\ninput_symbols={'0', '1'},\ntransitions={\n"
        + "".join(f"{p!r}: {row!r},\n" for p, row in without_epsilon(ROWS).items())
        + "},\ninitial_state='p',\nfinal_states={'r'},\n)\n",
        read_automata_lib,
    ),
}
