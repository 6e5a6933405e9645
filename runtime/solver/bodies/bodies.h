/* Immersed bodies, by merged cut cells: docs/cut-cells.md.
 *
 * Near a wall the sweeps give way to the band, an unstructured finite-volume scheme. A stage first
 * finds the band's fluxes and residuals. The sweeps then take those fluxes on the faces that they
 * share with the band, and the last sweep updates the band's cells with those residuals. Cells that
 * hold no volume are inactive: a stage neither changes them nor lets them affect the fluid.
 *
 * Without bodies, every function here does nothing. */
#ifndef ML_SOLVER_BODIES_BODIES_H
#define ML_SOLVER_BODIES_BODIES_H

#include "solver/step/stage.h"

/* Collective. Makes the solver's `band`. */
machlane_status ml_band_create(ml_solver *solver, machlane_error *error);
void ml_band_free(struct ml_band *band);

/* Collective. The band's part of a stage, which comes before the sweeps. */
void ml_band_stage(ml_solver *solver, const ml_stage *stage);

/* The limits that the band's volumes set on the time step, for the solver's state. */
ml_rates ml_band_rates(ml_solver *solver);

/* Collective. Gives the inactive cells of a conserved field the state of the fluid nearby. */
void ml_fill_bodies(ml_solver *solver, const ml_field *field);

/* The position that a cell's state belongs to: its centre, or its control volume's centroid. False
 * if the cell is inactive. */
bool ml_state_position(const ml_solver *solver, const int64_t cell[3], double position[3]);

/* Collective. For output: visits the cells near walls in which the sweeps find no gradient, and
 * passes the band's slopes of the state, as slopes[axis][variable]. */
typedef void ml_slope_visitor(ml_solver *solver, const int64_t cell[3],
                              double slopes[3][ML_MAX_FIELDS], const void *context);
void ml_each_cut_slope(ml_solver *solver, ml_slope_visitor *visit, const void *context);

/* What the sweeps call, for a bundle that has `cut_lines`. */

/* Starts to fetch the fluxes and residuals that the bundle will take. */
void ml_prefetch_band(const ml_bundle *bundle);
/* Whether one of the cells may share a face with the band. */
bool ml_meets_band(const ml_bundle *bundle, ml_interval cells);
/* Replaces the sweep's fluxes by the band's, on the faces that they share. The flux rows start at
 * the face `origin`. */
void ml_take_band_fluxes(const ml_bundle *bundle, ml_interval faces, int64_t origin);
/* Along the last axis: the rows of the band's residuals plus `sources`, which may be NULL. */
const void *ml_band_residual_rows(const ml_bundle *bundle, ml_interval cells, const void *sources);

#endif
