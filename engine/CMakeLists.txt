find_package(Boost 1.74 CONFIG REQUIRED)

nerode_library(engine src/*.cpp logic/*.cpp)
# The headers under logic/ are not installed, since the notation is still growing.
target_include_directories(nerode_engine PRIVATE .)
target_link_libraries(nerode_engine PUBLIC Boost::headers)
target_compile_definitions(nerode_engine PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
# An older Boost uses std::unary_function, which libc++ no longer has.
if(Boost_VERSION VERSION_LESS 1.80)
  target_compile_definitions(nerode_engine PUBLIC BOOST_NO_CXX98_FUNCTION_BASE=)
endif()
