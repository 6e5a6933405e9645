#include "run/setup.h"

#include "base/error.h"
#include "case/evaluator.h"
#include "io/state.h"

enum { MOST_THREADS = 4096 };

machlane_status ml_problem_open(ml_problem *problem, const ml_case *description,
                                const machlane_options *options, machlane_error *error) {
    const machlane_options chosen = options ? *options : (machlane_options){0};
    const ml_solver_options solver_options = {.threads = chosen.threads, .isa = chosen.isa};
    *problem = (ml_problem){.description = description};
    ML_TRY(ml_ranks_create(&problem->ranks, error));
    machlane_status status = MACHLANE_OK;
    if (chosen.threads < 0 || chosen.threads > MOST_THREADS)
        status = ml_fail(error, MACHLANE_BAD_INPUT, "the number of threads must be 1 to %d, not %d",
                         MOST_THREADS, chosen.threads);
    ML_TRY(ml_ranks_agree(problem->ranks, status, error));
    ML_TRY(ml_solver_create(description, &solver_options, problem->ranks, &problem->solver, error));
    return chosen.variant ? ml_tune_pin(problem->solver, chosen.variant, error) : MACHLANE_OK;
}

void ml_problem_close(ml_problem *problem) {
    if (problem->solver)
        ml_solver_free(problem->solver);
    ml_ranks_free(problem->ranks);
    *problem = (ml_problem){0};
}

/* The faces of this rank's block on one side of the grid. */
static machlane_status check_side(const ml_problem *problem, ml_evaluator *evaluator, int axis,
                                  int side, double time, machlane_error *error) {
    const ml_grid *grid = &problem->description->grid;
    const ml_block block = ml_solver_block(problem->solver);
    if (grid->periodic[axis] ||
        block.offset[axis] != (side == 0 ? 0 : grid->cells[axis] - block.cells[axis]))
        return MACHLANE_OK;
    const int a = axis == 0 ? 1 : 0, b = axis == 2 ? 1 : 2;
    double position[3];
    position[axis] = side == 0 ? grid->lower[axis] : grid->upper[axis];
    for (int64_t n = 0; n < block.cells[b]; n++)
        for (int64_t m = 0; m < block.cells[a]; m++) {
            position[a] = ml_grid_centre(grid, a, block.offset[a] + m);
            position[b] = ml_grid_centre(grid, b, block.offset[b] + n);
            ml_rule rule;
            ML_TRY(ml_evaluate_boundary(evaluator, axis, side, position, time, &rule, error));
        }
    return MACHLANE_OK;
}

machlane_status ml_problem_check_boundaries(const ml_problem *problem, double time,
                                            machlane_error *error) {
    const ml_case *description = problem->description;
    ml_evaluator *evaluator = NULL;
    machlane_status status = ml_evaluator_create(description, &evaluator, error);
    for (int n = 0; n < 2 * description->grid.dimensions && status == MACHLANE_OK; n++)
        if (time == description->time.start || ml_boundary_is_unsteady(description, n / 2, n % 2))
            status = check_side(problem, evaluator, n / 2, n % 2, time, error);
    if (evaluator)
        ml_evaluator_free(evaluator);
    return ml_ranks_agree(problem->ranks, status, error);
}

machlane_status ml_problem_start(const ml_problem *problem, machlane_error *error) {
    const double start = problem->description->time.start;
    ml_solver_set_clock(problem->solver, (ml_clock){.time = start});
    ML_TRY(ml_problem_check_boundaries(problem, start, error));
    if (problem->description->initial_file)
        return ml_initial_file_read(problem, error);
    return ml_solver_paint(problem->solver, error);
}

machlane_status ml_problem_tune(const ml_problem *problem, machlane_tuning tuning,
                                ml_tune_report *report, machlane_error *error) {
    static const ml_tune_mode modes[] = {[MACHLANE_TUNE_AUTO] = ML_TUNE_AUTO,
                                         [MACHLANE_TUNE_OFF] = ML_TUNE_OFF,
                                         [MACHLANE_TUNE_FORCE] = ML_TUNE_FORCE,
                                         [MACHLANE_TUNE_EXHAUSTIVE] = ML_TUNE_EXHAUSTIVE};
    *report = (ml_tune_report){.source = "default"};
    if ((size_t)tuning >= sizeof modes / sizeof *modes)
        return ml_fail(error, MACHLANE_BAD_INPUT, "%d is not a machlane_tuning", (int)tuning);
    return ml_tune(problem->solver, modes[tuning], report, error);
}
