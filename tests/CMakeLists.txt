# Each directory gives CTest the C tests of its CMakeLists.txt and one entry for its pytest files.

pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
machlane_find_python(MACHLANE_TEST_PYTHON "pytest, numpy, h5py, yaml")
if(NOT CMOCKA_FOUND OR NOT MACHLANE_TEST_PYTHON)
    message(STATUS "No cmocka or no Python with pytest, NumPy, h5py and PyYAML: "
                   "the tests are left out")
    return()
endif()

# machlane_add_test(<name> <sources>...): a cmocka program that sees all of the runtime.
function(machlane_add_test name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE machlane_runtime PkgConfig::CMOCKA)
    add_test(NAME ${name} COMMAND ${name})
endfunction()

file(GLOB c_lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS c_lists)
    cmake_path(GET list PARENT_PATH directory)
    add_subdirectory(${directory})
endforeach()

file(GLOB python_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.py)
list(TRANSFORM python_files REPLACE "/.*" "" OUTPUT_VARIABLE python_directories)
list(REMOVE_DUPLICATES python_directories)
if(NOT MACHLANE_MPI)
    list(REMOVE_ITEM python_directories mpi)
endif()
# The longest file runs apart, or one core would wait for it.
set(longest ${CMAKE_CURRENT_SOURCE_DIR}/physics/test_same_bits.py)
foreach(directory IN LISTS python_directories ITEMS physics_bits)
    set(pytest ${MACHLANE_TEST_PYTHON} -m pytest)
    if(directory STREQUAL physics_bits)
        list(APPEND pytest ${longest})
    else()
        list(APPEND pytest ${CMAKE_CURRENT_SOURCE_DIR}/${directory} --ignore=${longest})
    endif()
    if(MACHLANE_SANITIZE)
        list(APPEND pytest -m quick)
    endif()
    add_test(NAME pytest_${directory} COMMAND ${pytest})
    set_tests_properties(pytest_${directory} PROPERTIES LABELS python
        SKIP_RETURN_CODE 5 # pytest selected nothing
        ENVIRONMENT "MACHLANE=${PROJECT_BINARY_DIR}/machlane;MACHLANE_BUILD=${PROJECT_BINARY_DIR}")
    if(directory MATCHES "physics|cross")
        set_tests_properties(pytest_${directory} PROPERTIES COST 100) # the longest start first
    endif()
endforeach()
