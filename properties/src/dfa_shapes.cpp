// In a random DFA nearly every state is two steps from every other, so a search that stops after a
// few steps looks right. These machines are built round one long path instead.
#include "dfa_shapes.hpp"

#include <optional>

namespace nerode::properties {
namespace {

/// Where a symbol leads if it is not the next one of the path.
enum class Detour : std::uint8_t { sink, stay, restart, advance };

class ShapeMaker {
 public:
  ShapeMaker(Dice& dice, const Alphabet& alphabet) : dice_(dice), m_{alphabet} {}

  DfaParts make(std::size_t size) {
    const std::size_t spare = size - 2;
    const std::size_t unreached = dice_.chance(20) ? 1 + dice_.below(spare / 2) : 0;
    const std::size_t branch = dice_.chance(25) ? dice_.below((spare - unreached + 1) / 2) : 0;
    const State start = add_state();
    sink_ = add_state();
    fill_row(start, sink_);
    const std::size_t length = spare - unreached - branch;
    const State end = add_path(start, length, draw_detour());
    close(end, length);
    m_.accepting[dice_.chance(85) ? end : on_path(length)] = true;
    if (branch > 0) m_.accepting[add_path(on_path(length), branch, std::nullopt)] = true;
    if (unreached > 0) add_unreached(unreached);
    if (dice_.chance(10)) m_.accepting[dice_.below(m_.size())] = true;
    if (dice_.chance(12)) m_.accepting.flip();
    return m_;
  }

 private:
  /// It loops on every symbol, until it is told otherwise.
  State add_state() {
    const State q = to_state(m_.size());
    m_.accepting.push_back(false);
    m_.table.resize(m_.table.size() + m_.alphabet.size(), q);
    return q;
  }

  void fill_row(State q, State to) {
    for (const Symbol a : m_.alphabet.symbols())
      m_.cell(q, a) = to;
  }

  /// The start and the sink come first, and then the rest of the first path.
  State on_path(std::size_t length) {
    const std::size_t step = dice_.below(length + 1);
    return to_state(step == 0 ? 0 : step + 1);
  }

  Detour draw_detour() {
    return dice_.chance(45) ? Detour::sink : static_cast<Detour>(1 + dice_.below(3));
  }

  /// Gives the last state. Without a detour, the first state keeps its other transitions.
  State add_path(State from, std::size_t length, std::optional<Detour> detour) {
    // Paths in two inputs must sometimes spell the same word, so the first symbol is favoured.
    const bool is_uniform = dice_.chance(35);
    for (std::size_t step = 0; step < length; ++step) {
      const State next = add_state();
      fill_row(next, sink_);
      if (detour == Detour::stay) fill_row(from, from);
      if (detour == Detour::restart) fill_row(from, m_.start);
      if (detour == Detour::advance) fill_row(from, next);
      std::size_t a = is_uniform ? 0 : dice_.below(m_.alphabet.size());
      if (!detour && m_.cell(from, a) != sink_) a = (a + 1) % m_.alphabet.size();
      m_.cell(from, a) = next;
      from = next;
    }
    return from;
  }

  /// Leaves a chain as it is, or makes its end a sink of its own, or makes a lasso of it.
  void close(State end, std::size_t length) {
    if (dice_.chance(50)) return;
    const State back = dice_.chance(30) ? end : on_path(length);
    if (dice_.chance(50))
      fill_row(end, back);
    else
      m_.cell(end, dice_.below(m_.alphabet.size())) = back;
  }

  void add_unreached(std::size_t count) {
    const State into = to_state(dice_.below(m_.size()));
    const State last = add_path(add_state(), count - 1, Detour::stay);
    m_.cell(last, dice_.below(m_.alphabet.size())) = into;
    m_.accepting[last] = dice_.chance(50);
  }

  Dice& dice_;
  DfaParts m_;
  State sink_ = no_state;
};

}  // namespace

DfaParts draw_sparse_dfa(Dice& dice, const Alphabet& alphabet, std::size_t size) {
  return ShapeMaker(dice, alphabet).make(size);
}

}  // namespace nerode::properties
