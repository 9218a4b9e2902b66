#include <set>

#include "answer/state_names.hpp"
#include "notation/construction.hpp"
#include "text/decode.hpp"
#include "yaml/fields.hpp"

namespace nerode::grader {
namespace {

constexpr std::size_t most_rules = 500;
constexpr std::size_t most_variables = 50;
constexpr std::int64_t widest_range = 100'000;

std::optional<std::vector<Atom>> read_range(const Token& domain) {
  const std::string text = replaced(replaced(domain.text, "…", ".."), "...", "..");
  const std::size_t dots = text.find("..");
  if (dots == std::string::npos) return std::nullopt;
  const auto low = to_number(trimmed(text.substr(0, dots)));
  const auto high = to_number(trimmed(text.substr(dots + 2)));
  if (!low || !high || *low > *high || *high > widest_range) {
    fail(domain.place, code(domain.text) + " is not a range within the limit of 0..100000",
         "write it as `0..4`, the lower end first");
  }
  std::vector<Atom> values;
  for (std::uint64_t n = *low; n <= *high; ++n)
    values.push_back({Atom::Kind::number, 0, static_cast<std::int32_t>(n)});
  return values;
}

RuleVariable read_listed_domain(const Node& domain, Vocabulary& vocabulary) {
  RuleVariable variable{"", Type::listed};
  std::set<Type> types;
  for (const Node* item : items_of(domain)) {
    const Term term = read_state_term(parse_expression(item->token("a value")), vocabulary);
    if (term.op != Term::Op::constant)
      fail(item->place, "a listed value must be a tag, a number or a symbol",
           "write it as `[before, after]`");
    variable.values.push_back(term.constant);
    types.insert(term.type);
  }
  variable.type = types.size() == 1 ? *types.begin() : Type::listed;
  return variable;
}

RuleVariable read_domain(const Node& domain, Vocabulary& vocabulary) {
  if (domain.is_list() || domain.is_set()) return read_listed_domain(domain, vocabulary);
  const Token text = domain.token("what the variable ranges over");
  if (const auto range = read_range(text)) return {"", Type::number, 0, false, *range};
  const std::string name = parse_expression(text).text;
  if (name == "Σ" || name == "∑" || folded(name) == "sigma")
    return {"", Type::symbol, 0, false, vocabulary.symbols};
  for (const char* stem : {"Q", "A", "F"}) {
    if (const auto input = vocabulary.input_named(name, stem))
      return {"", Type::state, *input, *stem != 'Q'};
  }
  Strings sets;
  for (const std::string& suffix : vocabulary.suffixes)
    sets.push_back("Q" + suffix);
  fail(domain.place, "a variable cannot range over " + code(text.text),
       fmt::format("use {}, `Σ` (or `Sigma`), a range such as `0..4`, or a list of tags",
                   listed_as_code(sets, "or")));
}

/// `{q, r: Q}` and `"q, r": Q` both declare two variables.
void read_variables(const Node& declarations, Vocabulary& vocabulary) {
  const char* shape = "write it as `for: {q: Q, a: Σ}`";
  if (!declarations.is_map())
    fail(declarations.place, "`for` must give each variable its range", shape);
  std::vector<Token> waiting;
  for (const auto& [key, value] : declarations.entries()) {
    for (const std::string& name : split_outside_brackets(key.text, ','))
      waiting.push_back({name, key.place});
    if (value.kind == Node::Kind::absent) continue;
    RuleVariable variable = read_domain(value, vocabulary);
    for (const Token& token : std::exchange(waiting, {})) {
      const Expression name = parse_expression(token);
      if (name.kind != Expression::Kind::name)
        fail(token.place, code(token.text) + " cannot be a variable's name",
             "start it with a letter");
      if (std::ranges::count(vocabulary.variables, name.text, &RuleVariable::name) > 0)
        fail(token.place, code(name.text) + " is declared twice", "keep one");
      if (vocabulary.variables.size() == most_variables)
        fail(token.place, "the construction is past the limit of 50 variables",
             "use some of them again");
      variable.name = name.text;
      vocabulary.variables.push_back(variable);
    }
  }
  if (!waiting.empty()) fail(waiting[0].place, code(waiting[0].text) + " has no range", shape);
}

void add_variables(const Term& term, std::set<std::size_t>& found) {
  if (term.op == Term::Op::variable) found.insert(term.variable);
  for (const Term& operand : term.operands)
    add_variables(operand, found);
}

/// Where the condition's `if` stands, or the end of the line.
std::size_t find_if_word(const std::string& text) {
  for (auto at = text.find("if"); at != std::string::npos; at = text.find("if", at + 1)) {
    if (at > 0 && is_one_of(text[at - 1], " )") &&
        (at + 2 == text.size() || is_one_of(text[at + 2], " (")))
      return at;
  }
  return text.size();
}

/// Where the arrow's tail stands: the first `-` outside brackets, or the first after a space.
std::optional<std::size_t> find_arrow_tail(std::string_view before_head) {
  std::optional<std::size_t> first;
  int depth = 0;
  for (std::size_t i = 0; i < before_head.size(); ++i) {
    depth += (is_one_of(before_head[i], "({") ? 1 : 0) - (is_one_of(before_head[i], ")}") ? 1 : 0);
    if (depth > 0 || before_head[i] != '-') continue;
    if (i > 0 && before_head[i - 1] == ' ' && i + 1 < before_head.size() &&
        before_head[i + 1] != ' ')
      return i;
    first = first.value_or(i);
  }
  return first;
}

class RuleReader {
 public:
  RuleReader(Vocabulary& vocabulary, Notes& notes) : vocabulary_(vocabulary), notes_(notes) {}

  enum class Part : std::uint8_t { start, accept, transitions };

  std::vector<Rule> read_all(const Node& node, Part part) {
    std::vector<Rule> rules;
    for (const Node* item : items_of(node)) {
      if (++count_ > most_rules)
        fail(item->place, "the construction is past the limit of 500 rules",
             "let variables stand for the cases");
      if (!item->is_scalar()) {
        fail(item->place, "a rule is one line of text",
             part == Part::transitions ? "write it as `- q -a-> δ(q, a)`"
                                       : "write it as `\"(q, r) if q in A\"`, with round brackets");
      }
      rules.push_back(
          read(without_lookalikes({item->text, item->place}, vocabulary_.alphabet.names(), notes_),
               part));
    }
    return rules;
  }

 private:
  void read_arrow(const Token& line, std::size_t end, Rule& rule) {
    const std::size_t head = std::string_view(line.text).substr(0, end).find("->");
    const auto tail = head == std::string::npos
                          ? std::nullopt
                          : find_arrow_tail(std::string_view(line.text).substr(0, head));
    const std::size_t label_begin = tail ? line.text.find_first_not_of('-', *tail) : head;
    if (!tail || label_begin >= head) {
      // An unclosed bracket hides the arrow, and then that is the fault to report.
      if (contains(line.text, " -")) parse_expression(line, 0, line.text.find(" -"));
      fail(head == std::string::npos ? line.place : line.place_of(head),
           "this rule has no arrow with a label",
           "write it as `q -a-> δ(q, a)`, with `-ε->` or `-eps->` for an ε-move");
    }
    rule.from = read_state_term(parse_expression(line, 0, *tail), vocabulary_);
    rule.label = read_label_term(
        parse_expression(line, label_begin, line.text.find_last_not_of('-', head) + 1),
        vocabulary_);
    rule.to = read_state_term(parse_expression(line, head + 2, end), vocabulary_);
  }

  Rule read(const Token& line, Part part) {
    check_line_length(line);
    Rule rule;
    const std::size_t end = find_if_word(line.text);
    if (part == Part::transitions) {
      read_arrow(line, end, rule);
    } else {
      (part == Part::start ? rule.to : rule.from) =
          read_state_term(parse_expression(line, 0, end), vocabulary_);
    }
    if (end < line.text.size())
      rule.condition = read_condition_term(parse_expression(line, end + 2), vocabulary_);
    std::set<std::size_t> variables;
    for (const auto* term : {&rule.from, &rule.label, &rule.to, &rule.condition}) {
      if (*term) add_variables(**term, variables);
    }
    rule.variables.assign(variables.begin(), variables.end());
    return rule;
  }

  Vocabulary& vocabulary_;
  Notes& notes_;
  std::size_t count_ = 0;
};

}  // namespace

Construction read_construction(const Node& node, const Alphabet& alphabet, std::size_t inputs,
                               Notes& notes) {
  // Students may list the new states for their reader. Only those that are reached are built.
  const Fields fields(node, "a construction",
                      {"for", "start", "accept", "transitions", "states", "name", "description"});
  Construction construction{Vocabulary(alphabet, inputs)};
  if (const Node* declarations = fields.find("for"))
    read_variables(*declarations, construction.vocabulary);
  RuleReader reader(construction.vocabulary, notes);
  construction.starts = reader.read_all(fields.require("start"), RuleReader::Part::start);
  construction.accepts = reader.read_all(fields.require("accept"), RuleReader::Part::accept);
  construction.transitions =
      reader.read_all(fields.require("transitions"), RuleReader::Part::transitions);
  return construction;
}

}  // namespace nerode::grader
