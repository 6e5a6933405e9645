/* Generated from templates/tables/float_mode.c.j2. Do not edit. */
#include "kernels/float_mode.h"

#if defined(__x86_64__)
ml_float_mode ml_float_mode_enter(void) {
    uint32_t mode;
    __asm__ volatile("stmxcsr %0" : "=m"(mode));
    ml_float_mode_restore(0x9fc0);
    return mode;
}

void ml_float_mode_restore(ml_float_mode saved) {
    const uint32_t mode = (uint32_t)saved;
    __asm__ volatile("ldmxcsr %0" : : "m"(mode) : "memory");
}
#elif defined(__aarch64__)
ml_float_mode ml_float_mode_enter(void) {
    uint64_t mode;
    __asm__ volatile("mrs %0, fpcr" : "=r"(mode));
    ml_float_mode_restore(0x1000000);
    return mode;
}

void ml_float_mode_restore(ml_float_mode saved) {
    const uint64_t mode = (uint64_t)saved;
    __asm__ volatile("msr fpcr, %0" : : "r"(mode) : "memory");
}
#else
#error "Describe this processor's floating-point mode in codegen/architectures.toml"
#endif
