/* The schemes of this build. The tables behind these names are in generated/schemes.c. */
#ifndef ML_KERNELS_SCHEMES_H
#define ML_KERNELS_SCHEMES_H

#include <stdbool.h>

/* Each string other than `name` is the tag of a kernel in the kernel table. */
typedef struct ml_convective_scheme {
    const char *name;
    const char *gradient; /* NULL if the reconstruction uses none */
    const char *reconstruction, *flux;
    const char *fused;           /* of the two together */
    const char *default_viscous; /* the name of a viscous scheme */
    const char *smooth; /* of all three, where a hybrid scheme needs no limiter; else NULL */
    bool is_limited;
} ml_convective_scheme;

typedef struct ml_viscous_scheme {
    const char *name;
    const char *gradient;
    const char *normal_derivative;
    const char *at_walls; /* the derivative at no-slip walls, if that is another */
    int reach;            /* cells on either side of a face whose cross gradients it reads */
} ml_viscous_scheme;

/* coupling (g[i-1] + g[i+1]) + g[i] = the sum over k of weights[k - 1] (U[i+k] - U[i-k]) */
typedef struct ml_gradient_stencil {
    const char *name;
    int radius; /* cells that the gradient kernel reads on either side */
    int memory; /* further cells that the carry kernel reads; 0 for an explicit stencil */
    double coupling;
    int weight_count;
    const double *weights;
} ml_gradient_stencil;

/* Each list ends with a NULL name. The first convective scheme is the default. */
extern const ml_convective_scheme ml_convective_schemes[];
extern const ml_viscous_scheme ml_viscous_schemes[];
extern const ml_gradient_stencil ml_gradient_stencils[];

#endif
