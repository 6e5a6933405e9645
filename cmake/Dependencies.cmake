# Finds the system's libraries. The build downloads nothing.

# Sets `result` to a Python that imports `modules`. The first python3 on PATH often belongs to
# pyenv or conda and does not see the distribution's packages, so every one on PATH is tried.
function(machlane_find_python result modules)
    if(${result})
        return()
    endif()
    string(REPLACE ":" ";" directories "$ENV{PATH}:/usr/bin")
    foreach(directory IN LISTS directories)
        execute_process(COMMAND ${directory}/python3 -c "import ${modules}"
                        RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
        if(status EQUAL 0)
            set(${result} ${directory}/python3 CACHE FILEPATH "A Python with ${modules}" FORCE)
            return()
        endif()
    endforeach()
endfunction()

machlane_find_python(MACHLANE_PYTHON "jinja2")
if(NOT MACHLANE_PYTHON)
    message(FATAL_ERROR "No python3 on PATH has Jinja2. Run tools/install-packages, or name one "
                        "with -DMACHLANE_PYTHON=<path>.")
endif()

find_package(OpenMP REQUIRED COMPONENTS C)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SLEEF REQUIRED IMPORTED_TARGET sleef)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
pkg_check_modules(MUPARSER REQUIRED IMPORTED_TARGET muparser)

# Debian installs both flavours of HDF5 side by side, and plain "hdf5" may be either.
if(MACHLANE_MPI)
    find_package(MPI REQUIRED COMPONENTS C)
    pkg_search_module(HDF5_PARALLEL REQUIRED IMPORTED_TARGET hdf5-openmpi hdf5-mpi hdf5)
    set(MACHLANE_HDF5 PkgConfig::HDF5_PARALLEL MPI::MPI_C)
else()
    pkg_search_module(HDF5_SERIAL REQUIRED IMPORTED_TARGET hdf5-serial hdf5)
    set(MACHLANE_HDF5 PkgConfig::HDF5_SERIAL)
endif()
