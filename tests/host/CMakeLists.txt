add_executable(test_host test_host.c)
target_link_libraries(test_host PRIVATE Machlane::machlane PkgConfig::CMOCKA ${MACHLANE_HDF5})
target_compile_definitions(test_host PRIVATE SOD="${PROJECT_SOURCE_DIR}/cases/sod.yaml")
set_target_properties(test_host PROPERTIES ENABLE_EXPORTS ON) # for its pwrite
add_test(NAME test_host COMMAND test_host)
# HDF5 leaks when it cannot create a file.
set_tests_properties(test_host PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
