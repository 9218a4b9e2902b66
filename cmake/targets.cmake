# The settings that every target of the project shares.
function(nerode_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # Leaving out a member of an aggregate is how this code asks for its default.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers
    # GCC 12 raises these falsely inside std::string, std::optional and Boost at -O2.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized>
    # Clang 19 raises this inside GCC 12's own std::stable_sort.
    $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    # A fused multiply-add rounds differently, and a mark must not depend on the processor.
    -ffp-contract=off
    # So that the linker can drop each function that a program does not use.
    -ffunction-sections
    $<$<BOOL:${NERODE_WERROR}>:-Werror>)

  # GCC spends a tenth of its time collecting garbage. With 3 GB for each core, it need not.
  cmake_host_system_information(RESULT machine QUERY TOTAL_PHYSICAL_MEMORY NUMBER_OF_LOGICAL_CORES)
  list(GET machine 0 megabytes)
  list(GET machine 1 cores)
  math(EXPR needed "3000 * ${cores}")
  if(cores GREATER 0 AND megabytes GREATER needed)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=2500000>)
  endif()

  # Most of a file's compile time goes on the libraries' headers, so the files of one folder are
  # compiled together. Names in their unnamed namespaces must therefore differ.
  if(NERODE_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH folder)
      cmake_path(ABSOLUTE_PATH folder)
      cmake_path(RELATIVE_PATH folder)
      # For a build that is made once and never edited, a folder also takes in those below it. The
      # repairs have short names that other problem types use too.
      if(NERODE_LARGE_UNITS AND NOT folder MATCHES "/repair$")
        string(REGEX MATCH "^(\\.\\./)*[^/]+" folder "${folder}")
      endif()
      string(REGEX REPLACE "^\\./$" "" group "${folder}/")
      string(MAKE_C_IDENTIFIER "${group}" group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${target}_${group}unit")
    endforeach()
  endif()
endfunction()

# For code that little of the program's time goes to. The first build should be short, and each
# autograder bundle holds the whole program. With these flags GCC takes half the time, and the code is smaller.
set(NERODE_LIGHT_FLAGS
  "$<$<CONFIG:Release>:$<IF:$<CXX_COMPILER_ID:GNU>,-O1,-Os>>"
  "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-fno-inline-functions-called-once>")

# Compiles the units of these folders with those flags.
function(nerode_optimise_lightly target)
  foreach(folder IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER "${folder}/" group)
    set_source_files_properties(
      ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${target}_${group}unit_cxx.cxx
      PROPERTIES COMPILE_OPTIONS "${NERODE_LIGHT_FLAGS}")
  endforeach()
endfunction()

# With NERODE_LARGE_UNITS, makes one unit of the files whose paths start with a match of the regex, and
# which are in no unit of this kind yet. Each unit instantiates the same templates again, so each one less
# saves about ten seconds. `speed` is LIGHT or FAST.
#
# The unit of the last call is compiled first. CMake's own groups come in no order, and the longest must start
# early, or one core is left to finish it alone.
function(nerode_large_unit target name speed regex)
  if(NOT NERODE_LARGE_UNITS OR NOT NERODE_UNITY)
    return()
  endif()
  get_target_property(sources ${target} SOURCES)
  set(includes "")
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE path)
    get_source_file_property(is_apart ${source} SKIP_UNITY_BUILD_INCLUSION)
    if(path MATCHES "^(${regex})" AND NOT is_apart)
      set_source_files_properties(${source} PROPERTIES HEADER_FILE_ONLY ON SKIP_UNITY_BUILD_INCLUSION ON)
      string(APPEND includes "#include \"${source}\"\n")
    endif()
  endforeach()
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/units/${name}.cxx)
  file(CONFIGURE OUTPUT ${unit} CONTENT "${includes}" @ONLY)
  set_source_files_properties(${unit} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  if(speed STREQUAL LIGHT)
    set_source_files_properties(${unit} PROPERTIES COMPILE_OPTIONS "${NERODE_LIGHT_FLAGS}")
  endif()
  get_target_property(sources ${target} SOURCES)
  set_target_properties(${target} PROPERTIES SOURCES "${unit};${sources}")
endfunction()

# A library `nerode::NAME` from the source files that match the patterns after the name.
function(nerode_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(nerode_${name} STATIC ${sources})
  add_library(nerode::${name} ALIAS nerode_${name})
  set_target_properties(nerode_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(nerode_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  nerode_configure(nerode_${name})
endfunction()
