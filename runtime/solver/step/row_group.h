/* Rows that are read into a bundle together, and exchanged in one halo message. */
#ifndef ML_SOLVER_STEP_ROW_GROUP_H
#define ML_SOLVER_STEP_ROW_GROUP_H

#include "solver/core/bundle.h"

typedef struct ml_row_group {
    ml_row_group_kind kind;
    int first_row, rows;
    int depth; /* cells beyond a segment's end that the stencils read */
    int deep;  /* the same, with those that the carries read */
    const ml_field *field;
    ml_kernel_function *gather; /* NULL, unless the group is only a part of the state */
} ml_row_group;

/* The primitives of a conserved field. */
ml_row_group ml_state_rows(const ml_model *model, const ml_field *state);

/* Only the velocities or the pressure of those. If the bundle's ghost cells need the other
 * primitives too, these return all. */
ml_row_group ml_velocity_rows(const ml_bundle *bundle, const ml_field *state);
ml_row_group ml_pressure_rows(const ml_bundle *bundle, const ml_field *state);

/* The gradients across the lines; the shock sensor, if there are shocks; and the cells under
 * repair, unless `repairs` is NULL. */
ml_row_group ml_adjacent_rows(const ml_model *model, bool has_shocks, const ml_field *repairs);

/* Reads cells of this rank's subdomain only. */
void ml_row_group_read(const ml_bundle *bundle, const ml_row_group *row_group, int64_t first,
                       int64_t end);

/* The carry of a row, for the end `side` of a segment whose end lies at face `face` of the row. */
void ml_carry(const ml_bundle *bundle, const ml_differentiator *with, int row, int side,
              int64_t face, void *target);

#endif
