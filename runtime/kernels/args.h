/* The interface of the kernels. docs/architecture.md draws the data that they work on.
 *
 * Kernels work on a bundle: as many parallel grid lines as a vector has lanes, copied into rows.
 * A row holds one variable, one vector a cell. A pointer to rows points at cell 0 of the first;
 * the next row lies ML_ROW_CELLS vectors on. Face i lies between cells i - 1 and i. Velocities
 * come in the bundle's frame: along the lines first, then the others in the grid's order.
 *
 * A kernel produces the cells or faces from `first` up to `end`. It may read into a row's margins,
 * but what it finds beyond its stencil affects no result.
 *
 *   operation    tag         reads                                 writes
 *   load         x, yz       field (one variable)                  target
 *   store        x, yz       input                                 field (one variable)
 *   extend                   input, vectors, outward               target: ghost cells; see below
 *   weigh        balanced    input: primitives; vectors, outward   adds to target: hydrostatic p
 *   open                     primitives, input: given; outward     primitives: the first ghost
 *   carry        stencil     input, outward                        target[0]; see below
 *   gradient     stencil     input, vectors: the two carries       target
 *   gradient_pair            the same for two rows that lie `apart`, as their targets do. Each
 *                            of the two vectors is followed by the second row's carry
 *   gather       x, y, z     field                                 primitives
 *   gather_velocity          the same, along y and z               only the velocities
 *   gather_pressure          the same, for gases                   only p
 *   conserve                 primitives                            primitives, as conserved values
 *   cut_off                  primitives                            their p, as it acts; target:
 *                                                                  the cavity fraction
 *   cavitate                 the same, with input for target       primitives: p as it was
 *   inspect                  primitives, input: solid              target: 1 if unphysical;
 *                                                                  reductions
 *   thermal      law         primitives                            thermal
 *   rate                     primitives, thermal if viscous,
 *                            input: solid                          reductions
 *   screen                   primitives; of a gas only p           face_flags, by cell: whether
 *                                                                  `sense` would find anything
 *   sense                    primitives, input: compression        shocks (row 0); target: the sum
 *   confirm                  primitives, shocks, input: the sum    shocks; reductions
 *   classify                 primitives, gradients, input: shocks  limiter_switch, face_flags
 *   reconstruct  limiter     primitives, gradients                 target: face states
 *   balance                  primitives                            target: face states' u and p
 *   fallback                 primitives, repairs                   target: first-order face states
 *   riemann      flux        input: face states                    target: fluxes
 *   convect      both        as reconstruct, fused with riemann    target: fluxes
 *   diffuse      derivative  primitives, thermal, velocity_gradients,
 *                            temperature_gradient, cross_gradients adds to target: fluxes
 *   hoop                     primitives, thermal                   adds to target: fluxes
 *   accelerate               primitives                            target: sources
 *   supply                   primitives, input: mass, heat, force  adds to target: sources
 *   relax                    primitives, input: given              adds to target: sources
 *   spread                   input: fluxes; primitives; if viscous,
 *                            thermal and velocity_gradients        target: vectors[0] + sources
 *   deposit      x, y, z     input: fluxes; primitives, update     update's result; reductions
 *   coast        x, y, z     as deposit, in uniform flow, where the fluxes cancel
 *
 * Face states are the rows of the left states, then those of the right. Fluxes have a row for each
 * variable, and with a volume fraction one more for the velocity of the face. Two liquids add p
 * upwind of the contact, and their sources have one more row, for the imbalance.
 *
 * Hybrid (plus) schemes evaluate the shock sensor once a step, where `screen` asks for it: with
 * `sense` along each axis and then `confirm`; along x, `input` is NULL. Their face kernels read
 * what `classify` wrote, whose `input` is NULL if the sensor is zero beside all its faces.
 *
 * extend: `input` is a line's last cell and `target` the ghost beside it. With the vectors offset,
 * mirror and last, ghost k, counted from 0 going outward, becomes
 *   offset + last * input[0] + mirror * (cell k going inward).
 *
 * carry: `input` is the first cell outside the range of a compact gradient, on the side `outward`.
 * The result is the value there of the recurrence that comes in from that side.
 *
 * deposit: x starts the residual in `result` and the later directions add to it. The last one
 * replaces it by initial + weight (state - initial + dt residual). With Kapila's model the residual
 * of the imbalance is summed likewise, and the last direction then relaxes the volume fraction.
 *
 * `solid` is positive in the cells to leave out. It may be NULL, and so may spread's vectors[0].
 * `hoop` and `spread` serve radial grids, and the latter only along the radius.
 *
 * The `given` rows are primitives, and one more: a sponge's rate, or in cell 0 an ml_subsonic_kind.
 * `open` finds the state on a subsonic boundary, and takes its range as the whole line. `weigh`
 * follows `extend`, with the same range, vectors and target.
 */
#ifndef ML_KERNELS_ARGS_H
#define ML_KERNELS_ARGS_H

#include "dimensions.h"

#include <stdbool.h>
#include <stdint.h>

/* Where a bundle lies in a field. A field is made of blocks: for each variable in turn,
 * ML_BLOCK_BYTES of neighbours along x. Steps count reals. */
typedef struct ml_span {
    void *origin;      /* variable 0 at the start of the bundle's first line */
    int64_t step;      /* along x: to the line's next block. Along y and z: to its next cell */
    int64_t lane_step; /* along x: to the next line */
    int64_t start;     /* the cell of the line that is cell 0 of the rows */
} ml_span;

typedef struct ml_update {
    ml_span state, initial, result;
    ml_span imbalance; /* one variable; used only with Kapila's model, in 2-D and 3-D */
    double dt, weight;
    const void *sources; /* rows that the last direction adds to the residual; may be NULL */
    /* NULL but near bodies: a row of marks, and the rows of the band's residuals. See band_args.h.
     */
    const void *marks, *band;
} ml_update;

typedef struct ml_physics {
    double gamma[2], gas_constant[2], stiffness[2];
    double shift;            /* that the rows add to the pressure: a single fluid's stiffness */
    bool relaxes, cavitates; /* Kapila's model, and the cut-off at the vapour pressures */
    double vapour_pressure[2];
    double viscosity, prandtl;   /* a viscosity of 0 means inviscid */
    double viscosity_deficit[2]; /* the share of it that each of two fluids lacks */
    double reference_temperature, sutherland_temperature, exponent; /* 0 if mu is constant */
} ml_physics;

/* What a subsonic (characteristic) boundary condition prescribes. */
typedef enum ml_subsonic_kind {
    ML_NOT_SUBSONIC,
    ML_FIXED_PRESSURE,
    ML_FIXED_DENSITY,     /* and the velocity */
    ML_FIXED_TEMPERATURE, /* and the velocity; the given state lies on that isotherm */
    ML_FIXED_TOTALS,      /* the given state is the gas at rest */
    ML_FIXED_AMBIENT,
    ML_FIXED_MEAN_PRESSURE /* the given velocity is the running mean of the boundary's own */
} ml_subsonic_kind;

/* What may limit the time step, as the greatest over the cells. docs/method.md defines k and nu'.
 */
typedef enum ml_rate {
    ML_CONVECTIVE_RATE, /* (|u| + c)/dx, on any axis */
    ML_DIFFUSIVE_RATE,  /* 4 nu k/dx^2, on any axis */
    ML_ODD_EVEN_RATE,   /* sum (|u| + c)/dx + 4 nu' sum 1/dx^2 */
    ML_SMOOTH_RATE,     /* sum |u|/dx + c sqrt(sum 1/dx^2) */
    ML_ADVECTIVE_RATE,  /* sum |u|/dx */
    ML_SPONGE_RATE,     /* no kernel finds this one */
    ML_MOST_PRESSURE,   /* no rates: p and 1/p, which tell whether there can be shocks */
    ML_MOST_INVERSE_PRESSURE,
    ML_MOST_TENSION, /* no rate: -p, which only the kernels of liquids find */
    ML_RATES
} ml_rate;

typedef struct ml_rates {
    double of[ML_RATES];
} ml_rates;

enum { ML_MAX_STREAMS = 6 };

/* What the face kernels prefetch as they work. With w cells in a block, face i asks each stream for
 * a cache line for each variable, (i / w) stride + (i % w) step blocks from its origin. */
typedef struct ml_lookahead {
    int64_t stride, step, count;
    struct {
        uintptr_t origin;
        int64_t block_bytes;
    } streams[ML_MAX_STREAMS];
} ml_lookahead;

/* The face flags, each set if it holds in any lane. A face with neither needs no limiter. */
enum { ML_NOT_SMOOTH = 1, ML_SHOCKED = 2 };

/* What a pass over the bundles reduces, by "or", maximum or sum. Kernels only ever raise these. */
typedef struct ml_reductions {
    bool unphysical;
    ml_rates rates;
    int64_t shocked_bundles; /* in which the shock sensor is not zero */
    int64_t skipped_cells;   /* once for each axis */
    int64_t repaired_cells, driving_wall_faces;
} ml_reductions;

/* A cell of an axis that is stretched or radial. */
typedef struct ml_metric {
    double factor;       /* the metric factor: the mean width over its own */
    double per_radius;   /* this and the next two are 0 unless the axis is radial */
    double inner, outer; /* a face's area over the volume, less the inverse of the width */
    double off_centre;   /* from its midpoint to its centre, over its width */
} ml_metric;

/* What holds for every call on a bundle. */
typedef struct ml_args {
    int lanes; /* that hold a line of the grid; what the others hold affects no result */
    ml_physics physics;
    double inverse_spacing[3], gravity[3], force[3]; /* in the bundle's frame; force is by volume */
    /* In that frame: for each cell, for each lane, and just one. NULL for a plain axis. */
    const ml_metric *metrics[3];
    int64_t pitch; /* in 1-D the lanes may be pieces of one line, so many cells apart; else 0 */
    int radial_power;
    double asymmetry; /* the relative round-off that mirror images may have; 0 without bodies */

    void *primitives, *gradients; /* a row for each variable */
    void *thermal;                /* T and mu, where heat is conducted */
    void *velocity_gradients, *temperature_gradient;
    void *cross_gradients; /* for each direction t across the lines: of u, then of u_t, along t */
    void *shocks;          /* the shock sensor along each direction, from 0 to 2 */
    void *limiter_switch;  /* of a face: -1/2 if limited, 1/2 if linear, 0 if flat */
    uint8_t *face_flags;   /* a byte for each face */
    void *repairs;         /* positive in the cells under repair */
    void *workspace;       /* ML_ROW_CELLS vectors, in which no call leaves anything for the next */
    ml_reductions *reductions;
} ml_args;

/* What one call works on. */
typedef struct ml_call {
    int64_t first, end;
    const void *input;
    void *target;
    union {
        ml_span field;
        const ml_update *update;
        const ml_lookahead *ahead; /* may be NULL */
        struct {
            const void *vectors[3];
            union {
                int64_t outward; /* -1 at a line's low end, 1 at its high end */
                int64_t apart;   /* how many rows lie from the first of a pair to the second */
            };
        };
    };
} ml_call;

#endif
