/* The shock sensor of the hybrid (plus) schemes, which is evaluated once a step. A light pass over
 * the pressure finds where it can be nonzero, and only there is the rest evaluated. */
#ifndef ML_SOLVER_STEP_SHOCK_SENSOR_H
#define ML_SOLVER_STEP_SHOCK_SENSOR_H

#include "solver/core/internal.h"

/* Collective. Evaluates it on the state, and returns whether it is anywhere nonzero; if not, the
 * solver's `shocks` mean nothing. The boundary conditions must be up to date. */
bool ml_detect_shocks(ml_solver *solver);

#endif
