#include "drawing/graphviz.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>

#include "drawing/diagram.hpp"

namespace nerode::grader {
namespace {

using TemporaryFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

enum class DotRun : std::uint8_t { done, failed, not_installed };

/// Files stand in for pipes, so that neither side can block on the other.
DotRun spawn_dot(int input, int output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  std::string program = "dot";
  std::string format = "-Tsvg";
  const std::array<char*, 3> arguments{program.data(), format.data(), nullptr};
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return DotRun::not_installed;
  int status = 1;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return status == 0 ? DotRun::done : DotRun::failed;
}

DotRun run_dot(const std::string& graphs, std::string& svgs) {
  const TemporaryFile input(std::tmpfile(), std::fclose);
  const TemporaryFile output(std::tmpfile(), std::fclose);
  if (!input || !output ||
      std::fwrite(graphs.data(), 1, graphs.size(), input.get()) != graphs.size() ||
      std::fflush(input.get()) != 0 || lseek(fileno(input.get()), 0, SEEK_SET) != 0) {
    return DotRun::not_installed;
  }
  const DotRun result = spawn_dot(fileno(input.get()), fileno(output.get()));
  svgs.resize(
      static_cast<std::size_t>(std::max<off_t>(lseek(fileno(output.get()), 0, SEEK_END), 0)));
  return pread(fileno(output.get()), svgs.data(), svgs.size(), 0) == std::ssize(svgs)
             ? result
             : DotRun::failed;
}

/// Removes each stretch from `opening` to `closing`. Users' text is escaped, so it holds no `<`.
std::string without(std::string_view svg, std::string_view opening, std::string_view closing,
                    std::string_view with = "") {
  std::string kept;
  for (auto at = svg.find(opening); at != std::string_view::npos; at = svg.find(opening)) {
    kept.append(svg.substr(0, at)).append(with);
    svg.remove_prefix(
        std::min(svg.find(closing, at + opening.size()), svg.size() - closing.size()) +
        closing.size());
  }
  return kept.append(svg);
}

/// A page holds many pictures, so ids would clash; and the titles would show our own node names.
std::string fit_for_a_page(std::string_view svg) {
  return without(without(without(svg, "<!--", "-->\n"), "<title>", "</title>\n"), "<g id=\"", "\"",
                 "<g");
}

}  // namespace

std::vector<std::optional<std::string>> draw_svgs(const Strings& dot_graphs) {
  std::vector<std::optional<std::string>> pictures;
  std::string output;
  const DotRun run = dot_graphs.empty() ? DotRun::done : run_dot(join(dot_graphs, ""), output);
  constexpr std::string_view closing = "</svg>";
  for (std::size_t begin = output.find("<svg"); begin != std::string::npos;
       begin = output.find("<svg", begin + 1)) {
    const std::size_t end = output.find(closing, begin);
    if (end != std::string::npos)
      pictures.emplace_back(
          fit_for_a_page(std::string_view(output).substr(begin, end + closing.size() - begin)));
  }
  if (pictures.size() == dot_graphs.size()) return pictures;
  // One graph that Graphviz cannot lay out must not cost the others their pictures.
  pictures.assign(dot_graphs.size(), std::nullopt);
  for (std::size_t i = 0;
       run != DotRun::not_installed && dot_graphs.size() > 1 && i < dot_graphs.size(); ++i) {
    pictures[i] = draw_svgs({dot_graphs[i]}).front();
  }
  return pictures;
}

bool is_worth_drawing(const Nfa& nfa) { return nfa.size() <= 50 && arrows_of(nfa).size() <= 120; }

}  // namespace nerode::grader
