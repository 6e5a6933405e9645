/* The schemes of this build. The table behind these names is generated/schemes.c. */
#ifndef ML_KERNELS_SCHEMES_H
#define ML_KERNELS_SCHEMES_H

/* Each member other than `name` names the recipe of a kernel in the kernel table. */
typedef struct ml_convective_scheme {
    const char *name;
    const char *gradient; /* NULL if the reconstruction uses none */
    const char *reconstruction;
    const char *default_viscous; /* the name of a viscous scheme */
} ml_convective_scheme;

typedef struct ml_viscous_scheme {
    const char *name;
    const char *gradient;
    const char *normal_derivative;
} ml_viscous_scheme;

/* Both lists end with a NULL name. The first convective scheme is the default. */
extern const ml_convective_scheme ml_convective_schemes[];
extern const ml_viscous_scheme ml_viscous_schemes[];

#endif
