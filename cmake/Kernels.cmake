# Renders the templates and compiles the kernels into the static library machlane_kernels.
#
# Rendering happens at configure time, because it decides which files and back ends exist. A change
# to a template, the generator or the manifest makes the build configure again.
set(MACHLANE_MANIFEST "" CACHE FILEPATH "What to generate, in place of codegen/manifests/default.toml")

if(MACHLANE_MANIFEST)
    cmake_path(ABSOLUTE_PATH MACHLANE_MANIFEST BASE_DIRECTORY ${PROJECT_SOURCE_DIR}
               OUTPUT_VARIABLE manifest)
    set(MACHLANE_GENERATED ${PROJECT_BINARY_DIR}/generated)
else()
    set(manifest ${PROJECT_SOURCE_DIR}/codegen/manifests/default.toml)
    set(MACHLANE_GENERATED ${PROJECT_SOURCE_DIR}/generated)
endif()

file(GLOB_RECURSE generator_inputs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/codegen/*.py
     ${PROJECT_SOURCE_DIR}/codegen/*.toml ${PROJECT_SOURCE_DIR}/templates/*.j2)
list(APPEND generator_inputs ${manifest})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${generator_inputs})

execute_process(COMMAND ${MACHLANE_PYTHON} -B -m codegen --if-changed --manifest ${manifest}
                        --output ${MACHLANE_GENERATED}
                WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMAND_ERROR_IS_FATAL ANY)
file(STRINGS ${MACHLANE_GENERATED}/inputs.sha1 kernel_hash)

file(GLOB kernel_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/runtime/kernels/*.c)
add_library(machlane_kernels STATIC ${kernel_sources} ${MACHLANE_GENERATED}/table.c
            ${MACHLANE_GENERATED}/schemes.c ${MACHLANE_GENERATED}/float_mode.c)
target_include_directories(machlane_kernels PUBLIC ${MACHLANE_GENERATED})
target_link_libraries(machlane_kernels PUBLIC PkgConfig::SLEEF m)
set_source_files_properties(${PROJECT_SOURCE_DIR}/runtime/kernels/describe.c PROPERTIES
    COMPILE_DEFINITIONS "ML_BUILD_ID=\"${kernel_hash} ${CMAKE_C_COMPILER_ID} ${CMAKE_C_COMPILER_VERSION} ${CMAKE_BUILD_TYPE}\"")

# Only these objects get an instruction set's flags; the rest of the program runs on any CPU.
function(machlane_backend name processors)
    if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "${processors}")
        return()
    endif()
    list(TRANSFORM MACHLANE_KERNEL_UNITS REPLACE "(.+)" "${MACHLANE_GENERATED}/\\1/kernels.c"
         OUTPUT_VARIABLE units)
    add_library(kernels_${name} OBJECT ${units})
    target_include_directories(kernels_${name} PRIVATE ${MACHLANE_GENERATED})
    target_compile_definitions(kernels_${name} PRIVATE ML_BACKEND_HEADER="isa/${name}.h")
    target_compile_options(kernels_${name} PRIVATE ${ARGN}
        # GCC would move each slow operation down to its use, and so undo the kernels' pipelines.
        $<$<C_COMPILER_ID:GNU>:-fno-tree-ter>)
    target_link_libraries(kernels_${name} PRIVATE PkgConfig::SLEEF)
    target_sources(machlane_kernels PRIVATE $<TARGET_OBJECTS:kernels_${name}>)
endfunction()

include(${MACHLANE_GENERATED}/backends.cmake)
