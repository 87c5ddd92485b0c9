cmake_minimum_required(VERSION 3.25)
project(gpdconv VERSION 0.1.0 LANGUAGES C CXX
  DESCRIPTION "Convert Windows GPD printer drivers to CUPS PPD files and IPP attributes")

option(BUILD_TESTING "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(GPDCONV_WERROR "Treat compiler warnings as errors" OFF)
option(GPDCONV_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(GPDCONV_CORPUS "" CACHE PATH "Folder of real drivers; without it the corpus tests are skipped")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(support)
add_subdirectory(model)
add_subdirectory(mappings)
add_subdirectory(gpd)
add_subdirectory(ppd)
add_subdirectory(ipp)
add_subdirectory(print)
add_subdirectory(convert)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
  include(cmake/Package.cmake)
else()
  set_target_properties(gpdconv_cli rastertogpd ippevegpd PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(BUILD_TESTING AND PROJECT_IS_TOP_LEVEL)
  enable_testing()
  add_subdirectory(tests)
endif()
