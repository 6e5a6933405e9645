add_library(kernel_references STATIC bundle.c line.c reference_balance.c reference_band.c reference_cells.c
            reference_faces.c
            reference_rows.c reference_sources.c reference_sensors.c reference_viscous.c textbook_faces.c
            textbook_gas.c textbook_mixture.c textbook_plus.c trials.c)
target_link_libraries(kernel_references PUBLIC machlane_kernels PkgConfig::CMOCKA)

foreach(part table symbols float_mode)
    add_executable(test_kernel_${part} test_${part}.c)
    target_link_libraries(test_kernel_${part} PRIVATE kernel_references)
    add_test(NAME kernel_${part} COMMAND test_kernel_${part})
endforeach()

add_custom_target(test_kernel_operations)
foreach(name IN LISTS MACHLANE_BACKENDS)
    add_library(operations_${name} OBJECT operations.c)
    target_link_libraries(operations_${name} PRIVATE backend_${name})
    add_executable(test_isa_${name} test_operations.c $<TARGET_OBJECTS:operations_${name}>)
    target_compile_definitions(test_isa_${name} PRIVATE BACKEND="${name}")
    target_link_libraries(test_isa_${name} PRIVATE machlane_kernels)
    add_dependencies(test_kernel_operations test_isa_${name})
    add_test(NAME kernel_isa_${name} COMMAND test_isa_${name})
    set_tests_properties(kernel_isa_${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
