#include "bytes/file.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "limits.hpp"
#include "text/decode.hpp"

namespace nerode::grader {

std::string read_head(const fs::path& path, const std::string& shown_as, std::size_t most) {
  const auto fail_to_read = [&] {
    const std::string cause = std::generic_category().message(errno);
    fail_on_file(shown_as, "this file cannot be read: " + cause, "check its name and permissions");
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"),
                                                             std::fclose);
  if (!file) fail_to_read();
  std::string bytes;
  std::array<char, 16384> block;
  while (bytes.size() < most && std::feof(file.get()) == 0) {
    const std::size_t wanted = std::min(block.size(), most - bytes.size());
    bytes.append(block.data(), std::fread(block.data(), 1, wanted, file.get()));
    if (std::ferror(file.get()) != 0) fail_to_read();
  }
  return bytes;
}

SourcePointer read_source(const fs::path& path, Notes& notes) {
  const std::string bytes = read_head(path, path.string(), limits::instructor_file_bytes + 1);
  if (bytes.size() > limits::instructor_file_bytes) {
    fail_on_file(path.string(), "the file is past the size limit of 256 MiB", "use a smaller one");
  }
  return decode(path.string(), bytes, notes);
}

}  // namespace nerode::grader
