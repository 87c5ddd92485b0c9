find_package(GTest REQUIRED)
include(GoogleTest)

if(GPDCONV_CORPUS AND NOT IS_DIRECTORY ${GPDCONV_CORPUS}/drivers)
  message(FATAL_ERROR "GPDCONV_CORPUS is ${GPDCONV_CORPUS}, which has no drivers folder")
endif()

add_library(gpdconv_test_options INTERFACE)
target_link_libraries(gpdconv_test_options INTERFACE gpdconv_options GTest::gmock fmt::fmt)
target_compile_definitions(gpdconv_test_options INTERFACE
  GPDCONV_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  GPDCONV_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
  GPDCONV_CORPUS="${GPDCONV_CORPUS}")
# Optimizing test code takes far longer than it saves.
target_compile_options(gpdconv_test_options INTERFACE -O0)

# Most of the time goes into the headers of GoogleTest, so each program reads them once.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

add_subdirectory(harness)

# gpdconv_test(NAME SOURCES ... [LIBRARIES ...] [PROGRAMS ...]) makes the test program NAME_test.
# PROGRAMS are the targets that it runs.
function(gpdconv_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES;PROGRAMS")
  add_executable(${name}_test ${arg_SOURCES})
  target_link_libraries(${name}_test PRIVATE gpdconv_test_harness GTest::gtest_main ${arg_LIBRARIES})
  if(arg_PROGRAMS)
    add_dependencies(${name}_test ${arg_PROGRAMS})
  endif()
  gtest_discover_tests(${name}_test DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    NO_PRETTY_VALUES PROPERTIES TIMEOUT 600)
endfunction()

foreach(folder model mappings gpd gpd/package ppd ipp print device convert corpus bench fuzz)
  add_subdirectory(${folder})
endforeach()
