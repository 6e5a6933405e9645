# machlane_runtime (static, every internal, for tests and benchmarks), libmachlane and the program.

foreach(part base case solver tune api run io)
    file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/${part}/*.c)
    list(APPEND runtime_sources ${sources})
endforeach()
if(MACHLANE_MPI)
    list(APPEND runtime_sources runtime/parallel/mpi.c)
else()
    list(APPEND runtime_sources runtime/parallel/serial.c)
endif()

add_library(machlane_runtime STATIC ${runtime_sources})
target_link_libraries(machlane_runtime PUBLIC
    $<TARGET_NAME_IF_EXISTS:machlane_kernels> OpenMP::OpenMP_C PkgConfig::SLEEF PkgConfig::YAML
    PkgConfig::MUPARSER PkgConfig::ZLIB ${MACHLANE_HDF5} m)
