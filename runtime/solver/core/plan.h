/* The kernels that a variant stands for. */
#ifndef ML_SOLVER_CORE_PLAN_H
#define ML_SOLVER_CORE_PLAN_H

#include "solver/core/model.h"
#include "solver/core/variant.h"

typedef struct ml_differentiator {
    const ml_gradient_stencil *stencil;
    ml_kernel_function *gradient, *gradient_pair, *carry;
    ml_kernel_function *cut_gradient, *cut_carry; /* of lines that come near bodies */
} ml_differentiator;

/* `convect` does the work of the other two in one loop. It is NULL if the variant is not fused. */
typedef struct ml_face_kernels {
    ml_kernel_function *reconstruct, *riemann, *convect;
} ml_face_kernels;

/* A kernel that the case has no use for is NULL. */
typedef struct ml_plan {
    ml_variant variant;
    ml_kernel_function *load[3], *store[3], *gather[3], *deposit[3], *coast[3];
    ml_kernel_function *gather_velocity[3], *gather_pressure[3];
    ml_kernel_function *load_packed, *store_packed; /* for buffers laid out a vector at a time */
    ml_kernel_function *extend, *conserve, *inspect, *thermal, *rate;
    ml_face_kernels faces, smooth_faces; /* the latter where a hybrid scheme needs no limiter */
    ml_kernel_function *fallback, *diffuse, *diffuse_at_walls;
    ml_kernel_function *screen, *sense, *confirm, *classify; /* of hybrid schemes */
    ml_kernel_function *open, *weigh, *accelerate, *supply, *relax;
    ml_kernel_function *cut_off, *cavitate; /* of liquids that cavitate */
    ml_kernel_function *spread, *hoop;      /* of radial grids */
    ml_kernel_function *band_state, *band_convect, *band_wall, *band_diffuse;
    ml_kernel_function *balance; /* keeps the sweeps at rest under gravity, as the band is */
    ml_differentiator convective, viscous, output;
    bool skips_uniform_flow;
    bool shares_gradients;  /* the convective scheme reuses the viscous one's velocity gradients */
    int velocity_gradients; /* the first row of those */
} ml_plan;

/* The default variant on `isa`, which may be NULL for the best. */
machlane_status ml_variant_default(const ml_model *model, const char *isa, ml_variant *variant,
                                   machlane_error *error);

ml_plan ml_plan_of(const ml_case *description, const ml_model *model, const ml_variant *variant);

#endif
