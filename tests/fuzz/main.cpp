#include <cstdint>

#include "fuzz/targets.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  static const auto target = nerode::tests::fuzz_targets().at(NERODE_FUZZ_TARGET);
  target({reinterpret_cast<const char*>(bytes), size});
  return 0;
}
