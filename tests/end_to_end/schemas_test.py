"""The published schemas accept the project's own files and results, and refuse faulty ones."""

import json
import unittest

import jsonschema
import yaml

from harness import SOURCE, InFolder

COURSE = sorted((SOURCE / "assignments").iterdir()) + [
    SOURCE / "tests/saved/format-1",
    SOURCE / "grader/assets/starter",
]


def as_json(text):
    """As an editor sees it, with every key a string."""
    return json.loads(json.dumps(yaml.safe_load(text)))


class Schemas(InFolder):
    def validator(self, kind):
        schema = json.loads(self.nerode("schema", kind).stdout)
        jsonschema.Draft7Validator.check_schema(schema)
        return jsonschema.Draft7Validator(schema)

    def test_assignments(self):
        validator = self.validator("assignment")
        for folder in COURSE:
            with self.subTest(folder.name):
                validator.validate(as_json((folder / "assignment.yaml").read_text()))
        validator.validate(as_json("problems: [{id: p, type: dfa, reference: a, examples: {}}]"))
        for problem in (
            "type: dfa",
            "type: dfa, reference: {alphabet: {a: b}, start: q, accept: q, transitions: {}}",
            "type: dfaa, reference: a",
            "type: dfa, reference: a, max_sates: 1",
            "type: dfa, reference: {contain: a}",
            "type: regex, reference: a, minimal: true",
        ):
            self.assertFalse(validator.is_valid(as_json(f"alphabet: [a]\nproblems: [{{id: p, {problem}}}]")), problem)

    def test_submissions_and_blank_sheets(self):
        validator = self.validator("submission")
        for folder in COURSE:
            with self.subTest(folder.name):
                right = folder / "submissions" / ("right.yaml" if folder.name == "format-1" else "all-correct.yaml")
                validator.validate(as_json(right.read_text()))
                validator.validate(as_json(self.nerode("template", folder).stdout))
        self.assertFalse(validator.is_valid(as_json("answers: {p: {start: a, accept: []}}")))

    def test_results(self):
        validator = self.validator("results")
        validator.validate(json.loads((SOURCE / "tests/saved/format-1/results.json").read_text()))
        for folder in COURSE:
            with self.subTest(folder.name):
                report = self.json_from("grade", folder, folder / "submissions")
                validator.validate(report)
                validator.validate(report["students"][0])
        report["students"][0]["problems"][0]["verdict"] = "nearly"
        self.assertFalse(validator.is_valid(report))


if __name__ == "__main__":
    unittest.main()
