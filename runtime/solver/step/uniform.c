#include "solver/step/uniform.h"

#include "solver/bodies/bodies.h"
#include "solver/core/cut_map.h"

#include <string.h>

/* Whether vectors differ at most in the sign of a zero, as a wall's ghosts do from gas at rest. */
static bool are_equal(const ml_bundle *bundle, const char *first, int64_t bytes) {
    const ml_layout *layout = &bundle->solver->layout;
    for (int64_t offset = bytes; offset > 0; offset -= bundle->vector_bytes)
        for (int lane = 0; lane < bundle->args.lanes; lane++)
            if (ml_real_get(layout, first + offset, lane) != ml_real_get(layout, first, lane))
                return false;
    return true;
}

static bool is_uniform(const ml_bundle *bundle, int first_row, int rows, ml_interval cells,
                       int reach) {
    const int64_t bytes = (cells.end - cells.first + 2 * (int64_t)reach - 1) * bundle->vector_bytes;
    for (int row = first_row; row < first_row + rows; row++) {
        const char *first = ml_row(bundle, row, cells.first - reach);
        if (memcmp(first, first + bundle->vector_bytes, (size_t)bytes) != 0 &&
            !are_equal(bundle, first, bytes))
            return false;
    }
    return true;
}

static bool vanishes(const ml_bundle *bundle, int first_row, int rows, int64_t cell) {
    for (int row = first_row; row < first_row + rows; row++)
        for (int lane = 0; lane < bundle->args.lanes; lane++)
            if (ml_row_value(bundle, row, cell, lane) != 0)
                return false;
    return true;
}

/* On a stretched or radial grid, equal gradients and equal fluxes do not cancel. */
static bool has_equal_stress(const ml_bundle *bundle, int first_row, int rows, ml_interval cells,
                             int reach) {
    return is_uniform(bundle, first_row, rows, cells, reach) &&
           (!bundle->args.metrics[0] || vanishes(bundle, first_row, rows, cells.first));
}

static bool is_uniform_flow(const ml_bundle *bundle, ml_interval cells) {
    const ml_model *model = &bundle->solver->model;
    const ml_plan *plan = &bundle->solver->plan;
    if (bundle->cut_lines && ml_is_unswept(bundle, cells))
        return true;
    if (bundle->cut_lines && ml_meets_band(bundle, cells))
        return false;
    if (!is_uniform(bundle, 0, model->set->count + model->thermal_count, cells, ML_OVERLAP_CELLS))
        return false;
    if (ml_is_radial(bundle) && !vanishes(bundle, model->rows.velocity, 1, cells.first))
        return false;
    if (!plan->diffuse)
        return true;
    if ((cells.first == 0 && ml_has_own_wall_flux(bundle, 0)) ||
        (cells.end == bundle->count && ml_has_own_wall_flux(bundle, 1)))
        return false;
    return has_equal_stress(bundle, plan->velocity_gradients, model->dimensions, cells,
                            ML_OVERLAP_CELLS) &&
           has_equal_stress(bundle, model->rows.temperature_gradient, model->thermal_count / 2,
                            cells, ML_OVERLAP_CELLS) &&
           has_equal_stress(bundle, model->rows.cross_gradients, model->cross_count, cells,
                            model->adjacent);
}

/* Settles most cells quickly, by the density in one lane. */
static bool plainly_varies(const ml_bundle *bundle, int64_t cell) {
    return !bundle->cut_lines &&
           ml_row_value(bundle, 0, cell, 0) != ml_row_value(bundle, 0, cell + 1, 0);
}

ml_interval ml_next_uniform(const ml_bundle *bundle, ml_interval cells) {
    const int width = bundle->solver->layout.width;
    ml_interval found = {cells.first, cells.first};
    while (found.end < cells.end) {
        const int64_t end = ml_tile_end(bundle, found.end, width);
        const bool uniform = !plainly_varies(bundle, found.end) &&
                             is_uniform_flow(bundle, (ml_interval){found.end, end});
        if (!uniform && found.first < found.end)
            break;
        found = (ml_interval){uniform ? found.first : end, end};
    }
    return found;
}
