# find_package(nerode) gives nerode::engine, nerode::properties and nerode::grader, each if the
# libraries that it needs are there. Naming one under COMPONENTS makes it an error if they are not.
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 CONFIG)
include(${CMAKE_CURRENT_LIST_DIR}/nerode-engine.cmake)
set(nerode_engine_FOUND TRUE)

find_package(Threads QUIET)
find_package(rapidcheck CONFIG QUIET)
if(Threads_FOUND AND rapidcheck_FOUND)
  include(${CMAKE_CURRENT_LIST_DIR}/nerode-properties.cmake)
  set(nerode_properties_FOUND TRUE)
endif()

find_package(fmt CONFIG QUIET)
find_package(pugixml CONFIG QUIET)
find_package(yaml-cpp CONFIG QUIET)
find_package(LibArchive QUIET)
if(nerode_properties_FOUND AND fmt_FOUND AND pugixml_FOUND AND yaml-cpp_FOUND AND LibArchive_FOUND
   AND EXISTS ${CMAKE_CURRENT_LIST_DIR}/nerode-grader.cmake)
  include(${CMAKE_CURRENT_LIST_DIR}/nerode-grader.cmake)
  set(nerode_grader_FOUND TRUE)
endif()

foreach(component IN LISTS nerode_FIND_COMPONENTS)
  if(nerode_FIND_REQUIRED_${component} AND NOT nerode_${component}_FOUND)
    set(nerode_FOUND FALSE)
    set(nerode_NOT_FOUND_MESSAGE "nerode::${component} lacks a library: see docs/install.md")
  endif()
endforeach()
