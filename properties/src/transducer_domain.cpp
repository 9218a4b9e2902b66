// A transducer is an NFA over pairs such as `0/ε`, so it is listed, drawn and shrunk as one.
#include <nerode/properties/domains.hpp>
#include <nerode/properties/yaml.hpp>

namespace nerode::properties {
namespace {

/// Each side of a pair is a symbol's number, or |Σ| for ε. The pair of two ε is the NFA's own ε.
class Pairs {
 public:
  explicit Pairs(Alphabet sigma) : sigma_(std::move(sigma)), sides_(sigma_.size() + 1) {}

  Alphabet alphabet() const {
    std::vector<std::string> names;
    for (std::size_t pair = 0; pair + 1 < sides_ * sides_; ++pair)
      names.push_back(name(pair / sides_) + "/" + name(pair % sides_));
    return Alphabet(names);
  }

  Transducer transducer_of(const Nfa& nfa) const {
    TransducerBuilder t{{}, nfa.starts(), nfa.accepting()};
    for (const auto& [from, a, to] : nfa.transitions()) {
      const std::size_t pair = a == epsilon ? (sides_ * sides_) - 1 : std::size_t{a};
      t.moves.push_back({from, symbol(pair / sides_), symbol(pair % sides_), to});
    }
    return t.build(sigma_, sigma_);
  }

  Nfa nfa_of(const Transducer& t) const {
    NfaBuilder nfa{{}, t.starts(), t.accepting()};
    for (const auto& [from, reads, writes, to] : t.moves())
      nfa.add(from,
              reads == epsilon && writes == epsilon
                  ? epsilon
                  : to_symbol((side(reads) * sides_) + side(writes)),
              to);
    return nfa.build(alphabet());
  }

  std::vector<Transducer> transducers_of(const std::vector<Nfa>& nfas) const {
    std::vector<Transducer> all;
    all.reserve(nfas.size());
    for (const Nfa& nfa : nfas)
      all.push_back(transducer_of(nfa));
    return all;
  }

 private:
  Symbol symbol(std::size_t side) const {
    return side == sigma_.size() ? epsilon : to_symbol(side);
  }
  std::size_t side(Symbol a) const { return a == epsilon ? sigma_.size() : std::size_t{a}; }
  std::string name(std::size_t side) const {
    return side == sigma_.size() ? "ε" : sigma_.name(symbol(side));
  }

  Alphabet sigma_;
  std::size_t sides_;
};

}  // namespace

Domain<Transducer> transducers(std::size_t max_states) {
  const Domain<Nfa> on_pairs = nfas(max_states);
  Domain<Transducer> domain;
  domain.enumerate = [=](const Alphabet& sigma, std::size_t limit) {
    const Pairs pairs(sigma);
    std::vector<Tier<Transducer>> tiers;
    for (const Tier<Nfa>& tier : on_pairs.enumerate(pairs.alphabet(), limit))
      tiers.push_back({"transducers" + tier.bound.substr(tier.bound.find(' ')),
                       pairs.transducers_of(tier.values)});
    return tiers;
  };
  domain.draw = [=](Dice& dice, const Alphabet& sigma) {
    const Pairs pairs(sigma);
    return pairs.transducer_of(on_pairs.draw(dice, pairs.alphabet()));
  };
  domain.shrink = [=](const Transducer& t) {
    const Pairs pairs(t.input());
    return pairs.transducers_of(on_pairs.shrink(pairs.nfa_of(t)));
  };
  domain.show = [](const Transducer& t, const Alphabet& sigma) {
    // The first line lists the pairs, which are not its alphabet.
    const std::string yaml = to_yaml(Pairs(sigma).nfa_of(t));
    return yaml.substr(yaml.find('\n') + 1);
  };
  return domain;
}

}  // namespace nerode::properties
