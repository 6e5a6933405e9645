#include "base/error.h"
#include "io/checksum.h"
#include "run/setup.h"

#include <math.h>

/* Ranks on different machines may find different files under one name. */
static machlane_status check_same_everywhere(ml_ranks *ranks, const ml_case *description,
                                             machlane_error *error) {
    const uint64_t own = ml_checksum_text(0, description->resolved);
    uint64_t roots = own;
    ml_ranks_broadcast(ranks, 0, &roots, sizeof roots);
    machlane_status status = MACHLANE_OK;
    if (own != roots)
        status = ml_fail(error, MACHLANE_BAD_INPUT, "%s: rank %d read another case than rank 0",
                         description->path, ml_ranks_self(ranks));
    return ml_ranks_agree(ranks, status, error);
}

machlane_status machlane_case_load(const char *path, const char *const *overrides,
                                   int override_count, machlane_case **loaded,
                                   machlane_error *error) {
    *loaded = NULL;
    ml_ranks *ranks = NULL;
    ML_TRY(ml_ranks_create(&ranks, error));
    ml_case *description = NULL;
    machlane_status status = ml_case_load(path, overrides, override_count, &description, error);
    status = ml_ranks_agree(ranks, status, error);
    if (status == MACHLANE_OK)
        status = check_same_everywhere(ranks, description, error);
    ml_ranks_free(ranks);
    if (status == MACHLANE_OK)
        *loaded = description;
    else
        ml_case_free(description);
    return status;
}

void machlane_case_free(machlane_case *description) {
    ml_case_free(description);
}

/* Sets up as a run does, so that the two cannot disagree about a case. */
machlane_status machlane_case_check(const machlane_case *description, machlane_error *error) {
    const int later_times = 8;
    const ml_time_control *time = &description->time;
    ml_problem problem;
    machlane_status status = ml_problem_open(&problem, description, NULL, error);
    if (status == MACHLANE_OK)
        status = ml_problem_start(&problem, error);
    for (int n = 1; n <= later_times && status == MACHLANE_OK; n++)
        status = ml_problem_check_boundaries(
            &problem, time->start + (time->end - time->start) * n / later_times, error);
    ml_problem_close(&problem);
    return status;
}

const char *machlane_case_name(const machlane_case *description) {
    return description->name;
}

const char *machlane_case_text(const machlane_case *description) {
    return description->resolved;
}

double machlane_case_memory(const machlane_case *description, int threads) {
    return ml_solver_memory(description, threads);
}

double machlane_case_end_time(const machlane_case *description) {
    return description->time.end;
}

int machlane_case_dimensions(const machlane_case *description) {
    return description->grid.dimensions;
}

int64_t machlane_case_cells(const machlane_case *description, int axis) {
    return axis >= 0 && axis < 3 ? description->grid.cells[axis] : 0;
}

double machlane_case_centre(const machlane_case *description, int axis, int64_t index) {
    return axis >= 0 && axis < 3 ? ml_grid_centre(&description->grid, axis, index) : NAN;
}
