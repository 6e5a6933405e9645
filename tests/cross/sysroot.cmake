# The project's AArch64 toolchain, with the libraries that set-up has unpacked:
#   cmake -B build-arm --toolchain tests/cross/sysroot.cmake
include(${CMAKE_CURRENT_LIST_DIR}/../../cmake/aarch64-linux-gnu.cmake)

set(sysroot $ENV{MACHLANE_SYSROOT})
if(NOT sysroot)
    cmake_path(SET sysroot NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../../build-arm64-sysroot)
endif()
set(libraries ${sysroot}/usr/lib/aarch64-linux-gnu)

set(ENV{PKG_CONFIG_LIBDIR} ${libraries}/pkgconfig)
set(ENV{PKG_CONFIG_SYSROOT_DIR} ${sysroot})
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L ${sysroot})
set(CMAKE_C_FLAGS_INIT "-isystem ${sysroot}/usr/include/aarch64-linux-gnu")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-Wl,-rpath-link,${libraries}:${sysroot}/lib/aarch64-linux-gnu")
set(CMAKE_SHARED_LINKER_FLAGS_INIT ${CMAKE_EXE_LINKER_FLAGS_INIT})
