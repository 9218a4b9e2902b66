#include <unistd.h>

#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

#include "cli/commands.hpp"

namespace {

bool wants_colour(int descriptor) {
  // NOLINTBEGIN(concurrency-mt-unsafe): no thread has started yet.
  const char* no_colour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  // NOLINTEND(concurrency-mt-unsafe)
  return isatty(descriptor) != 0 && (no_colour == nullptr || *no_colour == '\0') &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

/// Touching new pages of memory is a third of the time of a small question. So a freed block is
/// used again and not given back, and the heap starts with huge pages, where the system has them.
void tune_the_heap() {
#ifdef __GLIBC__
  constexpr int huge_page = 2 << 20;
  constexpr int first_heap = 12 * huge_page;
  // NOLINTBEGIN(concurrency-mt-unsafe, cppcoreguidelines-no-malloc): no thread has started yet.
  mallopt(M_MMAP_THRESHOLD, first_heap + huge_page);
  mallopt(M_TRIM_THRESHOLD, 2 * first_heap);
  // Each student's tree is freed at once, and glibc's fast bins then only cost a pass to merge.
  mallopt(M_MXFAST, 0);
  static void* unused = std::malloc(first_heap);
  if (unused == nullptr) return;
  const std::size_t lead = huge_page - (reinterpret_cast<std::uintptr_t>(unused) % huge_page);
  madvise(static_cast<char*>(unused) + lead, first_heap - huge_page, MADV_HUGEPAGE);
  // Only what lies before the first huge page stays taken.
  if (void* kept = std::realloc(unused, lead)) unused = kept;
  // NOLINTEND(concurrency-mt-unsafe, cppcoreguidelines-no-malloc)
#endif
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  tune_the_heap();
  // A quota on file size should end in a message and a tidy folder, not in a signal.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  const nerode::grader::Console console{std::cout,
                                        std::cerr,
                                        {wants_colour(STDOUT_FILENO)},
                                        {wants_colour(STDERR_FILENO)},
                                        isatty(STDERR_FILENO) != 0};
  return nerode::grader::run_nerode({argv + 1, argv + argc}, console);
}
