/* Generated from templates/tables/variables.c.j2. Do not edit. */
#include "kernels/variables.h"

#include <stddef.h>

extern const ml_equation_of_state ml_one_gas_1d_eos;
extern const ml_equation_of_state ml_one_gas_2d_eos;
extern const ml_equation_of_state ml_one_gas_3d_eos;
extern const ml_equation_of_state ml_two_gas_1d_eos;
extern const ml_equation_of_state ml_two_gas_2d_eos;
extern const ml_equation_of_state ml_two_gas_3d_eos;

const ml_variable_set ml_variable_sets[] = {
    {"one_gas_1d", "one_gas", 1, 1,
     3, 3, true,
     &ml_one_gas_1d_eos, {
         {"rho", "rho",
          ML_IS_DENSITY, 0, ML_EVEN},
         {"u", "rho_u",
          ML_IS_VELOCITY, 0, ML_NORMAL},
         {"p", "energy",
          ML_IS_PRESSURE, 0, ML_EVEN},
     }},
    {"one_gas_2d", "one_gas", 1, 2,
     4, 4, true,
     &ml_one_gas_2d_eos, {
         {"rho", "rho",
          ML_IS_DENSITY, 0, ML_EVEN},
         {"u", "rho_u",
          ML_IS_VELOCITY, 0, ML_NORMAL},
         {"v", "rho_v",
          ML_IS_VELOCITY, 1, ML_TANGENTIAL},
         {"p", "energy",
          ML_IS_PRESSURE, 0, ML_EVEN},
     }},
    {"one_gas_3d", "one_gas", 1, 3,
     5, 5, true,
     &ml_one_gas_3d_eos, {
         {"rho", "rho",
          ML_IS_DENSITY, 0, ML_EVEN},
         {"u", "rho_u",
          ML_IS_VELOCITY, 0, ML_NORMAL},
         {"v", "rho_v",
          ML_IS_VELOCITY, 1, ML_TANGENTIAL},
         {"w", "rho_w",
          ML_IS_VELOCITY, 2, ML_TANGENTIAL},
         {"p", "energy",
          ML_IS_PRESSURE, 0, ML_EVEN},
     }},
    {"two_gas_1d", "two_gas", 2, 1,
     5, 6, false,
     &ml_two_gas_1d_eos, {
         {"alpha1_rho1", "alpha1_rho1",
          ML_IS_DENSITY, 0, ML_EVEN},
         {"alpha2_rho2", "alpha2_rho2",
          ML_IS_DENSITY, 1, ML_EVEN},
         {"u", "rho_u",
          ML_IS_VELOCITY, 0, ML_NORMAL},
         {"p", "energy",
          ML_IS_PRESSURE, 0, ML_EVEN},
         {"alpha1", "alpha1",
          ML_IS_FRACTION, 0, ML_EVEN},
     }},
    {"two_gas_2d", "two_gas", 2, 2,
     6, 7, false,
     &ml_two_gas_2d_eos, {
         {"alpha1_rho1", "alpha1_rho1",
          ML_IS_DENSITY, 0, ML_EVEN},
         {"alpha2_rho2", "alpha2_rho2",
          ML_IS_DENSITY, 1, ML_EVEN},
         {"u", "rho_u",
          ML_IS_VELOCITY, 0, ML_NORMAL},
         {"v", "rho_v",
          ML_IS_VELOCITY, 1, ML_TANGENTIAL},
         {"p", "energy",
          ML_IS_PRESSURE, 0, ML_EVEN},
         {"alpha1", "alpha1",
          ML_IS_FRACTION, 0, ML_EVEN},
     }},
    {"two_gas_3d", "two_gas", 2, 3,
     7, 8, false,
     &ml_two_gas_3d_eos, {
         {"alpha1_rho1", "alpha1_rho1",
          ML_IS_DENSITY, 0, ML_EVEN},
         {"alpha2_rho2", "alpha2_rho2",
          ML_IS_DENSITY, 1, ML_EVEN},
         {"u", "rho_u",
          ML_IS_VELOCITY, 0, ML_NORMAL},
         {"v", "rho_v",
          ML_IS_VELOCITY, 1, ML_TANGENTIAL},
         {"w", "rho_w",
          ML_IS_VELOCITY, 2, ML_TANGENTIAL},
         {"p", "energy",
          ML_IS_PRESSURE, 0, ML_EVEN},
         {"alpha1", "alpha1",
          ML_IS_FRACTION, 0, ML_EVEN},
     }},
    {0},
};
