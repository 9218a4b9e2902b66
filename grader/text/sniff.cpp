#include "text/sniff.hpp"

#include <array>

namespace nerode::grader {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view plain_zip = "a zip archive";
constexpr std::string_view gzip = "a gzip archive";
constexpr std::string_view tar = "a tar archive";

struct Signature {
  std::size_t offset;
  std::string_view bytes;
  std::string_view kind;
};

constexpr auto signatures = std::to_array<Signature>({
    {0, "%PDF-", "a PDF"},
    {0, "%!PS", "a picture (PostScript)"},
    {0, "{\\rtf", "an RTF document"},
    {0, "\xD0\xCF\x11\xE0", "a Word or other Office document"},
    {0, "\x89PNG", "a picture (a PNG image)"},
    {0, "\xFF\xD8\xFF", "a picture (a JPEG image)"},
    {0, "GIF87a", "a picture (a GIF image)"},
    {0, "GIF89a", "a picture (a GIF image)"},
    {0, "II*\0"sv, "a picture (a TIFF image)"},
    {8, "WEBPVP8", "a picture (a WebP image)"},
    {4, "ftyphei", "a picture (a HEIC image)"},
    {0, "Rar!\x1A", "a RAR archive"},
    {0, "7z\xBC\xAF", "a 7-Zip archive"},
    {0, "\x1F\x8B", gzip},
    {257, "ustar\0"sv, tar},
    {257, "ustar  \0"sv, tar},
});

std::string_view kind_of_zip(std::string_view bytes) {
  // The first entry's name follows the 30 bytes of its header.
  const std::string_view first = bytes.substr(std::min<std::size_t>(30, bytes.size()));
  if (first.starts_with("mimetypeapplication/vnd.oasis")) return "an OpenDocument file";
  for (const std::string_view part :
       {"[Content_Types].xml"sv, "_rels/"sv, "word/"sv, "docProps/"sv}) {
    if (first.starts_with(part)) return "a Word or other Office document";
  }
  return plain_zip;
}

}  // namespace

std::optional<std::string_view> binary_kind(std::string_view bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06")) return kind_of_zip(bytes);
  for (const auto& [offset, signature, kind] : signatures)
    if (bytes.size() > offset && bytes.substr(offset).starts_with(signature)) return kind;
  return std::nullopt;
}

bool is_archive(std::string_view bytes) {
  const auto kind = binary_kind(bytes);
  return kind == plain_zip || kind == gzip || kind == tar;
}

}  // namespace nerode::grader
