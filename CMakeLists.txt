cmake_minimum_required(VERSION 3.25)
project(stereoatlas VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "Printable 3-D star atlases from catalogs")

option(STEREOATLAS_WERROR "Treat compiler warnings as errors" OFF)
include(CTest)
include(tools/cmake/compiler.cmake)
include(tools/cmake/libraries.cmake)

add_subdirectory(src)
include(tools/cmake/data.cmake)
include(tools/cmake/install.cmake)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
