/* What a case implies for the solver, whatever the variant: its variables, stencils and rows. */
#ifndef ML_SOLVER_CORE_MODEL_H
#define ML_SOLVER_CORE_MODEL_H

#include "case/evaluator.h"

enum { ML_MAX_ROWS = 12 * ML_MAX_FIELDS, ML_THERMAL_ROWS = 2 };

/* The first row of each group in a thread's scratch. The primitives start at row 0, so a variable's
 * row is also its component in a field, up to the order of the velocities. */
typedef struct ml_rows {
    int velocity, pressure, fraction, thermal;
    int gradients, velocity_gradients, temperature_gradient;
    int cross_gradients, shocks, repairs; /* consecutive, since they share a halo message */
    int limiter_switch, face_flags, face_states, fluxes, workspace, count;
    int given;       /* the given state of a subsonic boundary, or a source's values */
    int offsets;     /* of the ghost cells of subsonic boundaries, in the present stage */
    int marks, band; /* with bodies: what each cell is to the band, and the band's residuals */

    /* Other names for those rows, at times when their owners do not need them. */
    int compression;  /* limiter_switch: in the shock sensor's passes, which find no fluxes */
    int saved_fluxes; /* face_states: from the Riemann solver until the viscous fluxes are added */
    int sources;      /* face_states: from a tile's fluxes until its update */
    int left_out;     /* face_states: while the rates of an inflow are measured */
    int cavities;     /* face_states: from ml_cut_off until the next fluxes */
    int unphysical;   /* fluxes: from ml_inspect until the next fluxes */
    ml_parity parity[ML_MAX_ROWS];
} ml_rows;

/* A row whose compact gradient needs a carry from another rank. */
typedef struct ml_carried {
    int row;
    const ml_gradient_stencil *stencil;
} ml_carried;

typedef struct ml_model {
    const ml_variable_set *set;
    int dimensions, real_bytes;
    int thermal_count, cross_count, shock_count;
    bool has_sources, has_subsonic, has_bodies;
    ml_physics physics;
    ml_rows rows;
    const ml_gradient_stencil *convective_stencil, *viscous_stencil; /* NULL if unused */
    const ml_gradient_stencil *output_stencil; /* for vorticity and the like */
    int near;     /* how many cells beyond a line's end the stencils read */
    int deep;     /* the same, with the cells that the carries read */
    int adjacent; /* the same, for the cross gradients, the shocks and the repairs */
    ml_carried carried[3 * ML_MAX_FIELDS];
    int carried_count;
} ml_model;

ml_model ml_model_of(const ml_case *description);

/* The grid's axis that comes `position`th in the frame of a bundle along `axis`. */
static inline int ml_frame_axis(int axis, int position) {
    return position == 0 ? axis : position - (position <= axis);
}

/* The inverse: where the grid's axis `other` comes in that frame. */
static inline int ml_frame_position(int axis, int other) {
    return other == axis ? 0 : other + (other < axis);
}

/* The component of the solver's `gradients` for a velocity, in the frame of a bundle along `axis`,
 * and its gradient along that axis. In 3-D they are ordered so that each pass prefetches one range:
 * dv/dx and du/dy, which the sweep along z does not read; the other two along y; then the rest. */
enum { ML_FIRST_READ_ALONG_Z = 2, ML_END_OF_Y_GRADIENTS = 4 };

static inline int ml_stored_gradient(const ml_model *model, int axis, int velocity) {
    static const int in_3d[3][3] = {{4, 0, 5}, {2, 1, 3}, {6, 7, 8}};
    return model->dimensions == 3 ? in_3d[axis][velocity] : axis * model->dimensions + velocity;
}

/* What a row of primitives adds to the true value: a single liquid's stiffness, to the pressure. */
static inline double ml_model_shift(const ml_model *model, int row) {
    return row == model->rows.pressure ? model->physics.shift : 0;
}

/* Writes a state as primitives in the frame of a bundle along `axis`. */
void ml_model_primitives(const ml_model *model, const ml_state *state, int axis, double *values);

#endif
