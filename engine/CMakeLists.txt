find_package(Boost 1.74 CONFIG REQUIRED)

nerode_library(engine src/*.cpp logic/*.cpp)
# The headers under logic/ are not installed, since the notation is still growing.
target_include_directories(nerode_engine PRIVATE .)
target_link_libraries(nerode_engine PUBLIC Boost::headers)
target_compile_definitions(nerode_engine PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
