/* The inside of a solver, for the files of solver/ alone. */
#ifndef ML_SOLVER_CORE_INTERNAL_H
#define ML_SOLVER_CORE_INTERNAL_H

#include "solver/core/decomposition.h"
#include "solver/core/field.h"
#include "solver/core/plan.h"

/* A thread's initial share of a pass, from whose back others may steal. */
typedef struct ml_share {
    int64_t front, back, unclaimed;
} ml_share;

/* The cells from `low` up to `high` along each axis. */
typedef struct ml_box {
    int64_t low[3], high[3];
} ml_box;

/* See active_box.h. */
typedef struct ml_active_box {
    int64_t steps;             /* since the state was set or repaired */
    bool registers_hold_state; /* outside the box, as the last step left them */
    bool is_on;                /* in the present step */
    ml_box box;
} ml_active_box;

/* One thread's own, a whole number of cache lines. */
typedef struct ml_worker {
    _Alignas(128) char *scratch;
    ml_evaluator *evaluator;
    ml_share share;
    ml_reductions reductions;
    ml_box changed;       /* bounds the cells that it has computed since the last reset */
    machlane_error error; /* its first */
} ml_worker;

/* The halo variables: the state with its carries, or what a face needs of the adjacent cells. */
typedef enum ml_row_group_kind { ML_STATE, ML_ADJACENT, ML_ROW_GROUPS } ml_row_group_kind;

/* One side of this rank's subdomain: it has boundary conditions, or else halo buffers. */
typedef struct ml_side {
    char *conditions;
    bool unsteady, has_noslip;
    double evaluated_at; /* the time of the conditions; NaN before the first */
    ml_rates inflow;
    bool has_subsonic;      /* outlets, inlets or far fields, on any rank */
    bool has_nonreflecting; /* outlets, likewise */
    bool has_driving_wall;  /* on this rank: one that moves or has a temperature */
    char *means;            /* see boundaries/means.h */
    char *outgoing[ML_ROW_GROUPS], *incoming[ML_ROW_GROUPS];
    char *in_flight[ML_ROW_GROUPS]; /* what `outgoing` was at the last send */
} ml_side;

typedef enum ml_patch_kind { ML_SUPPLY, ML_SPONGES, ML_PATCHES } ml_patch_kind;

/* The stored values of a source term that is given by expressions, as its kernel reads them: in the
 * frame of the last axis. */
typedef struct ml_patch {
    ml_field field;
    char *chunks; /* where it may act, for each item of that axis; NULL if the case lacks it */
    bool is_evaluated;
    double time;
} ml_patch;

enum { ML_REGISTERS = 2 };

struct ml_solver {
    const ml_case *description;
    ml_ranks *ranks;
    ml_model model;
    ml_decomposition decomposition;
    ml_layout layout;
    ml_plan plan;
    ml_plan vector_plan, scalar_plan; /* without folding, vector_plan equals plan; see fold.h */
    bool isa_is_forced;
    bool pinned[ML_KNOBS];

    int threads;
    ml_worker *workers;
    char *metrics[3]; /* see metrics.h */
    ml_side sides[3][2];
    struct ml_band *band;             /* NULL without bodies */
    const struct ml_cut_map *cut_map; /* the band's */
    ml_patch patches[ML_PATCHES];
    double sponge_rate;   /* the greatest, over all ranks */
    double driving_force; /* along x, in the present step */
    double fluid_volume;  /* that it drives, in unit volumes; 0 before the first step */

    /* A step writes only to the Runge-Kutta registers, so a failed one leaves the state whole.
     * Between steps they are lent out, by ml_solver_borrow_scratch alone. */
    ml_field state, registers[ML_REGISTERS];
    ml_field gradients; /* viscous: of the velocities along each axis; see ml_stored_gradient */
    char *overlaps[3];  /* the same, just beyond the ends of each segment */
    ml_field shocks;    /* hybrid schemes: the shock sensor along each axis */
    char *shock_map;    /* where that can be nonzero; see shock_map.h */
    ml_field imbalance; /* Kapila's model: its residual, summed over the axes of a stage */
    ml_field repairs;   /* allocated by the first repair */
    bool last_step_was_repaired;
    ml_active_box active;

    /* The stage that made the state also prepared it for the next; see stage.h. Whatever else uses
     * the gradients or the halos clears this. */
    bool state_is_prepared;
    ml_rates rates; /* of the state, over all ranks */
    ml_step_choice last_choice;
    ml_clock clock;
    ml_counters counters;
    struct {
        int64_t messages, bytes;
    } sent; /* since the present step began */
};

static inline void ml_rates_raise(ml_rates *rates, ml_rates other) {
    for (ml_rate rate = 0; rate < ML_RATES; rate++)
        if (other.of[rate] > rates->of[rate])
            rates->of[rate] = other.of[rate];
}

/* Lends the registers as ML_REGISTERS scratch fields, each laid out like the state. They are the
 * borrower's until the next step or the next borrower. */
static inline ml_field *ml_solver_borrow_scratch(ml_solver *solver) {
    solver->active.registers_hold_state = false;
    return solver->registers;
}

/* For the borrower to read what it has written there. */
static inline const ml_field *ml_solver_scratch(const ml_solver *solver) {
    return solver->registers;
}

/* Swaps the state with a register. */
static inline void ml_solver_accept(ml_solver *solver, ml_field *result, ml_rates rates,
                                    bool is_prepared) {
    const ml_field old = solver->state;
    solver->state = *result;
    *result = old;
    solver->rates = rates;
    solver->state_is_prepared = is_prepared;
}

#endif
