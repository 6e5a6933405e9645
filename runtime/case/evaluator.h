/* Evaluates a case's initial regions and boundary rules at points. One evaluator a thread. */
#ifndef ML_CASE_EVALUATOR_H
#define ML_CASE_EVALUATOR_H

#include "case/case.h"

typedef struct ml_state {
    double density[2]; /* one gas: rho, 0. Two gases: alpha1 rho1, (1 - alpha1) rho2 */
    double velocity[3];
    double pressure;
    double alpha1;
} ml_state;

/* Writes a value for each variable of the set. */
void ml_state_primitives(const ml_variable_set *set, const ml_state *state, double *values);
double ml_sound_speed(const ml_case *description, const ml_state *state);

enum { ML_INTERIOR = -1 }; /* in place of a boundary's axis */

typedef enum ml_rule_type { ML_PERIODIC, ML_OUTFLOW, ML_INFLOW, ML_SLIP, ML_NOSLIP } ml_rule_type;

typedef struct ml_rule {
    ml_rule_type type;
    ml_state state;          /* inflow: all of it. noslip: the wall's velocity alone */
    double wall_temperature; /* noslip; 0: adiabatic */
} ml_rule;

typedef struct ml_evaluator ml_evaluator;

/* `description` must outlive the evaluator. */
machlane_status ml_evaluator_create(const ml_case *description, ml_evaluator **created,
                                    machlane_error *error);
void ml_evaluator_free(ml_evaluator *evaluator);

/* An uncovered point or a non-physical state gives MACHLANE_BAD_INPUT with file and line. */
machlane_status ml_evaluate_initial(ml_evaluator *evaluator, const double position[3],
                                    ml_state *state, machlane_error *error);

/* `side` is 0 for low and 1 for high; `position` lies on the boundary face. */
machlane_status ml_evaluate_boundary(ml_evaluator *evaluator, int axis, int side,
                                     const double position[3], double time, ml_rule *rule,
                                     machlane_error *error);

bool ml_boundary_has(const ml_case *description, int axis, int side, ml_rule_type type);

/* Whether any expression of that side uses t. */
bool ml_boundary_is_unsteady(const ml_case *description, int axis, int side);

#endif
