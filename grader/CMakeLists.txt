find_package(CLI11 CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
find_package(yaml-cpp CONFIG REQUIRED)
find_library(NERODE_UTF8PROC utf8proc REQUIRED)
find_path(NERODE_MUSTACHE kainjow/mustache.hpp REQUIRED)

nerode_library(grader)
target_compile_definitions(nerode_grader PRIVATE NERODE_VERSION="${PROJECT_VERSION}")
target_include_directories(nerode_grader PRIVATE .)
target_include_directories(nerode_grader SYSTEM PRIVATE ${NERODE_MUSTACHE})
target_link_libraries(nerode_grader
  PUBLIC nerode::properties
  PRIVATE fmt::fmt LibArchive::LibArchive pugixml::pugixml ${YAML_CPP_LIBRARIES} ${NERODE_UTF8PROC}
          $<BUILD_INTERFACE:CLI11::CLI11> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# The files under assets/ are compiled in, so that the program works wherever it is copied.
include(../cmake/embed.cmake)
nerode_embed(nerode_grader assets)

# The headers beside the sources are not installed. The command and the tests use them through this.
add_library(nerode_grader_internals INTERFACE)
target_include_directories(nerode_grader_internals INTERFACE .)
target_link_libraries(nerode_grader_internals INTERFACE nerode::grader fmt::fmt nlohmann_json::nlohmann_json)

add_executable(nerode cli/main.cpp)
nerode_configure(nerode)
target_link_libraries(nerode PRIVATE nerode_grader_internals)
set_target_properties(nerode PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_custom_command(TARGET nerode POST_BUILD VERBATIM
  COMMAND nerode man > ${PROJECT_BINARY_DIR}/nerode.1
  COMMAND nerode completion bash > ${PROJECT_BINARY_DIR}/nerode.bash
  COMMAND nerode completion zsh > ${PROJECT_BINARY_DIR}/nerode.zsh)
