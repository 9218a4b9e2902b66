# `./run mutate` writes a copy of the engine, with its faults, into this folder of the build. Each
# test program is then linked again with that copy, which takes the place of the engine's library.
set(copy ${CMAKE_CURRENT_BINARY_DIR}/engine)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${copy}/*.cpp)
if(NOT sources)
  return()
endif()

add_library(mutated_engine OBJECT EXCLUDE_FROM_ALL ${sources})
nerode_configure(mutated_engine)
target_include_directories(mutated_engine PRIVATE ${copy})
target_link_libraries(mutated_engine PRIVATE nerode::engine)
# An index past the end stops the program, as it does in CI's sanitised build.
target_compile_definitions(mutated_engine PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS _GLIBCXX_ASSERTIONS)
target_compile_options(mutated_engine PRIVATE -w -include ${CMAKE_CURRENT_SOURCE_DIR}/switch.hpp)

add_custom_target(mutants)
foreach(name properties engine grader)
  # Of a template that both have, the linker keeps the first copy, which has the assertions.
  add_executable(mutated_${name}_tests EXCLUDE_FROM_ALL
    $<TARGET_OBJECTS:mutated_engine> $<TARGET_OBJECTS:${name}_tests>)
  get_target_property(libraries ${name}_tests LINK_LIBRARIES)
  target_link_libraries(mutated_${name}_tests PRIVATE ${libraries})
  add_dependencies(mutants mutated_${name}_tests)
endforeach()
