// An instructor's description of a language: a regex, an automaton, a file, or a map with one key
// such as `union` or `count`. Students' answers never come through here, so they can name no file.
#pragma once

#include <functional>
#include <nerode/engine/budget.hpp>

#include "formats/labels.hpp"
#include "formats/symbols_seen.hpp"
#include "formats/written.hpp"
#include "text/files.hpp"
#include "text/yaml/keys.hpp"

namespace nerode::grader {

/// A file as a language names it.
struct NamedFile {
  /// Of the file that names it, as `folder_of` gives it.
  std::string folder;
  std::string name;

  std::string path() const { return name.starts_with('/') ? name : folder + name; }
};

/// Reads the files that languages name, each once, and remembers them for an exported autograder.
class LanguageFiles {
 public:
  struct File {
    std::string path;
    Content content;
  };

  explicit LanguageFiles(FileAccess access) : access_(std::move(access)) {}

  const File& open(const NamedFile& named, const Place& named_at, Notes& notes);

  /// Each time that a file was named, in order.
  std::vector<NamedFile> uses;

  std::optional<Place> absolute_at;

 private:
  FileAccess access_;
  std::vector<std::unique_ptr<File>> files_;
};

/// The description, checked, as a function of the inputs that it names.
using Recipe = std::function<Nfa(const std::vector<Dfa>& inputs, const Budget& budget)>;

struct Definitions;

struct Scope {
  Alphabet alphabet;
  Notation notation = Notation::textbook;
  /// What a path under `file` is relative to, as `folder_of` gives it.
  std::string folder;
  LanguageFiles* files = nullptr;
  Notes* notes = nullptr;
  /// Names that stand for a construction's input languages.
  Strings inputs;
  std::size_t file_depth = 0;
  /// The innermost `define`, if there is one.
  std::shared_ptr<Definitions> definitions;
  /// The parameter of a family, with its present value.
  Parameters parameters;

  Scope over(const Alphabet& other) const {
    Scope scope = *this;
    scope.alphabet = other;
    return scope;
  }
};

/// The keys of a map that describes a language.
const Keys& language_keys();
Key notation_key();

/// Whether the text is a set, or names a language, and so is no regex.
bool is_in_notation(const Token& text, const Scope& scope);
/// The same where the alphabet is not known yet, so that any character could be a symbol.
bool is_surely_a_set(std::string_view text);
/// `{ w : ... }` without quotes is a map to YAML, whose first key is made of names.
bool is_unquoted_set(const Node& node);

/// Throws InputError.
Recipe read_language(const Node& node, const Scope& scope);
Recipe read_language(const Content& content, const Scope& scope);

/// Whether the description is an automaton or a grammar, and no operation on one.
bool is_automaton(const Node& node);
/// The automaton itself, with its own names, if the description is one or is a file that is one.
std::optional<WrittenAutomaton> read_if_automaton(const Node& node, const Scope& scope);
std::optional<WrittenAutomaton> read_if_automaton(const Content& content, const Scope& scope);

/// Notes the symbols that a description declares or uses. `scope.alphabet` plays no part.
void collect_symbols(const Node& node, const Scope& scope, SymbolsSeen& seen);
void collect_symbols(const Content& content, const Scope& scope, SymbolsSeen& seen);

}  // namespace nerode::grader
