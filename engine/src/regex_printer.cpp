#include <nerode/engine/regex_syntax.hpp>
#include <variant>

#include "regex_lexer.hpp"

namespace nerode {
namespace {

int tightness(Regex::Kind kind) {
  switch (kind) {
    case Regex::Kind::union_of:
      return 0;
    case Regex::Kind::intersection:
      return 1;
    case Regex::Kind::concat:
      return 2;
    case Regex::Kind::complement:
      return 3;
    default:
      return 4;
  }
}

/// Asks the lexer, so that the two can never disagree about what needs a backslash.
bool reads_as_itself(const std::string& name, const Alphabet& alphabet, Notation notation) {
  try {
    const RegexToken token = RegexLexer(name, &alphabet, notation).next();
    return token.names == std::vector{name} && token.text == name;
  } catch (const RegexError&) {
    return false;
  }
}

class RegexPrinter {
 public:
  RegexPrinter(const Alphabet& alphabet, Notation notation)
      : alphabet_(alphabet), notation_(notation) {
    for (const std::string& name : alphabet.names())
      spellings_.push_back(reads_as_itself(name, alphabet, notation) ? name : "\\" + name);
  }

  std::string print(const Regex& regex) {
    std::string text;
    waiting_.emplace_back(&regex);
    while (!waiting_.empty()) {
      const Piece piece = waiting_.back();
      waiting_.pop_back();
      if (const auto* literal = std::get_if<std::string_view>(&piece))
        text += *literal;
      else
        expand(*std::get<const Regex*>(piece));
    }
    return text;
  }

 private:
  using Piece = std::variant<std::string_view, const Regex*>;

  // The pieces wait on a stack, so each function here pushes them from right to left.
  void push(std::string_view literal) { waiting_.emplace_back(literal); }

  void push_operand(const Regex& operand, const Regex& parent) {
    const bool bracketed = tightness(operand.kind()) < tightness(parent.kind());
    push(bracketed ? ")" : "");
    waiting_.emplace_back(&operand);
    push(bracketed ? "(" : "");
  }

  void push_operation(const Regex& regex, std::string_view sign) {
    if (regex.children().size() == 2) push_operand(regex.right(), regex);
    push(sign);
    push_operand(regex.left(), regex);
  }

  void expand(const Regex& regex) {
    switch (regex.kind()) {
      case Regex::Kind::empty_set:
        push(alphabet_.find("∅") ? "{}" : "∅");
        break;
      case Regex::Kind::empty_word:
        push(alphabet_.find("ε") ? "()" : "ε");
        break;
      case Regex::Kind::symbol:
        push(spellings_.at(regex.symbol()));
        break;
      case Regex::Kind::union_of:
        push_operation(regex, notation_ == Notation::posix ? "|" : "+");
        break;
      case Regex::Kind::concat:
        push_operation(regex, alphabet_.has_long_symbols() ? " " : "");
        break;
      case Regex::Kind::intersection:
        push_operation(regex, "∩");
        break;
      case Regex::Kind::star:
        push_operation(regex, "*");
        break;
      case Regex::Kind::reversal:
        push_operation(regex, "^R");
        break;
      case Regex::Kind::complement:
        push_operand(regex.left(), regex);
        push("¬");
        break;
    }
  }

  const Alphabet& alphabet_;
  Notation notation_;
  std::vector<std::string> spellings_;
  std::vector<Piece> waiting_;
};

}  // namespace

std::string to_string(const Regex& regex, const Alphabet& alphabet, Notation notation) {
  return RegexPrinter(alphabet, notation).print(regex);
}

}  // namespace nerode
