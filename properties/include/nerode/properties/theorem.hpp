// A theorem, written in the shape of its proof:
//
//   theorem("complement-twice", "¬¬L = L")
//       .for_all("M", dfas())
//       .step("¬M is complete", [](const Dfa& m) { return complement(m).is_complete(); })
//       .conclude([](const Dfa& m) { return same_language(complement(complement(m)), m); });
//
// Each function takes the variables in order, and then the case's alphabet if it wants it. A claim
// without a function is read as the lectures' notation, in which the variables stand by name:
//
//   theorem("prefix-extensive", "L ⊆ PREFIX(L)").for_all("L", nfas()).conclude();
#pragma once

#include <map>
#include <nerode/engine/regex_syntax.hpp>
#include <nerode/properties/check.hpp>
#include <nerode/properties/domains.hpp>
#include <type_traits>
#include <utility>

namespace nerode::properties {

/// A value for each variable.
struct Case {
  Alphabet alphabet;
  std::vector<std::any> values;

  template <typename T>
  const T& get(std::size_t variable) const {
    return std::any_cast<const T&>(values.at(variable));
  }
};

struct Variable {
  std::string name;
  Domain<std::any> domain;
};

struct Claim {
  std::string statement;
  std::function<Check(const Case&)> check;
};

enum class Expectation : std::uint8_t { holds, fails };

struct Decision {
  /// How it was proved, as the end of a sentence. It is empty if it was not.
  std::string proof;
  /// A case that may well refute it.
  std::optional<Case> suspect;
};

struct Theorem {
  std::string name;
  std::string statement;
  Expectation expect = Expectation::holds;
  /// If none is given: {0, 1} for the small cases, and one to four symbols for the random ones.
  std::optional<Alphabet> alphabet;
  std::vector<Variable> variables;
  std::vector<Claim> hypotheses;
  /// The lemmas and cases in order, and last the conclusion.
  std::vector<Claim> steps;
  /// Optional: tries to settle it for all values at once.
  std::function<Decision()> decide;
};

/// A statement in the lectures' notation, such as `(A ∪ B)* = (A* B*)*`.
struct Statement {
  std::string name;
  std::string text;
  Expectation expect = Expectation::holds;
  /// If none is given, and the text has a symbol in it, {0, 1}.
  std::optional<Alphabet> alphabet;
  Notation notation = Notation::textbook;
  /// Languages that the text may name. They are over the alphabet, which must then be given.
  std::map<std::string, Nfa> defined;
};

/// Its free names become the variables. Throws std::invalid_argument if the text cannot be read.
Theorem theorem_from(const Statement& statement);

/// The text as a claim on the theorem's variables. If it has a symbol in it and the theorem has no
/// alphabet, that becomes {0, 1}. Throws std::invalid_argument.
Claim claim_from(const std::string& text, Theorem& theorem);
/// Adds the theorem's own statement as its last step, and as what `decide` tries to prove.
Theorem concluded_by_statement(Theorem theorem);

/// A theorem while it is being written. `Ts` are the types of its variables so far.
template <typename... Ts>
class Proof {
 public:
  explicit Proof(Theorem theorem) : theorem_(std::move(theorem)) {}

  Proof over(const Alphabet& alphabet) && {
    theorem_.alphabet = alphabet;
    return std::move(*this);
  }

  /// Takes any number of names, each followed by its domain.
  template <typename T, typename... More>
  auto for_all(std::string name, const Domain<T>& domain, const More&... more) && {
    theorem_.variables.push_back({std::move(name), erase_type(domain)});
    if constexpr (sizeof...(More) == 0)
      return Proof<Ts..., T>(std::move(theorem_));
    else
      return Proof<Ts..., T>(std::move(theorem_)).for_all(more...);
  }

  /// A case that does not meet a hypothesis is passed over, and is not counted.
  template <typename Function>
  Proof assume(std::string hypothesis, Function holds) && {
    theorem_.hypotheses.push_back({std::move(hypothesis), on_case(std::move(holds))});
    return std::move(*this);
  }

  template <typename Function>
  Proof step(std::string lemma, Function holds) && {
    theorem_.steps.push_back({std::move(lemma), on_case(std::move(holds))});
    return std::move(*this);
  }

  template <typename Function>
  Theorem conclude(Function holds) && {
    theorem_.steps.push_back({theorem_.statement, on_case(std::move(holds))});
    return std::move(theorem_);
  }

  Proof assume(const std::string& hypothesis) && {
    theorem_.hypotheses.push_back(claim_from(hypothesis, theorem_));
    return std::move(*this);
  }

  Proof step(const std::string& lemma) && {
    theorem_.steps.push_back(claim_from(lemma, theorem_));
    return std::move(*this);
  }

  Theorem conclude() && { return concluded_by_statement(std::move(theorem_)); }

 private:
  template <typename Function, std::size_t... Index>
  static Check call(const Function& function, const Case& c,
                    std::index_sequence<Index...> /*all*/) {
    if constexpr (std::is_invocable_v<const Function&, const Ts&...>)
      return function(c.get<Ts>(Index)...);
    else
      return function(c.get<Ts>(Index)..., c.alphabet);
  }

  template <typename Function>
  static std::function<Check(const Case&)> on_case(Function function) {
    return [function = std::move(function)](const Case& c) {
      return call(function, c, std::index_sequence_for<Ts...>{});
    };
  }

  Theorem theorem_;
};

Proof<> theorem(std::string name, std::string statement);
/// A false statement, which passes only if it is refuted.
Proof<> fallacy(std::string name, std::string statement);

}  // namespace nerode::properties
