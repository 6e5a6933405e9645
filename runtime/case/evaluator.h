/* Evaluates a case's initial condition, boundary conditions and sources at points. One evaluator a
 * thread. */
#ifndef ML_CASE_EVALUATOR_H
#define ML_CASE_EVALUATOR_H

#include "case/conditions.h"

typedef struct ml_evaluator ml_evaluator;

/* `description` must outlive the evaluator. */
machlane_status ml_evaluator_create(const ml_case *description, ml_evaluator **created,
                                    machlane_error *error);
void ml_evaluator_free(ml_evaluator *evaluator);

double ml_evaluate_at(ml_evaluator *evaluator, const ml_expression *expression,
                      const double position[3], double time);

/* An uncovered point or a non-physical state gives MACHLANE_BAD_INPUT with file and line. */
machlane_status ml_evaluate_initial(ml_evaluator *evaluator, const double position[3],
                                    ml_state *state, machlane_error *error);

/* `side` is 0 for low and 1 for high; `position` lies on the boundary face. */
machlane_status ml_evaluate_boundary(ml_evaluator *evaluator, int axis, int side,
                                     const double position[3], double time, ml_condition *condition,
                                     machlane_error *error);

/* `may_act` tells whether the point needs evaluating at any other time, or has a source now. */

/* With `is_first`, writes every term; otherwise only those that can have changed since. */
machlane_status ml_evaluate_supply(ml_evaluator *evaluator, const double position[3], double time,
                                   bool is_first, double terms[ML_TERMS], bool *may_act,
                                   machlane_error *error);

/* Outside every sponge the condition is all zeros. */
machlane_status ml_evaluate_sponge(ml_evaluator *evaluator, const double position[3], double time,
                                   ml_condition *condition, bool *may_act, machlane_error *error);

/* Computes the fields of `output.define` among `needed` from the built-in ones, and returns those
 * that are not finite. A field's value is values[its id * stride]. */
ml_field_set ml_evaluate_fields(ml_evaluator *evaluator, const double position[3], double time,
                                ml_field_set needed, double *values, size_t stride);

/* Whether a region has held at any point so far, and whether no later one hid it there. */
typedef enum ml_reach { ML_MISSES, ML_HIDDEN, ML_SHOWS } ml_reach;

/* Raises the reach of each region by one more point, and returns how many show for the first time.
 * A `where` that uses what is `unknown` is taken to hold, yet to hide nothing. */
int ml_evaluate_reaches(ml_evaluator *evaluator, const ml_region_list *region_list,
                        const double position[3], unsigned unknown, double *reaches);

bool ml_has_gravity(const ml_case *description);
/* Whether the sweeps keep a fluid at rest under gravity, as the band round a body does. An
 * interface that lies askew to the grid has no state of rest, and stirs less without that. */
bool ml_is_well_balanced(const ml_case *description);
bool ml_has_sources(const ml_case *description);
bool ml_boundary_has_subsonic(const ml_case *description, int axis, int side);
bool ml_boundary_has_kind(const ml_case *description, int axis, int side, ml_subsonic_kind kind);
bool ml_boundary_has(const ml_case *description, int axis, int side, ml_condition_type type);

/* Whether any expression of that side uses t. */
bool ml_boundary_is_unsteady(const ml_case *description, int axis, int side);

#endif
