// Each subexpression becomes a gadget with one way in and one way out. The tree is folded from
// the leaves up, so a gadget's states and transitions are the last ones added. That lets an
// extended operator take its operands out again as whole NFAs.
#include <nerode/engine/boolean.hpp>
#include <nerode/engine/closure.hpp>
#include <nerode/engine/thompson.hpp>

namespace nerode {
namespace {

struct Gadget {
  State entry;
  State exit;
  std::size_t first_state;
  std::size_t first_transition;
};

class Thompson {
 public:
  Thompson(const Alphabet& alphabet, const Budget& budget) : alphabet_(alphabet), budget_(budget) {}

  Gadget add(const Regex& node, std::span<Gadget> parts) {
    budget_.spend(64);
    switch (node.kind()) {
      case Regex::Kind::concat:
        nfa_.add(parts[0].exit, epsilon, parts[1].entry);
        return {parts[0].entry, parts[1].exit, parts[0].first_state, parts[0].first_transition};
      case Regex::Kind::intersection: {
        const Nfa second = take_out(parts[1]);
        return wrap(intersect(take_out(parts[0]), second, budget_));
      }
      case Regex::Kind::complement:
        return wrap(complement(take_out(parts[0]), budget_));
      case Regex::Kind::reversal:
        return wrap(reverse(take_out(parts[0])));
      default:
        return surround(node, parts);
    }
  }

  /// Removes the last gadget, and gives it back as an NFA of its own.
  Nfa take_out(const Gadget& gadget) {
    const auto local = [&](State q) { return to_state(q - gadget.first_state); };
    NfaBuilder part;
    part.accepting.resize(nfa_.accepting.size() - gadget.first_state);
    part.accepting[local(gadget.exit)] = true;
    part.starts = {local(gadget.entry)};
    for (const auto& [from, a, to] : std::span(nfa_.transitions).subspan(gadget.first_transition))
      part.add(local(from), a, local(to));
    budget_.spend(16 * part.transitions.size());
    nfa_.accepting.resize(gadget.first_state);
    nfa_.transitions.resize(gadget.first_transition);
    return part.build(alphabet_);
  }

 private:
  Gadget fresh() {
    const std::size_t first_state = nfa_.accepting.size();
    return {nfa_.add_state(), nfa_.add_state(), first_state, nfa_.transitions.size()};
  }

  Gadget wrap(const Nfa& part) {
    const Gadget gadget = fresh();
    nfa_.splice(part, gadget.entry, gadget.exit);
    return gadget;
  }

  /// ∅, ε, a symbol, union and star each put a fresh entry and exit round their operands.
  Gadget surround(const Regex& node, std::span<Gadget> parts) {
    Gadget gadget = fresh();
    for (const Gadget& part : parts) {
      nfa_.add(gadget.entry, epsilon, part.entry);
      nfa_.add(part.exit, epsilon, gadget.exit);
    }
    if (node.kind() == Regex::Kind::symbol) nfa_.add(gadget.entry, node.symbol(), gadget.exit);
    if (node.kind() == Regex::Kind::empty_word || node.kind() == Regex::Kind::star)
      nfa_.add(gadget.entry, epsilon, gadget.exit);
    if (node.kind() == Regex::Kind::star) nfa_.add(parts[0].exit, epsilon, parts[0].entry);
    if (!parts.empty()) {
      gadget.first_state = parts[0].first_state;
      gadget.first_transition = parts[0].first_transition;
    }
    return gadget;
  }

  const Alphabet& alphabet_;
  const Budget& budget_;
  NfaBuilder nfa_;
};

}  // namespace

Nfa to_nfa(const Regex& regex, const Alphabet& alphabet, const Budget& budget) {
  Thompson gadgets(alphabet, budget);
  return gadgets.take_out(fold<Gadget>(
      regex, [&](const Regex& node, std::span<Gadget> parts) { return gadgets.add(node, parts); }));
}

}  // namespace nerode
