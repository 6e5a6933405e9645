# Builds against an installed Machlane:
#   cmake -S examples -B build-examples -DCMAKE_PREFIX_PATH=<prefix> && cmake --build build-examples
cmake_minimum_required(VERSION 3.22)
project(MachlaneExamples LANGUAGES C)

find_package(Machlane REQUIRED)
add_executable(pulse pulse.c)
target_link_libraries(pulse PRIVATE Machlane::machlane m)
