add_executable(machlane-benchmarks main.cpp kernels.cpp peaks.cpp rows.cpp steps.cpp flows.cpp)
target_compile_features(machlane-benchmarks PRIVATE cxx_std_17)
target_compile_definitions(machlane-benchmarks PRIVATE CASES="${PROJECT_SOURCE_DIR}/cases/")
target_link_libraries(machlane-benchmarks PRIVATE machlane_runtime benchmark::benchmark)
set_target_properties(machlane-benchmarks PROPERTIES CXX_EXTENSIONS OFF
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Reads the list of back ends a second time, to compile the peak loops once for each.
function(machlane_backend name processors)
    if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "${processors}")
        return()
    endif()
    add_library(loops_${name} OBJECT loops.c)
    target_compile_definitions(loops_${name} PRIVATE ML_BACKEND_HEADER="isa/${name}.h")
    target_compile_options(loops_${name} PRIVATE ${ARGN} -fno-tree-vectorize -fno-tree-slp-vectorize)
    target_link_libraries(loops_${name} PRIVATE machlane_kernels)
    target_link_libraries(machlane-benchmarks PRIVATE loops_${name})
    set_property(TARGET machlane-benchmarks APPEND_STRING PROPERTY BACKENDS "X(${name}) ")
endfunction()

include(${MACHLANE_GENERATED}/backends.cmake)
get_target_property(backends machlane-benchmarks BACKENDS)
file(CONFIGURE OUTPUT backend_list.h CONTENT "#define EACH_BACKEND(X) ${backends}\n")
target_include_directories(machlane-benchmarks PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
