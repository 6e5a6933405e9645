/* Generated from templates/tables/kernel_lists.h.j2. Do not edit. */
/* Every kernel, in lists: those of all back ends, and the fused ones for each schedule set.
 * X takes the back end, the kernel's name, and the members of ml_kernel from `operation` on. */

#define EACH_KERNEL(X, backend) \
    X(backend, cut_gradient_eg6, "cut_gradient", "eg6", "", \
      false, 0, 3) \
    X(backend, cut_gradient_u5, "cut_gradient", "u5", "", \
      false, 0, 3) \
    X(backend, cut_gradient_ig4, "cut_gradient", "ig4", "", \
      false, 0, 5) \
    X(backend, cut_carry_ig4, "cut_carry", "ig4", "", \
      false, 0, 2) \
    X(backend, gradient_eg6, "gradient", "eg6", "", \
      false, 0, 2) \
    X(backend, gradient_u5, "gradient", "u5", "", \
      false, 0, 2) \
    X(backend, gradient_ig4, "gradient", "ig4", "", \
      false, 0, 4) \
    X(backend, gradient_pair_ig4, "gradient_pair", "ig4", "", \
      false, 0, 8) \
    X(backend, carry_ig4, "carry", "ig4", "", \
      false, 0, 1) \
    X(backend, load_x, "load", "x", "", \
      false, 0, 2) \
    X(backend, store_x, "store", "x", "", \
      false, 0, 2) \
    X(backend, load_yz, "load", "yz", "", \
      false, 0, 2) \
    X(backend, store_yz, "store", "yz", "", \
      false, 0, 2) \
    X(backend, extend, "extend", "", "", \
      false, 0, 2) \
    X(backend, conserve_one_gas_1d, "conserve", "", "one_gas_1d", \
      false, 0, 5) \
    X(backend, inspect_one_gas_1d, "inspect", "", "one_gas_1d", \
      false, 0, 4) \
    X(backend, rate_one_gas_1d, "rate", "", "one_gas_1d", \
      false, 0, 3) \
    X(backend, balance_one_gas_1d, "balance", "", "one_gas_1d", \
      false, 0, 15) \
    X(backend, weigh_balanced_one_gas_1d, "weigh", "balanced", "one_gas_1d", \
      false, 0, 2) \
    X(backend, screen_one_gas_1d, "screen", "", "one_gas_1d", \
      false, 0, 1) \
    X(backend, sense_one_gas_1d, "sense", "", "one_gas_1d", \
      false, 0, 5) \
    X(backend, confirm_one_gas_1d, "confirm", "", "one_gas_1d", \
      false, 0, 5) \
    X(backend, classify_one_gas_1d, "classify", "", "one_gas_1d", \
      false, 0, 7) \
    X(backend, band_state_one_gas_1d, "band_state", "", "one_gas_1d", \
      false, 0, 10) \
    X(backend, band_convect_one_gas_1d, "band_convect", "", "one_gas_1d", \
      false, 0, 17) \
    X(backend, band_wall_one_gas_1d, "band_wall", "", "one_gas_1d", \
      false, 0, 9) \
    X(backend, band_diffuse_one_gas_1d, "band_diffuse", "", "one_gas_1d", \
      false, 0, 10) \
    X(backend, open_one_gas_1d, "open", "", "one_gas_1d", \
      false, 0, 9) \
    X(backend, weigh_one_gas_1d, "weigh", "", "one_gas_1d", \
      false, 0, 2) \
    X(backend, hoop_one_gas_1d, "hoop", "", "one_gas_1d", \
      false, 0, 6) \
    X(backend, spread_one_gas_1d, "spread", "", "one_gas_1d", \
      false, 0, 7) \
    X(backend, accelerate_one_gas_1d, "accelerate", "", "one_gas_1d", \
      false, 0, 5) \
    X(backend, supply_one_gas_1d, "supply", "", "one_gas_1d", \
      false, 0, 12) \
    X(backend, relax_one_gas_1d, "relax", "", "one_gas_1d", \
      false, 0, 13) \
    X(backend, gather_x_one_gas_1d, "gather", "x", "one_gas_1d", \
      false, 0, 6) \
    X(backend, deposit_x_one_gas_1d, "deposit", "x", "one_gas_1d", \
      false, 0, 12) \
    X(backend, coast_x_one_gas_1d, "coast", "x", "one_gas_1d", \
      false, 0, 9) \
    X(backend, thermal_constant_one_gas_1d, "thermal", "constant", "one_gas_1d", \
      false, 0, 4) \
    X(backend, thermal_sutherland_one_gas_1d, "thermal", "sutherland", "one_gas_1d", \
      false, 0, 4) \
    X(backend, thermal_linear_one_gas_1d, "thermal", "linear", "one_gas_1d", \
      false, 0, 4) \
    X(backend, thermal_power_one_gas_1d, "thermal", "power", "one_gas_1d", \
      false, 0, 4) \
    X(backend, thermal_power_fast_one_gas_1d, "thermal", "power_fast", "one_gas_1d", \
      false, 0, 4) \
    X(backend, diffuse_damped_one_gas_1d, "diffuse", "damped", "one_gas_1d", \
      false, 0, 9) \
    X(backend, diffuse_undamped_one_gas_1d, "diffuse", "undamped", "one_gas_1d", \
      false, 0, 9) \
    X(backend, diffuse_fourth_one_gas_1d, "diffuse", "fourth", "one_gas_1d", \
      false, 0, 9) \
    X(backend, reconstruct_mp_one_gas_1d, "reconstruct", "mp", "one_gas_1d", \
      false, 0, 12) \
    X(backend, reconstruct_mp_base_one_gas_1d, "reconstruct", "mp_base", "one_gas_1d", \
      false, 0, 12) \
    X(backend, reconstruct_linear_one_gas_1d, "reconstruct", "linear", "one_gas_1d", \
      false, 0, 12) \
    X(backend, reconstruct_u5_one_gas_1d, "reconstruct", "u5", "one_gas_1d", \
      false, 0, 12) \
    X(backend, reconstruct_mp5_one_gas_1d, "reconstruct", "mp5", "one_gas_1d", \
      false, 0, 12) \
    X(backend, reconstruct_teno5_one_gas_1d, "reconstruct", "teno5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, reconstruct_hybrid_one_gas_1d, "reconstruct", "hybrid", "one_gas_1d", \
      false, 0, 12) \
    X(backend, fallback_one_gas_1d, "fallback", "", "one_gas_1d", \
      false, 0, 16) \
    X(backend, riemann_one_gas_1d, "riemann", "", "one_gas_1d", \
      false, 0, 9) \
    X(backend, riemann_plus_one_gas_1d, "riemann", "plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, reconstruct_smooth_plus_one_gas_1d, "reconstruct", "smooth_plus", "one_gas_1d", \
      false, 0, 12) \
    X(backend, riemann_smooth_plus_one_gas_1d, "riemann", "smooth_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, conserve_one_gas_2d, "conserve", "", "one_gas_2d", \
      false, 0, 7) \
    X(backend, inspect_one_gas_2d, "inspect", "", "one_gas_2d", \
      false, 0, 5) \
    X(backend, rate_one_gas_2d, "rate", "", "one_gas_2d", \
      false, 0, 4) \
    X(backend, balance_one_gas_2d, "balance", "", "one_gas_2d", \
      false, 0, 20) \
    X(backend, weigh_balanced_one_gas_2d, "weigh", "balanced", "one_gas_2d", \
      false, 0, 2) \
    X(backend, screen_one_gas_2d, "screen", "", "one_gas_2d", \
      false, 0, 1) \
    X(backend, sense_one_gas_2d, "sense", "", "one_gas_2d", \
      false, 0, 5) \
    X(backend, confirm_one_gas_2d, "confirm", "", "one_gas_2d", \
      false, 0, 7) \
    X(backend, classify_one_gas_2d, "classify", "", "one_gas_2d", \
      false, 0, 9) \
    X(backend, band_state_one_gas_2d, "band_state", "", "one_gas_2d", \
      false, 0, 12) \
    X(backend, band_convect_one_gas_2d, "band_convect", "", "one_gas_2d", \
      false, 0, 22) \
    X(backend, band_wall_one_gas_2d, "band_wall", "", "one_gas_2d", \
      false, 0, 12) \
    X(backend, band_diffuse_one_gas_2d, "band_diffuse", "", "one_gas_2d", \
      false, 0, 16) \
    X(backend, open_one_gas_2d, "open", "", "one_gas_2d", \
      false, 0, 12) \
    X(backend, weigh_one_gas_2d, "weigh", "", "one_gas_2d", \
      false, 0, 2) \
    X(backend, hoop_one_gas_2d, "hoop", "", "one_gas_2d", \
      false, 0, 7) \
    X(backend, spread_one_gas_2d, "spread", "", "one_gas_2d", \
      false, 0, 9) \
    X(backend, accelerate_one_gas_2d, "accelerate", "", "one_gas_2d", \
      false, 0, 7) \
    X(backend, supply_one_gas_2d, "supply", "", "one_gas_2d", \
      false, 0, 16) \
    X(backend, relax_one_gas_2d, "relax", "", "one_gas_2d", \
      false, 0, 17) \
    X(backend, gather_x_one_gas_2d, "gather", "x", "one_gas_2d", \
      false, 0, 8) \
    X(backend, gather_y_one_gas_2d, "gather", "y", "one_gas_2d", \
      false, 0, 8) \
    X(backend, gather_velocity_y_one_gas_2d, "gather_velocity", "y", "one_gas_2d", \
      false, 0, 5) \
    X(backend, gather_pressure_x_one_gas_2d, "gather_pressure", "x", "one_gas_2d", \
      false, 0, 5) \
    X(backend, gather_pressure_y_one_gas_2d, "gather_pressure", "y", "one_gas_2d", \
      false, 0, 5) \
    X(backend, deposit_x_one_gas_2d, "deposit", "x", "one_gas_2d", \
      false, 0, 8) \
    X(backend, coast_x_one_gas_2d, "coast", "x", "one_gas_2d", \
      false, 0, 4) \
    X(backend, deposit_y_one_gas_2d, "deposit", "y", "one_gas_2d", \
      false, 0, 20) \
    X(backend, coast_y_one_gas_2d, "coast", "y", "one_gas_2d", \
      false, 0, 16) \
    X(backend, thermal_constant_one_gas_2d, "thermal", "constant", "one_gas_2d", \
      false, 0, 4) \
    X(backend, thermal_sutherland_one_gas_2d, "thermal", "sutherland", "one_gas_2d", \
      false, 0, 4) \
    X(backend, thermal_linear_one_gas_2d, "thermal", "linear", "one_gas_2d", \
      false, 0, 4) \
    X(backend, thermal_power_one_gas_2d, "thermal", "power", "one_gas_2d", \
      false, 0, 4) \
    X(backend, thermal_power_fast_one_gas_2d, "thermal", "power_fast", "one_gas_2d", \
      false, 0, 4) \
    X(backend, diffuse_damped_one_gas_2d, "diffuse", "damped", "one_gas_2d", \
      false, 0, 15) \
    X(backend, diffuse_undamped_one_gas_2d, "diffuse", "undamped", "one_gas_2d", \
      false, 0, 15) \
    X(backend, diffuse_fourth_one_gas_2d, "diffuse", "fourth", "one_gas_2d", \
      false, 0, 15) \
    X(backend, reconstruct_mp_one_gas_2d, "reconstruct", "mp", "one_gas_2d", \
      false, 0, 16) \
    X(backend, reconstruct_mp_base_one_gas_2d, "reconstruct", "mp_base", "one_gas_2d", \
      false, 0, 16) \
    X(backend, reconstruct_linear_one_gas_2d, "reconstruct", "linear", "one_gas_2d", \
      false, 0, 16) \
    X(backend, reconstruct_u5_one_gas_2d, "reconstruct", "u5", "one_gas_2d", \
      false, 0, 16) \
    X(backend, reconstruct_mp5_one_gas_2d, "reconstruct", "mp5", "one_gas_2d", \
      false, 0, 16) \
    X(backend, reconstruct_teno5_one_gas_2d, "reconstruct", "teno5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, reconstruct_hybrid_one_gas_2d, "reconstruct", "hybrid", "one_gas_2d", \
      false, 0, 16) \
    X(backend, fallback_one_gas_2d, "fallback", "", "one_gas_2d", \
      false, 0, 21) \
    X(backend, riemann_one_gas_2d, "riemann", "", "one_gas_2d", \
      false, 0, 12) \
    X(backend, riemann_plus_one_gas_2d, "riemann", "plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, reconstruct_smooth_plus_one_gas_2d, "reconstruct", "smooth_plus", "one_gas_2d", \
      false, 0, 16) \
    X(backend, riemann_smooth_plus_one_gas_2d, "riemann", "smooth_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, conserve_one_gas_3d, "conserve", "", "one_gas_3d", \
      false, 0, 9) \
    X(backend, inspect_one_gas_3d, "inspect", "", "one_gas_3d", \
      false, 0, 6) \
    X(backend, rate_one_gas_3d, "rate", "", "one_gas_3d", \
      false, 0, 5) \
    X(backend, balance_one_gas_3d, "balance", "", "one_gas_3d", \
      false, 0, 25) \
    X(backend, weigh_balanced_one_gas_3d, "weigh", "balanced", "one_gas_3d", \
      false, 0, 2) \
    X(backend, screen_one_gas_3d, "screen", "", "one_gas_3d", \
      false, 0, 1) \
    X(backend, sense_one_gas_3d, "sense", "", "one_gas_3d", \
      false, 0, 5) \
    X(backend, confirm_one_gas_3d, "confirm", "", "one_gas_3d", \
      false, 0, 9) \
    X(backend, classify_one_gas_3d, "classify", "", "one_gas_3d", \
      false, 0, 11) \
    X(backend, band_state_one_gas_3d, "band_state", "", "one_gas_3d", \
      false, 0, 14) \
    X(backend, band_convect_one_gas_3d, "band_convect", "", "one_gas_3d", \
      false, 0, 27) \
    X(backend, band_wall_one_gas_3d, "band_wall", "", "one_gas_3d", \
      false, 0, 15) \
    X(backend, band_diffuse_one_gas_3d, "band_diffuse", "", "one_gas_3d", \
      false, 0, 22) \
    X(backend, open_one_gas_3d, "open", "", "one_gas_3d", \
      false, 0, 15) \
    X(backend, weigh_one_gas_3d, "weigh", "", "one_gas_3d", \
      false, 0, 2) \
    X(backend, accelerate_one_gas_3d, "accelerate", "", "one_gas_3d", \
      false, 0, 9) \
    X(backend, supply_one_gas_3d, "supply", "", "one_gas_3d", \
      false, 0, 20) \
    X(backend, relax_one_gas_3d, "relax", "", "one_gas_3d", \
      false, 0, 21) \
    X(backend, gather_x_one_gas_3d, "gather", "x", "one_gas_3d", \
      false, 0, 10) \
    X(backend, gather_y_one_gas_3d, "gather", "y", "one_gas_3d", \
      false, 0, 10) \
    X(backend, gather_z_one_gas_3d, "gather", "z", "one_gas_3d", \
      false, 0, 10) \
    X(backend, gather_velocity_y_one_gas_3d, "gather_velocity", "y", "one_gas_3d", \
      false, 0, 7) \
    X(backend, gather_velocity_z_one_gas_3d, "gather_velocity", "z", "one_gas_3d", \
      false, 0, 7) \
    X(backend, gather_pressure_x_one_gas_3d, "gather_pressure", "x", "one_gas_3d", \
      false, 0, 6) \
    X(backend, gather_pressure_y_one_gas_3d, "gather_pressure", "y", "one_gas_3d", \
      false, 0, 6) \
    X(backend, gather_pressure_z_one_gas_3d, "gather_pressure", "z", "one_gas_3d", \
      false, 0, 6) \
    X(backend, deposit_x_one_gas_3d, "deposit", "x", "one_gas_3d", \
      false, 0, 10) \
    X(backend, coast_x_one_gas_3d, "coast", "x", "one_gas_3d", \
      false, 0, 5) \
    X(backend, deposit_y_one_gas_3d, "deposit", "y", "one_gas_3d", \
      false, 0, 15) \
    X(backend, deposit_z_one_gas_3d, "deposit", "z", "one_gas_3d", \
      false, 0, 25) \
    X(backend, coast_z_one_gas_3d, "coast", "z", "one_gas_3d", \
      false, 0, 20) \
    X(backend, thermal_constant_one_gas_3d, "thermal", "constant", "one_gas_3d", \
      false, 0, 4) \
    X(backend, thermal_sutherland_one_gas_3d, "thermal", "sutherland", "one_gas_3d", \
      false, 0, 4) \
    X(backend, thermal_linear_one_gas_3d, "thermal", "linear", "one_gas_3d", \
      false, 0, 4) \
    X(backend, thermal_power_one_gas_3d, "thermal", "power", "one_gas_3d", \
      false, 0, 4) \
    X(backend, thermal_power_fast_one_gas_3d, "thermal", "power_fast", "one_gas_3d", \
      false, 0, 4) \
    X(backend, diffuse_damped_one_gas_3d, "diffuse", "damped", "one_gas_3d", \
      false, 0, 21) \
    X(backend, diffuse_undamped_one_gas_3d, "diffuse", "undamped", "one_gas_3d", \
      false, 0, 21) \
    X(backend, diffuse_fourth_one_gas_3d, "diffuse", "fourth", "one_gas_3d", \
      false, 0, 21) \
    X(backend, reconstruct_mp_one_gas_3d, "reconstruct", "mp", "one_gas_3d", \
      false, 0, 20) \
    X(backend, reconstruct_mp_base_one_gas_3d, "reconstruct", "mp_base", "one_gas_3d", \
      false, 0, 20) \
    X(backend, reconstruct_linear_one_gas_3d, "reconstruct", "linear", "one_gas_3d", \
      false, 0, 20) \
    X(backend, reconstruct_u5_one_gas_3d, "reconstruct", "u5", "one_gas_3d", \
      false, 0, 20) \
    X(backend, reconstruct_mp5_one_gas_3d, "reconstruct", "mp5", "one_gas_3d", \
      false, 0, 20) \
    X(backend, reconstruct_teno5_one_gas_3d, "reconstruct", "teno5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, reconstruct_hybrid_one_gas_3d, "reconstruct", "hybrid", "one_gas_3d", \
      false, 0, 20) \
    X(backend, fallback_one_gas_3d, "fallback", "", "one_gas_3d", \
      false, 0, 26) \
    X(backend, riemann_one_gas_3d, "riemann", "", "one_gas_3d", \
      false, 0, 15) \
    X(backend, riemann_plus_one_gas_3d, "riemann", "plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, reconstruct_smooth_plus_one_gas_3d, "reconstruct", "smooth_plus", "one_gas_3d", \
      false, 0, 20) \
    X(backend, riemann_smooth_plus_one_gas_3d, "riemann", "smooth_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, cut_off_one_liquid_1d, "cut_off", "", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, cavitate_one_liquid_1d, "cavitate", "", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, conserve_one_liquid_1d, "conserve", "", "one_liquid_1d", \
      false, 0, 5) \
    X(backend, inspect_one_liquid_1d, "inspect", "", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, rate_one_liquid_1d, "rate", "", "one_liquid_1d", \
      false, 0, 3) \
    X(backend, balance_one_liquid_1d, "balance", "", "one_liquid_1d", \
      false, 0, 15) \
    X(backend, weigh_balanced_one_liquid_1d, "weigh", "balanced", "one_liquid_1d", \
      false, 0, 2) \
    X(backend, screen_one_liquid_1d, "screen", "", "one_liquid_1d", \
      false, 0, 1) \
    X(backend, sense_one_liquid_1d, "sense", "", "one_liquid_1d", \
      false, 0, 5) \
    X(backend, confirm_one_liquid_1d, "confirm", "", "one_liquid_1d", \
      false, 0, 5) \
    X(backend, classify_one_liquid_1d, "classify", "", "one_liquid_1d", \
      false, 0, 7) \
    X(backend, band_state_one_liquid_1d, "band_state", "", "one_liquid_1d", \
      false, 0, 10) \
    X(backend, band_convect_one_liquid_1d, "band_convect", "", "one_liquid_1d", \
      false, 0, 17) \
    X(backend, band_wall_one_liquid_1d, "band_wall", "", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, band_diffuse_one_liquid_1d, "band_diffuse", "", "one_liquid_1d", \
      false, 0, 10) \
    X(backend, open_one_liquid_1d, "open", "", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, weigh_one_liquid_1d, "weigh", "", "one_liquid_1d", \
      false, 0, 2) \
    X(backend, hoop_one_liquid_1d, "hoop", "", "one_liquid_1d", \
      false, 0, 6) \
    X(backend, spread_one_liquid_1d, "spread", "", "one_liquid_1d", \
      false, 0, 7) \
    X(backend, accelerate_one_liquid_1d, "accelerate", "", "one_liquid_1d", \
      false, 0, 5) \
    X(backend, supply_one_liquid_1d, "supply", "", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, relax_one_liquid_1d, "relax", "", "one_liquid_1d", \
      false, 0, 13) \
    X(backend, gather_x_one_liquid_1d, "gather", "x", "one_liquid_1d", \
      false, 0, 6) \
    X(backend, deposit_x_one_liquid_1d, "deposit", "x", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, coast_x_one_liquid_1d, "coast", "x", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, thermal_constant_one_liquid_1d, "thermal", "constant", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, thermal_sutherland_one_liquid_1d, "thermal", "sutherland", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, thermal_linear_one_liquid_1d, "thermal", "linear", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, thermal_power_one_liquid_1d, "thermal", "power", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, thermal_power_fast_one_liquid_1d, "thermal", "power_fast", "one_liquid_1d", \
      false, 0, 4) \
    X(backend, diffuse_damped_one_liquid_1d, "diffuse", "damped", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, diffuse_undamped_one_liquid_1d, "diffuse", "undamped", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, diffuse_fourth_one_liquid_1d, "diffuse", "fourth", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, reconstruct_mp_one_liquid_1d, "reconstruct", "mp", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, reconstruct_mp_base_one_liquid_1d, "reconstruct", "mp_base", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, reconstruct_mp5_one_liquid_1d, "reconstruct", "mp5", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, reconstruct_teno5_one_liquid_1d, "reconstruct", "teno5", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, reconstruct_hybrid_one_liquid_1d, "reconstruct", "hybrid", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, fallback_one_liquid_1d, "fallback", "", "one_liquid_1d", \
      false, 0, 16) \
    X(backend, riemann_one_liquid_1d, "riemann", "", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, riemann_plus_one_liquid_1d, "riemann", "plus", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, reconstruct_smooth_plus_one_liquid_1d, "reconstruct", "smooth_plus", "one_liquid_1d", \
      false, 0, 12) \
    X(backend, riemann_smooth_plus_one_liquid_1d, "riemann", "smooth_plus", "one_liquid_1d", \
      false, 0, 9) \
    X(backend, cut_off_one_liquid_2d, "cut_off", "", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, cavitate_one_liquid_2d, "cavitate", "", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, conserve_one_liquid_2d, "conserve", "", "one_liquid_2d", \
      false, 0, 7) \
    X(backend, inspect_one_liquid_2d, "inspect", "", "one_liquid_2d", \
      false, 0, 5) \
    X(backend, rate_one_liquid_2d, "rate", "", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, balance_one_liquid_2d, "balance", "", "one_liquid_2d", \
      false, 0, 20) \
    X(backend, weigh_balanced_one_liquid_2d, "weigh", "balanced", "one_liquid_2d", \
      false, 0, 2) \
    X(backend, screen_one_liquid_2d, "screen", "", "one_liquid_2d", \
      false, 0, 1) \
    X(backend, sense_one_liquid_2d, "sense", "", "one_liquid_2d", \
      false, 0, 5) \
    X(backend, confirm_one_liquid_2d, "confirm", "", "one_liquid_2d", \
      false, 0, 7) \
    X(backend, classify_one_liquid_2d, "classify", "", "one_liquid_2d", \
      false, 0, 9) \
    X(backend, band_state_one_liquid_2d, "band_state", "", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, band_convect_one_liquid_2d, "band_convect", "", "one_liquid_2d", \
      false, 0, 22) \
    X(backend, band_wall_one_liquid_2d, "band_wall", "", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, band_diffuse_one_liquid_2d, "band_diffuse", "", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, open_one_liquid_2d, "open", "", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, weigh_one_liquid_2d, "weigh", "", "one_liquid_2d", \
      false, 0, 2) \
    X(backend, hoop_one_liquid_2d, "hoop", "", "one_liquid_2d", \
      false, 0, 7) \
    X(backend, spread_one_liquid_2d, "spread", "", "one_liquid_2d", \
      false, 0, 9) \
    X(backend, accelerate_one_liquid_2d, "accelerate", "", "one_liquid_2d", \
      false, 0, 7) \
    X(backend, supply_one_liquid_2d, "supply", "", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, relax_one_liquid_2d, "relax", "", "one_liquid_2d", \
      false, 0, 17) \
    X(backend, gather_x_one_liquid_2d, "gather", "x", "one_liquid_2d", \
      false, 0, 8) \
    X(backend, gather_y_one_liquid_2d, "gather", "y", "one_liquid_2d", \
      false, 0, 8) \
    X(backend, gather_velocity_y_one_liquid_2d, "gather_velocity", "y", "one_liquid_2d", \
      false, 0, 5) \
    X(backend, deposit_x_one_liquid_2d, "deposit", "x", "one_liquid_2d", \
      false, 0, 8) \
    X(backend, coast_x_one_liquid_2d, "coast", "x", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, deposit_y_one_liquid_2d, "deposit", "y", "one_liquid_2d", \
      false, 0, 20) \
    X(backend, coast_y_one_liquid_2d, "coast", "y", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, thermal_constant_one_liquid_2d, "thermal", "constant", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, thermal_sutherland_one_liquid_2d, "thermal", "sutherland", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, thermal_linear_one_liquid_2d, "thermal", "linear", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, thermal_power_one_liquid_2d, "thermal", "power", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, thermal_power_fast_one_liquid_2d, "thermal", "power_fast", "one_liquid_2d", \
      false, 0, 4) \
    X(backend, diffuse_damped_one_liquid_2d, "diffuse", "damped", "one_liquid_2d", \
      false, 0, 15) \
    X(backend, diffuse_undamped_one_liquid_2d, "diffuse", "undamped", "one_liquid_2d", \
      false, 0, 15) \
    X(backend, diffuse_fourth_one_liquid_2d, "diffuse", "fourth", "one_liquid_2d", \
      false, 0, 15) \
    X(backend, reconstruct_mp_one_liquid_2d, "reconstruct", "mp", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, reconstruct_mp_base_one_liquid_2d, "reconstruct", "mp_base", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, reconstruct_mp5_one_liquid_2d, "reconstruct", "mp5", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, reconstruct_teno5_one_liquid_2d, "reconstruct", "teno5", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, reconstruct_hybrid_one_liquid_2d, "reconstruct", "hybrid", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, fallback_one_liquid_2d, "fallback", "", "one_liquid_2d", \
      false, 0, 21) \
    X(backend, riemann_one_liquid_2d, "riemann", "", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, riemann_plus_one_liquid_2d, "riemann", "plus", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, reconstruct_smooth_plus_one_liquid_2d, "reconstruct", "smooth_plus", "one_liquid_2d", \
      false, 0, 16) \
    X(backend, riemann_smooth_plus_one_liquid_2d, "riemann", "smooth_plus", "one_liquid_2d", \
      false, 0, 12) \
    X(backend, cut_off_one_liquid_3d, "cut_off", "", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, cavitate_one_liquid_3d, "cavitate", "", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, conserve_one_liquid_3d, "conserve", "", "one_liquid_3d", \
      false, 0, 9) \
    X(backend, inspect_one_liquid_3d, "inspect", "", "one_liquid_3d", \
      false, 0, 6) \
    X(backend, rate_one_liquid_3d, "rate", "", "one_liquid_3d", \
      false, 0, 5) \
    X(backend, balance_one_liquid_3d, "balance", "", "one_liquid_3d", \
      false, 0, 25) \
    X(backend, weigh_balanced_one_liquid_3d, "weigh", "balanced", "one_liquid_3d", \
      false, 0, 2) \
    X(backend, screen_one_liquid_3d, "screen", "", "one_liquid_3d", \
      false, 0, 1) \
    X(backend, sense_one_liquid_3d, "sense", "", "one_liquid_3d", \
      false, 0, 5) \
    X(backend, confirm_one_liquid_3d, "confirm", "", "one_liquid_3d", \
      false, 0, 9) \
    X(backend, classify_one_liquid_3d, "classify", "", "one_liquid_3d", \
      false, 0, 11) \
    X(backend, band_state_one_liquid_3d, "band_state", "", "one_liquid_3d", \
      false, 0, 14) \
    X(backend, band_convect_one_liquid_3d, "band_convect", "", "one_liquid_3d", \
      false, 0, 27) \
    X(backend, band_wall_one_liquid_3d, "band_wall", "", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, band_diffuse_one_liquid_3d, "band_diffuse", "", "one_liquid_3d", \
      false, 0, 22) \
    X(backend, open_one_liquid_3d, "open", "", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, weigh_one_liquid_3d, "weigh", "", "one_liquid_3d", \
      false, 0, 2) \
    X(backend, accelerate_one_liquid_3d, "accelerate", "", "one_liquid_3d", \
      false, 0, 9) \
    X(backend, supply_one_liquid_3d, "supply", "", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, relax_one_liquid_3d, "relax", "", "one_liquid_3d", \
      false, 0, 21) \
    X(backend, gather_x_one_liquid_3d, "gather", "x", "one_liquid_3d", \
      false, 0, 10) \
    X(backend, gather_y_one_liquid_3d, "gather", "y", "one_liquid_3d", \
      false, 0, 10) \
    X(backend, gather_z_one_liquid_3d, "gather", "z", "one_liquid_3d", \
      false, 0, 10) \
    X(backend, gather_velocity_y_one_liquid_3d, "gather_velocity", "y", "one_liquid_3d", \
      false, 0, 7) \
    X(backend, gather_velocity_z_one_liquid_3d, "gather_velocity", "z", "one_liquid_3d", \
      false, 0, 7) \
    X(backend, deposit_x_one_liquid_3d, "deposit", "x", "one_liquid_3d", \
      false, 0, 10) \
    X(backend, coast_x_one_liquid_3d, "coast", "x", "one_liquid_3d", \
      false, 0, 5) \
    X(backend, deposit_y_one_liquid_3d, "deposit", "y", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, deposit_z_one_liquid_3d, "deposit", "z", "one_liquid_3d", \
      false, 0, 25) \
    X(backend, coast_z_one_liquid_3d, "coast", "z", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, thermal_constant_one_liquid_3d, "thermal", "constant", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, thermal_sutherland_one_liquid_3d, "thermal", "sutherland", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, thermal_linear_one_liquid_3d, "thermal", "linear", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, thermal_power_one_liquid_3d, "thermal", "power", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, thermal_power_fast_one_liquid_3d, "thermal", "power_fast", "one_liquid_3d", \
      false, 0, 4) \
    X(backend, diffuse_damped_one_liquid_3d, "diffuse", "damped", "one_liquid_3d", \
      false, 0, 21) \
    X(backend, diffuse_undamped_one_liquid_3d, "diffuse", "undamped", "one_liquid_3d", \
      false, 0, 21) \
    X(backend, diffuse_fourth_one_liquid_3d, "diffuse", "fourth", "one_liquid_3d", \
      false, 0, 21) \
    X(backend, reconstruct_mp_one_liquid_3d, "reconstruct", "mp", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, reconstruct_mp_base_one_liquid_3d, "reconstruct", "mp_base", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, reconstruct_mp5_one_liquid_3d, "reconstruct", "mp5", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, reconstruct_teno5_one_liquid_3d, "reconstruct", "teno5", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, reconstruct_hybrid_one_liquid_3d, "reconstruct", "hybrid", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, fallback_one_liquid_3d, "fallback", "", "one_liquid_3d", \
      false, 0, 26) \
    X(backend, riemann_one_liquid_3d, "riemann", "", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, riemann_plus_one_liquid_3d, "riemann", "plus", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, reconstruct_smooth_plus_one_liquid_3d, "reconstruct", "smooth_plus", "one_liquid_3d", \
      false, 0, 20) \
    X(backend, riemann_smooth_plus_one_liquid_3d, "riemann", "smooth_plus", "one_liquid_3d", \
      false, 0, 15) \
    X(backend, conserve_two_gas_1d, "conserve", "", "two_gas_1d", \
      false, 0, 7) \
    X(backend, inspect_two_gas_1d, "inspect", "", "two_gas_1d", \
      false, 0, 6) \
    X(backend, rate_two_gas_1d, "rate", "", "two_gas_1d", \
      false, 0, 5) \
    X(backend, balance_two_gas_1d, "balance", "", "two_gas_1d", \
      false, 0, 25) \
    X(backend, weigh_balanced_two_gas_1d, "weigh", "balanced", "two_gas_1d", \
      false, 0, 2) \
    X(backend, screen_two_gas_1d, "screen", "", "two_gas_1d", \
      false, 0, 1) \
    X(backend, sense_two_gas_1d, "sense", "", "two_gas_1d", \
      false, 0, 5) \
    X(backend, confirm_two_gas_1d, "confirm", "", "two_gas_1d", \
      false, 0, 7) \
    X(backend, classify_two_gas_1d, "classify", "", "two_gas_1d", \
      false, 0, 11) \
    X(backend, band_state_two_gas_1d, "band_state", "", "two_gas_1d", \
      false, 0, 14) \
    X(backend, band_convect_two_gas_1d, "band_convect", "", "two_gas_1d", \
      false, 0, 28) \
    X(backend, band_wall_two_gas_1d, "band_wall", "", "two_gas_1d", \
      false, 0, 13) \
    X(backend, band_diffuse_two_gas_1d, "band_diffuse", "", "two_gas_1d", \
      false, 0, 10) \
    X(backend, open_two_gas_1d, "open", "", "two_gas_1d", \
      false, 0, 15) \
    X(backend, weigh_two_gas_1d, "weigh", "", "two_gas_1d", \
      false, 0, 2) \
    X(backend, hoop_two_gas_1d, "hoop", "", "two_gas_1d", \
      false, 0, 6) \
    X(backend, spread_two_gas_1d, "spread", "", "two_gas_1d", \
      false, 0, 11) \
    X(backend, accelerate_two_gas_1d, "accelerate", "", "two_gas_1d", \
      false, 0, 9) \
    X(backend, supply_two_gas_1d, "supply", "", "two_gas_1d", \
      false, 0, 18) \
    X(backend, relax_two_gas_1d, "relax", "", "two_gas_1d", \
      false, 0, 21) \
    X(backend, gather_x_two_gas_1d, "gather", "x", "two_gas_1d", \
      false, 0, 10) \
    X(backend, deposit_x_two_gas_1d, "deposit", "x", "two_gas_1d", \
      false, 0, 20) \
    X(backend, coast_x_two_gas_1d, "coast", "x", "two_gas_1d", \
      false, 0, 15) \
    X(backend, diffuse_damped_two_gas_1d, "diffuse", "damped", "two_gas_1d", \
      false, 0, 6) \
    X(backend, diffuse_undamped_two_gas_1d, "diffuse", "undamped", "two_gas_1d", \
      false, 0, 6) \
    X(backend, diffuse_fourth_two_gas_1d, "diffuse", "fourth", "two_gas_1d", \
      false, 0, 6) \
    X(backend, reconstruct_mp_two_gas_1d, "reconstruct", "mp", "two_gas_1d", \
      false, 0, 20) \
    X(backend, reconstruct_mp_base_two_gas_1d, "reconstruct", "mp_base", "two_gas_1d", \
      false, 0, 20) \
    X(backend, reconstruct_linear_two_gas_1d, "reconstruct", "linear", "two_gas_1d", \
      false, 0, 20) \
    X(backend, reconstruct_u5_two_gas_1d, "reconstruct", "u5", "two_gas_1d", \
      false, 0, 20) \
    X(backend, reconstruct_mp5_two_gas_1d, "reconstruct", "mp5", "two_gas_1d", \
      false, 0, 20) \
    X(backend, reconstruct_teno5_two_gas_1d, "reconstruct", "teno5", "two_gas_1d", \
      false, 0, 15) \
    X(backend, reconstruct_hybrid_two_gas_1d, "reconstruct", "hybrid", "two_gas_1d", \
      false, 0, 20) \
    X(backend, fallback_two_gas_1d, "fallback", "", "two_gas_1d", \
      false, 0, 26) \
    X(backend, riemann_two_gas_1d, "riemann", "", "two_gas_1d", \
      false, 0, 16) \
    X(backend, riemann_plus_two_gas_1d, "riemann", "plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, reconstruct_smooth_plus_two_gas_1d, "reconstruct", "smooth_plus", "two_gas_1d", \
      false, 0, 20) \
    X(backend, riemann_smooth_plus_two_gas_1d, "riemann", "smooth_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, conserve_two_gas_2d, "conserve", "", "two_gas_2d", \
      false, 0, 9) \
    X(backend, inspect_two_gas_2d, "inspect", "", "two_gas_2d", \
      false, 0, 7) \
    X(backend, rate_two_gas_2d, "rate", "", "two_gas_2d", \
      false, 0, 6) \
    X(backend, balance_two_gas_2d, "balance", "", "two_gas_2d", \
      false, 0, 30) \
    X(backend, weigh_balanced_two_gas_2d, "weigh", "balanced", "two_gas_2d", \
      false, 0, 2) \
    X(backend, screen_two_gas_2d, "screen", "", "two_gas_2d", \
      false, 0, 1) \
    X(backend, sense_two_gas_2d, "sense", "", "two_gas_2d", \
      false, 0, 5) \
    X(backend, confirm_two_gas_2d, "confirm", "", "two_gas_2d", \
      false, 0, 9) \
    X(backend, classify_two_gas_2d, "classify", "", "two_gas_2d", \
      false, 0, 13) \
    X(backend, band_state_two_gas_2d, "band_state", "", "two_gas_2d", \
      false, 0, 16) \
    X(backend, band_convect_two_gas_2d, "band_convect", "", "two_gas_2d", \
      false, 0, 33) \
    X(backend, band_wall_two_gas_2d, "band_wall", "", "two_gas_2d", \
      false, 0, 16) \
    X(backend, band_diffuse_two_gas_2d, "band_diffuse", "", "two_gas_2d", \
      false, 0, 16) \
    X(backend, open_two_gas_2d, "open", "", "two_gas_2d", \
      false, 0, 18) \
    X(backend, weigh_two_gas_2d, "weigh", "", "two_gas_2d", \
      false, 0, 2) \
    X(backend, hoop_two_gas_2d, "hoop", "", "two_gas_2d", \
      false, 0, 7) \
    X(backend, spread_two_gas_2d, "spread", "", "two_gas_2d", \
      false, 0, 13) \
    X(backend, accelerate_two_gas_2d, "accelerate", "", "two_gas_2d", \
      false, 0, 11) \
    X(backend, supply_two_gas_2d, "supply", "", "two_gas_2d", \
      false, 0, 22) \
    X(backend, relax_two_gas_2d, "relax", "", "two_gas_2d", \
      false, 0, 25) \
    X(backend, gather_x_two_gas_2d, "gather", "x", "two_gas_2d", \
      false, 0, 12) \
    X(backend, gather_y_two_gas_2d, "gather", "y", "two_gas_2d", \
      false, 0, 12) \
    X(backend, gather_velocity_y_two_gas_2d, "gather_velocity", "y", "two_gas_2d", \
      false, 0, 6) \
    X(backend, gather_pressure_x_two_gas_2d, "gather_pressure", "x", "two_gas_2d", \
      false, 0, 7) \
    X(backend, gather_pressure_y_two_gas_2d, "gather_pressure", "y", "two_gas_2d", \
      false, 0, 7) \
    X(backend, deposit_x_two_gas_2d, "deposit", "x", "two_gas_2d", \
      false, 0, 12) \
    X(backend, coast_x_two_gas_2d, "coast", "x", "two_gas_2d", \
      false, 0, 6) \
    X(backend, deposit_y_two_gas_2d, "deposit", "y", "two_gas_2d", \
      false, 0, 30) \
    X(backend, coast_y_two_gas_2d, "coast", "y", "two_gas_2d", \
      false, 0, 24) \
    X(backend, diffuse_damped_two_gas_2d, "diffuse", "damped", "two_gas_2d", \
      false, 0, 12) \
    X(backend, diffuse_undamped_two_gas_2d, "diffuse", "undamped", "two_gas_2d", \
      false, 0, 12) \
    X(backend, diffuse_fourth_two_gas_2d, "diffuse", "fourth", "two_gas_2d", \
      false, 0, 12) \
    X(backend, reconstruct_mp_two_gas_2d, "reconstruct", "mp", "two_gas_2d", \
      false, 0, 24) \
    X(backend, reconstruct_mp_base_two_gas_2d, "reconstruct", "mp_base", "two_gas_2d", \
      false, 0, 24) \
    X(backend, reconstruct_linear_two_gas_2d, "reconstruct", "linear", "two_gas_2d", \
      false, 0, 24) \
    X(backend, reconstruct_u5_two_gas_2d, "reconstruct", "u5", "two_gas_2d", \
      false, 0, 24) \
    X(backend, reconstruct_mp5_two_gas_2d, "reconstruct", "mp5", "two_gas_2d", \
      false, 0, 24) \
    X(backend, reconstruct_teno5_two_gas_2d, "reconstruct", "teno5", "two_gas_2d", \
      false, 0, 18) \
    X(backend, reconstruct_hybrid_two_gas_2d, "reconstruct", "hybrid", "two_gas_2d", \
      false, 0, 24) \
    X(backend, fallback_two_gas_2d, "fallback", "", "two_gas_2d", \
      false, 0, 31) \
    X(backend, riemann_two_gas_2d, "riemann", "", "two_gas_2d", \
      false, 0, 19) \
    X(backend, riemann_plus_two_gas_2d, "riemann", "plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, reconstruct_smooth_plus_two_gas_2d, "reconstruct", "smooth_plus", "two_gas_2d", \
      false, 0, 24) \
    X(backend, riemann_smooth_plus_two_gas_2d, "riemann", "smooth_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, conserve_two_gas_3d, "conserve", "", "two_gas_3d", \
      false, 0, 11) \
    X(backend, inspect_two_gas_3d, "inspect", "", "two_gas_3d", \
      false, 0, 8) \
    X(backend, rate_two_gas_3d, "rate", "", "two_gas_3d", \
      false, 0, 7) \
    X(backend, balance_two_gas_3d, "balance", "", "two_gas_3d", \
      false, 0, 35) \
    X(backend, weigh_balanced_two_gas_3d, "weigh", "balanced", "two_gas_3d", \
      false, 0, 2) \
    X(backend, screen_two_gas_3d, "screen", "", "two_gas_3d", \
      false, 0, 1) \
    X(backend, sense_two_gas_3d, "sense", "", "two_gas_3d", \
      false, 0, 5) \
    X(backend, confirm_two_gas_3d, "confirm", "", "two_gas_3d", \
      false, 0, 11) \
    X(backend, classify_two_gas_3d, "classify", "", "two_gas_3d", \
      false, 0, 15) \
    X(backend, band_state_two_gas_3d, "band_state", "", "two_gas_3d", \
      false, 0, 18) \
    X(backend, band_convect_two_gas_3d, "band_convect", "", "two_gas_3d", \
      false, 0, 38) \
    X(backend, band_wall_two_gas_3d, "band_wall", "", "two_gas_3d", \
      false, 0, 19) \
    X(backend, band_diffuse_two_gas_3d, "band_diffuse", "", "two_gas_3d", \
      false, 0, 22) \
    X(backend, open_two_gas_3d, "open", "", "two_gas_3d", \
      false, 0, 21) \
    X(backend, weigh_two_gas_3d, "weigh", "", "two_gas_3d", \
      false, 0, 2) \
    X(backend, accelerate_two_gas_3d, "accelerate", "", "two_gas_3d", \
      false, 0, 13) \
    X(backend, supply_two_gas_3d, "supply", "", "two_gas_3d", \
      false, 0, 26) \
    X(backend, relax_two_gas_3d, "relax", "", "two_gas_3d", \
      false, 0, 29) \
    X(backend, gather_x_two_gas_3d, "gather", "x", "two_gas_3d", \
      false, 0, 14) \
    X(backend, gather_y_two_gas_3d, "gather", "y", "two_gas_3d", \
      false, 0, 14) \
    X(backend, gather_z_two_gas_3d, "gather", "z", "two_gas_3d", \
      false, 0, 14) \
    X(backend, gather_velocity_y_two_gas_3d, "gather_velocity", "y", "two_gas_3d", \
      false, 0, 8) \
    X(backend, gather_velocity_z_two_gas_3d, "gather_velocity", "z", "two_gas_3d", \
      false, 0, 8) \
    X(backend, gather_pressure_x_two_gas_3d, "gather_pressure", "x", "two_gas_3d", \
      false, 0, 8) \
    X(backend, gather_pressure_y_two_gas_3d, "gather_pressure", "y", "two_gas_3d", \
      false, 0, 8) \
    X(backend, gather_pressure_z_two_gas_3d, "gather_pressure", "z", "two_gas_3d", \
      false, 0, 8) \
    X(backend, deposit_x_two_gas_3d, "deposit", "x", "two_gas_3d", \
      false, 0, 14) \
    X(backend, coast_x_two_gas_3d, "coast", "x", "two_gas_3d", \
      false, 0, 7) \
    X(backend, deposit_y_two_gas_3d, "deposit", "y", "two_gas_3d", \
      false, 0, 21) \
    X(backend, deposit_z_two_gas_3d, "deposit", "z", "two_gas_3d", \
      false, 0, 35) \
    X(backend, coast_z_two_gas_3d, "coast", "z", "two_gas_3d", \
      false, 0, 28) \
    X(backend, diffuse_damped_two_gas_3d, "diffuse", "damped", "two_gas_3d", \
      false, 0, 18) \
    X(backend, diffuse_undamped_two_gas_3d, "diffuse", "undamped", "two_gas_3d", \
      false, 0, 18) \
    X(backend, diffuse_fourth_two_gas_3d, "diffuse", "fourth", "two_gas_3d", \
      false, 0, 18) \
    X(backend, reconstruct_mp_two_gas_3d, "reconstruct", "mp", "two_gas_3d", \
      false, 0, 28) \
    X(backend, reconstruct_mp_base_two_gas_3d, "reconstruct", "mp_base", "two_gas_3d", \
      false, 0, 28) \
    X(backend, reconstruct_linear_two_gas_3d, "reconstruct", "linear", "two_gas_3d", \
      false, 0, 28) \
    X(backend, reconstruct_u5_two_gas_3d, "reconstruct", "u5", "two_gas_3d", \
      false, 0, 28) \
    X(backend, reconstruct_mp5_two_gas_3d, "reconstruct", "mp5", "two_gas_3d", \
      false, 0, 28) \
    X(backend, reconstruct_teno5_two_gas_3d, "reconstruct", "teno5", "two_gas_3d", \
      false, 0, 21) \
    X(backend, reconstruct_hybrid_two_gas_3d, "reconstruct", "hybrid", "two_gas_3d", \
      false, 0, 28) \
    X(backend, fallback_two_gas_3d, "fallback", "", "two_gas_3d", \
      false, 0, 36) \
    X(backend, riemann_two_gas_3d, "riemann", "", "two_gas_3d", \
      false, 0, 22) \
    X(backend, riemann_plus_two_gas_3d, "riemann", "plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, reconstruct_smooth_plus_two_gas_3d, "reconstruct", "smooth_plus", "two_gas_3d", \
      false, 0, 28) \
    X(backend, riemann_smooth_plus_two_gas_3d, "riemann", "smooth_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, cut_off_two_liquid_1d, "cut_off", "", "two_liquid_1d", \
      false, 0, 4) \
    X(backend, cavitate_two_liquid_1d, "cavitate", "", "two_liquid_1d", \
      false, 0, 4) \
    X(backend, conserve_two_liquid_1d, "conserve", "", "two_liquid_1d", \
      false, 0, 7) \
    X(backend, inspect_two_liquid_1d, "inspect", "", "two_liquid_1d", \
      false, 0, 6) \
    X(backend, rate_two_liquid_1d, "rate", "", "two_liquid_1d", \
      false, 0, 5) \
    X(backend, balance_two_liquid_1d, "balance", "", "two_liquid_1d", \
      false, 0, 25) \
    X(backend, weigh_balanced_two_liquid_1d, "weigh", "balanced", "two_liquid_1d", \
      false, 0, 2) \
    X(backend, screen_two_liquid_1d, "screen", "", "two_liquid_1d", \
      false, 0, 1) \
    X(backend, sense_two_liquid_1d, "sense", "", "two_liquid_1d", \
      false, 0, 5) \
    X(backend, confirm_two_liquid_1d, "confirm", "", "two_liquid_1d", \
      false, 0, 7) \
    X(backend, classify_two_liquid_1d, "classify", "", "two_liquid_1d", \
      false, 0, 11) \
    X(backend, band_state_two_liquid_1d, "band_state", "", "two_liquid_1d", \
      false, 0, 14) \
    X(backend, band_convect_two_liquid_1d, "band_convect", "", "two_liquid_1d", \
      false, 0, 29) \
    X(backend, band_wall_two_liquid_1d, "band_wall", "", "two_liquid_1d", \
      false, 0, 13) \
    X(backend, band_diffuse_two_liquid_1d, "band_diffuse", "", "two_liquid_1d", \
      false, 0, 10) \
    X(backend, open_two_liquid_1d, "open", "", "two_liquid_1d", \
      false, 0, 15) \
    X(backend, weigh_two_liquid_1d, "weigh", "", "two_liquid_1d", \
      false, 0, 2) \
    X(backend, hoop_two_liquid_1d, "hoop", "", "two_liquid_1d", \
      false, 0, 6) \
    X(backend, spread_two_liquid_1d, "spread", "", "two_liquid_1d", \
      false, 0, 11) \
    X(backend, accelerate_two_liquid_1d, "accelerate", "", "two_liquid_1d", \
      false, 0, 9) \
    X(backend, supply_two_liquid_1d, "supply", "", "two_liquid_1d", \
      false, 0, 18) \
    X(backend, relax_two_liquid_1d, "relax", "", "two_liquid_1d", \
      false, 0, 21) \
    X(backend, gather_x_two_liquid_1d, "gather", "x", "two_liquid_1d", \
      false, 0, 10) \
    X(backend, deposit_x_two_liquid_1d, "deposit", "x", "two_liquid_1d", \
      false, 0, 20) \
    X(backend, coast_x_two_liquid_1d, "coast", "x", "two_liquid_1d", \
      false, 0, 15) \
    X(backend, diffuse_damped_two_liquid_1d, "diffuse", "damped", "two_liquid_1d", \
      false, 0, 6) \
    X(backend, diffuse_undamped_two_liquid_1d, "diffuse", "undamped", "two_liquid_1d", \
      false, 0, 6) \
    X(backend, diffuse_fourth_two_liquid_1d, "diffuse", "fourth", "two_liquid_1d", \
      false, 0, 6) \
    X(backend, reconstruct_mp_two_liquid_1d, "reconstruct", "mp", "two_liquid_1d", \
      false, 0, 20) \
    X(backend, reconstruct_mp_base_two_liquid_1d, "reconstruct", "mp_base", "two_liquid_1d", \
      false, 0, 20) \
    X(backend, reconstruct_mp5_two_liquid_1d, "reconstruct", "mp5", "two_liquid_1d", \
      false, 0, 20) \
    X(backend, reconstruct_teno5_two_liquid_1d, "reconstruct", "teno5", "two_liquid_1d", \
      false, 0, 15) \
    X(backend, reconstruct_hybrid_two_liquid_1d, "reconstruct", "hybrid", "two_liquid_1d", \
      false, 0, 20) \
    X(backend, fallback_two_liquid_1d, "fallback", "", "two_liquid_1d", \
      false, 0, 26) \
    X(backend, riemann_two_liquid_1d, "riemann", "", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, riemann_plus_two_liquid_1d, "riemann", "plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, reconstruct_smooth_plus_two_liquid_1d, "reconstruct", "smooth_plus", "two_liquid_1d", \
      false, 0, 20) \
    X(backend, riemann_smooth_plus_two_liquid_1d, "riemann", "smooth_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, cut_off_two_liquid_2d, "cut_off", "", "two_liquid_2d", \
      false, 0, 4) \
    X(backend, cavitate_two_liquid_2d, "cavitate", "", "two_liquid_2d", \
      false, 0, 4) \
    X(backend, conserve_two_liquid_2d, "conserve", "", "two_liquid_2d", \
      false, 0, 9) \
    X(backend, inspect_two_liquid_2d, "inspect", "", "two_liquid_2d", \
      false, 0, 7) \
    X(backend, rate_two_liquid_2d, "rate", "", "two_liquid_2d", \
      false, 0, 6) \
    X(backend, balance_two_liquid_2d, "balance", "", "two_liquid_2d", \
      false, 0, 30) \
    X(backend, weigh_balanced_two_liquid_2d, "weigh", "balanced", "two_liquid_2d", \
      false, 0, 2) \
    X(backend, screen_two_liquid_2d, "screen", "", "two_liquid_2d", \
      false, 0, 1) \
    X(backend, sense_two_liquid_2d, "sense", "", "two_liquid_2d", \
      false, 0, 5) \
    X(backend, confirm_two_liquid_2d, "confirm", "", "two_liquid_2d", \
      false, 0, 9) \
    X(backend, classify_two_liquid_2d, "classify", "", "two_liquid_2d", \
      false, 0, 13) \
    X(backend, band_state_two_liquid_2d, "band_state", "", "two_liquid_2d", \
      false, 0, 16) \
    X(backend, band_convect_two_liquid_2d, "band_convect", "", "two_liquid_2d", \
      false, 0, 34) \
    X(backend, band_wall_two_liquid_2d, "band_wall", "", "two_liquid_2d", \
      false, 0, 16) \
    X(backend, band_diffuse_two_liquid_2d, "band_diffuse", "", "two_liquid_2d", \
      false, 0, 16) \
    X(backend, open_two_liquid_2d, "open", "", "two_liquid_2d", \
      false, 0, 18) \
    X(backend, weigh_two_liquid_2d, "weigh", "", "two_liquid_2d", \
      false, 0, 2) \
    X(backend, hoop_two_liquid_2d, "hoop", "", "two_liquid_2d", \
      false, 0, 7) \
    X(backend, spread_two_liquid_2d, "spread", "", "two_liquid_2d", \
      false, 0, 13) \
    X(backend, accelerate_two_liquid_2d, "accelerate", "", "two_liquid_2d", \
      false, 0, 11) \
    X(backend, supply_two_liquid_2d, "supply", "", "two_liquid_2d", \
      false, 0, 22) \
    X(backend, relax_two_liquid_2d, "relax", "", "two_liquid_2d", \
      false, 0, 25) \
    X(backend, gather_x_two_liquid_2d, "gather", "x", "two_liquid_2d", \
      false, 0, 12) \
    X(backend, gather_y_two_liquid_2d, "gather", "y", "two_liquid_2d", \
      false, 0, 12) \
    X(backend, gather_velocity_y_two_liquid_2d, "gather_velocity", "y", "two_liquid_2d", \
      false, 0, 6) \
    X(backend, deposit_x_two_liquid_2d, "deposit", "x", "two_liquid_2d", \
      false, 0, 12) \
    X(backend, coast_x_two_liquid_2d, "coast", "x", "two_liquid_2d", \
      false, 0, 6) \
    X(backend, deposit_y_two_liquid_2d, "deposit", "y", "two_liquid_2d", \
      false, 0, 30) \
    X(backend, coast_y_two_liquid_2d, "coast", "y", "two_liquid_2d", \
      false, 0, 24) \
    X(backend, diffuse_damped_two_liquid_2d, "diffuse", "damped", "two_liquid_2d", \
      false, 0, 12) \
    X(backend, diffuse_undamped_two_liquid_2d, "diffuse", "undamped", "two_liquid_2d", \
      false, 0, 12) \
    X(backend, diffuse_fourth_two_liquid_2d, "diffuse", "fourth", "two_liquid_2d", \
      false, 0, 12) \
    X(backend, reconstruct_mp_two_liquid_2d, "reconstruct", "mp", "two_liquid_2d", \
      false, 0, 24) \
    X(backend, reconstruct_mp_base_two_liquid_2d, "reconstruct", "mp_base", "two_liquid_2d", \
      false, 0, 24) \
    X(backend, reconstruct_mp5_two_liquid_2d, "reconstruct", "mp5", "two_liquid_2d", \
      false, 0, 24) \
    X(backend, reconstruct_teno5_two_liquid_2d, "reconstruct", "teno5", "two_liquid_2d", \
      false, 0, 18) \
    X(backend, reconstruct_hybrid_two_liquid_2d, "reconstruct", "hybrid", "two_liquid_2d", \
      false, 0, 24) \
    X(backend, fallback_two_liquid_2d, "fallback", "", "two_liquid_2d", \
      false, 0, 31) \
    X(backend, riemann_two_liquid_2d, "riemann", "", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, riemann_plus_two_liquid_2d, "riemann", "plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, reconstruct_smooth_plus_two_liquid_2d, "reconstruct", "smooth_plus", "two_liquid_2d", \
      false, 0, 24) \
    X(backend, riemann_smooth_plus_two_liquid_2d, "riemann", "smooth_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, cut_off_two_liquid_3d, "cut_off", "", "two_liquid_3d", \
      false, 0, 4) \
    X(backend, cavitate_two_liquid_3d, "cavitate", "", "two_liquid_3d", \
      false, 0, 4) \
    X(backend, conserve_two_liquid_3d, "conserve", "", "two_liquid_3d", \
      false, 0, 11) \
    X(backend, inspect_two_liquid_3d, "inspect", "", "two_liquid_3d", \
      false, 0, 8) \
    X(backend, rate_two_liquid_3d, "rate", "", "two_liquid_3d", \
      false, 0, 7) \
    X(backend, balance_two_liquid_3d, "balance", "", "two_liquid_3d", \
      false, 0, 35) \
    X(backend, weigh_balanced_two_liquid_3d, "weigh", "balanced", "two_liquid_3d", \
      false, 0, 2) \
    X(backend, screen_two_liquid_3d, "screen", "", "two_liquid_3d", \
      false, 0, 1) \
    X(backend, sense_two_liquid_3d, "sense", "", "two_liquid_3d", \
      false, 0, 5) \
    X(backend, confirm_two_liquid_3d, "confirm", "", "two_liquid_3d", \
      false, 0, 11) \
    X(backend, classify_two_liquid_3d, "classify", "", "two_liquid_3d", \
      false, 0, 15) \
    X(backend, band_state_two_liquid_3d, "band_state", "", "two_liquid_3d", \
      false, 0, 18) \
    X(backend, band_convect_two_liquid_3d, "band_convect", "", "two_liquid_3d", \
      false, 0, 39) \
    X(backend, band_wall_two_liquid_3d, "band_wall", "", "two_liquid_3d", \
      false, 0, 19) \
    X(backend, band_diffuse_two_liquid_3d, "band_diffuse", "", "two_liquid_3d", \
      false, 0, 22) \
    X(backend, open_two_liquid_3d, "open", "", "two_liquid_3d", \
      false, 0, 21) \
    X(backend, weigh_two_liquid_3d, "weigh", "", "two_liquid_3d", \
      false, 0, 2) \
    X(backend, accelerate_two_liquid_3d, "accelerate", "", "two_liquid_3d", \
      false, 0, 13) \
    X(backend, supply_two_liquid_3d, "supply", "", "two_liquid_3d", \
      false, 0, 26) \
    X(backend, relax_two_liquid_3d, "relax", "", "two_liquid_3d", \
      false, 0, 29) \
    X(backend, gather_x_two_liquid_3d, "gather", "x", "two_liquid_3d", \
      false, 0, 14) \
    X(backend, gather_y_two_liquid_3d, "gather", "y", "two_liquid_3d", \
      false, 0, 14) \
    X(backend, gather_z_two_liquid_3d, "gather", "z", "two_liquid_3d", \
      false, 0, 14) \
    X(backend, gather_velocity_y_two_liquid_3d, "gather_velocity", "y", "two_liquid_3d", \
      false, 0, 8) \
    X(backend, gather_velocity_z_two_liquid_3d, "gather_velocity", "z", "two_liquid_3d", \
      false, 0, 8) \
    X(backend, deposit_x_two_liquid_3d, "deposit", "x", "two_liquid_3d", \
      false, 0, 14) \
    X(backend, coast_x_two_liquid_3d, "coast", "x", "two_liquid_3d", \
      false, 0, 7) \
    X(backend, deposit_y_two_liquid_3d, "deposit", "y", "two_liquid_3d", \
      false, 0, 21) \
    X(backend, deposit_z_two_liquid_3d, "deposit", "z", "two_liquid_3d", \
      false, 0, 35) \
    X(backend, coast_z_two_liquid_3d, "coast", "z", "two_liquid_3d", \
      false, 0, 28) \
    X(backend, diffuse_damped_two_liquid_3d, "diffuse", "damped", "two_liquid_3d", \
      false, 0, 18) \
    X(backend, diffuse_undamped_two_liquid_3d, "diffuse", "undamped", "two_liquid_3d", \
      false, 0, 18) \
    X(backend, diffuse_fourth_two_liquid_3d, "diffuse", "fourth", "two_liquid_3d", \
      false, 0, 18) \
    X(backend, reconstruct_mp_two_liquid_3d, "reconstruct", "mp", "two_liquid_3d", \
      false, 0, 28) \
    X(backend, reconstruct_mp_base_two_liquid_3d, "reconstruct", "mp_base", "two_liquid_3d", \
      false, 0, 28) \
    X(backend, reconstruct_mp5_two_liquid_3d, "reconstruct", "mp5", "two_liquid_3d", \
      false, 0, 28) \
    X(backend, reconstruct_teno5_two_liquid_3d, "reconstruct", "teno5", "two_liquid_3d", \
      false, 0, 21) \
    X(backend, reconstruct_hybrid_two_liquid_3d, "reconstruct", "hybrid", "two_liquid_3d", \
      false, 0, 28) \
    X(backend, fallback_two_liquid_3d, "fallback", "", "two_liquid_3d", \
      false, 0, 36) \
    X(backend, riemann_two_liquid_3d, "riemann", "", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, riemann_plus_two_liquid_3d, "riemann", "plus", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, reconstruct_smooth_plus_two_liquid_3d, "reconstruct", "smooth_plus", "two_liquid_3d", \
      false, 0, 28) \
    X(backend, riemann_smooth_plus_two_liquid_3d, "riemann", "smooth_plus", "two_liquid_3d", \
      false, 0, 23) \


#define EACH_KERNEL_avx512(X, backend) \
    X(backend, convect_mp_one_gas_1d, "convect", "mp", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp_base_one_gas_1d, "convect", "mp_base", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_linear_one_gas_1d, "convect", "linear", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_u5_one_gas_1d, "convect", "u5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp5_one_gas_1d, "convect", "mp5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_teno5_one_gas_1d, "convect", "teno5", "one_gas_1d", \
      false, 0, 6) \
    X(backend, convect_hybrid_plus_one_gas_1d, "convect", "hybrid_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_smooth_plus_one_gas_1d, "convect", "smooth_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp_one_gas_2d, "convect", "mp", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp_one_gas_2d_schedule1, "convect", "mp", "one_gas_2d", \
      false, 1, 12) \
    X(backend, convect_mp_base_one_gas_2d, "convect", "mp_base", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_linear_one_gas_2d, "convect", "linear", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_u5_one_gas_2d, "convect", "u5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp5_one_gas_2d, "convect", "mp5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_teno5_one_gas_2d, "convect", "teno5", "one_gas_2d", \
      false, 0, 8) \
    X(backend, convect_hybrid_plus_one_gas_2d, "convect", "hybrid_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_smooth_plus_one_gas_2d, "convect", "smooth_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp_one_gas_3d, "convect", "mp", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp_one_gas_3d_schedule1, "convect", "mp", "one_gas_3d", \
      false, 1, 15) \
    X(backend, convect_mp_base_one_gas_3d, "convect", "mp_base", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_linear_one_gas_3d, "convect", "linear", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_u5_one_gas_3d, "convect", "u5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp5_one_gas_3d, "convect", "mp5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_teno5_one_gas_3d, "convect", "teno5", "one_gas_3d", \
      false, 0, 10) \
    X(backend, convect_hybrid_plus_one_gas_3d, "convect", "hybrid_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_smooth_plus_one_gas_3d, "convect", "smooth_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp_two_gas_1d, "convect", "mp", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp_base_two_gas_1d, "convect", "mp_base", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_linear_two_gas_1d, "convect", "linear", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_u5_two_gas_1d, "convect", "u5", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp5_two_gas_1d, "convect", "mp5", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_teno5_two_gas_1d, "convect", "teno5", "two_gas_1d", \
      false, 0, 11) \
    X(backend, convect_hybrid_plus_two_gas_1d, "convect", "hybrid_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_smooth_plus_two_gas_1d, "convect", "smooth_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp_two_gas_2d, "convect", "mp", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp_two_gas_2d_schedule1, "convect", "mp", "two_gas_2d", \
      false, 1, 19) \
    X(backend, convect_mp_base_two_gas_2d, "convect", "mp_base", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_linear_two_gas_2d, "convect", "linear", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_u5_two_gas_2d, "convect", "u5", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp5_two_gas_2d, "convect", "mp5", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_teno5_two_gas_2d, "convect", "teno5", "two_gas_2d", \
      false, 0, 13) \
    X(backend, convect_hybrid_plus_two_gas_2d, "convect", "hybrid_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_smooth_plus_two_gas_2d, "convect", "smooth_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp_two_gas_3d, "convect", "mp", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp_base_two_gas_3d, "convect", "mp_base", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_linear_two_gas_3d, "convect", "linear", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_u5_two_gas_3d, "convect", "u5", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp5_two_gas_3d, "convect", "mp5", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_teno5_two_gas_3d, "convect", "teno5", "two_gas_3d", \
      false, 0, 15) \
    X(backend, convect_hybrid_plus_two_gas_3d, "convect", "hybrid_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_smooth_plus_two_gas_3d, "convect", "smooth_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp_two_liquid_1d, "convect", "mp", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_hybrid_plus_two_liquid_1d, "convect", "hybrid_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_smooth_plus_two_liquid_1d, "convect", "smooth_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_mp_two_liquid_2d, "convect", "mp", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_hybrid_plus_two_liquid_2d, "convect", "hybrid_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_smooth_plus_two_liquid_2d, "convect", "smooth_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_mp_two_liquid_3d, "convect", "mp", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, convect_hybrid_plus_two_liquid_3d, "convect", "hybrid_plus", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, convect_smooth_plus_two_liquid_3d, "convect", "smooth_plus", "two_liquid_3d", \
      false, 0, 23) \


#define EACH_KERNEL_32_registers(X, backend) \
    X(backend, convect_mp_one_gas_1d, "convect", "mp", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp_base_one_gas_1d, "convect", "mp_base", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_linear_one_gas_1d, "convect", "linear", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_u5_one_gas_1d, "convect", "u5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp5_one_gas_1d, "convect", "mp5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_teno5_one_gas_1d, "convect", "teno5", "one_gas_1d", \
      false, 0, 6) \
    X(backend, convect_hybrid_plus_one_gas_1d, "convect", "hybrid_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_smooth_plus_one_gas_1d, "convect", "smooth_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp_one_gas_2d, "convect", "mp", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp_base_one_gas_2d, "convect", "mp_base", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_linear_one_gas_2d, "convect", "linear", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_u5_one_gas_2d, "convect", "u5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp5_one_gas_2d, "convect", "mp5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_teno5_one_gas_2d, "convect", "teno5", "one_gas_2d", \
      false, 0, 8) \
    X(backend, convect_hybrid_plus_one_gas_2d, "convect", "hybrid_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_smooth_plus_one_gas_2d, "convect", "smooth_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp_one_gas_3d, "convect", "mp", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp_base_one_gas_3d, "convect", "mp_base", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_linear_one_gas_3d, "convect", "linear", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_u5_one_gas_3d, "convect", "u5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp5_one_gas_3d, "convect", "mp5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_teno5_one_gas_3d, "convect", "teno5", "one_gas_3d", \
      false, 0, 10) \
    X(backend, convect_hybrid_plus_one_gas_3d, "convect", "hybrid_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_smooth_plus_one_gas_3d, "convect", "smooth_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp_two_gas_1d, "convect", "mp", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp_base_two_gas_1d, "convect", "mp_base", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_linear_two_gas_1d, "convect", "linear", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_u5_two_gas_1d, "convect", "u5", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp5_two_gas_1d, "convect", "mp5", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_teno5_two_gas_1d, "convect", "teno5", "two_gas_1d", \
      false, 0, 11) \
    X(backend, convect_hybrid_plus_two_gas_1d, "convect", "hybrid_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_smooth_plus_two_gas_1d, "convect", "smooth_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp_two_gas_2d, "convect", "mp", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp_base_two_gas_2d, "convect", "mp_base", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_linear_two_gas_2d, "convect", "linear", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_u5_two_gas_2d, "convect", "u5", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp5_two_gas_2d, "convect", "mp5", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_teno5_two_gas_2d, "convect", "teno5", "two_gas_2d", \
      false, 0, 13) \
    X(backend, convect_hybrid_plus_two_gas_2d, "convect", "hybrid_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_smooth_plus_two_gas_2d, "convect", "smooth_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp_two_gas_3d, "convect", "mp", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp_base_two_gas_3d, "convect", "mp_base", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_linear_two_gas_3d, "convect", "linear", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_u5_two_gas_3d, "convect", "u5", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp5_two_gas_3d, "convect", "mp5", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_teno5_two_gas_3d, "convect", "teno5", "two_gas_3d", \
      false, 0, 15) \
    X(backend, convect_hybrid_plus_two_gas_3d, "convect", "hybrid_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_smooth_plus_two_gas_3d, "convect", "smooth_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp_two_liquid_1d, "convect", "mp", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_hybrid_plus_two_liquid_1d, "convect", "hybrid_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_smooth_plus_two_liquid_1d, "convect", "smooth_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_mp_two_liquid_2d, "convect", "mp", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_hybrid_plus_two_liquid_2d, "convect", "hybrid_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_smooth_plus_two_liquid_2d, "convect", "smooth_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_mp_two_liquid_3d, "convect", "mp", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, convect_hybrid_plus_two_liquid_3d, "convect", "hybrid_plus", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, convect_smooth_plus_two_liquid_3d, "convect", "smooth_plus", "two_liquid_3d", \
      false, 0, 23) \


#define EACH_KERNEL_avx2(X, backend) \
    X(backend, convect_mp_one_gas_1d, "convect", "mp", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp_base_one_gas_1d, "convect", "mp_base", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_linear_one_gas_1d, "convect", "linear", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_u5_one_gas_1d, "convect", "u5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp5_one_gas_1d, "convect", "mp5", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_teno5_one_gas_1d, "convect", "teno5", "one_gas_1d", \
      false, 0, 6) \
    X(backend, convect_hybrid_plus_one_gas_1d, "convect", "hybrid_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_smooth_plus_one_gas_1d, "convect", "smooth_plus", "one_gas_1d", \
      false, 0, 9) \
    X(backend, convect_mp_one_gas_2d, "convect", "mp", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp_one_gas_2d_schedule1, "convect", "mp", "one_gas_2d", \
      false, 1, 12) \
    X(backend, convect_mp_base_one_gas_2d, "convect", "mp_base", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_linear_one_gas_2d, "convect", "linear", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_u5_one_gas_2d, "convect", "u5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp5_one_gas_2d, "convect", "mp5", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_teno5_one_gas_2d, "convect", "teno5", "one_gas_2d", \
      false, 0, 8) \
    X(backend, convect_hybrid_plus_one_gas_2d, "convect", "hybrid_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_smooth_plus_one_gas_2d, "convect", "smooth_plus", "one_gas_2d", \
      false, 0, 12) \
    X(backend, convect_mp_one_gas_3d, "convect", "mp", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp_one_gas_3d_schedule1, "convect", "mp", "one_gas_3d", \
      false, 1, 15) \
    X(backend, convect_mp_base_one_gas_3d, "convect", "mp_base", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_linear_one_gas_3d, "convect", "linear", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_u5_one_gas_3d, "convect", "u5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp5_one_gas_3d, "convect", "mp5", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_teno5_one_gas_3d, "convect", "teno5", "one_gas_3d", \
      false, 0, 10) \
    X(backend, convect_hybrid_plus_one_gas_3d, "convect", "hybrid_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_smooth_plus_one_gas_3d, "convect", "smooth_plus", "one_gas_3d", \
      false, 0, 15) \
    X(backend, convect_mp_two_gas_1d, "convect", "mp", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp_base_two_gas_1d, "convect", "mp_base", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_linear_two_gas_1d, "convect", "linear", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_u5_two_gas_1d, "convect", "u5", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp5_two_gas_1d, "convect", "mp5", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_teno5_two_gas_1d, "convect", "teno5", "two_gas_1d", \
      false, 0, 11) \
    X(backend, convect_hybrid_plus_two_gas_1d, "convect", "hybrid_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_smooth_plus_two_gas_1d, "convect", "smooth_plus", "two_gas_1d", \
      false, 0, 16) \
    X(backend, convect_mp_two_gas_2d, "convect", "mp", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp_two_gas_2d_schedule1, "convect", "mp", "two_gas_2d", \
      false, 1, 19) \
    X(backend, convect_mp_base_two_gas_2d, "convect", "mp_base", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_linear_two_gas_2d, "convect", "linear", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_u5_two_gas_2d, "convect", "u5", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp5_two_gas_2d, "convect", "mp5", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_teno5_two_gas_2d, "convect", "teno5", "two_gas_2d", \
      false, 0, 13) \
    X(backend, convect_hybrid_plus_two_gas_2d, "convect", "hybrid_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_smooth_plus_two_gas_2d, "convect", "smooth_plus", "two_gas_2d", \
      false, 0, 19) \
    X(backend, convect_mp_two_gas_3d, "convect", "mp", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp_base_two_gas_3d, "convect", "mp_base", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_linear_two_gas_3d, "convect", "linear", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_u5_two_gas_3d, "convect", "u5", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp5_two_gas_3d, "convect", "mp5", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_teno5_two_gas_3d, "convect", "teno5", "two_gas_3d", \
      false, 0, 15) \
    X(backend, convect_hybrid_plus_two_gas_3d, "convect", "hybrid_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_smooth_plus_two_gas_3d, "convect", "smooth_plus", "two_gas_3d", \
      false, 0, 22) \
    X(backend, convect_mp_two_liquid_1d, "convect", "mp", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_hybrid_plus_two_liquid_1d, "convect", "hybrid_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_smooth_plus_two_liquid_1d, "convect", "smooth_plus", "two_liquid_1d", \
      false, 0, 17) \
    X(backend, convect_mp_two_liquid_2d, "convect", "mp", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_hybrid_plus_two_liquid_2d, "convect", "hybrid_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_smooth_plus_two_liquid_2d, "convect", "smooth_plus", "two_liquid_2d", \
      false, 0, 20) \
    X(backend, convect_mp_two_liquid_3d, "convect", "mp", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, convect_hybrid_plus_two_liquid_3d, "convect", "hybrid_plus", "two_liquid_3d", \
      false, 0, 23) \
    X(backend, convect_smooth_plus_two_liquid_3d, "convect", "smooth_plus", "two_liquid_3d", \
      false, 0, 23) \

