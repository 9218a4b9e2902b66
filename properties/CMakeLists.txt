find_package(rapidcheck CONFIG REQUIRED)
find_package(Threads REQUIRED)

nerode_library(properties src/*.cpp theorems/*.cpp)
target_link_libraries(nerode_properties PUBLIC nerode::engine rapidcheck Threads::Threads)
target_include_directories(nerode_properties PRIVATE ${PROJECT_SOURCE_DIR}/engine)
nerode_optimise_lightly(nerode_properties theorems)
nerode_large_unit(nerode_properties all LIGHT "src|theorems")
