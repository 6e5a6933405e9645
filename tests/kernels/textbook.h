/* The method in its textbook form, one value at a time, written apart from the templates. */
#ifndef TESTS_TEXTBOOK_H
#define TESTS_TEXTBOOK_H

#include "kernels/schemes.h"

#include <stdbool.h>

enum { MAX_VALUES = 9 };

/* Values come in the order: densities, velocities or momenta, p or E, volume fraction. */
typedef struct gas {
    int gases, dimensions;
    int u, p, count; /* the index of the first velocity and of the pressure; the number of values */
    double gamma[2];
    double stiffness, vapour_pressure; /* of the first fluid */
    bool cavitates, relaxes;
} gas;

typedef struct state {
    double at[MAX_VALUES];
} state;

gas gas_of(int gases, int dimensions);
double density(const gas *g, state primitive);
double fraction(const gas *g, state primitive); /* of the first fluid */
double cut_off(const gas *g, state primitive);
double acting_pressure(const gas *g, state primitive);
bool is_cavitated(const gas *g, state primitive);
double sound_speed(const gas *g, state primitive);
bool is_supersonic(const gas *g, state primitive);    /* along the line, beyond round-off */
double enthalpy(const gas *g, state primitive);       /* of a volume */
double headroom(const gas *g, state primitive);       /* p + P, for the mixture's P */
double pressure_scale(const gas *g, state primitive); /* the same in pure fluids */
state to_conserved(const gas *g, state primitive);
state to_primitive(const gas *g, state conserved);
bool is_physical(const gas *g, state primitive);

/* Kapila's model, for the primitives s. An imbalance is the energy that fluid 2 holds beyond its
 * share. */
bool is_mixed(const gas *g, state s);
double wave_modulus(const gas *g, state s);
double imbalance_brought(const gas *g, state cell, double volume, double of_liquid, double p);
double imbalance_of_compression(const gas *g, state cell);
double imbalance_flux(const gas *g, state cell, state flux);
double relaxed_fraction(const gas *g, state s, double imbalance);

/* Whether the kernels hold Kapila's model, be it on or off. */
static inline bool can_relax(const gas *g) {
    return g->gases == 2 && g->stiffness > 0;
}

static inline int flux_count(const gas *g) {
    return g->count + g->gases - 1 + can_relax(g);
}

/* The flux. After the last value, two gases add the velocity of the face, and two liquids then p
 * upwind of the contact. U[-1] and U[0] are the cells of the face. */
state hllc(const gas *g, const state *U, state left, state right);

/* The speeds of HLLC's outer waves, and a state's own flux. */
state hllc_between(const gas *g, state left, state right, double s_l, double s_r);
void outer_speeds(const gas *g, const state *U, state left, state right, double *s_l, double *s_r);
state hll(const gas *g, state left, state right, double s_l, double s_r);
state euler_flux(const gas *g, state s);

/* A face's limiter switch, and its shock sensor along its own axis and along any other. */
typedef struct face_sensors {
    double limiter, along, across;
} face_sensors;

/* The plus schemes. */
state plus_flux(const gas *g, const state *U, face_sensors found, state left, state right);
double flattening(const gas *g, const state *U, face_sensors found);

/* Fills slope[from..to) from U, which must reach REACH cells further on both sides. */
enum { REACH = 80 };
void differentiate(const ml_gradient_stencil *stencil, const double *U, int from, int to,
                   double *slope);
double curvature(const double *U, const double *slope);
double fifth_order_upwind(const double *U, int toward);
/* W[0] is the upwind cell and W[1] lies across the face. */
double mp_plain(double linear, const double *W, double alpha);

typedef struct face_value {
    state primitive;
    bool close_call; /* a threshold was met so nearly that round-off may decide */
} face_value;

/* The positivity limiter. */
state keep_positive(const gas *g, state face, state cell, state neighbour);

bool is_known_reconstruction(const char *tag);
/* The state at the face of cell 0 that lies `toward` (1 or -1) its neighbour. `limiter` is the
 * limiter switch of ml_args. */
face_value reconstruct(const gas *g, const char *tag, const state *U, const state *slopes,
                       const state *curvatures, int toward, double limiter);

/* How often each branch was taken, which shows that the test data reach them all. */
typedef enum branch {
    CLAMPED,
    CANDIDATE_DROPPED,
    UNPROJECTED,
    BESIDE_CAVITY,
    RELAXED,
    RAISED_TO_BOUND,
    LOWERED_TO_BOUND,
    SUPERSONIC_RIGHTWARD,
    SUPERSONIC_LEFTWARD,
    LEFT_STAR,
    RIGHT_STAR,
    BRANCHES
} branch;
extern long times_taken[BRANCHES];

#endif
