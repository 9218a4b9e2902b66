# Debian's shared libarchive needs libxml2 for one format, and that needs 31 MB of Unicode data, all
# of which an exported autograder would have to carry. From the static library the linker takes only
# what zips and tars need. Where that cannot be linked, the program uses the shared one.
include(CheckCXXSourceCompiles)

function(nerode_link_light_archive target)
  find_library(NERODE_STATIC_ARCHIVE libarchive.a)
  if(NOT NERODE_STATIC_ARCHIVE OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
  endif()
  set(CMAKE_REQUIRED_LIBRARIES ${NERODE_STATIC_ARCHIVE} z bz2 lzma zstd nettle)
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
    # The static library must come after the grader's, and before the shared one, which is dropped.
    target_link_libraries(${target} PRIVATE $<TARGET_FILE:nerode_grader> ${CMAKE_REQUIRED_LIBRARIES})
    target_link_options(${target} PRIVATE ${CMAKE_REQUIRED_LINK_OPTIONS})
  else()
    # The missing library may be there the next time.
    unset(NERODE_STATIC_ARCHIVE_LINKS CACHE)
  endif()
endfunction()
