cmake_minimum_required(VERSION 3.22)
project(Machlane VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "Compressible-flow solver with generated vector kernels")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Every FMA is written out; a compiler that fused others would give each ISA its own bits.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wshadow)
add_compile_definitions(_GNU_SOURCE)
include_directories(runtime runtime/include)

include(cmake/Kernels.cmake)
