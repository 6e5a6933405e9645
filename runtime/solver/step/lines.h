/* Reads a bundle's lines into its rows, with ghost cells at both ends: from the next segment, a
 * periodic image, another rank or a boundary condition. */
#ifndef ML_SOLVER_STEP_LINES_H
#define ML_SOLVER_STEP_LINES_H

#include "solver/core/passes.h"
#include "solver/step/row_group.h"

/* The segment and its ghost cells. For the state, with the thermal rows if `thermal`. */
void ml_lines_fetch(const ml_bundle *bundle, const ml_row_group *row_group, bool thermal);

/* The gradient of a fetched row, over the segment and its stencil overlap. */
void ml_lines_differentiate(const ml_bundle *bundle, const ml_differentiator *with, int row,
                            int target);

/* The same for each row whose bit is set in `rows`, two at a time where a kernel can. Each target
 * lies `shift` rows after its row. */
void ml_lines_differentiate_rows(const ml_bundle *bundle, const ml_differentiator *with,
                                 unsigned rows, int shift);

/* The same for consecutive rows, all at once, in a solver that folds. */
void ml_lines_differentiate_folded(const ml_bundle *bundle, const ml_differentiator *with,
                                   int first_row, int rows, int target);

/* Collective. Runs a job that fetches the solver's state, along each axis in turn, and returns this
 * rank's reductions along the last. */
ml_reductions ml_each_line_of_state(ml_solver *solver, ml_bundle_job *job, const void *context);

#endif
