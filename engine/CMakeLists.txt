find_package(Boost 1.74 CONFIG REQUIRED)

nerode_library(engine)
target_link_libraries(nerode_engine PUBLIC Boost::headers)
target_compile_definitions(nerode_engine PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
