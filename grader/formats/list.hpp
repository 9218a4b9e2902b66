// Every format but YAML, which is what a file is if none of these recognises it. Where two would,
// the first has it.
#pragma once

#include "formats/formats.hpp"

namespace nerode::grader {

Format svg_format();
Format jflap_format();
Format davis_format();
Format dot_format();
Format mermaid_format();
Format mata_format();
Format att_format();
Format tikz_format();
Format automata_lib_format();
Format grammar_format();
Format markdown_format();
Format csv_format();
Format aligned_table_format();
Format named_regex_format();
Format automatarium_format();
Format simulator_format();
Format designer_format();
Format cs103_format();
Format flapjs_format();

inline const std::vector<Format>& formats() {
  static const std::vector<Format> all{
      svg_format(),           jflap_format(),       davis_format(),        dot_format(),
      mermaid_format(),       mata_format(),        att_format(),          tikz_format(),
      automata_lib_format(),  grammar_format(),     markdown_format(),     csv_format(),
      aligned_table_format(), named_regex_format(), automatarium_format(), simulator_format(),
      designer_format(),      cs103_format(),       flapjs_format()};
  return all;
}

}  // namespace nerode::grader
