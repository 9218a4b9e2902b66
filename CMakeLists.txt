cmake_minimum_required(VERSION 3.22)
project(nerode VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "An exact grader for automata homework")

option(NERODE_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(NERODE_GRADER "Build the grader and the command, beside the two other libraries" ON)
option(NERODE_SOLVER "Build nerode-solver, if Z3 is there" ON)
option(NERODE_BENCHMARKS "Build the benchmarks, which need foma and OpenFst" OFF)
option(NERODE_FUZZERS "Build the libFuzzer targets, which need Clang" OFF)
option(NERODE_WERROR "Treat warnings as errors" OFF)
option(NERODE_UNITY "Compile each folder as one unit: faster from scratch, slower to edit" ON)
option(NERODE_LARGE_UNITS "Put several folders into each unit: faster still on few cores" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  # -O3 takes longer to compile and measures no faster here.
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags for release builds" FORCE)
endif()

include(cmake/targets.cmake)

add_subdirectory(engine)
add_subdirectory(properties)
if(NERODE_GRADER AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(grader)
elseif(NERODE_GRADER)
  add_subdirectory(grader EXCLUDE_FROM_ALL)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
endif()

if(NERODE_FUZZERS)
  add_subdirectory(tests/fuzz)
endif()

if(NERODE_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()

if(NERODE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
