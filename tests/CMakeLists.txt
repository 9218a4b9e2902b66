find_package(GTest CONFIG REQUIRED)
include(GoogleTest)

# One program for each library, from every file in the folder of that name.
function(nerode_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(${name}_tests ${sources})
  nerode_configure(${name}_tests)
  # GoogleTest's headers take longer than the tests, so they are read once for all the folders.
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name}_tests)
  target_include_directories(${name}_tests PRIVATE .)
  target_link_libraries(${name}_tests PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  # The tests' own code is not where the time goes, and it compiles much faster like this.
  target_compile_options(${name}_tests PRIVATE -O0)
  gtest_discover_tests(${name}_tests NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()

nerode_tests(engine nerode::properties)
# Each fast path is held to the plain algorithm, and some of them have no public name.
target_include_directories(engine_tests PRIVATE ${PROJECT_SOURCE_DIR}/engine/src ${PROJECT_SOURCE_DIR}/engine)
target_compile_definitions(engine_tests PRIVATE NERODE_SOURCE="${PROJECT_SOURCE_DIR}")
nerode_tests(properties nerode::properties)

if(TARGET nerode)
  nerode_tests(grader nerode_grader_internals)
  target_sources(grader_tests PRIVATE fuzz/targets.cpp)
  target_compile_definitions(grader_tests PRIVATE NERODE_SOURCE="${PROJECT_SOURCE_DIR}")
  # This one links the core alone, and so shows that it needs nothing from system/.
  nerode_tests(core nerode_core)
  add_subdirectory(end_to_end)
  add_subdirectory(mutate)
endif()
