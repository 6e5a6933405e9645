/* The bodies as the grid resolves them, and the loads on them. For the layers above the solver. */
#ifndef ML_SOLVER_BODIES_SURFACE_H
#define ML_SOLVER_BODIES_SURFACE_H

#include "solver/core/solver.h"

/* For a cell of this rank's subdomain: 0 if its centre is in the fluid, and else the number of its
 * body, from 1. */
int ml_solver_body_at(const ml_solver *solver, const int64_t cell[3]);
/* The share of such a cell's volume that is fluid. */
double ml_solver_fluid_fraction(const ml_solver *solver, const int64_t cell[3]);

/* Counts of the edges of the lattice on which the bodies were sampled, over all ranks. */
typedef struct ml_body_survey {
    double wall;  /* edges that the wall crosses */
    double thin;  /* edges that pass right through the body, and so miss it */
    double gap;   /* edges whose wall borders on a gap that has been closed */
    double solid; /* not edges, but cells wholly inside */
} ml_body_survey;

ml_body_survey ml_solver_survey(const ml_solver *solver, int body);

/* What the fluid does to a unit area of wall. */
typedef struct ml_facet_loads {
    double pressure, stress[3]; /* the stress is the viscous one */
    double temperature;         /* this and the next are 0 unless heat is conducted */
    double heat_flux;           /* into the wall */
} ml_facet_loads;

/* The wall within one cell that belongs to one body and has about one normal. */
typedef struct ml_surface_facet {
    int64_t key;                         /* ascends with the cell */
    int body;                            /* from 0 */
    double position[3], normal[3], area; /* the normal points into the fluid */
    double lever[3]; /* the position, shifted back if the body wraps round a periodic side */
    ml_facet_loads loads;
} ml_surface_facet;

/* Collective. This rank's facets, with the loads of the state. A facet that several volumes share
 * comes once for each, with the same key and a part of the area. Release the list with free(). */
machlane_status ml_solver_surface(ml_solver *solver, ml_surface_facet **facets, int64_t *count,
                                  machlane_error *error);

typedef struct ml_body_loads {
    double force[3], moment[3]; /* the moment is about the origin */
    double heat;                /* that flows into the body in unit time */
} ml_body_loads;

/* Collective. The sums over each body's facets. On a radial grid, those of the whole turn. */
machlane_status ml_solver_body_loads(ml_solver *solver, ml_body_loads *loads,
                                     machlane_error *error);

/* Collective. For each body, the greatest share of a volume's pressure that is lost on the way to
 * one of its facets, as the fluid draws away from it. 1 is a vacuum. */
machlane_status ml_solver_wall_suction(ml_solver *solver, double *suctions, machlane_error *error);

#endif
