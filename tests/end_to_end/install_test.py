"""Each way to install nerode or to link with it, from outside the checkout."""

import shutil
import unittest

from harness import BUILD, SOURCE, InFolder

USER = """
#include <iostream>
#include <nerode/engine/minimize.hpp>
#include <nerode/properties/domains.hpp>
#include <nerode/properties/trial.hpp>
using namespace nerode;
int main() {
  std::cout << describe(run_trial(properties::theorem("t", "t").for_all("M", properties::complete_dfas())
      .conclude([](const Dfa& m) { return minimize(m).size() <= m.size(); })));
}
"""
HOMEWORK = SOURCE / "assignments/hw6-pumping"
PROVING = ["check", HOMEWORK, HOMEWORK / "submissions/all-correct.yaml"]


class Install(InFolder):
    def use(self, prefix):
        nerode = prefix / "bin/nerode"
        self.assertRegex(self.call(nerode, "--version").stdout, r"^nerode \d")
        self.call(nerode, "init", "hw")
        self.call(nerode, "validate", "hw", prefix / "share/nerode/assignments/hw1-dfas")
        self.assertIn("proved to win", self.call(nerode, *PROVING).stdout)
        self.call(nerode, "grade", "hw", "hw/submissions", "--out", "report")
        self.assertIn("<svg", (self.folder / "report/feedback/one-slip.html").read_text())
        self.call(nerode, "export", "gradescope", "hw", "--out", "bundle.zip")
        self.call(nerode, "export", "prairielearn", "hw", "--out", "question")
        if (BUILD / "web/kit").exists():
            self.call(nerode, "export", "web", "hw", "--out", "hw.html")
            self.assertIn('"id":"even-zeros"', (self.folder / "hw.html").read_text())
            shutil.rmtree(prefix / "share/nerode/web")
        self.assertIn("without its web pages", self.call(nerode, "export", "web", "--out", "x.html", status=2).stderr)
        self.assertIn(".SS nerode grade", (prefix / "share/man/man1/nerode.1").read_text())
        schema = prefix / "share/nerode/schemas/assignment.schema.json"
        self.assertEqual(schema.read_text(), self.call(nerode, "schema", "assignment").stdout)
        completing = (
            f"source {prefix}/share/bash-completion/completions/nerode; "
            "COMP_WORDS=(nerode convert x --to min); COMP_CWORD=4; _nerode; echo $COMPREPLY"
        )
        self.assertEqual(self.call("bash", "-c", completing).stdout, "min-dfa\n")

    def build(self, lines, *flags):
        self.write("user/CMakeLists.txt", "cmake_minimum_required(VERSION 3.22)\nproject(user CXX)\n" + lines)
        self.write("user/user.cpp", USER)
        self.call("cmake", "-S", "user", "-B", "built", *flags)
        self.call("cmake", "--build", "built")
        self.assertIn("checked on 5898 small", self.call(self.folder / "built/user").stdout)

    def test_the_installed_program(self):
        self.use(self.install())

    def test_the_program_without_its_solver(self):
        prefix = self.install()
        (prefix / "bin/nerode-solver").unlink()
        result = self.call(prefix / "bin/nerode", "grade", HOMEWORK, HOMEWORK / "submissions", "--format=json")
        self.assertIn("`nerode-solver` was not found", result.stderr)
        self.assertIn("no proof was tried", result.stdout)

    def test_the_debian_package(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (package,) = self.folder.glob("nerode_*.deb")
        depends = self.call("dpkg-deb", "--field", package, "Depends").stdout
        self.assertIn("libc6", depends)
        self.assertIn("libz3", depends)
        # Which of these are inside the program depends on the static libraries that the build found.
        linked = self.call("readelf", "--dynamic", BUILD / "nerode").stdout
        for library in ("libarchive", "libnettle", "libyaml-cpp", "libpugixml", "libutf8proc"):
            self.assertEqual(library in depends, f"[{library}.so" in linked, library)
        self.call("dpkg-deb", "--extract", package, "root")
        self.use(self.folder / "root/usr")

    def test_find_package(self):
        prefix = self.install()
        # Every public header must compile from what is installed.
        headers = sorted(header.relative_to(prefix / "include") for header in (prefix / "include").rglob("*.hpp"))
        self.write(
            "user/all.cpp",
            "".join(f"#include <{header}>\n" for header in headers) + "#include <iostream>\n"
            "int main(int n, char** words) {"
            "return nerode::grader::run_command_line({words + 1, words + n}, std::cout, std::cerr); }",
        )
        self.build(
            "find_package(nerode 0.1 REQUIRED COMPONENTS grader)\n"
            "add_executable(user user.cpp)\ntarget_link_libraries(user nerode::properties)\n"
            "add_executable(all_headers all.cpp)\ntarget_link_libraries(all_headers nerode::grader gtest)\n",
            f"-DCMAKE_PREFIX_PATH={prefix}",
        )
        self.assertIn("proved to win", self.call(self.folder / "built/all_headers", *PROVING).stdout)

    def test_fetch_content(self):
        made = shutil.ignore_patterns(".git", "build", "build-*", "node_modules")
        shutil.copytree(SOURCE, self.folder / "origin", ignore=made)
        git = [
            "git",
            "-C",
            "origin",
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
            "-c",
            "commit.gpgsign=false",
        ]
        for command in (["init", "-b", "main"], ["add", "."], ["commit", "-m", "A copy"]):
            self.call(*git, *command)
        self.build(
            "include(FetchContent)\n"
            f"FetchContent_Declare(nerode GIT_REPOSITORY {(self.folder / 'origin').as_uri()} GIT_TAG main)\n"
            "FetchContent_MakeAvailable(nerode)\n"
            "add_executable(user user.cpp)\ntarget_link_libraries(user nerode::properties)\n"
        )


if __name__ == "__main__":
    unittest.main()
