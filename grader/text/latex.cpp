#include "text/latex.hpp"

#include <array>
#include <map>

namespace nerode::grader {
namespace {

/// What a command prints, and the commands that print it.
constexpr auto printed_signs = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"ε", "varepsilon epsilon eps textepsilon upvarepsilon emptystring"},
    {"λ", "lambda"},
    {"Λ", "Lambda"},
    {"Σ", "Sigma sum"},
    {"δ", "delta"},
    {"∅", "emptyset varnothing phi varphi Phi"},
    {"→", "to rightarrow Rightarrow longrightarrow mapsto"},
    {"←", "gets leftarrow"},
    {"↔", "leftrightarrow"},
    {"*", "ast star"},
    {"·", "cdot"},
    {"|", "mid vert textbar"},
    {"∪", "cup"},
    {"…", "dots ldots cdots"},
    {"\\", "textbackslash backslash setminus"},
    {"^", "textasciicircum"},
    {"~", "textasciitilde"},
    {"<", "textless"},
    {">", "textgreater"},
    {"⟨", "langle"},
    {"⟩", "rangle"},
    {"{", "lbrace"},
    {"}", "rbrace"},
    {"'", "prime textquotesingle"},
    {"␣", "textvisiblespace sqcup"},
    {"\n", "\\ newline"},
});

/// Passes over what a command takes that is not printed, such as the name of a colour.
void skip_argument(std::string_view& text, char opener, char closer) {
  if (text.starts_with(opener))
    text.remove_prefix(std::min(text.find(closer), text.size() - 1) + 1);
}

std::string printed_by(std::string_view command, std::string_view& after) {
  if (is_among(command, "color textcolor hspace vspace phantom begin end rowcolor cellcolor")) {
    const bool has_columns = command == "begin" && starts_with_any(after, {"{array}", "{tabular}"});
    for (int arguments = has_columns ? 2 : 1; arguments > 0; --arguments)
      skip_argument(after, '{', '}');
    return "";
  }
  if (is_latex_font(command) || is_among(command, "shortstack substack makecell ( ) [ ]")) {
    if (command.size() > 1) skip_argument(after, '[', ']');
    return "";
  }
  if (is_latex_spacing(command)) return is_among(command, "left right") ? "" : " ";
  for (const auto& [sign, commands] : printed_signs)
    if (is_among(command, commands)) return std::string(sign);
  return (command.empty() || is_letter(command[0]) ? "\\" : "") + std::string(command);
}

}  // namespace

bool is_latex_font(std::string_view command) {
  return is_among(
      command,
      "text texttt textbf textit textrm textsf textsc textup textnormal emph mathtt mathbf mathit "
      "mathrm mathsf mathbb mathcal boldsymbol bm mbox hbox tt bf it rm sf ttfamily bfseries "
      "operatorname ensuremath displaystyle textstyle scriptstyle boxed tiny scriptsize "
      "footnotesize small normalsize large Large LARGE huge Huge");
}

bool is_latex_spacing(std::string_view command) {
  return command == " " || is_among(command,
                                    ", ; : ! quad qquad enspace thinspace left right big Big bigg "
                                    "Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle");
}

std::string_view latex_command(std::string_view text) {
  text.remove_prefix(1);
  const std::string_view letters(text.begin(), std::ranges::find_if_not(text, is_letter));
  return letters.empty() ? first_character(text) : letters;
}

std::string from_latex(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    if (text.front() == '\\') {
      const std::string_view command = latex_command(text);
      text.remove_prefix(1 + command.size());
      plain += printed_by(command, text);
      continue;
    }
    if (!is_one_of(text.front(), "${}_^"))
      plain += is_one_of(text.front(), "~\n\t") ? ' ' : text.front();
    text.remove_prefix(1);
  }
  return std::string(trimmed(plain));
}

std::string to_latex(std::string_view text) {
  static const std::map<std::string, std::string> spelt_out{
      {"\\", "\\textbackslash{}"}, {"^", "\\textasciicircum{}"}, {"~", "\\textasciitilde{}"},
      {"<", "\\textless{}"},       {">", "\\textgreater{}"},     {"|", "\\textbar{}"},
      {"ε", "$\\varepsilon$"},     {"∅", "$\\emptyset$"},        {"·", "$\\cdot$"}};
  std::string escaped;
  for (const std::string& character : characters(printable(text)))
    if (const auto found = spelt_out.find(character); found != spelt_out.end())
      escaped += found->second;
    else
      escaped += (is_one_of(character[0], "{}$&#_%") ? "\\" : "") + character;
  return escaped;
}

}  // namespace nerode::grader
