// A text with some pieces replaced, that can still say where each byte came from.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace nerode::grader {

class EditedText {
 public:
  /// `original` must stay alive until `finish`.
  explicit EditedText(std::string_view original) : original_(original) {}

  /// Edits are made from left to right.
  void replace(std::size_t offset, std::size_t length, std::string_view with) {
    text_ += original_.substr(copied_, offset - copied_);
    edits_.push_back({text_.size(), text_.size() + with.size(), offset, offset + length});
    text_ += with;
    copied_ = offset + length;
  }

  void finish() { replace(original_.size(), 0, ""); }
  const std::string& text() const { return text_; }

  /// A byte within a replacement comes from the start of what was replaced.
  std::size_t original_offset(std::size_t offset) const {
    const auto after = std::ranges::upper_bound(edits_, offset, {}, &Edit::begin);
    if (after == edits_.begin()) return offset;
    const Edit& edit = *(after - 1);
    return offset < edit.end ? edit.original_begin
                             : std::min(edit.original_end + (offset - edit.end), original_.size());
  }

 private:
  struct Edit {
    std::size_t begin;
    std::size_t end;
    std::size_t original_begin;
    std::size_t original_end;
  };

  std::string_view original_;
  std::string text_;
  std::size_t copied_ = 0;
  std::vector<Edit> edits_;
};

}  // namespace nerode::grader
