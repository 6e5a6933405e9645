/* The physical boundaries. Every rule continues a row in the same way, with coefficients of its
 * own for each line: ghost = offset + last * (the last cell) + mirror * (the mirror cell). */
#ifndef ML_SOLVER_RULES_H
#define ML_SOLVER_RULES_H

#include "solver/bundle.h"

/* The size of a side's `rules`. */
size_t ml_rules_bytes(const ml_model *model, const ml_layout *layout, int axis);

/* Collective. Brings the rules, and the rates of the inflow states, to `time`. */
machlane_status ml_rules_update(ml_solver *solver, double time, machlane_error *error);

/* This rank's rates of a side's inflow states, and of the gas that its walls drag or heat. */
ml_rates ml_rules_rates(ml_solver *solver, int axis, int side);

/* Fills a row's ghosts from the `first`th up to the `end`th, counted outward from 0. */
void ml_rules_extend(const ml_bundle *bundle, int side, int row, int first, int end);

/* Turns a slope of the row into that of its mirror image, or into zero where the side is open. */
void ml_rules_reflect_slope(const ml_bundle *bundle, int side, int row, void *slope);

#endif
