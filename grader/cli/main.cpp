#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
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

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
#ifdef __GLIBC__
  // NOLINTBEGIN(concurrency-mt-unsafe): no thread has started yet.
  // Each student's tree is freed at once, and glibc's fast bins then only cost a pass to merge.
  mallopt(M_MXFAST, 0);
  // A freed block is used again, and not given back: touching new pages was a third of the time of
  // a small question. glibc comes to such limits by itself, but only in a longer run.
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 32 << 20);
  // NOLINTEND(concurrency-mt-unsafe)
#endif
  // A quota on file size should end in a message and a tidy folder, not in a signal.
  static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
  const nerode::grader::Console console{std::cout,
                                        std::cerr,
                                        {wants_colour(STDOUT_FILENO)},
                                        {wants_colour(STDERR_FILENO)},
                                        isatty(STDERR_FILENO) != 0};
  return nerode::grader::run_nerode({argv + 1, argv + argc}, console);
}
