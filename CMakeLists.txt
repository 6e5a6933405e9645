cmake_minimum_required(VERSION 3.22)
project(Machlane VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "Compressible-flow solver with generated vector kernels")

option(MACHLANE_MPI "Run on several processes; needs MPI and parallel HDF5" OFF)
option(MACHLANE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(MACHLANE_WERROR "Treat compiler warnings as errors" OFF)
option(MACHLANE_TESTS "Build the tests, if cmocka is installed" ON)
option(MACHLANE_BENCHMARKS "Build the benchmarks, if Google Benchmark is installed" ON)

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
if(MACHLANE_WERROR)
    add_compile_options(-Werror)
endif()
if(MACHLANE_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                        -fno-omit-frame-pointer -g1)
    # The checks keep loops from being vectorised as their pragmas ask.
    add_compile_options($<$<C_COMPILER_ID:Clang>:-Wno-pass-failed>)
    add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Kernels.cmake)
include(cmake/Runtime.cmake)
include(cmake/Install.cmake)

if(MACHLANE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(MACHLANE_BENCHMARKS AND EXISTS ${PROJECT_SOURCE_DIR}/bench/CMakeLists.txt)
    include(cmake/Benchmarks.cmake)
endif()
