#include "text/maths.hpp"

#include <map>

#include "text/html.hpp"
#include "text/latex.hpp"

namespace nerode::grader {
namespace {

/// Each character, and then the command that prints it.
constexpr std::string_view maths_signs =
    "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι "
    "iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi "
    "ϕ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ "
    "Phi Ψ Psi Ω Omega ∅ emptyset ∅ varnothing ∈ in ∉ notin ∋ ni ⊆ subseteq ⊂ subset "
    "⊊ subsetneq ⊈ nsubseteq ⊇ supseteq ⊃ supset ∪ cup ∩ cap ⋃ bigcup ⋂ bigcap ∖ "
    "setminus ≠ neq ≠ ne ≤ leq ≤ le ≥ geq ≥ ge < lt > gt ≡ equiv ∼ sim ≈ approx ≅ "
    "cong ≺ prec ⪯ preceq ⊑ sqsubseteq ∣ mid ∤ nmid | vert | lvert | rvert ∀ forall ∃ "
    "exists ¬ neg ¬ lnot ∧ land ∧ wedge ∨ lor ∨ vee → to → rightarrow ← leftarrow ← "
    "gets ↔ leftrightarrow ⇒ Rightarrow ⇒ implies ⇐ Leftarrow ⇔ Leftrightarrow ⇔ iff "
    "↦ mapsto ⟶ longrightarrow ⊢ vdash ⊨ models × times ÷ div ± pm · cdot ∘ circ • "
    "bullet ∗ ast ⋆ star ⊕ oplus ⊗ otimes △ triangle ⊔ sqcup ∞ infty ∑ sum ∏ prod … "
    "ldots … dots ⋯ cdots ⟨ langle ⟩ rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil { "
    "lbrace } rbrace ′ prime ℓ ell ⊥ bot ⊤ top □ square : colon ";

constexpr std::string_view named_functions = "mod bmod log lg ln min max gcd lim sup inf exp deg";
/// What only a typesetter can lay out.
constexpr std::string_view layout_commands =
    "frac tfrac dfrac binom tbinom choose sqrt overline underline hat widehat tilde widetilde bar "
    "vec dot "
    "overbrace underbrace overset underset stackrel xrightarrow substack not pmod begin end limits "
    "backslash "
    "mathbin mathrel mathop mathfrak vdots \\ |";
constexpr std::string_view maths_environments =
    "matrix pmatrix bmatrix smallmatrix cases array aligned";

/// The character that a command prints, or the first command for a character.
std::optional<std::string_view> beside_sign(std::string_view word, bool is_command) {
  static const std::vector<std::string_view> words = words_in(maths_signs);
  for (std::size_t i = 0; i < words.size(); i += 2)
    if (words[i + (is_command ? 1 : 0)] == word) return words[i + (is_command ? 0 : 1)];
  return std::nullopt;
}

/// Where the maths that starts the text ends, after its closing mark.
std::optional<std::size_t> end_of_maths(std::string_view text, std::string_view closer) {
  const bool is_inline = closer == "$";
  if (is_inline && (text.size() < 3 || is_one_of(text[1], " \n"))) {
    // "$ x $" is maths too, if it has what no price has.
    const std::string_view inside = text.substr(1, text.find('$', 1) - 1);
    if (inside.find_first_of("\\^_") == std::string_view::npos) return std::nullopt;
  }
  for (std::size_t at = closer.size(), depth = 0; at < text.size();
       at += text[at] == '\\' ? 2 : 1) {
    depth += text[at] == '{' ? 1 : 0;
    depth -= text[at] == '}' && depth > 0 ? 1 : 0;
    // Within `\text{...}` a dollar opens maths again.
    if (!text.substr(at).starts_with(closer) ||
        (depth > 0 && contains(text.substr(0, at), "\\text")))
      continue;
    const bool is_price =
        is_inline && is_digit(text[1]) && at + 1 < text.size() && is_digit(text[at + 1]);
    return is_price ? std::nullopt : std::optional(at + closer.size());
  }
  return std::nullopt;
}

class MathsAsHtml {
 public:
  explicit MathsAsHtml(std::string_view maths) : rest_(maths) {}

  std::optional<std::string> read() {
    while (!rest_.empty() && is_simple_)
      read_item(false, 0);
    return is_simple_ ? std::optional(html_) : std::nullopt;
  }

 private:
  void read_argument(bool is_upright, std::size_t depth) {
    rest_ = rest_.substr(std::min(rest_.find_first_not_of(' '), rest_.size()));
    if (!rest_.empty()) read_item(is_upright, depth + 1);
  }

  void read_command(std::string_view command, std::size_t depth) {
    if (const auto sign = beside_sign(command, true)) {
      html_ += with_entities(*sign);
    } else if (command == "mathbb" && rest_.starts_with("{N}")) {
      rest_.remove_prefix(3);
      html_ += "ℕ";
    } else if (is_latex_font(command)) {
      read_argument(true, depth);
    } else if (is_latex_spacing(command)) {
      html_ += command.size() == 1 || command.ends_with("quad") ? " " : "";
    } else if (is_among(command, named_functions) || is_among(command, "{ } # $ % & _")) {
      html_ += with_entities(command);
    } else {
      is_simple_ = false;
    }
  }

  void read_item(bool is_upright, std::size_t depth) {
    constexpr std::size_t deepest = 20;
    const std::string_view item = first_character(rest_);
    const std::string_view command = item == "\\" ? latex_command(rest_) : "";
    rest_.remove_prefix(item.size() + command.size());
    if (depth > deepest) {
      is_simple_ = false;
    } else if (item == "\\") {
      read_command(command, depth);
    } else if (item == "{") {
      while (!rest_.empty() && is_simple_ && rest_[0] != '}')
        read_item(is_upright, depth + 1);
      rest_.remove_prefix(rest_.empty() ? 0 : 1);
    } else if (item == "^" || item == "_") {
      html_ += item == "^" ? "<sup>" : "<sub>";
      read_argument(is_upright, depth);
      html_ += item == "^" ? "</sup>" : "</sub>";
    } else if (is_letter(item[0]) && !is_upright) {
      html_ += fmt::format("<i>{}</i>", item);
    } else if (item != "$") {
      html_ += item == "~" ? " " : with_entities(item);
    }
  }

  std::string_view rest_;
  std::string html_;
  bool is_simple_ = true;
};

bool is_maths_command(std::string_view command, std::string_view after) {
  if (command == "begin" || command == "end")
    return after.starts_with('{') &&
           is_among(after.substr(1, after.find('}') - 1), maths_environments);
  return beside_sign(command, true) || is_latex_font(command) || is_latex_spacing(command) ||
         is_among(command, named_functions) || is_among(command, layout_commands) ||
         is_among(command, "{ } # $ % & _");
}

}  // namespace

std::vector<Stretch> stretches_of(std::string_view prose, const Alphabet& alphabet) {
  std::vector<std::pair<std::string_view, std::string_view>> marks{{"\\(", "\\)"}, {"\\[", "\\]"}};
  if (!alphabet.find("$")) append(marks, {{"$$", "$$"}, {"$", "$"}});
  std::vector<Stretch> stretches(1);
  while (!prose.empty()) {
    const auto mark =
        std::ranges::find_if(marks, [&](const auto& m) { return prose.starts_with(m.first); });
    if (const auto end = mark == marks.end() ? std::nullopt : end_of_maths(prose, mark->second)) {
      const std::size_t size = mark->first.size();
      append(stretches, {{std::string(prose.substr(size, *end - (2 * size))), true,
                          is_among(mark->first, "$$ \\["), std::string(prose.substr(0, *end))},
                         {}});
      prose.remove_prefix(*end);
      continue;
    }
    prose.remove_prefix(prose.starts_with("\\$") ? 1 : 0);
    stretches.back().text += prose[0];
    prose.remove_prefix(1);
  }
  std::erase_if(stretches, [](const Stretch& stretch) { return stretch.text.empty(); });
  return stretches;
}

std::optional<std::string> maths_as_html(std::string_view maths) {
  return MathsAsHtml(maths).read();
}

std::optional<std::string> fault_in_maths(std::string_view maths) {
  // TeX reads `^^5c` as a backslash.
  if (contains(maths, "^^")) return "`^^`";
  std::map<std::string_view, int> open;
  for (; !maths.empty(); maths.remove_prefix(1)) {
    const char c = maths[0];
    if (is_one_of(c, "#%") || (c == '&' && open["environment"] == 0))
      return fmt::format("`{}` with no backslash before it", c);
    open["brace"] += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
    if (open["brace"] < 0) break;
    if (c != '\\') continue;
    const std::string_view command = latex_command(maths);
    maths.remove_prefix(command.size());
    if (!is_maths_command(command, maths.substr(1)))
      return "the command " + code("\\" + std::string(command));
    open["environment"] += (command == "begin" ? 1 : 0) - (command == "end" ? 1 : 0);
    open["`\\left` or `\\right`"] += (command == "left" ? 1 : 0) - (command == "right" ? 1 : 0);
  }
  for (const auto& [what, count] : open)
    if (count != 0) return fmt::format("one {} without its partner", what);
  return std::nullopt;
}

std::optional<std::string> maths_for(std::string_view character) {
  static const auto others = [] {
    std::map<std::string, std::string, std::less<>> table{
        {"−", "-"},       {"ℕ", "\\mathbb{N}"}, {"ℤ", "\\mathbb{Z}"},
        {"␣", "\\sqcup"}, {"∊", "\\in"},        {"Ø", "\\emptyset"}};
    const auto add = [&](std::string_view written, std::string_view plain, char place) {
      for (std::size_t i = 0; const std::string& c : characters(written))
        table[c] = fmt::format("{{}}{}{{{}}}", place, plain[i++]);
    };
    add("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏˡᵐᵖʳᴿᶜ", "0123456789+-()nijklmprRc", '^');
    add("₀₁₂₃₄₅₆₇₈₉₊₋ₙᵢⱼₖₘₐ", "0123456789+-nijkma", '_');
    return table;
  }();
  if (const auto other = others.find(character); other != others.end()) return other->second;
  const auto command = beside_sign(character, false);
  return command ? std::optional("\\" + std::string(*command)) : std::nullopt;
}

}  // namespace nerode::grader
