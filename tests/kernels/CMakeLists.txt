add_library(kernel_references STATIC bundle.c line.c reference_cells.c reference_faces.c
            reference_rows.c textbook_faces.c textbook_gas.c trials.c)
target_link_libraries(kernel_references PUBLIC machlane_kernels PkgConfig::CMOCKA)

foreach(part table symbols float_mode)
    add_executable(test_kernel_${part} test_${part}.c)
    target_link_libraries(test_kernel_${part} PRIVATE kernel_references)
    add_test(NAME kernel_${part} COMMAND test_kernel_${part})
endforeach()
