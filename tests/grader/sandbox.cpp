#include "sandbox.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "system/zip.hpp"

namespace nerode::grader {

Printed nerode(const Strings& arguments) {
  std::ostringstream out;
  std::ostringstream err;
  const int status = run_nerode(arguments, {out, err});
  return {status, out.str(), err.str()};
}

Sandbox::Sandbox(const Files& files) {
  std::string pattern = (fs::temp_directory_path() / "nerode-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("no folder could be made");
  root_ = pattern;
  for (const auto& [path, bytes] : files)
    write(path, bytes);
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

std::string Sandbox::write(const std::string& path, const std::string& bytes) const {
  fs::create_directories((root_ / path).parent_path());
  std::ofstream(root_ / path, std::ios::binary) << bytes;
  return *this / path;
}

std::string Sandbox::read(const std::string& path) const { return bytes_of(root_ / path); }

Printed Sandbox::grade(const Strings& flags, const std::string& students) const {
  Strings arguments{"grade", *this / "assignment.yaml", *this / students};
  arguments.insert(arguments.end(), flags.begin(), flags.end());
  return nerode(arguments);
}

std::string bytes_of(const fs::path& file) {
  const std::ifstream stream(file, std::ios::binary);
  if (!stream) throw std::runtime_error("there is no " + file.string());
  return (std::ostringstream() << stream.rdbuf()).str();
}

std::string zip_of(const Files& files) {
  std::vector<PackedFile> packed;
  for (const auto& [path, bytes] : files)
    packed.push_back({path, bytes});
  return make_zip(packed);
}

GradedClass::GradedClass(const Files& download, const Files& inputs, const std::string& assignment)
    : box({{"assignment.yaml", assignment}, {"class.zip", zip_of(download)}}) {
  Strings flags{"--format=json", "--out", box / "out"};
  for (const auto& [flag, text] : inputs)
    append(flags, {flag, box.write(flag.substr(2), text)});
  printed = box.grade(flags, "class.zip");
}

Strings GradedClass::totals() const {
  if (printed.status != 0) return {printed.err};
  const Json report = printed.json();
  return mapped(report["students"], [](const Json& student) {
    const std::string id = student.value("platform_id", "");
    return fmt::format("{}{}: {}{}", student["student"].get<std::string>(),
                       id.empty() ? "" : " (" + id + ")", student["score"].dump(),
                       student.contains("provisional") ? "?" : "");
  });
}

Files GradedClass::unzipped(const std::string& name) const {
  Files files;
  const ZipReader zip = unzip_file(box / ("out/" + name));
  while (const auto entry = zip.next())
    files[entry->path] = zip.read(std::string::npos, name);
  return files;
}

std::string assignment_with(const std::string& keys) {
  return "alphabet: [0, 1]\nproblems:\n  - {id: p, points: 10, " + keys + "}\n";
}

std::vector<Json> all_judged(const std::string& keys, const Strings& answers,
                             const Strings& flags) {
  const Sandbox box(Files{{"assignment.yaml", assignment_with(keys)}});
  for (std::size_t i = 0; i < answers.size(); ++i)
    box.write(fmt::format("class/{:05}.yaml", i), answers[i]);
  Strings all_flags = flags;
  all_flags.emplace_back("--format=json");
  const Printed printed = box.grade(all_flags);
  if (printed.status != 0) throw std::runtime_error(printed.err);
  const Json report = printed.json();
  std::vector<Json> results;
  for (const Json& student : report["students"])
    results.push_back(student["problems"][0]);
  return results;
}

Json judged(const std::string& keys, const std::string& answer, const Strings& flags) {
  return all_judged(keys, {answer}, flags).at(0);
}

std::string said(const Json& result) {
  Strings sentences{result.value("explanation", ""), result.value("checked", "")};
  for (const char* list : {"findings", "hints"})
    for (const Json& sentence : result[list])
      sentences.push_back(sentence.get<std::string>());
  for (const Json& note : result["diagnostics"]) {
    sentences.push_back(fmt::format("{}:{}: {}: {}", note["line"].get<int>(),
                                    note["column"].get<int>(), note["severity"].get<std::string>(),
                                    note["message"].get<std::string>()));
  }
  return join(sentences, "\n");
}

testing::AssertionResult is(const std::string& verdict, const Json& result,
                            const std::string& saying) {
  return testing::AssertionResult(result["verdict"] == verdict && contains(said(result), saying))
         << "it is " << result["verdict"].dump() << ": " << said(result);
}

void expect_all(const std::string& verdict, const std::string& problem, const Strings& answers,
                const std::string& saying) {
  const std::vector<Json> results = all_judged(problem, answers);
  ASSERT_EQ(results.size(), answers.size());
  for (std::size_t i = 0; i < answers.size(); ++i)
    EXPECT_TRUE(is(verdict, results[i], saying)) << "\n" << answers[i];
}

void expect_right_in_both_places(const std::string& problem, const Strings& texts) {
  expect_all("correct", problem, texts);
  expect_all("correct", problem, mapped(texts, [](const std::string& text) {
               return "answers:\n  p: |\n    " + replaced(text, "\n", "\n    ");
             }));
}

void expect_refusals(const std::string& problem, const Files& causes) {
  for (const auto& [text, cause] : causes)
    EXPECT_TRUE(is("unreadable", judged(problem, text), cause)) << text;
}

Printed compared(const std::string& text, const std::string& regex) {
  const Sandbox box;
  return nerode({"compare", box.write("file", text), "regex:" + regex});
}

std::string remarks_on(const std::string& keys) {
  const Sandbox box({{"assignment.yaml", assignment_with(keys)}});
  const Printed printed = nerode({"validate", box / "assignment.yaml"});
  return printed.out + printed.err;
}

}  // namespace nerode::grader
