/* Looks for what is legal but almost surely a mistake, and warns of it. Every function is
 * collective, and fails only for bad input or if warnings are errors. */
#ifndef ML_RUN_CHECKS_REVIEW_H
#define ML_RUN_CHECKS_REVIEW_H

#include "case/evaluator.h"
#include "io/problem.h"

/* All that follows from the case alone. The problem needs no state, nor even a solver. */
machlane_status ml_review_case(const ml_problem *problem, machlane_error *error);

/* The solver's initial state. */
machlane_status ml_review_start(const ml_problem *problem, machlane_error *error);

/* The state at the end of a run. */
machlane_status ml_review_end(const ml_problem *problem, machlane_error *error);

/* Whether a warning has said that single precision cannot hold the case. */
bool ml_is_beyond_precision(const ml_problem *problem);

/* The parts of the above. coverage.c: regions and boundary conditions that apply nowhere. */
machlane_status ml_review_coverage(const ml_problem *problem, ml_evaluator *evaluator,
                                   machlane_error *error);
/* resolution.c: what the grid does not resolve. */
machlane_status ml_review_stretching(const ml_problem *problem, machlane_error *error);
machlane_status ml_review_bodies(const ml_problem *problem, machlane_error *error);
machlane_status ml_review_expansions(const ml_problem *problem, machlane_error *error);
machlane_status ml_review_spurious_currents(const ml_problem *problem, machlane_error *error);
/* requests.c: output that will not be what the user expects. */
machlane_status ml_review_requests(const ml_problem *problem, machlane_error *error);
/* subsonic.c: sides that cannot hold what the user gave them. */
machlane_status ml_review_subsonic_sides(const ml_problem *problem, ml_evaluator *evaluator,
                                         machlane_error *error);
/* Whether those have foretold that an outflow will drift. */
bool ml_has_warned_of_outflow(const ml_problem *problem);
/* outflow.c: outflow sides that will drift under gravity, and those that have drifted. */
machlane_status ml_review_outflow_under_gravity(const ml_problem *problem, ml_evaluator *evaluator,
                                                machlane_error *error);
machlane_status ml_review_outflow_drift(const ml_problem *problem, ml_evaluator *evaluator,
                                        machlane_error *error);
/* open_sides.c: far fields and outlets that have not held their pressure, or their stream. */
machlane_status ml_review_held_pressure(const ml_problem *problem, ml_evaluator *evaluator,
                                        machlane_error *error);
machlane_status ml_review_streams_along_outlets(const ml_problem *problem, ml_evaluator *evaluator,
                                                machlane_error *error);

#endif
