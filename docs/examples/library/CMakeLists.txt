cmake_minimum_required(VERSION 3.25)
project(gpdconv_examples LANGUAGES C CXX)

set(GPDCONV_GIT "" CACHE STRING "Git URL to build gpdconv from; empty to use the installed one")
if(GPDCONV_GIT)
  include(FetchContent)
  FetchContent_Declare(gpdconv GIT_REPOSITORY ${GPDCONV_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(gpdconv)
else()
  find_package(gpdconv 0.1 REQUIRED)
endif()

add_executable(to_ppd to_ppd.cpp)
target_link_libraries(to_ppd PRIVATE gpdconv::gpdconv)

add_executable(choose choose.cpp)
target_link_libraries(choose PRIVATE gpdconv::gpdconv)

add_executable(default_paper default_paper.c)
target_link_libraries(default_paper PRIVATE gpdconv::gpdconv)
