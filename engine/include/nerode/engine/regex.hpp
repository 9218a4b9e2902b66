// A regex is an immutable tree whose subtrees are shared. It has the lectures' six cases and the
// three extended ones; R⁺, R?, powers and classes are written out in those by the parser.
//
// A tree can be as deep as its text is long, so nothing here recurses, not even the destructor.
// Write a recursion over regexes as a `fold`.
#pragma once

#include <memory>
#include <nerode/engine/alphabet.hpp>
#include <span>
#include <utility>

namespace nerode {

class Regex {
 public:
  enum class Kind : std::uint8_t {
    empty_set,
    empty_word,
    symbol,
    union_of,
    concat,
    star,
    intersection,
    complement,
    reversal,
  };

  static Regex empty_set() { return make(Kind::empty_set, {}); }
  static Regex empty_word() { return make(Kind::empty_word, {}); }
  static Regex of(Symbol a);
  /// Throws std::invalid_argument unless the kind takes that many children.
  static Regex make(Kind kind, std::span<const Regex> children);

  Kind kind() const;
  Symbol symbol() const;
  std::span<const Regex> children() const;
  const Regex& left() const { return children().front(); }
  const Regex& right() const { return children().back(); }

  /// Its nodes, counting a shared subtree each time that it is used.
  std::uint64_t size() const;
  /// Its leaves and its operators of one operand: roughly its length when written out.
  std::uint64_t width() const;
  /// Whether ε is in its language.
  bool is_nullable() const;
  /// Whether it uses ∩, complement or reversal.
  bool is_extended() const;

  /// The same tree, but for how a chain of unions or of concatenations is bracketed.
  bool operator==(const Regex& other) const;

 private:
  struct Node;
  explicit Regex(std::shared_ptr<Node> node) : node_(std::move(node)) {}
  std::shared_ptr<Node> node_;
};

// These build exactly the node that is asked for. simplify.hpp has ones that tidy as they go.
Regex unite(const Regex& r, const Regex& s);
Regex concatenate(const Regex& r, const Regex& s);
Regex star(const Regex& r);
Regex intersect(const Regex& r, const Regex& s);
Regex complement(const Regex& r);
/// The operator Rᴿ. `reverse` is the construction that does without it.
Regex reversal(const Regex& r);

/// The operands of a chain of one operator, from left to right: a, b, c for (a + b) + c.
/// A regex of another kind is a chain of one.
std::vector<Regex> operands(const Regex& regex, Regex::Kind kind);

/// Calls `combine(node, results of its children)` from the leaves up, and from left to right.
template <typename Result, typename Combine>
Result fold(const Regex& regex, const Combine& combine) {
  std::vector<std::pair<const Regex*, std::size_t>> open{{&regex, 0}};
  std::vector<Result> results;
  while (!open.empty()) {
    const Regex& node = *open.back().first;
    const std::size_t done = open.back().second++;
    if (done < node.children().size()) {
      open.emplace_back(&node.children()[done], 0);
      continue;
    }
    Result result = combine(node, std::span<Result>(results).last(done));
    results.erase(results.end() - static_cast<std::ptrdiff_t>(done), results.end());
    results.push_back(std::move(result));
    open.pop_back();
  }
  return std::move(results.back());
}

}  // namespace nerode
