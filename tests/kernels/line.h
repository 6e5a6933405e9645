/* One grid line of a test: what a kernel is given, and what it should make of it. */
#ifndef TESTS_LINE_H
#define TESTS_LINE_H

#include "kernels/table.h"
#include "textbook.h"

/* The pointers of ml_args. Those from STATE on are fields, the others rows. */
typedef enum slot {
    PRIMITIVES,
    GRADIENTS,
    FACE_STATES,
    FLUXES,
    THERMAL,
    VELOCITY_GRADIENTS,
    TEMPERATURE_GRADIENT,
    CROSS_GRADIENTS,
    SHOCKS,
    LIMITER_SWITCH,
    REPAIRS,
    SOURCE,
    TARGET,
    VECTORS, /* cell 0 of its rows: the two carries; or offset, mirror and last */
    STATE,
    INITIAL,
    RESULT,
    IMBALANCE,
    SLOTS
} slot;

/* The rows of a pair. */
enum { PAIR_APART = 2 };

typedef enum flow { UNIFORM, SMOOTH, SHOCKED, VIOLENT, MIXED } flow;

typedef struct trial {
    const ml_kernel *kernel;
    gas gas;
    ml_args args; /* without its pointers, but for the metrics; those of the lanes are by line */
    double dt, weight;
    bool has_sources; /* whether the optional input is given: sources, solid cells or shocks */
    bool has_marks;   /* whether an update meets the band; its marks are in REPAIRS, its rows in
                         FACE_STATES */
    int start, outward;
    int first, end;
    flow flow;
    double unit_density, unit_pressure, unit_speed;
} trial;

typedef struct entry {
    slot slot;
    int row, cell;
    double value;
    double scale; /* the size of the terms that make up an expected value; 0: it is exact */
} entry;

typedef struct entries {
    entry *at;
    int count, capacity;
} entries;

typedef struct line {
    const trial *trial;
    uint64_t random;
    entries given, expected;
    int index;
    bool unphysical;
    bool screened[ML_SEGMENT_CELLS]; /* of the cells from `first` on */
    ml_rates rates;
} line;

/* Arrays along a line have room for any range and the reach of the reference around it. */
enum { ORIGIN = REACH + 16, LINE_CELLS = ML_SEGMENT_CELLS + 2 * ORIGIN };

/* Of cell i, along direction k of the bundle's frame. */
ml_metric metric_at(const line *l, int k, int i);
double per_length_at(const line *l, int k, int i);

void line_free(line *l);
/* These return what they were given, rounded to the kernel's precision. */
double give(line *l, slot where, int row, int cell, double value);
state give_state(line *l, slot where, int cell, state values, int count);
void expect(line *l, slot where, int row, int cell, double value, double scale);
void expect_state(line *l, slot where, int cell, state values, state scales, int count);

/* The face states: `side` is 0 on the left and 1 on the right. */
state give_side(line *l, int side, int face, state values);
void expect_side(line *l, int side, int face, state values, state scales);

/* Made with basic arithmetic alone, so that every architecture draws the same bits. */
double draw(line *l, double low, double high);
void draw_states(line *l, int from, int to, state *U);
void draw_values(line *l, int from, int to, double *U);

/* The largest density, signal speed and pressure of U[from..to), in a state's places. */
state primitive_scales(const gas *g, const state *U, int from, int to);
state conserved_scales(const gas *g, state primitive_scales);
double largest(const double *U, int from, int to);

/* Fills a line for one operation. False if there is no reference for the kernel's tag. */
typedef bool reference(line *l);
reference load_reference, store_reference, extend_reference, carry_reference, gradient_reference;
reference gather_reference, conserve_reference, thermal_reference, deposit_reference,
    rate_reference, inspect_reference;
reference reconstruct_reference, fallback_reference, riemann_reference, convect_reference,
    diffuse_reference, hoop_reference, spread_reference;
reference cut_gradient_reference, cut_carry_reference, band_state_reference, band_convect_reference,
    band_wall_reference, band_diffuse_reference;
reference gradient_pair_reference, gather_velocity_reference, gather_pressure_reference,
    screen_reference;
reference balance_reference, cut_off_reference, cavitate_reference;
reference coast_reference, sense_reference, confirm_reference, classify_reference;

/* A flow with the gradients of the build's first stencil, as far out as a face kernel may read. */
typedef struct stencil_rows {
    state room[3][LINE_CELLS];
    state *U, *slopes, *curvatures;
} stencil_rows;
void give_flow(line *l, stencil_rows *rows);

/* What the sensors might have found at each face. `sensors` points at face 0. */
void give_sensors(line *l, bool has_rough_faces, face_sensors *sensors);
reference accelerate_reference, supply_reference, relax_reference, weigh_reference, open_reference;

double mixture_viscosity(const trial *t, state s);
const ml_gradient_stencil *find_stencil(const char *name);
double recurrence_at(const ml_gradient_stencil *stencil, const double *U, long outward);
/* `factor` widens the scales that follow from the primitives' `sizes`. */
void expect_flux(line *l, slot where, int face, state flux, state sizes, double factor);

#endif
