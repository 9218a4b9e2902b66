#include "logic/compiler/gauges.hpp"

#include <algorithm>

#include "logic/sets.hpp"

namespace nerode::logic::compiler {
namespace {

std::optional<Reading> read_forwards(const Term& term, const Term& head) {
  Reading reading{false, std::vector<bool>(head.size()), std::vector<Word>(head.size())};
  auto next = head.begin();
  for (const Piece& piece : term) {
    if (piece.is_symbol()) {
      reading.after.push_back(piece.symbol);
      continue;
    }
    next = std::find(next, head.end(), piece);
    if (next == head.end()) return std::nullopt;
    reading.last = static_cast<std::size_t>(next++ - head.begin());
    reading.has[reading.last] = true;
    reading.before[reading.last] = std::exchange(reading.after, {});
  }
  return reading;
}

/// The term's own symbols that are due as this piece of the head comes up.
const Word& own_symbols(const Reading& reading, std::size_t piece) {
  static const Word none;
  if (piece <= reading.last) return reading.before[piece];
  return piece == reading.last + 1 ? reading.after : none;
}

Truth truth_of(bool holds) { return holds ? Truth::yes : Truth::no; }

class StateGauge final : public Gauge {
 public:
  StateGauge(const Test& test, const Term& head, const Budget& budget)
      : first_(test), reading_(reading_of(test.term, head).value()), budget_(budget) {}

  std::optional<std::size_t> adopt(const Test& test) override {
    if (test.machine != first_.machine || test.term != first_.term) return std::nullopt;
    const Track& track = test.machine->track(test.stretch, reading_.is_mirrored, budget_);
    if (!tracks_.empty() && (track.dfa != tracks_[0]->dfa || track.start != tracks_[0]->start))
      return std::nullopt;
    tracks_.push_back(&track);
    return tracks_.size() - 1;
  }

  void start(Slots& slots) override {
    slot_ = slots.size();
    slots.push_back(tracks_[0]->start);
  }

  void enter(Slots& slots, std::size_t piece) const override {
    for (const Symbol a : own_symbols(reading_, piece))
      step(slots, a);
  }

  void read(Slots& slots, std::size_t piece, Symbol a) const override {
    if (reading_.has[piece]) step(slots, a);
  }

  Truth truth(const Slots& slots, std::size_t piece, std::size_t test) const override {
    const Track& track = *tracks_[test];
    const auto q = static_cast<std::size_t>(slots[slot_]);
    return piece > reading_.last || !track.can_accept[q] || !track.can_reject[q]
               ? truth_of(track.accepting[q])
               : Truth::unknown;
  }

 private:
  void step(Slots& slots, Symbol a) const {
    slots[slot_] = tracks_[0]->dfa->next(static_cast<State>(slots[slot_]), a);
  }

  const Test& first_;
  Reading reading_;
  const Budget& budget_;
  std::vector<const Track*> tracks_;
  std::size_t slot_ = 0;
};

/// Products of two of these still fit in a slot.
constexpr std::int64_t largest_small = 1'000'000'000;

std::int64_t as_small(const Integer& n, std::size_t offset) {
  if (abs(n) > largest_small)
    throw Refusal(offset, "this number is too large for an automaton to count to",
                  "keep it under 1,000,000,000");
  return n.convert_to<std::int64_t>();
}

/// Follows a count of a longer word, or a value. It has one slot.
struct Follower {
  Reading reading;
  std::int64_t multiple;
  /// For a count: the word as it will be met. The slot is how much of it has just been read.
  Word part;
  /// For a value. The slot is the value so far; or, read from its end, what the next digit is
  /// worth.
  std::int64_t base = 0;
  std::vector<std::optional<std::size_t>> digits;

  bool holds_its_value() const { return base > 0 && !reading.is_mirrored; }
};

/// How much of the word is matched after `a`, with at most `most` symbols.
std::size_t matched_after(const Word& word, std::size_t matched, Symbol a, std::size_t most) {
  for (std::size_t length = std::min(matched + 1, most); length > 0; --length)
    if (word[length - 1] == a &&
        std::ranges::equal(std::span(word).first(length - 1),
                           std::span(word).subspan(matched + 1 - length, length - 1)))
      return length;
  return 0;
}

class SumGauge final : public Gauge {
 public:
  SumGauge(const Test& test, const Term& head, const Alphabet& alphabet)
      : first_(test),
        modulus_(as_small(test.modulus, test.offset)),
        weights_(head.size(), Slots(alphabet.size())),
        can_rise_(head.size() + 1),
        can_fall_(head.size() + 1) {
    for (const auto& [feature, multiple] : test.form.multiples)
      add(feature, as_small(multiple, test.offset), head, alphabet);
    for (std::size_t piece = head.size(); piece-- > 0;) {
      can_rise_[piece] =
          can_rise_[piece] || can_rise_[piece + 1] || std::ranges::max(weights_[piece]) > 0;
      can_fall_[piece] =
          can_fall_[piece] || can_fall_[piece + 1] || std::ranges::min(weights_[piece]) < 0;
    }
  }

  std::optional<std::size_t> adopt(const Test& test) override {
    if (test.machine || test.modulus != first_.modulus) return std::nullopt;
    const bool is_negated = test.form.multiples != first_.form.multiples;
    if (is_negated && (modulus_ > 0 || !(test.form + first_.form).is_constant()))
      return std::nullopt;
    const std::int64_t constant = as_small(test.form.constant, test.offset);
    farthest_ = std::max(farthest_, std::abs(constant));
    comparisons_.push_back({test.kind, is_negated, constant});
    return comparisons_.size() - 1;
  }

  void start(Slots& slots) override {
    slot_ = slots.size();
    slots.push_back(0);
    for (const Follower& follower : followers_)
      slots.push_back(follower.base > 0 && !follower.holds_its_value() ? 1 : 0);
  }

  void enter(Slots& slots, std::size_t piece) const override {
    for (std::size_t i = 0; i < followers_.size(); ++i)
      for (const Symbol a : own_symbols(followers_[i].reading, piece))
        follow(slots, i, a);
  }

  void read(Slots& slots, std::size_t piece, Symbol a) const override {
    slots[slot_] = reduced(slots[slot_] + weights_[piece][a]);
    for (std::size_t i = 0; i < followers_.size(); ++i)
      if (followers_[i].reading.has[piece]) follow(slots, i, a);
  }

  Truth truth(const Slots& slots, std::size_t piece, std::size_t test) const override {
    const auto& [kind, is_negated, constant] = comparisons_[test];
    const std::int64_t now = (is_negated ? -total(slots) : total(slots)) + constant;
    const bool can_rise = (is_negated ? can_fall_ : can_rise_)[piece];
    const bool can_fall = (is_negated ? can_rise_ : can_fall_)[piece];
    if (kind == Test::Kind::multiple)
      return can_rise || can_fall ? Truth::unknown : truth_of(now % modulus_ == 0);
    if (now < 0) return can_rise ? Truth::unknown : Truth::no;
    if (can_fall || (kind == Test::Kind::zero && now == 0 && can_rise)) return Truth::unknown;
    return truth_of(kind != Test::Kind::zero || now == 0);
  }

  void check_bounded(const Slots& slots, std::int64_t room) const override {
    // A sum that only goes one way settles all its tests before it gets far.
    if (modulus_ > 0 || is_monotone()) return;
    const std::int64_t most = std::min(largest_small, farthest_ + (room * largest_step_));
    for (const std::int64_t slot : std::span(slots).subspan(slot_, 1 + followers_.size()))
      if (std::abs(slot) > most) refuse_as_unbounded(first_.offset);
  }

 private:
  struct Comparison {
    Test::Kind kind;
    bool is_negated;
    std::int64_t constant;
  };

  void add(const Feature& feature, std::int64_t multiple, const Term& head,
           const Alphabet& alphabet) {
    largest_step_ = std::max(largest_step_, std::abs(multiple));
    Reading reading = reading_of(feature.term, head).value();
    if (feature.is_additive()) {
      for (const Symbol a : alphabet.symbols())
        weights_[reading.last][a] += feature.part.empty() || feature.part[0] == a ? multiple : 0;
      return;
    }
    (multiple > 0 ? can_rise_ : can_fall_)[reading.last] = true;
    Follower follower{reading, multiple, reading.is_mirrored ? reverse(feature.part) : feature.part,
                      static_cast<std::int64_t>(feature.base)};
    for (const std::string& symbol : alphabet.names())
      follower.digits.push_back(digit_of(symbol, feature.base));
    followers_.push_back(std::move(follower));
  }

  bool is_monotone() const { return !can_rise_[0] || !can_fall_[0]; }
  std::int64_t reduced(std::int64_t n) const { return modulus_ > 0 ? n % modulus_ : n; }

  void follow(Slots& slots, std::size_t i, Symbol a) const {
    const Follower& follower = followers_[i];
    std::int64_t& own = slots[slot_ + 1 + i];
    std::int64_t gain = 0;
    if (follower.base == 0) {
      const auto matched = static_cast<std::size_t>(own);
      gain = matched + 1 == follower.part.size() && follower.part.back() == a ? 1 : 0;
      own = static_cast<std::int64_t>(
          matched_after(follower.part, matched, a, follower.part.size() - 1));
    } else if (const auto digit = follower.digits[a]) {
      gain = follower.holds_its_value() ? 0 : reduced(own * static_cast<std::int64_t>(*digit));
      own = reduced((own * follower.base) +
                    (follower.holds_its_value() ? static_cast<std::int64_t>(*digit) : 0));
      // Past every constant, one large number is as good as another.
      if (modulus_ == 0 && is_monotone())
        own = std::min(own, farthest_ + 1), gain = std::min(gain, farthest_ + 1);
      if (modulus_ == 0 && std::max(own, gain) > largest_small + 1)
        refuse_as_unbounded(first_.offset);
    }
    slots[slot_] = reduced(slots[slot_] + (gain * follower.multiple));
  }

  std::int64_t total(const Slots& slots) const {
    std::int64_t sum = slots[slot_];
    for (std::size_t i = 0; i < followers_.size(); ++i)
      sum = reduced(sum + (followers_[i].holds_its_value()
                               ? followers_[i].multiple * slots[slot_ + 1 + i]
                               : 0));
    return sum;
  }

  const Test& first_;
  /// 0 if there is none.
  std::int64_t modulus_;
  /// What each symbol adds, in each piece of the head.
  std::vector<Slots> weights_;
  std::vector<Follower> followers_;
  /// From each piece on.
  std::vector<bool> can_rise_;
  std::vector<bool> can_fall_;
  std::vector<Comparison> comparisons_;
  std::int64_t farthest_ = 0;
  std::int64_t largest_step_ = 1;
  std::size_t slot_ = 0;
};

}  // namespace

std::optional<Reading> reading_of(const Term& term, const Term& head) {
  if (auto forwards = read_forwards(term, head)) return forwards;
  auto backwards = read_forwards(mirrored(term), head);
  if (backwards) backwards->is_mirrored = true;
  return backwards;
}

std::unique_ptr<Gauge> gauge_for(const Test& test, const Term& head, const Context& context) {
  if (test.machine) return std::make_unique<StateGauge>(test, head, context.budget);
  return std::make_unique<SumGauge>(test, head, context.alphabet);
}

}  // namespace nerode::logic::compiler
