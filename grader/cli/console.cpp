#include "cli/console.hpp"

#include <utility>

namespace nerode::grader {

void Progress::advance(std::size_t count) {
  done_ += count;
  if (!console_.shows_progress || Clock::now() < next_draw_) return;
  next_draw_ = Clock::now() + std::chrono::milliseconds(80);
  constexpr std::size_t width = 30;
  const std::size_t filled = std::min(width, width * done_ / std::max<std::size_t>(total_, 1));
  console_.err << fmt::format("\r{} [{}{}] {}/{}", label_, std::string(filled, '#'),
                              std::string(width - filled, ' '), done_, total_)
               << std::flush;
  is_drawn_ = true;
}

void Progress::wipe() {
  if (std::exchange(is_drawn_, false))
    console_.err << '\r' << std::string(label_.size() + 50, ' ') << '\r' << std::flush;
}

}  // namespace nerode::grader
