/* Generated from templates/tables/table.c.j2. Do not edit. */
/* The table of kernels: every kernel of the list, for every back end of this architecture. */
#include "kernels/table.h"

/* name, then the members of ml_kernel from `operation` to `vectors` */
#define EACH_COMMON_KERNEL(X, backend) \
    X(backend, gradient_eg6, "gradient", "eg6", "", false, 8, 6, 0, 0, 2) \
    X(backend, gradient_u5, "gradient", "u5", "", false, 5, 4, 0, 0, 2) \
    X(backend, gradient_ig4, "gradient", "ig4", "", false, 12, 8, 0, 0, 4) \
    X(backend, carry_ig4, "carry", "ig4", "", false, 3, 2, 0, 0, 1) \
    X(backend, load_x, "load", "x", "", false, 0, 0, 0, 0, 2) \
    X(backend, store_x, "store", "x", "", false, 0, 0, 0, 0, 2) \
    X(backend, load_yz, "load", "yz", "", false, 0, 0, 0, 0, 2) \
    X(backend, store_yz, "store", "yz", "", false, 0, 0, 0, 0, 2) \
    X(backend, extend, "extend", "", "", false, 2, 1, 0, 0, 2) \
    X(backend, conserve_one_gas_1d, "conserve", "", "one_gas_1d", false, 6, 5, 0, 0, 6) \
    X(backend, rate_one_gas_1d, "rate", "", "one_gas_1d", false, 21, 18, 1, 1, 3) \
    X(backend, riemann_one_gas_1d, "riemann", "", "one_gas_1d", false, 82, 70, 3, 4, 9) \
    X(backend, fallback_one_gas_1d, "fallback", "", "one_gas_1d", false, 2, 2, 0, 0, 16) \
    X(backend, reconstruct_mp_one_gas_1d, "reconstruct", "mp", "one_gas_1d", false, 254, 198, 1, 1, 12) \
    X(backend, reconstruct_mp_base_one_gas_1d, "reconstruct", "mp_base", "one_gas_1d", false, 337, 263, 1, 1, 12) \
    X(backend, reconstruct_linear_one_gas_1d, "reconstruct", "linear", "one_gas_1d", false, 51, 36, 0, 0, 12) \
    X(backend, reconstruct_u5_one_gas_1d, "reconstruct", "u5", "one_gas_1d", false, 51, 36, 0, 0, 12) \
    X(backend, reconstruct_mp5_one_gas_1d, "reconstruct", "mp5", "one_gas_1d", false, 337, 263, 1, 1, 12) \
    X(backend, reconstruct_teno5_one_gas_1d, "reconstruct", "teno5", "one_gas_1d", false, 586, 461, 10, 1, 9) \
    X(backend, gather_x_one_gas_1d, "gather", "x", "one_gas_1d", false, 6, 5, 1, 0, 6) \
    X(backend, deposit_x_one_gas_1d, "deposit", "x", "one_gas_1d", false, 31, 24, 1, 0, 12) \
    X(backend, thermal_constant_one_gas_1d, "thermal", "constant", "one_gas_1d", false, 2, 2, 1, 0, 4) \
    X(backend, thermal_sutherland_one_gas_1d, "thermal", "sutherland", "one_gas_1d", false, 10, 10, 2, 1, 4) \
    X(backend, thermal_power_one_gas_1d, "thermal", "power", "one_gas_1d", false, 5, 5, 1, 0, 4) \
    X(backend, diffuse_damped_one_gas_1d, "diffuse", "damped", "one_gas_1d", false, 25, 19, 0, 0, 9) \
    X(backend, diffuse_undamped_one_gas_1d, "diffuse", "undamped", "one_gas_1d", false, 31, 23, 0, 0, 9) \
    X(backend, conserve_one_gas_2d, "conserve", "", "one_gas_2d", false, 9, 8, 0, 0, 8) \
    X(backend, rate_one_gas_2d, "rate", "", "one_gas_2d", false, 28, 25, 1, 1, 4) \
    X(backend, riemann_one_gas_2d, "riemann", "", "one_gas_2d", false, 88, 75, 3, 4, 12) \
    X(backend, fallback_one_gas_2d, "fallback", "", "one_gas_2d", false, 2, 2, 0, 0, 21) \
    X(backend, reconstruct_mp_one_gas_2d, "reconstruct", "mp", "one_gas_2d", false, 310, 245, 1, 1, 16) \
    X(backend, reconstruct_mp_base_one_gas_2d, "reconstruct", "mp_base", "one_gas_2d", false, 421, 332, 1, 1, 16) \
    X(backend, reconstruct_linear_one_gas_2d, "reconstruct", "linear", "one_gas_2d", false, 65, 45, 0, 0, 16) \
    X(backend, reconstruct_u5_one_gas_2d, "reconstruct", "u5", "one_gas_2d", false, 65, 45, 0, 0, 16) \
    X(backend, reconstruct_mp5_one_gas_2d, "reconstruct", "mp5", "one_gas_2d", false, 421, 332, 1, 1, 16) \
    X(backend, reconstruct_teno5_one_gas_2d, "reconstruct", "teno5", "one_gas_2d", false, 761, 600, 13, 1, 12) \
    X(backend, gather_x_one_gas_2d, "gather", "x", "one_gas_2d", false, 9, 8, 1, 0, 8) \
    X(backend, deposit_x_one_gas_2d, "deposit", "x", "one_gas_2d", false, 8, 8, 0, 0, 8) \
    X(backend, gather_y_one_gas_2d, "gather", "y", "one_gas_2d", false, 9, 8, 1, 0, 8) \
    X(backend, deposit_y_one_gas_2d, "deposit", "y", "one_gas_2d", false, 45, 36, 1, 0, 20) \
    X(backend, thermal_constant_one_gas_2d, "thermal", "constant", "one_gas_2d", false, 2, 2, 1, 0, 4) \
    X(backend, thermal_sutherland_one_gas_2d, "thermal", "sutherland", "one_gas_2d", false, 10, 10, 2, 1, 4) \
    X(backend, thermal_power_one_gas_2d, "thermal", "power", "one_gas_2d", false, 5, 5, 1, 0, 4) \
    X(backend, diffuse_damped_one_gas_2d, "diffuse", "damped", "one_gas_2d", false, 46, 34, 0, 0, 15) \
    X(backend, diffuse_undamped_one_gas_2d, "diffuse", "undamped", "one_gas_2d", false, 55, 40, 0, 0, 15) \
    X(backend, conserve_one_gas_3d, "conserve", "", "one_gas_3d", false, 12, 11, 0, 0, 10) \
    X(backend, rate_one_gas_3d, "rate", "", "one_gas_3d", false, 41, 38, 1, 1, 5) \
    X(backend, riemann_one_gas_3d, "riemann", "", "one_gas_3d", false, 94, 80, 3, 4, 15) \
    X(backend, fallback_one_gas_3d, "fallback", "", "one_gas_3d", false, 2, 2, 0, 0, 26) \
    X(backend, reconstruct_mp_one_gas_3d, "reconstruct", "mp", "one_gas_3d", false, 366, 292, 1, 1, 20) \
    X(backend, reconstruct_mp_base_one_gas_3d, "reconstruct", "mp_base", "one_gas_3d", false, 505, 401, 1, 1, 20) \
    X(backend, reconstruct_linear_one_gas_3d, "reconstruct", "linear", "one_gas_3d", false, 79, 54, 0, 0, 20) \
    X(backend, reconstruct_u5_one_gas_3d, "reconstruct", "u5", "one_gas_3d", false, 79, 54, 0, 0, 20) \
    X(backend, reconstruct_mp5_one_gas_3d, "reconstruct", "mp5", "one_gas_3d", false, 505, 401, 1, 1, 20) \
    X(backend, reconstruct_teno5_one_gas_3d, "reconstruct", "teno5", "one_gas_3d", false, 936, 739, 16, 1, 15) \
    X(backend, gather_x_one_gas_3d, "gather", "x", "one_gas_3d", false, 12, 11, 1, 0, 10) \
    X(backend, deposit_x_one_gas_3d, "deposit", "x", "one_gas_3d", false, 10, 10, 0, 0, 10) \
    X(backend, gather_y_one_gas_3d, "gather", "y", "one_gas_3d", false, 12, 11, 1, 0, 10) \
    X(backend, deposit_y_one_gas_3d, "deposit", "y", "one_gas_3d", false, 15, 15, 0, 0, 15) \
    X(backend, gather_z_one_gas_3d, "gather", "z", "one_gas_3d", false, 12, 11, 1, 0, 10) \
    X(backend, deposit_z_one_gas_3d, "deposit", "z", "one_gas_3d", false, 56, 45, 1, 0, 25) \
    X(backend, thermal_constant_one_gas_3d, "thermal", "constant", "one_gas_3d", false, 2, 2, 1, 0, 4) \
    X(backend, thermal_sutherland_one_gas_3d, "thermal", "sutherland", "one_gas_3d", false, 10, 10, 2, 1, 4) \
    X(backend, thermal_power_one_gas_3d, "thermal", "power", "one_gas_3d", false, 5, 5, 1, 0, 4) \
    X(backend, diffuse_damped_one_gas_3d, "diffuse", "damped", "one_gas_3d", false, 66, 49, 0, 0, 21) \
    X(backend, diffuse_undamped_one_gas_3d, "diffuse", "undamped", "one_gas_3d", false, 78, 57, 0, 0, 21) \
    X(backend, conserve_two_gas_1d, "conserve", "", "two_gas_1d", false, 10, 8, 0, 0, 10) \
    X(backend, rate_two_gas_1d, "rate", "", "two_gas_1d", false, 25, 21, 2, 1, 5) \
    X(backend, riemann_two_gas_1d, "riemann", "", "two_gas_1d", false, 117, 100, 6, 4, 16) \
    X(backend, fallback_two_gas_1d, "fallback", "", "two_gas_1d", false, 2, 2, 0, 0, 26) \
    X(backend, reconstruct_mp_two_gas_1d, "reconstruct", "mp", "two_gas_1d", false, 439, 350, 1, 1, 20) \
    X(backend, reconstruct_mp_base_two_gas_1d, "reconstruct", "mp_base", "two_gas_1d", false, 578, 459, 1, 1, 20) \
    X(backend, reconstruct_linear_two_gas_1d, "reconstruct", "linear", "two_gas_1d", false, 115, 88, 0, 0, 20) \
    X(backend, reconstruct_u5_two_gas_1d, "reconstruct", "u5", "two_gas_1d", false, 115, 88, 0, 0, 20) \
    X(backend, reconstruct_mp5_two_gas_1d, "reconstruct", "mp5", "two_gas_1d", false, 578, 459, 1, 1, 20) \
    X(backend, reconstruct_teno5_two_gas_1d, "reconstruct", "teno5", "two_gas_1d", false, 1001, 793, 16, 1, 15) \
    X(backend, gather_x_two_gas_1d, "gather", "x", "two_gas_1d", false, 9, 7, 2, 0, 10) \
    X(backend, deposit_x_two_gas_1d, "deposit", "x", "two_gas_1d", false, 52, 40, 2, 0, 20) \
    X(backend, diffuse_damped_two_gas_1d, "diffuse", "damped", "two_gas_1d", false, 18, 13, 0, 0, 6) \
    X(backend, diffuse_undamped_two_gas_1d, "diffuse", "undamped", "two_gas_1d", false, 21, 15, 0, 0, 6) \
    X(backend, conserve_two_gas_2d, "conserve", "", "two_gas_2d", false, 14, 12, 0, 0, 12) \
    X(backend, rate_two_gas_2d, "rate", "", "two_gas_2d", false, 32, 28, 2, 1, 6) \
    X(backend, riemann_two_gas_2d, "riemann", "", "two_gas_2d", false, 123, 105, 6, 4, 19) \
    X(backend, fallback_two_gas_2d, "fallback", "", "two_gas_2d", false, 2, 2, 0, 0, 31) \
    X(backend, reconstruct_mp_two_gas_2d, "reconstruct", "mp", "two_gas_2d", false, 495, 397, 1, 1, 24) \
    X(backend, reconstruct_mp_base_two_gas_2d, "reconstruct", "mp_base", "two_gas_2d", false, 662, 528, 1, 1, 24) \
    X(backend, reconstruct_linear_two_gas_2d, "reconstruct", "linear", "two_gas_2d", false, 129, 97, 0, 0, 24) \
    X(backend, reconstruct_u5_two_gas_2d, "reconstruct", "u5", "two_gas_2d", false, 129, 97, 0, 0, 24) \
    X(backend, reconstruct_mp5_two_gas_2d, "reconstruct", "mp5", "two_gas_2d", false, 662, 528, 1, 1, 24) \
    X(backend, reconstruct_teno5_two_gas_2d, "reconstruct", "teno5", "two_gas_2d", false, 1176, 932, 19, 1, 18) \
    X(backend, gather_x_two_gas_2d, "gather", "x", "two_gas_2d", false, 12, 10, 2, 0, 12) \
    X(backend, deposit_x_two_gas_2d, "deposit", "x", "two_gas_2d", false, 15, 15, 0, 0, 12) \
    X(backend, gather_y_two_gas_2d, "gather", "y", "two_gas_2d", false, 12, 10, 2, 0, 12) \
    X(backend, deposit_y_two_gas_2d, "deposit", "y", "two_gas_2d", false, 68, 54, 2, 0, 30) \
    X(backend, diffuse_damped_two_gas_2d, "diffuse", "damped", "two_gas_2d", false, 39, 28, 0, 0, 12) \
    X(backend, diffuse_undamped_two_gas_2d, "diffuse", "undamped", "two_gas_2d", false, 45, 32, 0, 0, 12) \
    X(backend, conserve_two_gas_3d, "conserve", "", "two_gas_3d", false, 18, 16, 0, 0, 14) \
    X(backend, rate_two_gas_3d, "rate", "", "two_gas_3d", false, 45, 41, 2, 1, 7) \
    X(backend, riemann_two_gas_3d, "riemann", "", "two_gas_3d", false, 129, 110, 6, 4, 22) \
    X(backend, fallback_two_gas_3d, "fallback", "", "two_gas_3d", false, 2, 2, 0, 0, 36) \
    X(backend, reconstruct_mp_two_gas_3d, "reconstruct", "mp", "two_gas_3d", false, 551, 444, 1, 1, 28) \
    X(backend, reconstruct_mp_base_two_gas_3d, "reconstruct", "mp_base", "two_gas_3d", false, 746, 597, 1, 1, 28) \
    X(backend, reconstruct_linear_two_gas_3d, "reconstruct", "linear", "two_gas_3d", false, 143, 106, 0, 0, 28) \
    X(backend, reconstruct_u5_two_gas_3d, "reconstruct", "u5", "two_gas_3d", false, 143, 106, 0, 0, 28) \
    X(backend, reconstruct_mp5_two_gas_3d, "reconstruct", "mp5", "two_gas_3d", false, 746, 597, 1, 1, 28) \
    X(backend, reconstruct_teno5_two_gas_3d, "reconstruct", "teno5", "two_gas_3d", false, 1351, 1071, 22, 1, 21) \
    X(backend, gather_x_two_gas_3d, "gather", "x", "two_gas_3d", false, 15, 13, 2, 0, 14) \
    X(backend, deposit_x_two_gas_3d, "deposit", "x", "two_gas_3d", false, 17, 17, 0, 0, 14) \
    X(backend, gather_y_two_gas_3d, "gather", "y", "two_gas_3d", false, 15, 13, 2, 0, 14) \
    X(backend, deposit_y_two_gas_3d, "deposit", "y", "two_gas_3d", false, 24, 24, 0, 0, 21) \
    X(backend, gather_z_two_gas_3d, "gather", "z", "two_gas_3d", false, 15, 13, 2, 0, 14) \
    X(backend, deposit_z_two_gas_3d, "deposit", "z", "two_gas_3d", false, 79, 63, 2, 0, 35) \
    X(backend, diffuse_damped_two_gas_3d, "diffuse", "damped", "two_gas_3d", false, 59, 43, 0, 0, 18) \
    X(backend, diffuse_undamped_two_gas_3d, "diffuse", "undamped", "two_gas_3d", false, 68, 49, 0, 0, 18) \

#define EACH_FUSED_KERNEL(X, backend) \
    X(backend, convect_mp_one_gas_1d, "convect", "mp", "one_gas_1d", false, 336, 268, 4, 5, 9) \
    X(backend, convect_mp_base_one_gas_1d, "convect", "mp_base", "one_gas_1d", false, 419, 333, 4, 5, 9) \
    X(backend, convect_linear_one_gas_1d, "convect", "linear", "one_gas_1d", false, 133, 106, 3, 4, 9) \
    X(backend, convect_u5_one_gas_1d, "convect", "u5", "one_gas_1d", false, 133, 106, 3, 4, 9) \
    X(backend, convect_mp5_one_gas_1d, "convect", "mp5", "one_gas_1d", false, 419, 333, 4, 5, 9) \
    X(backend, convect_teno5_one_gas_1d, "convect", "teno5", "one_gas_1d", false, 668, 531, 13, 5, 6) \
    X(backend, convect_mp_one_gas_2d, "convect", "mp", "one_gas_2d", false, 398, 320, 4, 5, 12) \
    X(backend, convect_mp_base_one_gas_2d, "convect", "mp_base", "one_gas_2d", false, 509, 407, 4, 5, 12) \
    X(backend, convect_linear_one_gas_2d, "convect", "linear", "one_gas_2d", false, 153, 120, 3, 4, 12) \
    X(backend, convect_u5_one_gas_2d, "convect", "u5", "one_gas_2d", false, 153, 120, 3, 4, 12) \
    X(backend, convect_mp5_one_gas_2d, "convect", "mp5", "one_gas_2d", false, 509, 407, 4, 5, 12) \
    X(backend, convect_teno5_one_gas_2d, "convect", "teno5", "one_gas_2d", false, 849, 675, 16, 5, 8) \
    X(backend, convect_mp_one_gas_3d, "convect", "mp", "one_gas_3d", false, 460, 372, 4, 5, 15) \
    X(backend, convect_mp_base_one_gas_3d, "convect", "mp_base", "one_gas_3d", false, 599, 481, 4, 5, 15) \
    X(backend, convect_linear_one_gas_3d, "convect", "linear", "one_gas_3d", false, 173, 134, 3, 4, 15) \
    X(backend, convect_u5_one_gas_3d, "convect", "u5", "one_gas_3d", false, 173, 134, 3, 4, 15) \
    X(backend, convect_mp5_one_gas_3d, "convect", "mp5", "one_gas_3d", false, 599, 481, 4, 5, 15) \
    X(backend, convect_teno5_one_gas_3d, "convect", "teno5", "one_gas_3d", false, 1030, 819, 19, 5, 10) \
    X(backend, convect_mp_two_gas_1d, "convect", "mp", "two_gas_1d", false, 556, 450, 7, 5, 16) \
    X(backend, convect_mp_base_two_gas_1d, "convect", "mp_base", "two_gas_1d", false, 695, 559, 7, 5, 16) \
    X(backend, convect_linear_two_gas_1d, "convect", "linear", "two_gas_1d", false, 232, 188, 6, 4, 16) \
    X(backend, convect_u5_two_gas_1d, "convect", "u5", "two_gas_1d", false, 232, 188, 6, 4, 16) \
    X(backend, convect_mp5_two_gas_1d, "convect", "mp5", "two_gas_1d", false, 695, 559, 7, 5, 16) \
    X(backend, convect_teno5_two_gas_1d, "convect", "teno5", "two_gas_1d", false, 1118, 893, 22, 5, 11) \
    X(backend, convect_mp_two_gas_2d, "convect", "mp", "two_gas_2d", false, 618, 502, 7, 5, 19) \
    X(backend, convect_mp_base_two_gas_2d, "convect", "mp_base", "two_gas_2d", false, 785, 633, 7, 5, 19) \
    X(backend, convect_linear_two_gas_2d, "convect", "linear", "two_gas_2d", false, 252, 202, 6, 4, 19) \
    X(backend, convect_u5_two_gas_2d, "convect", "u5", "two_gas_2d", false, 252, 202, 6, 4, 19) \
    X(backend, convect_mp5_two_gas_2d, "convect", "mp5", "two_gas_2d", false, 785, 633, 7, 5, 19) \
    X(backend, convect_teno5_two_gas_2d, "convect", "teno5", "two_gas_2d", false, 1299, 1037, 25, 5, 13) \
    X(backend, convect_mp_two_gas_3d, "convect", "mp", "two_gas_3d", false, 680, 554, 7, 5, 22) \
    X(backend, convect_mp_base_two_gas_3d, "convect", "mp_base", "two_gas_3d", false, 875, 707, 7, 5, 22) \
    X(backend, convect_linear_two_gas_3d, "convect", "linear", "two_gas_3d", false, 272, 216, 6, 4, 22) \
    X(backend, convect_u5_two_gas_3d, "convect", "u5", "two_gas_3d", false, 272, 216, 6, 4, 22) \
    X(backend, convect_mp5_two_gas_3d, "convect", "mp5", "two_gas_3d", false, 875, 707, 7, 5, 22) \
    X(backend, convect_teno5_two_gas_3d, "convect", "teno5", "two_gas_3d", false, 1480, 1181, 28, 5, 15) \

#define DECLARE(backend, name, ...) void ml_##name##_##backend(ml_args *args);
#define ENTER(backend, name, ...) {#name "_" #backend, &backend, ml_##name##_##backend, __VA_ARGS__},

#ifdef __x86_64__
static bool runs_avx512_f64(void) { return __builtin_cpu_supports("avx512f"); }
static const ml_backend avx512_f64 = {"avx512_f64", "avx512", 8, 8, runs_avx512_f64};
EACH_COMMON_KERNEL(DECLARE, avx512_f64) EACH_FUSED_KERNEL(DECLARE, avx512_f64)
#endif
#ifdef __x86_64__
static bool runs_avx2_f64(void) { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
static const ml_backend avx2_f64 = {"avx2_f64", "avx2", 8, 4, runs_avx2_f64};
EACH_COMMON_KERNEL(DECLARE, avx2_f64) EACH_FUSED_KERNEL(DECLARE, avx2_f64)
#endif
#ifdef __aarch64__
static bool runs_neon_f64(void) { return true; }
static const ml_backend neon_f64 = {"neon_f64", "neon", 8, 2, runs_neon_f64};
EACH_COMMON_KERNEL(DECLARE, neon_f64) EACH_FUSED_KERNEL(DECLARE, neon_f64)
#endif
#ifdef __x86_64__
static bool runs_scalar_fma_f64(void) { return __builtin_cpu_supports("fma"); }
static const ml_backend scalar_fma_f64 = {"scalar_fma_f64", "scalar", 8, 1, runs_scalar_fma_f64};
EACH_COMMON_KERNEL(DECLARE, scalar_fma_f64)
#endif
static bool runs_scalar_f64(void) { return true; }
static const ml_backend scalar_f64 = {"scalar_f64", "scalar", 8, 1, runs_scalar_f64};
EACH_COMMON_KERNEL(DECLARE, scalar_f64)
#ifdef __x86_64__
static bool runs_avx512_f32(void) { return __builtin_cpu_supports("avx512f"); }
static const ml_backend avx512_f32 = {"avx512_f32", "avx512", 4, 16, runs_avx512_f32};
EACH_COMMON_KERNEL(DECLARE, avx512_f32) EACH_FUSED_KERNEL(DECLARE, avx512_f32)
#endif
#ifdef __x86_64__
static bool runs_avx2_f32(void) { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
static const ml_backend avx2_f32 = {"avx2_f32", "avx2", 4, 8, runs_avx2_f32};
EACH_COMMON_KERNEL(DECLARE, avx2_f32) EACH_FUSED_KERNEL(DECLARE, avx2_f32)
#endif
#ifdef __aarch64__
static bool runs_neon_f32(void) { return true; }
static const ml_backend neon_f32 = {"neon_f32", "neon", 4, 4, runs_neon_f32};
EACH_COMMON_KERNEL(DECLARE, neon_f32) EACH_FUSED_KERNEL(DECLARE, neon_f32)
#endif
#ifdef __x86_64__
static bool runs_scalar_fma_f32(void) { return __builtin_cpu_supports("fma"); }
static const ml_backend scalar_fma_f32 = {"scalar_fma_f32", "scalar", 4, 1, runs_scalar_fma_f32};
EACH_COMMON_KERNEL(DECLARE, scalar_fma_f32)
#endif
static bool runs_scalar_f32(void) { return true; }
static const ml_backend scalar_f32 = {"scalar_f32", "scalar", 4, 1, runs_scalar_f32};
EACH_COMMON_KERNEL(DECLARE, scalar_f32)

const ml_backend *const ml_backends[] = {
#ifdef __x86_64__
    &avx512_f64,
#endif
#ifdef __x86_64__
    &avx2_f64,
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
#ifdef __x86_64__
    &avx2_f32,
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
    EACH_COMMON_KERNEL(ENTER, avx512_f64) EACH_FUSED_KERNEL(ENTER, avx512_f64)
#endif
#ifdef __x86_64__
    EACH_COMMON_KERNEL(ENTER, avx2_f64) EACH_FUSED_KERNEL(ENTER, avx2_f64)
#endif
#ifdef __aarch64__
    EACH_COMMON_KERNEL(ENTER, neon_f64) EACH_FUSED_KERNEL(ENTER, neon_f64)
#endif
#ifdef __x86_64__
    EACH_COMMON_KERNEL(ENTER, scalar_fma_f64)
#endif
    EACH_COMMON_KERNEL(ENTER, scalar_f64)
#ifdef __x86_64__
    EACH_COMMON_KERNEL(ENTER, avx512_f32) EACH_FUSED_KERNEL(ENTER, avx512_f32)
#endif
#ifdef __x86_64__
    EACH_COMMON_KERNEL(ENTER, avx2_f32) EACH_FUSED_KERNEL(ENTER, avx2_f32)
#endif
#ifdef __aarch64__
    EACH_COMMON_KERNEL(ENTER, neon_f32) EACH_FUSED_KERNEL(ENTER, neon_f32)
#endif
#ifdef __x86_64__
    EACH_COMMON_KERNEL(ENTER, scalar_fma_f32)
#endif
    EACH_COMMON_KERNEL(ENTER, scalar_f32)
    {0},
};

const ml_knob ml_knobs[ML_KNOBS] = {
    [ML_FUSED] = {"fused", 2, (const int[]){1, 0}},
    [ML_SHORTCUT] = {"shortcut", 1, (const int[]){0}},
    [ML_SHARE] = {"share", 2, (const int[]){1, 0}},
    [ML_TILE] = {"tile", 3, (const int[]){128, 64, 512}},
    [ML_PREFETCH] = {"prefetch", 3, (const int[]){1, 2, 0}},
    [ML_PLANES] = {"planes", 2, (const int[]){1, 0}},
};
