"""The build refuses an include that goes against the order of the grader's folders."""

import unittest

from harness import SOURCE, InFolder


class Order(InFolder):
    def check(self, file, line, status):
        self.write(f"root/{file}", line + "\n")
        script = SOURCE / "cmake/check_order.cmake"
        done = self.call("cmake", f"-DROOT={self.folder / 'root'}", "-P", script, status=status)
        (self.folder / "root" / file).unlink()
        return " ".join(done.stderr.split())

    def test_what_is_allowed(self):
        self.check("course/a.cpp", '#include "problems/problem.hpp"', 0)
        self.check("cli/a.cpp", '#include "system/disk.hpp"\n#include <unistd.h>', 0)

    def test_two_types_of_one_name(self):
        self.write("root/text/a.hpp", "struct Part {\n};\n")
        self.check("problems/b.hpp", "struct Part;\nstruct Parts {\n};", 0)
        self.assertIn("both define `Part`", self.check("problems/b.hpp", "class Part final : public Whole {\n};", 1))

    def test_what_is_refused(self):
        for file, line, saying in (
            ("formats/yaml/a.hpp", '#include "course/result.hpp"', "`formats` may use only"),
            ("reports/a.cpp", "#include <system/disk.hpp>", "`reports` may use only"),
            ("text/a.cpp", '#include "../cli/commands.hpp"', "`text` may use only"),
            ("problems/a.cpp", "# include <filesystem>", "the core has no operating system"),
            ("platforms/a.cpp", "#include <unistd.h>", "the core has no operating system"),
            ("extras/a.cpp", "", "has no place in the order"),
        ):
            self.assertIn(saying, self.check(file, line, 1))


if __name__ == "__main__":
    unittest.main()
