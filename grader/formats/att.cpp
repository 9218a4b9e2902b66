// AT&T's text, as foma and OpenFst write it. A line is `SOURCE TARGET SYMBOL [OUTPUT] [WEIGHT]`, or
// `STATE [WEIGHT]` for an accepting state. The first line's state is the start.
#include <charconv>
#include <set>

#include "formats/draft_builder.hpp"
#include "formats/list.hpp"
#include "text/limits.hpp"
#include "text/scanner.hpp"
#include "text/text_hash.hpp"

namespace nerode::grader {
namespace {

constexpr std::string_view att_epsilons = "@0@ <eps> <epsilon> @_EPSILON_SYMBOL_@";
constexpr std::string_view any_other_symbol = "@_IDENTITY_SYMBOL_@";

using AttFields = std::vector<std::string_view>;

/// Between tabs, a space is a symbol. The caller's list is used again, since a file has many lines.
void split_into(AttFields& fields, std::string_view line) {
  const auto is_gap = [](char c) { return c == ' ' || c == '\t'; };
  const auto first_gap = std::ranges::find_if(line, is_gap);
  const bool has_tabs = first_gap != line.end() && *first_gap == '\t';
  fields.clear();
  for (std::size_t begin = 0, end = 0; begin < line.size(); begin = ++end) {
    while (end < line.size() && line[end] != '\t' && (has_tabs || line[end] != ' '))
      ++end;
    const std::string_view field = line.substr(begin, end - begin);
    if (field == " " && end == line.size() && fields.size() != 2 && fields.size() != 3) break;
    if (field.empty()) continue;
    fields.push_back(
        field != " " && (is_gap(field.front()) || is_gap(field.back())) ? trimmed(field) : field);
  }
}

bool is_numeral(std::string_view field) { return std::ranges::all_of(field, is_digit); }

/// A whole number could be an output.
bool is_plainly_a_weight(std::string_view field) {
  return field == "Infinity" || (field.size() > 1 && contains(field, "."));
}

struct AttNumber {
  std::uint64_t value = 0;
  std::string_view text;
};

/// A line that starts with two numbers, each with the same one gap after it.
struct PlainLine {
  AttNumber from;
  AttNumber to;
  /// It starts with the second gap.
  std::string_view ending;
};

std::optional<PlainLine> as_plain_line(std::string_view line) {
  PlainLine plain;
  const auto take = [&](AttNumber& number) {
    const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), number.value);
    number.text = line.substr(0, static_cast<std::size_t>(end - line.data()));
    line.remove_prefix(number.text.size());
    return error == std::errc() && !line.empty();
  };
  if (!take(plain.from) || (line[0] != '\t' && line[0] != ' ')) return std::nullopt;
  const char gap = line[0];
  line.remove_prefix(1);
  if (!take(plain.to) || line[0] != gap) return std::nullopt;
  plain.ending = line;
  return plain;
}

class AttReader {
 public:
  AttReader(const SourcePointer& source, Notes& notes)
      : source_(source), builder_({source, 0}, "", notes), notes_(notes) {}

  AutomatonDraft read() {
    read_lines();
    std::vector<DraftTransition>& transitions = builder_.draft.transitions;
    const std::string named =
        join({symbols_.begin(), symbols_.end()}, "\n") + (symbols_.empty() ? "" : "\n");
    std::size_t bytes = 0;
    for (DraftTransition& transition : transitions) {
      if (transition.style != LabelStyle::all_but) continue;
      bytes += named.size();
      if (bytes > 16 * limits::nodes)
        fail(transition.label.place, "the labels are over the limit of 16 MB", "list the symbols");
      transition.label.text = named;
    }
    const auto is_number = [](std::string_view symbol) { return to_number(symbol).has_value(); };
    if (symbols_.contains("0") && !has_epsilon_ && symbols_.size() > 2 &&
        std::ranges::all_of(symbols_, is_number))
      notes_.note({source_, 0}, "the label `0` was read as a symbol",
                  "if it is OpenFst's number for ε, print the file with its table of symbols");
    if (!builder_.draft.states.empty()) builder_.draft.starts = {State{0}};
    return builder_.finish("the first line's state is the start");
  }

 private:
  /// What a label stands for.
  struct Meaning {
    std::string text;
    LabelStyle style;
  };

  /// What follows the two states of a transition.
  struct Ending {
    Meaning meaning;
    std::size_t label_at;
  };

  Place place_of(std::string_view field) const {
    return {source_, static_cast<std::size_t>(field.data() - source_->text().data())};
  }

  State state(std::string_view field) {
    const auto number = to_number(field);
    if (!number && is_numeral(field))
      fail(place_of(field), "this state's number is too large", "keep it under 20 digits");
    if (!number)
      fail(place_of(field),
           field == "--" ? "a second automaton starts here"
                         : code(field) + " is not the number of a state",
           "write one automaton, with lines such as `0 1 a` and `1`");
    return state({*number, field});
  }

  State state(const AttNumber& number) {
    if (number.value >= numbered_.size())
      return builder_.state(std::to_string(number.value), place_of(number.text));
    State& q = numbered_[to_size(number.value)];
    if (q == no_state) q = builder_.add_state(std::to_string(number.value), place_of(number.text));
    return q;
  }

  Meaning meaning_of(std::string_view label) {
    const bool is_epsilon = is_among(label, att_epsilons);
    has_epsilon_ = has_epsilon_ || is_epsilon;
    const LabelStyle style = label == any_other_symbol ? LabelStyle::all_but : LabelStyle::symbol;
    const std::string text = is_epsilon || style == LabelStyle::all_but
                                 ? ""
                                 : replaced(replaced(label, "@_SPACE_@", " "), "@_TAB_@", "\t");
    if (text.size() > 2 && text.starts_with('@') && text.ends_with('@'))
      fail(place_of(label), code(text) + " is a flag or a special symbol that is not read",
           "remove it, as foma's `eliminate flags` does");
    if (!text.empty()) symbols_.insert(text);
    return {text, style};
  }

  /// False if it says that there is no such path.
  bool read_weight(std::string_view field) {
    const Place place = place_of(field);
    if (is_among(field, "Infinity inf")) return false;
    if (field.find_first_not_of("0123456789.-+e") != std::string_view::npos)
      fail(place, code(field) + " is not a weight", "write a transition as `0 1 a`");
    if (to_decimal(field) != 0.0) notes_.warn(place, "weights are ignored");
    return true;
  }

  void read_lines() {
    const std::size_t lines = source_->line_of(source_->text().size());
    builder_.draft.transitions.reserve(std::min(lines, limits::nodes));
    numbered_.resize(std::min(lines, limits::nodes), no_state);
    AttFields fields;
    for (std::size_t number = 1; number <= lines; ++number) {
      const std::size_t begin = source_->start_of_line(number);
      const std::size_t end =
          number < lines ? source_->start_of_line(number + 1) - 1 : source_->text().size();
      const std::string_view line = std::string_view(source_->text()).substr(begin, end - begin);
      const auto plain = as_plain_line(line);
      if (plain && read_known_ending(*plain)) continue;
      split_into(fields, line);
      if (!trimmed(line).empty()) read_line(fields, plain ? plain->ending : "");
    }
  }

  bool read_known_ending(const PlainLine& line) {
    const auto known = endings_.find(line.ending);
    if (known == endings_.end()) return false;
    const auto& [meaning, label_at] = known->second;
    const State from = state(line.from);
    builder_.add(from, {meaning.text, place_of(line.ending.substr(label_at))}, state(line.to),
                 meaning.style);
    return true;
  }

  /// `ending` is empty unless the line is a plain one.
  void read_line(const AttFields& fields, std::string_view ending) {
    const State from = state(fields[0]);
    if (fields.size() <= 2) {
      // `0 1` is more likely a transition that lost its symbol than a weight.
      if (fields.size() == 2 && to_number(fields[1]).value_or(0) > 0 && !has_weights_)
        fail(place_of(fields[1]), "this could be a weight, or a transition with no symbol",
             "add the symbol, or write the weight as `1.0`");
      if (fields.size() == 1 || read_weight(fields[1])) builder_.draft.states[from].accepts = true;
      return;
    }
    const State to = state(fields[1]);
    const std::string_view label = fields[2];
    const bool has_output =
        fields.size() > 3 && (fields[3] == label ||
                              (is_among(label, att_epsilons) && is_among(fields[3], att_epsilons)));
    if (fields.size() > 5)
      fail(place_of(fields[5]), "this line has more than five fields",
           "write one transition a line");
    if (fields.size() == 4 && is_numeral(fields[3]) && !is_numeral(label))
      fail(place_of(fields[3]), "this could be a weight, or the output of a transducer",
           "remove it, or write the weight as `1.0`");
    if (fields.size() > 3 && !has_output && (fields.size() == 5 || !is_plainly_a_weight(fields[3])))
      fail_as({place_of(label), "a transducer"});
    const std::size_t weight = has_output ? 4 : 3;
    has_weights_ = has_weights_ || fields.size() > weight;
    if (fields.size() > weight && !read_weight(fields[weight])) return;
    const Meaning meaning = meaning_of(label);
    builder_.add(from, {meaning.text, place_of(label)}, to, meaning.style);
    if (!ending.empty() && fields.size() <= weight)
      endings_[ending] = {meaning, static_cast<std::size_t>(label.data() - ending.data())};
  }

  SourcePointer source_;
  DraftBuilder builder_;
  Notes& notes_;
  /// What has been looked up before. A file has many more lines than states or endings.
  std::vector<State> numbered_;
  std::unordered_map<std::string_view, Ending, TextHash> endings_;
  std::set<std::string> symbols_;
  bool has_epsilon_ = false;
  bool has_weights_ = false;
};

/// `0 1 1` alone is a regex too, and so is foma's `0` for {ε}. So may a damaged first line be.
/// Only there does the name decide.
bool is_att(const Source& source) {
  const std::string_view text = trimmed(source.text());
  const std::string_view line = first_line(text, {});
  if (line.empty() || !is_digit(line[0])) return false;
  const auto fields = words_in(line);
  if (!is_numeral(fields[0])) return false;
  if (lower_case(source.name()).ends_with(".att")) return true;
  if (fields.size() > 2 && !is_numeral(fields[1])) return false;
  const std::string_view next = first_line(text.substr(line.size()), {});
  const auto marks_a_start = [](std::string_view row) {
    return starts_with_any(trimmed(row), {"->", "→", ">", "*"});
  };
  const bool goes_on = !next.empty() && is_numeral(words_in(next)[0]) &&
                       std::ranges::none_of(lines_of(text), marks_a_start);
  return fields.size() > 2
             ? fields.size() <= 5 && (goes_on || (next.empty() && contains(line, "\t")))
             : fields.size() == 1 && goes_on && words_in(next).size() > 2;
}

Content read_att(const SourcePointer& source, Notes& notes) {
  return AttReader(source, notes).read();
}

/// foma starts in state 0, and OpenFst in the state of the first line.
std::string to_att(const NamedNfa& machine, Notes& /*notes*/) {
  const Nfa nfa = with_one_start(machine).nfa;
  const State start = nfa.starts().front();
  const auto swapped = [&](State q) { return q == start ? State{0} : (q == State{0} ? start : q); };
  const Strings labels = mapped(nfa.alphabet().names(), [](const std::string& name) {
    return printable(replaced(replaced(name, " ", "@_SPACE_@"), "\t", "@_TAB_@"));
  });
  std::string text = nfa.moves(start).empty() ? "0\t0\t@0@\t@0@\n" : "";
  for (const State q : nfa.states())
    for (const auto [a, to] : nfa.moves(swapped(q)))
      text += fmt::format("{0}\t{1}\t{2}\t{2}\n", std::size_t{q}, std::size_t{swapped(to)},
                          a == epsilon ? "@0@" : labels[a]);
  for (const State q : nfa.states())
    if (nfa.is_accepting(swapped(q))) text += fmt::format("{}\n", std::size_t{q});
  return text;
}

}  // namespace

Format att_format() { return {"att", is_att, read_att, to_att}; }

}  // namespace nerode::grader
