/* Steps, with what the user must be told about them. Every function is collective. */
#ifndef ML_RUN_STEPPING_H
#define ML_RUN_STEPPING_H

#include "io/problem.h"

/* Warns if the next step is not as the user asked, or not stable. */
machlane_status ml_review_next_step(const ml_problem *problem, machlane_error *error);

/* As ml_solver_step. */
machlane_status ml_problem_step(const ml_problem *problem, double limit, machlane_error *error);

#endif
