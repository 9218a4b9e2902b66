// Where a command prints. Results go to `out`; progress and warnings go to `err`.
#pragma once

#include <chrono>
#include <ostream>

#include "text/terminal.hpp"

namespace nerode::grader {

struct Console {
  std::ostream& out;
  std::ostream& err;
  Palette out_palette;
  Palette err_palette;
  bool shows_progress = false;

  void warn(const Diagnostic& diagnostic) const { err << as_text(diagnostic, err_palette); }
  void warn(const Notes& notes) const {
    for (const Diagnostic& diagnostic : notes.all())
      warn(diagnostic);
  }
};

/// A bar that appears once a run has taken a while, on a terminal only, and wipes itself out.
class Progress {
 public:
  Progress(const Console& console, std::string label, std::size_t total)
      : console_(console), label_(std::move(label)), total_(total) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { wipe(); }

  void advance(std::size_t count);
  /// Makes way for other output. The bar comes back at a later `advance`.
  void wipe();

 private:
  using Clock = std::chrono::steady_clock;

  const Console& console_;
  std::string label_;
  std::size_t total_;
  std::size_t done_ = 0;
  Clock::time_point next_draw_ = Clock::now() + std::chrono::milliseconds(300);
  bool is_drawn_ = false;
};

}  // namespace nerode::grader
