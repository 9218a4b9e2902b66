# The libraries that the command holds a copy of. Each static library must come after the grader's,
# and before the shared one, which the linker then drops. Where one is missing, the shared one serves.
include(CheckCXXSourceCompiles)

function(nerode_static_where_possible result)
  foreach(name IN LISTS ARGN)
    find_library(NERODE_STATIC_${name} lib${name}.a)
    if(NERODE_STATIC_${name})
      list(APPEND found ${NERODE_STATIC_${name}})
    else()
      list(APPEND found ${name})
    endif()
  endforeach()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Debian's shared libarchive needs libxml2 for one format, and that needs 31 MB of Unicode data, all
# of which an exported autograder would have to carry. From the static library the linker takes only
# what zips and tars need.
function(nerode_link_light_archive target)
  find_library(NERODE_STATIC_archive libarchive.a)
  if(NOT NERODE_STATIC_archive OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
  endif()
  nerode_static_where_possible(CMAKE_REQUIRED_LIBRARIES archive z bz2 lzma zstd)
  # Its licence, the LGPL, lets a user replace it.
  list(APPEND CMAKE_REQUIRED_LIBRARIES nettle)
  # The zip writer shares a file with the list of all the writers, which must be dropped.
  set(CMAKE_REQUIRED_LINK_OPTIONS -Wl,--gc-sections -Wl,--as-needed)
  set(CMAKE_REQUIRED_INCLUDES ${LibArchive_INCLUDE_DIRS})
  check_cxx_source_compiles([[
    #include <archive.h>
    int main() {
      archive_read_support_format_zip_seekable(archive_read_new());
      archive_read_support_format_tar(archive_read_new());
      archive_read_support_filter_gzip(archive_read_new());
      archive_write_set_format_zip(archive_write_new());
    }]] NERODE_STATIC_ARCHIVE_LINKS)
  if(NERODE_STATIC_ARCHIVE_LINKS)
    target_link_libraries(${target} PRIVATE $<TARGET_FILE:nerode_grader> ${CMAKE_REQUIRED_LIBRARIES})
    target_link_options(${target} PRIVATE ${CMAKE_REQUIRED_LINK_OPTIONS})
  else()
    # The missing library may be there the next time.
    unset(NERODE_STATIC_ARCHIVE_LINKS CACHE)
  endif()
endfunction()

# Loading the shared C++ libraries takes longer than a small question does.
function(nerode_link_for_a_fast_start target)
  # Debian has no static fmt, so that is compiled from its headers, whose insides change with its version.
  if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU
     OR CMAKE_CXX_FLAGS MATCHES "-fsanitize=" OR NOT fmt_VERSION MATCHES "^9\\.")
    return()
  endif()
  foreach(name yaml-cpp pugixml utf8proc)
    find_library(NERODE_STATIC_${name} lib${name}.a)
    if(NOT NERODE_STATIC_${name})
      return()
    endif()
    list(APPEND libraries ${NERODE_STATIC_${name}})
  endforeach()
  file(CONFIGURE OUTPUT static_fmt.cpp CONTENT [[
    #include <fmt/format-inl.h>
    using namespace fmt::detail;
    template dragonbox::decimal_fp<float> dragonbox::to_decimal(float) noexcept;
    template dragonbox::decimal_fp<double> dragonbox::to_decimal(double) noexcept;
    template thousands_sep_result<char> fmt::detail::thousands_sep_impl<char>(locale_ref);
    template char fmt::detail::decimal_point_impl<char>(locale_ref);
  ]])
  add_library(nerode_static_fmt OBJECT ${CMAKE_CURRENT_BINARY_DIR}/static_fmt.cpp)
  target_link_libraries(nerode_static_fmt PRIVATE fmt::fmt)
  target_compile_options(nerode_static_fmt PRIVATE -O1 -ffunction-sections)
  target_link_libraries(${target} PRIVATE nerode_static_fmt $<TARGET_FILE:nerode_grader> ${libraries})
  target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed)
endfunction()
