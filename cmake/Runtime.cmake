# machlane_runtime (static, every internal, for tests and benchmarks), libmachlane and the program.

foreach(part base case solver tune api run io)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/${part}/*.c)
    list(APPEND runtime_sources ${sources})
endforeach()
list(APPEND runtime_sources runtime/parallel/threads.c)
if(MACHLANE_MPI)
    list(APPEND runtime_sources runtime/parallel/mpi.c)
else()
    list(APPEND runtime_sources runtime/parallel/serial.c)
endif()

add_library(machlane_objects OBJECT ${runtime_sources})
target_compile_definitions(machlane_objects PRIVATE
    MACHLANE_VERSION="${PROJECT_VERSION}" MACHLANE_MUPARSER_VERSION="${MUPARSER_VERSION}")
target_link_libraries(machlane_objects PUBLIC
    machlane_kernels OpenMP::OpenMP_C PkgConfig::SLEEF PkgConfig::YAML
    PkgConfig::MUPARSER ${MACHLANE_HDF5} m)

add_library(machlane_runtime STATIC)
target_link_libraries(machlane_runtime PUBLIC machlane_objects)

add_library(machlane_shared SHARED)
add_library(Machlane::machlane ALIAS machlane_shared)
target_link_libraries(machlane_shared PRIVATE machlane_objects)
target_include_directories(machlane_shared INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(machlane_shared PRIVATE
    LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map LINKER:--as-needed)
# One search path for the build tree and the installation: CMake would pad a second with empty
# entries, which the loader takes for the working directory.
set_target_properties(machlane_shared PROPERTIES
    BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH_USE_LINK_PATH ON
    OUTPUT_NAME machlane EXPORT_NAME machlane
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
    LINK_DEPENDS ${PROJECT_SOURCE_DIR}/cmake/exports.map)

# The program finds its library and its cases from where it stands, so that either tree can move.
file(RELATIVE_PATH libraries_from_bindir ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH data_from_bindir ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/cases ${PROJECT_BINARY_DIR}/cases SYMBOLIC)

file(GLOB cli_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/cli/*.c)
add_executable(machlane ${cli_sources})
target_link_libraries(machlane PRIVATE machlane_shared)
target_compile_definitions(machlane PRIVATE
    MACHLANE_CASES_FROM_BINDIR="${data_from_bindir}/machlane/cases")
set_target_properties(machlane PROPERTIES
    BUILD_WITH_INSTALL_RPATH ON INSTALL_RPATH "$ORIGIN;$ORIGIN/${libraries_from_bindir}")
