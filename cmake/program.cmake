# The harness and the command line.
pkg_check_modules(HARNESS_NEEDS REQUIRED IMPORTED_TARGET benchmark jansson inih)
find_library(CSV_LIBRARY csv REQUIRED)

rxb_sources(harness_sources bench/*.c bench/*.cc)
list(FILTER harness_sources EXCLUDE REGEX "/bench/peers/[^/]*$")
add_library(rxb_harness STATIC ${harness_sources})
target_link_libraries(rxb_harness PUBLIC rxb_static PkgConfig::HARNESS_NEEDS ${CSV_LIBRARY})

set_source_files_properties(bench/io/shipped.c PROPERTIES
                            COMPILE_DEFINITIONS RXB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(STRIP "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_${build_type}} ${sanitizers}" build_flags)
set_source_files_properties(bench/rows/sidecar.c PROPERTIES
                            COMPILE_DEFINITIONS "RXB_BUILD_FLAGS=\"${build_flags}\"")

rxb_sources(command_sources cli/*.c)
add_executable(rexbench ${command_sources})
target_link_libraries(rexbench PRIVATE rxb_harness)

# AddressSanitizer brings its own allocator.
if(NOT RXB_SANITIZE)
  pkg_check_modules(JEMALLOC REQUIRED IMPORTED_TARGET jemalloc)
  target_link_libraries(rxb_harness PUBLIC PkgConfig::JEMALLOC)
endif()
