/* Generated from templates/tables/table.c.j2. Do not edit. */
/* The table of kernels: every kernel of the list, for every back end of this architecture. */
#include "kernels/table.h"

#include "kernel_lists.h"

#define DECLARE(backend, name, ...) ml_kernel_function ml_##name##_##backend;
#define ENTER(backend, name, ...) \
    { #name "_" #backend, &backend, ml_##name##_##backend, __VA_ARGS__},

#ifdef __x86_64__
static bool runs_avx512_f64(void) { return __builtin_cpu_supports("avx512f"); }
static const ml_backend avx512_f64 = {
    "avx512_f64", "avx512", 8, 8, runs_avx512_f64};
EACH_KERNEL(DECLARE, avx512_f64)
EACH_KERNEL_avx512(DECLARE, avx512_f64)
#endif
#ifdef __aarch64__
#include <sys/prctl.h>
static bool runs_sve512_f64(void) { return (prctl(PR_SVE_GET_VL) & PR_SVE_VL_LEN_MASK) == 64; }
static const ml_backend sve512_f64 = {
    "sve512_f64", "sve512", 8, 8, runs_sve512_f64};
EACH_KERNEL(DECLARE, sve512_f64)
EACH_KERNEL_32_registers(DECLARE, sve512_f64)
#endif
#ifdef __x86_64__
static bool runs_avx2_f64(void) { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
static const ml_backend avx2_f64 = {
    "avx2_f64", "avx2", 8, 4, runs_avx2_f64};
EACH_KERNEL(DECLARE, avx2_f64)
EACH_KERNEL_avx2(DECLARE, avx2_f64)
#endif
#ifdef __aarch64__
#include <sys/prctl.h>
static bool runs_sve256_f64(void) { return (prctl(PR_SVE_GET_VL) & PR_SVE_VL_LEN_MASK) == 32; }
static const ml_backend sve256_f64 = {
    "sve256_f64", "sve256", 8, 4, runs_sve256_f64};
EACH_KERNEL(DECLARE, sve256_f64)
EACH_KERNEL_32_registers(DECLARE, sve256_f64)
#endif
#ifdef __aarch64__
static bool runs_neon_f64(void) { return true; }
static const ml_backend neon_f64 = {
    "neon_f64", "neon", 8, 2, runs_neon_f64};
EACH_KERNEL(DECLARE, neon_f64)
EACH_KERNEL_32_registers(DECLARE, neon_f64)
#endif
#ifdef __x86_64__
static bool runs_scalar_fma_f64(void) { return __builtin_cpu_supports("fma"); }
static const ml_backend scalar_fma_f64 = {
    "scalar_fma_f64", "scalar", 8, 1, runs_scalar_fma_f64};
EACH_KERNEL(DECLARE, scalar_fma_f64)
#endif
static bool runs_scalar_f64(void) { return true; }
static const ml_backend scalar_f64 = {
    "scalar_f64", "scalar", 8, 1, runs_scalar_f64};
EACH_KERNEL(DECLARE, scalar_f64)
#ifdef __x86_64__
static bool runs_avx512_f32(void) { return __builtin_cpu_supports("avx512f"); }
static const ml_backend avx512_f32 = {
    "avx512_f32", "avx512", 4, 16, runs_avx512_f32};
EACH_KERNEL(DECLARE, avx512_f32)
EACH_KERNEL_avx512(DECLARE, avx512_f32)
#endif
#ifdef __aarch64__
#include <sys/prctl.h>
static bool runs_sve512_f32(void) { return (prctl(PR_SVE_GET_VL) & PR_SVE_VL_LEN_MASK) == 64; }
static const ml_backend sve512_f32 = {
    "sve512_f32", "sve512", 4, 16, runs_sve512_f32};
EACH_KERNEL(DECLARE, sve512_f32)
EACH_KERNEL_32_registers(DECLARE, sve512_f32)
#endif
#ifdef __x86_64__
static bool runs_avx2_f32(void) { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
static const ml_backend avx2_f32 = {
    "avx2_f32", "avx2", 4, 8, runs_avx2_f32};
EACH_KERNEL(DECLARE, avx2_f32)
EACH_KERNEL_avx2(DECLARE, avx2_f32)
#endif
#ifdef __aarch64__
#include <sys/prctl.h>
static bool runs_sve256_f32(void) { return (prctl(PR_SVE_GET_VL) & PR_SVE_VL_LEN_MASK) == 32; }
static const ml_backend sve256_f32 = {
    "sve256_f32", "sve256", 4, 8, runs_sve256_f32};
EACH_KERNEL(DECLARE, sve256_f32)
EACH_KERNEL_32_registers(DECLARE, sve256_f32)
#endif
#ifdef __aarch64__
static bool runs_neon_f32(void) { return true; }
static const ml_backend neon_f32 = {
    "neon_f32", "neon", 4, 4, runs_neon_f32};
EACH_KERNEL(DECLARE, neon_f32)
EACH_KERNEL_32_registers(DECLARE, neon_f32)
#endif
#ifdef __x86_64__
static bool runs_scalar_fma_f32(void) { return __builtin_cpu_supports("fma"); }
static const ml_backend scalar_fma_f32 = {
    "scalar_fma_f32", "scalar", 4, 1, runs_scalar_fma_f32};
EACH_KERNEL(DECLARE, scalar_fma_f32)
#endif
static bool runs_scalar_f32(void) { return true; }
static const ml_backend scalar_f32 = {
    "scalar_f32", "scalar", 4, 1, runs_scalar_f32};
EACH_KERNEL(DECLARE, scalar_f32)

const ml_backend *const ml_backends[] = {
#ifdef __x86_64__
    &avx512_f64,
#endif
#ifdef __aarch64__
    &sve512_f64,
#endif
#ifdef __x86_64__
    &avx2_f64,
#endif
#ifdef __aarch64__
    &sve256_f64,
#endif
#ifdef __aarch64__
    &neon_f64,
#endif
#ifdef __x86_64__
    &scalar_fma_f64,
#endif
    &scalar_f64,
#ifdef __x86_64__
    &avx512_f32,
#endif
#ifdef __aarch64__
    &sve512_f32,
#endif
#ifdef __x86_64__
    &avx2_f32,
#endif
#ifdef __aarch64__
    &sve256_f32,
#endif
#ifdef __aarch64__
    &neon_f32,
#endif
#ifdef __x86_64__
    &scalar_fma_f32,
#endif
    &scalar_f32,
    NULL,
};

const ml_kernel ml_kernels[] = {
#ifdef __x86_64__
    EACH_KERNEL(ENTER, avx512_f64)
    EACH_KERNEL_avx512(ENTER, avx512_f64)
#endif
#ifdef __aarch64__
    EACH_KERNEL(ENTER, sve512_f64)
    EACH_KERNEL_32_registers(ENTER, sve512_f64)
#endif
#ifdef __x86_64__
    EACH_KERNEL(ENTER, avx2_f64)
    EACH_KERNEL_avx2(ENTER, avx2_f64)
#endif
#ifdef __aarch64__
    EACH_KERNEL(ENTER, sve256_f64)
    EACH_KERNEL_32_registers(ENTER, sve256_f64)
#endif
#ifdef __aarch64__
    EACH_KERNEL(ENTER, neon_f64)
    EACH_KERNEL_32_registers(ENTER, neon_f64)
#endif
#ifdef __x86_64__
    EACH_KERNEL(ENTER, scalar_fma_f64)
#endif
    EACH_KERNEL(ENTER, scalar_f64)
#ifdef __x86_64__
    EACH_KERNEL(ENTER, avx512_f32)
    EACH_KERNEL_avx512(ENTER, avx512_f32)
#endif
#ifdef __aarch64__
    EACH_KERNEL(ENTER, sve512_f32)
    EACH_KERNEL_32_registers(ENTER, sve512_f32)
#endif
#ifdef __x86_64__
    EACH_KERNEL(ENTER, avx2_f32)
    EACH_KERNEL_avx2(ENTER, avx2_f32)
#endif
#ifdef __aarch64__
    EACH_KERNEL(ENTER, sve256_f32)
    EACH_KERNEL_32_registers(ENTER, sve256_f32)
#endif
#ifdef __aarch64__
    EACH_KERNEL(ENTER, neon_f32)
    EACH_KERNEL_32_registers(ENTER, neon_f32)
#endif
#ifdef __x86_64__
    EACH_KERNEL(ENTER, scalar_fma_f32)
#endif
    EACH_KERNEL(ENTER, scalar_f32)
    {0},
};

const ml_knob ml_knobs[ML_KNOBS] = {
    [ML_FUSED] = {"fused", 2,
        (const int[]){1, 0}},
    [ML_SHORTCUT] = {"shortcut", 1,
        (const int[]){0}},
    [ML_SHARE] = {"share", 2,
        (const int[]){1, 0}},
    [ML_TILE] = {"tile", 3,
        (const int[]){512, 128, 64}},
    [ML_PREFETCH] = {"prefetch", 3,
        (const int[]){1, 2, 0}},
    [ML_PLANES] = {"planes", 2,
        (const int[]){1, 0}},
    [ML_SCHEDULE] = {"schedule", 2,
        (const int[]){0, 1}},
    [ML_SKIP] = {"skip", 2,
        (const int[]){1, 0}},
    [ML_CACHE] = {"cache", 4,
        (const int[]){3, 0, 1, 24}},
};
