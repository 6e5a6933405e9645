/* What a kernel is called with.
 *
 * Kernels work on a bundle: as many parallel grid lines as a vector has lanes, copied into rows.
 * A row holds one variable, one vector a cell. A pointer to rows points at cell 0 of the first;
 * the next row lies ML_ROW_CELLS vectors on. Face i lies between cells i - 1 and i. Velocities
 * come in the bundle's frame: along the lines first, then the others in the grid's order.
 *
 * A kernel produces the cells or faces from `first` up to `end`:
 *
 *   operation    recipe      reads                                 writes
 *   load         x, yz       state (variable 0)                    target
 *   store        x, yz       source                                result (variable 0)
 *   extend                   source, offset, mirror, last, outward target; see below
 *   carry        stencil     source, outward                       target[0]; see below
 *   gradient     stencil     source, carries                       target
 *   gather       x, y, z     state                                 primitives
 *   conserve                 primitives                            primitives, as conserved values
 *   thermal      law         primitives                            thermal
 *   reconstruct  limiter     primitives, gradients                 left, right
 *   fallback                 primitives, marks                     left, right at marked cells
 *   riemann                  left, right                           fluxes
 *   convect      limiter     as reconstruct, fused with riemann    fluxes
 *   diffuse      derivative  primitives, thermal, velocity_gradients,
 *                            temperature_gradient, cross_gradients adds to fluxes
 *   deposit      x, y, z     fluxes, primitives; see below         result, unphysical
 *   rate                     primitives, thermal if viscous        rates
 *
 * extend: `source` is a line's last cell and `target` the ghost beside it. Ghost k, counted from
 *   0 going outward, becomes offset + last * source[0] + mirror * (cell k going inward).
 * carry: `source` is the first cell outside the range of a compact gradient, on the side
 *   `outward`. The result is the value there of the recurrence that comes in from that side.
 * deposit: x starts the residual in `result` and the later directions add to it. The last one
 *   replaces it by initial + weight (state - initial + dt residual).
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
} ml_span;

typedef struct ml_physics {
    double gamma[2], gas_constant;
    double viscosity, prandtl; /* a viscosity of 0 means inviscid */
    double reference_temperature, sutherland_temperature, exponent;
} ml_physics;

/* What may limit the time step, as the greatest over the cells. docs/method.md defines k and nu'.
 */
typedef enum ml_rate {
    ML_CONVECTIVE_RATE, /* (|u| + c)/dx, on any axis */
    ML_DIFFUSIVE_RATE,  /* 4 nu k/dx^2, on any axis */
    ML_ODD_EVEN_RATE,   /* sum (|u| + c)/dx + 4 nu' sum 1/dx^2 */
    ML_SMOOTH_RATE,     /* sum |u|/dx + c sqrt(sum 1/dx^2) */
    ML_ADVECTIVE_RATE,  /* sum |u|/dx */
    ML_RATES
} ml_rate;

typedef struct ml_rates {
    double of[ML_RATES];
} ml_rates;

enum { ML_MAX_STREAMS = 8 };

/* What the face kernels prefetch as they work. With w cells in a block, face i asks each stream
 * for the block that lies (i / w) stride + (i % w) step blocks from its origin. */
typedef struct ml_lookahead {
    int count;
    int64_t stride, step;
    struct {
        uintptr_t origin;
        int64_t block_bytes;
    } streams[ML_MAX_STREAMS];
} ml_lookahead;

typedef struct ml_args {
    int64_t first, end;
    int lanes; /* that hold a line of the grid; what the others hold affects no result */

    ml_physics physics;
    double inverse_spacing[3]; /* in the bundle's frame */
    double dt, weight;

    int64_t start; /* the cell of the line that is cell 0 of the rows */
    ml_span state, initial, result;

    void *primitives, *gradients; /* a row for each variable */
    void *left, *right;           /* face states; a row for each variable */
    void *fluxes;  /* a row for each variable; two gases add the velocity of the face */
    void *thermal; /* T and mu; one gas only */
    void *velocity_gradients, *temperature_gradient;
    void *cross_gradients; /* for each direction t across the lines: of u, then of u_t, along t */
    void *marks;           /* positive in the cells under repair */

    const void *source; /* single rows */
    void *target;
    const void *carries[2];             /* vectors: for the low and for the high end */
    const void *offset, *mirror, *last; /* vectors */
    int outward;                        /* -1 at a line's low end, 1 at its high end */

    ml_lookahead ahead;

    /* Results, which a kernel only ever raises. */
    bool unphysical;
    ml_rates rates;
} ml_args;

#endif
