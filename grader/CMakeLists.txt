find_package(CLI11 CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
find_package(yaml-cpp CONFIG REQUIRED)
find_library(NERODE_UTF8PROC utf8proc REQUIRED)
find_path(NERODE_MUSTACHE kainjow/mustache.hpp REQUIRED)

# The core is built by itself, so that a test can link it with nothing of the system's.
file(GLOB_RECURSE core CONFIGURE_DEPENDS text/*.cpp formats/*.cpp prover/*.cpp problems/*.cpp
  course/*.cpp platforms/*.cpp reports/*.cpp)
add_library(nerode_core OBJECT ${core})
nerode_configure(nerode_core)
nerode_optimise_lightly(nerode_core course platforms reports prover prover/numbers prover/words problems
  problems/proofs)
nerode_large_unit(nerode_core repair FAST "problems/languages/(repair/|credit)")
nerode_large_unit(nerode_core reading FAST
  "text|formats/(yaml/|rules/apply_construction|att|draft_builder|symbols_seen|written)")
nerode_large_unit(nerode_core files LIGHT "formats|course|platforms|reports")
nerode_large_unit(nerode_core judging LIGHT "prover|problems")
# Every unit reads these. Clang's builds go without, so they show an include that is missing.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  target_precompile_headers(nerode_core PRIVATE <algorithm> <chrono> <functional> <map> <memory> <mutex>
    <ranges> <set> <sstream> <unordered_map> <unordered_set> <variant> <fmt/format.h> <fmt/ranges.h>
    <nlohmann/json.hpp> <nerode/engine/dfa.hpp> <nerode/engine/nfa.hpp> <nerode/engine/regex.hpp>)
endif()
target_include_directories(nerode_core PUBLIC . ../engine)
target_include_directories(nerode_core SYSTEM PRIVATE ${NERODE_MUSTACHE})
set(core_libraries fmt::fmt pugixml::pugixml ${YAML_CPP_LIBRARIES} ${NERODE_UTF8PROC})
target_link_libraries(nerode_core PUBLIC nerode::properties nlohmann_json::nlohmann_json ${core_libraries})

# The files under assets/ are compiled in, so that the program works wherever it is copied.
include(../cmake/embed.cmake)
# KaTeX sets a handout's maths. Without it, the page shows the signs and powers as plain text.
find_file(NERODE_KATEX katex.min.js PATHS /usr/share/javascript/katex)
if(NERODE_KATEX)
  nerode_embed(nerode_core assets ${NERODE_KATEX})
else()
  nerode_embed(nerode_core assets)
endif()

file(GLOB_RECURSE every_source CONFIGURE_DEPENDS *.cpp *.hpp)
add_custom_command(OUTPUT order-checked VERBATIM COMMENT "Checking the order of the folders"
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/check_order.cmake
  COMMAND ${CMAKE_COMMAND} -E touch order-checked
  DEPENDS ${every_source} ${PROJECT_SOURCE_DIR}/cmake/check_order.cmake)
target_sources(nerode_core PRIVATE order-checked)

nerode_library(grader system/*.cpp cli/*.cpp library/*.cpp)
nerode_optimise_lightly(nerode_grader system cli library)
# CLI11 is slow to compile, so the one file that uses it is not compiled again with each command.
# It is large too, and runs once.
set_source_files_properties(cli/parser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS "${NERODE_LIGHT_FLAGS}")
nerode_large_unit(nerode_grader all LIGHT "system|cli|library")
include(GNUInstallDirs)
target_compile_definitions(nerode_grader PRIVATE NERODE_VERSION="${PROJECT_VERSION}"
  NERODE_INSTALLED_IN="${CMAKE_INSTALL_FULL_BINDIR}")
target_link_libraries(nerode_grader
  PUBLIC nerode::properties
  PRIVATE $<BUILD_INTERFACE:nerode_core> ${core_libraries} LibArchive::LibArchive $<BUILD_INTERFACE:CLI11::CLI11>)
target_sources(nerode_grader PRIVATE $<TARGET_OBJECTS:nerode_core>)

# The headers beside the sources are not installed. The command and the tests use them through this.
add_library(nerode_grader_internals INTERFACE)
target_include_directories(nerode_grader_internals INTERFACE . ../engine)
target_link_libraries(nerode_grader_internals INTERFACE nerode::grader fmt::fmt nlohmann_json::nlohmann_json)

add_executable(nerode cli/main.cpp)
nerode_configure(nerode)
include(../cmake/static_libraries.cmake)
nerode_link_light_archive(nerode)
nerode_link_for_a_fast_start(nerode)
target_link_libraries(nerode PRIVATE nerode_grader_internals)
# Each autograder bundle holds a copy, and the table of symbols is a fifth of it.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(nerode PRIVATE $<$<CONFIG:Release>:-s> LINKER:--gc-sections)
endif()
set_target_properties(nerode PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# web/ is built for WebAssembly by a project of its own. This is never built: it lets the linter see it.
file(GLOB web CONFIGURE_DEPENDS web/*.cpp)
add_library(nerode_web_for_the_linter OBJECT EXCLUDE_FROM_ALL ${web})
nerode_configure(nerode_web_for_the_linter)
target_link_libraries(nerode_web_for_the_linter PRIVATE nerode_grader_internals)

# Only this program links Z3. Without it, all else builds, and nothing is proved by a solver.
find_library(NERODE_Z3 z3)
find_path(NERODE_Z3_HEADERS z3.h PATH_SUFFIXES z3)
if(NERODE_SOLVER AND NERODE_Z3 AND NERODE_Z3_HEADERS)
  add_executable(nerode-solver system/solver/main.cpp)
  nerode_configure(nerode-solver)
  target_include_directories(nerode-solver SYSTEM PRIVATE ${NERODE_Z3_HEADERS})
  target_link_libraries(nerode-solver PRIVATE ${NERODE_Z3})
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    # AddressSanitizer reserves more addresses than any cap on memory would allow.
    target_compile_definitions(nerode-solver PRIVATE NERODE_SANITISED)
    target_compile_definitions(nerode_grader_internals INTERFACE NERODE_SANITISED)
  endif()
  set_target_properties(nerode-solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  add_dependencies(nerode nerode-solver)
  # A program that links the grader is elsewhere, so it is told where the solver is.
  target_compile_definitions(nerode_grader INTERFACE
    "NERODE_SOLVER_PROGRAM=\"$<BUILD_INTERFACE:${PROJECT_BINARY_DIR}>$<INSTALL_INTERFACE:$<INSTALL_PREFIX>/${CMAKE_INSTALL_BINDIR}>/nerode-solver\"")
elseif(NERODE_SOLVER)
  message(WARNING "Z3 was not found, so proofs and constructions will be checked and not proved.")
endif()

add_custom_command(TARGET nerode POST_BUILD VERBATIM
  COMMAND nerode man > ${PROJECT_BINARY_DIR}/nerode.1
  COMMAND nerode completion bash > ${PROJECT_BINARY_DIR}/nerode.bash
  COMMAND nerode completion zsh > ${PROJECT_BINARY_DIR}/nerode.zsh)
foreach(kind assignment submission results)
  add_custom_command(TARGET nerode POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/schemas
    COMMAND nerode schema ${kind} > ${PROJECT_BINARY_DIR}/schemas/${kind}.schema.json)
endforeach()
