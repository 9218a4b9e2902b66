#include <algorithm>
#include <array>
#include <nerode/engine/regex.hpp>
#include <stdexcept>

namespace nerode {
namespace {

std::size_t arity(Regex::Kind kind) {
  using enum Regex::Kind;
  if (kind == union_of || kind == concat || kind == intersection) return 2;
  return kind == star || kind == complement || kind == reversal ? 1 : 0;
}

bool holds_epsilon(Regex::Kind kind, std::span<const Regex> children) {
  switch (kind) {
    case Regex::Kind::empty_set:
    case Regex::Kind::symbol:
      return false;
    case Regex::Kind::empty_word:
    case Regex::Kind::star:
      return true;
    case Regex::Kind::union_of:
      return std::ranges::any_of(children, &Regex::is_nullable);
    case Regex::Kind::complement:
      return !children.front().is_nullable();
    default:
      return std::ranges::all_of(children, &Regex::is_nullable);
  }
}

/// Sharing lets a small structure stand for a tree of any size, so the counts stop at a ceiling.
std::uint64_t capped_sum(std::uint64_t a, std::uint64_t b) {
  return std::min(a + b, std::uint64_t{1} << 48U);
}

}  // namespace

struct Regex::Node {
  Kind kind = Kind::symbol;
  Symbol symbol{};
  bool nullable = false;
  bool extended = false;
  std::uint64_t size = 1;
  std::uint64_t width = 1;
  std::vector<Regex> children;

  Node() = default;
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;

  /// Takes over the children of each node that is about to die, so that none dies recursively.
  ~Node() {
    while (!children.empty()) {
      const Regex last = std::move(children.back());
      children.pop_back();
      if (last.node_.use_count() == 1)
        std::ranges::copy(last.node_->children, std::back_inserter(children));
    }
  }
};

Regex Regex::of(Symbol a) {
  auto node = std::make_shared<Node>();
  node->symbol = a;
  return Regex(std::move(node));
}

Regex Regex::make(Kind kind, std::span<const Regex> children) {
  if (kind == Kind::symbol || children.size() != arity(kind))
    throw std::invalid_argument("a regex node has the wrong number of children");
  auto node = std::make_shared<Node>();
  node->kind = kind;
  node->nullable = holds_epsilon(kind, children);
  node->extended = kind == Kind::intersection || kind == Kind::complement || kind == Kind::reversal;
  node->width = children.size() == 2 ? 0 : 1;
  for (const Regex& child : children) {
    node->size = capped_sum(node->size, child.size());
    node->width = capped_sum(node->width, child.width());
    node->extended = node->extended || child.is_extended();
  }
  node->children.assign(children.begin(), children.end());
  return Regex(std::move(node));
}

Regex::Kind Regex::kind() const { return node_->kind; }
Symbol Regex::symbol() const { return node_->symbol; }
std::span<const Regex> Regex::children() const { return node_->children; }
std::uint64_t Regex::size() const { return node_->size; }
std::uint64_t Regex::width() const { return node_->width; }
bool Regex::is_nullable() const { return node_->nullable; }
bool Regex::is_extended() const { return node_->extended; }

bool Regex::operator==(const Regex& other) const {
  const auto alike = [](const Regex& r, const Regex& s) {
    return r.kind() == s.kind() && r.symbol() == s.symbol() && r.size() == s.size();
  };
  if (!alike(*this, other)) return false;
  const auto parts = [](const Regex& r) {
    return r.children().size() == 2 ? operands(r, r.kind()) : r.node_->children;
  };
  std::vector<std::pair<Regex, Regex>> waiting{{*this, other}};
  while (!waiting.empty()) {
    const auto [r, s] = waiting.back();
    waiting.pop_back();
    if (r.node_ == s.node_) continue;
    const std::vector<Regex> ours = parts(r);
    const std::vector<Regex> theirs = parts(s);
    if (!std::ranges::equal(ours, theirs, alike)) return false;
    for (std::size_t i = 0; i < ours.size(); ++i)
      waiting.emplace_back(ours[i], theirs[i]);
  }
  return true;
}

Regex unite(const Regex& r, const Regex& s) {
  return Regex::make(Regex::Kind::union_of, std::array{r, s});
}

Regex concatenate(const Regex& r, const Regex& s) {
  return Regex::make(Regex::Kind::concat, std::array{r, s});
}

Regex intersect(const Regex& r, const Regex& s) {
  return Regex::make(Regex::Kind::intersection, std::array{r, s});
}

Regex star(const Regex& r) { return Regex::make(Regex::Kind::star, {&r, 1}); }
Regex complement(const Regex& r) { return Regex::make(Regex::Kind::complement, {&r, 1}); }
Regex reversal(const Regex& r) { return Regex::make(Regex::Kind::reversal, {&r, 1}); }

std::vector<Regex> operands(const Regex& regex, Regex::Kind kind) {
  std::vector<Regex> found;
  std::vector<const Regex*> waiting{&regex};
  while (!waiting.empty()) {
    const Regex& next = *waiting.back();
    waiting.pop_back();
    if (next.kind() == kind && next.children().size() == 2) {
      waiting.push_back(&next.right());
      waiting.push_back(&next.left());
    } else {
      found.push_back(next);
    }
  }
  return found;
}

}  // namespace nerode
