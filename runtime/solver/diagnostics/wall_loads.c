#include "solver/diagnostics/wall_loads.h"

#include "base/error.h"
#include "kernels/band_args.h"
#include "solver/bodies/bodies.h"
#include "solver/bodies/surface.h"
#include "solver/boundaries/conditions.h"
#include "solver/boundaries/entries.h"
#include "solver/step/fluxes.h"
#include "solver/step/lines.h"

#include <stdlib.h>
#include <string.h>

const char *ml_load_name(const ml_case *description, int axis, ml_load_kind kind) {
    static const char *const names[ML_LOAD_KINDS] = {"p",       "shear_x",     "shear_y",
                                                     "shear_z", "temperature", "heat_flux"};
    const int along = (int)kind - ML_WALL_SHEAR;
    const bool is_borne = kind < ML_WALL_TEMPERATURE
                              ? along != axis && along < description->grid.dimensions
                              : description->variables->conducts_heat;
    return kind == ML_WALL_PRESSURE || (description->viscous && is_borne) ? names[kind] : NULL;
}

typedef struct survey {
    int axis, side;
    ml_wall_loads *loads;
} survey;

/* Gradients along a wall add only to the normal stress, which does no work there. */
static void find_viscous_flux(const ml_bundle *bundle, int64_t face) {
    const ml_model *model = &bundle->solver->model;
    const ml_plan *plan = &bundle->solver->plan;
    const ml_rows *rows = &model->rows;
    for (int k = 0; k < model->dimensions; k++)
        ml_lines_differentiate(bundle, &plan->viscous, rows->velocity + k,
                               plan->velocity_gradients + k);
    if (model->thermal_count)
        ml_lines_differentiate(bundle, &plan->viscous, rows->thermal, rows->temperature_gradient);
    for (int k = 0; k < model->cross_count; k++)
        memset(ml_row(bundle, rows->cross_gradients + k, face - ML_OVERLAP_CELLS), 0,
               (size_t)(bundle->vector_bytes * 2 * ML_OVERLAP_CELLS));
    for (int k = 0; k < model->set->flux_count; k++)
        memset(ml_row(bundle, rows->fluxes + k, face), 0, (size_t)bundle->vector_bytes);
    ml_add_viscous_fluxes(bundle, (ml_interval){face, face + 1}, ml_row(bundle, rows->fluxes, 0),
                          NULL);
}

/* Ghost cells mirror the gas about the wall's value, so that is the mean across the face. */
static double on_wall(const ml_bundle *bundle, int row, int64_t face, int lane) {
    return (ml_row_value(bundle, row, face - 1, lane) + ml_row_value(bundle, row, face, lane)) / 2;
}

/* Whether the wall has a shear stress (ML_TANGENTIAL) or a heat flux (ML_THERMAL). If its ghost
 * cells mirror that variable evenly, the flux is only round-off. */
static bool passes(const ml_bundle *bundle, int side, int lane, ml_parity parity) {
    return ml_real_get(&bundle->solver->layout, ml_boundary_entry(bundle, side, parity), lane) < 0;
}

static ml_wall_loads loads_at(const ml_bundle *bundle, int side, int lane) {
    const ml_model *model = &bundle->solver->model;
    const ml_rows *rows = &model->rows;
    const int64_t face = side * bundle->count;
    const double outward = 2 * side - 1;
    ml_wall_loads loads = {{on_wall(bundle, rows->pressure, face, lane) - model->physics.shift}};
    if (!bundle->solver->plan.diffuse)
        return loads;
    double heat = outward * ml_row_value(bundle, rows->fluxes + rows->pressure, face, lane);
    for (int k = 1; k < model->dimensions; k++) {
        const int row = rows->velocity + k;
        const double shear = outward * ml_row_value(bundle, rows->fluxes + row, face, lane);
        loads.of[ML_WALL_SHEAR + ml_frame_axis(bundle->axis, k)] =
            passes(bundle, side, lane, ML_TANGENTIAL) ? shear : 0;
        heat -= shear * on_wall(bundle, row, face, lane);
    }
    loads.of[ML_WALL_HEAT_FLUX] = passes(bundle, side, lane, ML_THERMAL) ? heat : 0;
    if (model->thermal_count)
        loads.of[ML_WALL_TEMPERATURE] = on_wall(bundle, rows->thermal, face, lane);
    return loads;
}

static bool is_plain(const ml_bundle *bundle, int side, int lane) {
    const void *marks = ml_marks(bundle, side * (bundle->count - 1));
    return !marks || fabs(ml_real_get(&bundle->solver->layout, marks, lane)) < ML_PLAIN_MARKS;
}

/* Finds the loads on the lines whose last cell is plain, or with `plain` false, on the others. */
static void survey_lines(const ml_bundle *bundle, const survey *wanted, bool plain) {
    const ml_solver *solver = bundle->solver;
    const int axis = wanted->axis, side = wanted->side;
    ml_bundle lines = *bundle;
    /* The cut gradient is zero in a cut cell, so there the uncut one is used, which reads the
     * filled cells of the body. */
    lines.cut_lines = plain ? bundle->cut_lines : NULL;
    if (solver->plan.diffuse)
        find_viscous_flux(&lines, side * bundle->count);
    ml_cut_off(bundle, side * bundle->count - 1, side * bundle->count + 1);
    for (int lane = 0; lane < bundle->args.lanes; lane++) {
        int64_t cell[3];
        if (is_plain(bundle, side, lane) != plain)
            continue;
        ml_bundle_cell(bundle, side * (bundle->count - 1), lane, cell);
        const bool is_wall =
            ml_real_get(&solver->layout, ml_boundary_entry(bundle, side, ML_EVEN), lane) > 0;
        const int first = ml_frame_axis(axis, 1), second = ml_frame_axis(axis, 2);
        ml_wall_loads *loads =
            &wanted->loads[cell[second] * solver->layout.cells[first] + cell[first]];
        *loads = loads_at(bundle, side, lane);
        for (int k = 0; (!is_wall || ml_solver_body_at(solver, cell)) && k < ML_LOAD_KINDS; k++)
            loads->of[k] = NAN;
    }
}

static void survey_bundle(const ml_bundle *bundle, const void *context) {
    const survey *wanted = context;
    if (bundle->axis != wanted->axis || bundle->beyond[wanted->side] != ML_DOMAIN_BOUNDARY)
        return;
    const ml_row_group row_group = ml_state_rows(&bundle->solver->model, &bundle->solver->state);
    ml_lines_fetch(bundle, &row_group, true);
    survey_lines(bundle, wanted, true);
    if (bundle->cut_lines)
        survey_lines(bundle, wanted, false);
}

machlane_status ml_solver_wall_loads(ml_solver *solver, int axis, int side, ml_wall_loads **loads,
                                     machlane_error *error) {
    const int64_t *cells = solver->layout.cells;
    ML_TRY(ml_boundaries_update(solver, solver->clock.time, error));
    ml_fill_bodies(solver, &solver->state);
    *loads = calloc((size_t)(cells[0] * cells[1] * cells[2] / cells[axis]), sizeof **loads);
    const machlane_status status = ml_ranks_agree(
        solver->ranks, *loads ? MACHLANE_OK : ml_fail(error, MACHLANE_FAILED, "out of memory"),
        error);
    if (status == MACHLANE_OK)
        ml_each_line_of_state(solver, survey_bundle, &(survey){axis, side, *loads});
    return status;
}
