#include "system/graphviz.hpp"

#include <cstdlib>

#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

/// Puts a `dot` first on the PATH that never ends if a graph has `slow` in it, and counts its runs.
class SlowGraphviz : public testing::Test {
 protected:
  // NOLINTBEGIN(concurrency-mt-unsafe): these tests start no thread.
  SlowGraphviz() : path_(std::getenv("PATH")) {
    const std::string script = "#!/bin/sh\necho >>'" + box / "runs" +
                               "'\ngrep -q slow && exec sleep 600\necho '<svg></svg>'\n";
    fs::permissions(box.write("dot", script), fs::perms::owner_all);
    setenv("PATH", (box / "" + ":" + path_).c_str(), 1);
  }
  ~SlowGraphviz() override { setenv("PATH", path_.c_str(), 1); }
  // NOLINTEND(concurrency-mt-unsafe)

  const Sandbox box;

 private:
  std::string path_;
};

TEST_F(SlowGraphviz, OneSlowGraphCostsOnlyItsOwnPicture) {
  const std::vector<Picture> pictures = graphviz(std::chrono::seconds(5))({"slow", "quick"});
  EXPECT_EQ(pictures.at(0).outcome, Picture::Outcome::stopped);
  EXPECT_EQ(pictures.at(1).svg, "<svg></svg>");
}

TEST_F(SlowGraphviz, ADotThatFailsIsNotSaidToBeMissing) {
  box.write("dot", "#!/bin/sh\necho '<svg>'\n");
  EXPECT_THAT(nerode({"convert", "regex:0", "--to", "svg"}).err,
              HasSubstr("ran, but gave no picture"));
}

TEST_F(SlowGraphviz, ADotThatAlwaysHangsIsGivenUp) {
  const Draw draw = graphviz(std::chrono::seconds(1));
  for (int batch = 0; batch < 10; ++batch)
    for (const Picture& picture : draw(Strings(10, "slow")))
      EXPECT_EQ(picture.outcome, Picture::Outcome::stopped);
  EXPECT_LE(box.read("runs").size(), 4U);
}

}  // namespace
}  // namespace nerode::grader
