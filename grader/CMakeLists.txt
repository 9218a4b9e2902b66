find_package(CLI11 CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(pugixml CONFIG REQUIRED)
find_package(yaml-cpp CONFIG REQUIRED)
find_library(NERODE_UTF8PROC utf8proc REQUIRED)
find_path(NERODE_MUSTACHE kainjow/mustache.hpp REQUIRED)

# yaml-cpp's target gained its namespace in 0.8.
if(TARGET yaml-cpp::yaml-cpp)
  set(yaml_cpp yaml-cpp::yaml-cpp)
else()
  set(yaml_cpp yaml-cpp)
endif()

nerode_library(grader)
target_include_directories(nerode_grader PUBLIC .)
target_include_directories(nerode_grader SYSTEM PRIVATE ${NERODE_MUSTACHE})
target_compile_definitions(nerode_grader PRIVATE NERODE_VERSION="${PROJECT_VERSION}")
target_link_libraries(nerode_grader
  PUBLIC nerode::properties fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE CLI11::CLI11 LibArchive::LibArchive pugixml::pugixml ${yaml_cpp} ${NERODE_UTF8PROC})

# The files under assets/ are compiled in, so that the program works wherever it is copied.
include(../cmake/embed.cmake)
nerode_embed(nerode_grader assets)

add_executable(nerode cli/main.cpp)
nerode_configure(nerode)
target_link_libraries(nerode PRIVATE nerode::grader)
set_target_properties(nerode PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
