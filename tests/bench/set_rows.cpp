// Sets as references. Each figure is of a whole process.
#include <filesystem>
#include <fstream>

#include "bench.hpp"

namespace nerode::bench {
namespace {

Row compiling(const std::string& name, const std::string& set) {
  return {"set/" + name, {{"nerode", [=] {
                             return measure_program(
                                 {NERODE_PROGRAM, "run", "set:" + set, "0", "--alphabet", "01"},
                                 "/dev/null");
                           }}}};
}

/// The answer is right, so the reference is built for every test input.
Row transforming(const std::filesystem::path& root, const std::string& problem,
                 const std::string& keys) {
  return {"transformation/" + problem,
          {{"nerode", [=] {
              std::filesystem::create_directories(root);
              std::ofstream(root / "assignment.yaml")
                  << "alphabet: [0, 1]\nproblems: [{id: " << problem << ", type: construction, "
                  << keys << "}]";
              return measure_program(
                  {NERODE_PROGRAM, "check", root,
                   NERODE_SOURCE "/assignments/hw5-closure/submissions/all-correct.yaml"},
                  "/dev/null");
            }}}};
}

}  // namespace

std::vector<Row> set_rows(const std::string& folder) {
  const std::string root = folder + "/sets";
  return {
      compiling("counts", "{ w : count(01, w) = count(10, w) and value(w) mod 7 = 3 }"),
      compiling("runs", "{ w : for all x run_of w: x in 0* implies odd(len(x)) }"),
      compiling("windows", "{ w : for all x substring_of w: len(x) = 5 implies count(1, x) <= 2 }"),
      transforming(root, "cycle", "reference: {set: '{ y x : x y in L }'}"),
      transforming(root, "halves", "reference: {set: '{ x : x y in L and len(x) = len(y) }'}"),
      transforming(root, "has-a-part",
                   "inputs: [L1, L2], reference: {set: '{ x y z : x y z in L1 and y in L2 }'}"),
  };
}

}  // namespace nerode::bench
