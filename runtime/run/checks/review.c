#include "run/checks/review.h"

#include "base/error.h"
#include "parallel/launch.h"
#include "run/checks/points.h"
#include "solver/diagnostics/totals.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double most_snapshots = 1e5;
/* The kernels multiply pairs of magnitudes, and the products must fit a float. */
static const double largest_in_single = 1e18;
static const char beyond_precision[] = "scheme.precision is single";

typedef machlane_status reviewer(const ml_problem *problem, ml_evaluator *evaluator,
                                 machlane_error *error);

static machlane_status consult(reviewer *review, const ml_problem *problem, machlane_error *error) {
    ml_evaluator *evaluator = NULL;
    machlane_status status = ml_ranks_agree(
        problem->ranks, ml_evaluator_create(problem->description, &evaluator, error), error);
    if (status == MACHLANE_OK)
        status = review(problem, evaluator, error);
    ml_evaluator_free(evaluator);
    return status;
}

/* An MPI library that does not understand the launcher starts a world of one in each process. */
static machlane_status review_launch(const ml_problem *problem, machlane_error *error) {
    static const char *const variables[] = {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", NULL};
    char library[160];
    ml_launch_describe(library, sizeof library);
    if (ml_ranks_count(problem->ranks) > 1 || strcmp(library, "none") == 0)
        return MACHLANE_OK;
    for (const char *const *variable = variables; *variable; variable++) {
        const char *size = getenv(*variable);
        if (size && strtol(size, NULL, 10) > 1)
            return ml_warn(problem->warnings, error,
                           "the launcher started %s processes (%s), but each runs the whole case "
                           "alone; use the launcher of this build's MPI, %s",
                           size, *variable, library);
    }
    return MACHLANE_OK;
}

static machlane_status review_snapshots(const ml_problem *problem, machlane_error *error) {
    const ml_time_control *time = &problem->description->time;
    const double every = problem->description->output.every;
    double count = every > 0 ? (time->end - time->start) / every : 0;
    if (time->max_steps > 0)
        count = fmin(count, (double)time->max_steps);
    if (count <= most_snapshots)
        return MACHLANE_OK;
    return ml_warn(problem->warnings, error,
                   "output.every = %g asks for %.3g snapshots, over the limit of %.0f; each takes "
                   "a file and at least one step",
                   every, count, most_snapshots);
}

static machlane_status review_temperature(const ml_problem *problem, machlane_error *error) {
    const ml_node *node = problem->description->conditions->doubtful_temperature;
    if (!node)
        return MACHLANE_OK;
    machlane_error said;
    ml_complain(&said, node->origin,
                "%s sets the density, but a fluid has no gas_constant and takes 1; that of air is "
                "287 in SI units",
                node->key);
    return ml_warn(problem->warnings, error, "%s", said.message);
}

bool ml_is_beyond_precision(const ml_problem *problem) {
    return ml_has_warned(problem->warnings, beyond_precision);
}

/* One warning is enough, since the cure is the same for all. */
static machlane_status review_magnitude(const ml_problem *problem, const char *what, double least,
                                        double greatest, machlane_error *error) {
    const ml_case *description = problem->description;
    if (description->single_precision && !ml_is_beyond_precision(problem) &&
        (least < 1 / largest_in_single || greatest > largest_in_single))
        return ml_warn(problem->warnings, error,
                       "%s, but %s reaches %.3g, outside the range of 1e-18 to 1e18 that single "
                       "precision serves; use double precision or other units",
                       beyond_precision, what, greatest > largest_in_single ? greatest : least);
    return MACHLANE_OK;
}

static machlane_status review_inflow_magnitudes(const ml_problem *problem, ml_evaluator *evaluator,
                                                machlane_error *error) {
    const ml_case *description = problem->description;
    double peaks[] = {-1, 1}; /* minus the least, and the greatest */
    for (int n = 0; n < 2 * description->grid.dimensions; n++) {
        const ml_points faces = ml_points_of(problem, n / 2, n % 2);
        for (int64_t face = 0; face < faces.count; face++) {
            double position[3];
            ml_condition condition;
            ml_point(&faces, face, position);
            if (ml_evaluate_boundary(evaluator, n / 2, n % 2, position, description->time.start,
                                     &condition, NULL) ||
                !ml_gives_whole_state(condition.type))
                continue;
            const double rho = condition.state.density[0] + condition.state.density[1];
            const double p = condition.state.pressure + ml_greatest_stiffness(description);
            peaks[0] = fmax(peaks[0], -fmin(rho, p));
            peaks[1] = fmax(peaks[1], fmax(rho, p));
        }
    }
    ml_ranks_max(problem->ranks, peaks, 2);
    return review_magnitude(problem, "an inflow's density or pressure", -peaks[0], peaks[1], error);
}

machlane_status ml_review_case(const ml_problem *problem, machlane_error *error) {
    const ml_case *description = problem->description;
    ML_TRY(review_launch(problem, error));
    ML_TRY(consult(ml_review_coverage, problem, error));
    ML_TRY(consult(ml_review_subsonic_sides, problem, error));
    ML_TRY(ml_review_stretching(problem, error));
    ML_TRY(ml_review_bodies(problem, error));
    ML_TRY(review_temperature(problem, error));
    ML_TRY(review_snapshots(problem, error));
    ML_TRY(ml_review_requests(problem, error));
    for (int axis = 0; axis < description->grid.dimensions; axis++) {
        const double width = ml_grid_spacing(&description->grid, axis);
        ML_TRY(review_magnitude(problem, "the width of a cell", width, width, error));
    }
    if (description->single_precision)
        ML_TRY(consult(review_inflow_magnitudes, problem, error));
    problem->warnings->count_of_case = problem->warnings->count;
    return MACHLANE_OK;
}

/* The pressure is what remains of an energy of the size of gamma P. */
static machlane_status review_stiffness(const ml_problem *problem, double least_pressure,
                                        machlane_error *error) {
    const ml_case *description = problem->description;
    const double *gamma = description->gamma, *P = description->stiffness;
    const double noise = FLT_EPSILON * fmax(gamma[0] * P[0], gamma[1] * P[1]);
    if (!description->single_precision || ml_is_beyond_precision(problem) ||
        noise <= 1e-3 * fabs(least_pressure))
        return MACHLANE_OK;
    return ml_warn(problem->warnings, error,
                   "%s, which beside a stiffness of %g rounds the pressure by about %.2g in every "
                   "step, but the least pressure is %g; use double precision",
                   beyond_precision, ml_greatest_stiffness(description), noise, least_pressure);
}

machlane_status ml_review_start(const ml_problem *problem, machlane_error *error) {
    const ml_case *description = problem->description;
    ML_TRY(consult(ml_review_outflow_under_gravity, problem, error));
    if (!description->single_precision && !description->output.single_precision)
        return MACHLANE_OK;
    ml_totals totals;
    ML_TRY(ml_solver_totals(problem->solver, &totals, error));
    ML_TRY(review_stiffness(problem, totals.p_min, error));
    totals.p_min += ml_greatest_stiffness(description);
    totals.p_max += ml_greatest_stiffness(description);
    ML_TRY(review_magnitude(problem, "the density", totals.rho_min, totals.rho_max, error));
    ML_TRY(review_magnitude(problem, "the pressure", totals.p_min, totals.p_max, error));
    const double least = fmin(totals.rho_min, totals.p_min);
    const double greatest = fmax(totals.rho_max, totals.p_max);
    if (description->single_precision || (least >= FLT_MIN && greatest <= FLT_MAX))
        return MACHLANE_OK;
    return ml_warn(problem->warnings, error,
                   "output.precision is single, which cannot hold a density or pressure of %.3g",
                   greatest > FLT_MAX ? greatest : least);
}

machlane_status ml_review_end(const ml_problem *problem, machlane_error *error) {
    ML_TRY(ml_review_expansions(problem, error));
    ML_TRY(ml_review_spurious_currents(problem, error));
    ML_TRY(consult(ml_review_held_pressure, problem, error));
    ML_TRY(consult(ml_review_streams_along_outlets, problem, error));
    return consult(ml_review_outflow_drift, problem, error);
}
