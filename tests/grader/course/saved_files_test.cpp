// Files that are kept as they are: those of each released format, and the fuzzers' inputs.
#include "fuzz/targets.hpp"
#include "grader/sandbox.hpp"

namespace nerode::grader {
namespace {

TEST(SavedFiles, OfFormat1GiveTheResultsThatWereSavedWithThem) {
  const fs::path folder = NERODE_SOURCE "/tests/saved/format-1";
  const Json now =
      nerode({"grade", folder, folder / "submissions", "--format=json"}).json().flatten();
  const Json then = Json::parse(bytes_of(folder / "results.json")).flatten();
  ASSERT_GT(then.size(), 300);
  for (const auto& field : then.items()) {
    // Fields may be added, and sentences for people may be reworded.
    const bool is_prose =
        field.value().is_string() && contains(field.value().get<std::string>(), " ");
    if (is_prose ? !now.contains(field.key())
                 : now.value(field.key(), Json("gone")) != field.value())
      ADD_FAILURE() << field.key() << " was " << field.value();
  }
  EXPECT_EQ(nerode({"validate", folder}).status, 0);
}

TEST(SavedFiles, OfTheFuzzersAreReadOrRefusedProperly) {
  for (const auto& [name, target] : tests::fuzz_targets())
    for (const auto& input : fs::directory_iterator(NERODE_SOURCE "/tests/fuzz/inputs/" + name))
      EXPECT_NO_THROW(target(bytes_of(input.path()))) << input.path();
}

}  // namespace
}  // namespace nerode::grader
