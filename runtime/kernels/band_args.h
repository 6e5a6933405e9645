/* What the kernels of the band are called with; see args.h for the rest.
 *
 * These kernels work through a list, not along lines: each lane of each vector of a row is one
 * item. They read groups of rows from `input`, one group after another, and may write over them. A
 * state has a row for each variable, and a face's velocities come in its frame, the normal one
 * first.
 *
 *   operation     reads                                          writes
 *   band_state    conserved values                               primitives, then ml_band_property
 *   band_convect  the states of the volumes L and R; their       fluxes
 *                 increments to the face; smooth; hllc_share
 *   band_wall     a volume's state; its increment to the wall;   the pressure on the wall
 *                 the normal; smooth
 *   band_diffuse  the velocities; their derivatives along the    adds to fluxes
 *                 normal; for each direction t across it, those
 *                 of u and of u_t along t; then ml_band_viscous
 *
 * The sweeps meet the band through a row of marks:
 *
 *   cut_gradient  as gradient, and vectors[2]: marks
 *   cut_carry     as carry, and vectors[2]: the marks, from the same cell as `input`
 *
 * These two read no cell that is not plain, but go on in a straight line from the last two that
 * are. The gradient in any other cell is 0.
 */
#ifndef ML_KERNELS_BAND_ARGS_H
#define ML_KERNELS_BAND_ARGS_H

/* Marks below 0 are the band's. A cell is plain if its mark is within ML_PLAIN_MARKS of 0. */
typedef enum ml_band_mark {
    ML_MARK_HOST = -4,
    ML_MARK_PLAIN_BAND = -1,
    ML_MARK_SWEPT = 0,
    ML_MARK_INACTIVE = 4
} ml_band_mark;

enum { ML_PLAIN_MARKS = 2 };

/* The viscosity is that of two fluids; one fluid has its own from `thermal`. */
typedef enum ml_band_property {
    ML_BAND_SOUND_SPEED,
    ML_BAND_ACTING_PRESSURE,
    ML_BAND_PRESSURE_SCALE,
    ML_BAND_VISCOSITY,
    ML_BAND_PROPERTIES
} ml_band_property;

typedef enum ml_band_viscous {
    ML_BAND_TEMPERATURE_SLOPE,
    ML_BAND_VISCOSITY_L,
    ML_BAND_VISCOSITY_R,
    ML_BAND_OTHER_DIVERGENCE, /* of the velocity, along the directions that a radial grid lacks */
    ML_BAND_VISCOUS_ROWS
} ml_band_viscous;

#endif
