/* The values of the band's nodes: from a field, from the boundary conditions, and from other ranks.
 */
#include "kernels/float_mode.h"
#include "solver/bodies/batches.h"
#include "solver/boundaries/entries.h"
#include "solver/boundaries/ghosts.h"

#include <string.h>

typedef struct reading {
    const ml_field *field, *repairs;
} reading;

/* Adding zero turns -0 into 0, as the exchange between ranks does. */
static void read_batch(const ml_batch *batch) {
    const reading *from = batch->context;
    const ml_solver *solver = batch->rows.solver;
    const ml_model *model = &solver->model;
    ml_band *band = solver->band;
    const int count = model->set->count, properties = model->rows.face_states;
    for (int k = 0; k < batch->filled; k++) {
        const char *cell = from->field->data + band->nodes.at[ml_batch_item(batch, k)].offset;
        ml_prefetch(&band->nodes.at[ml_later_item(batch, k + 64)].offset, sizeof(int64_t));
        ml_prefetch(from->field->data + band->nodes.at[ml_later_item(batch, k + 32)].offset,
                    (size_t)count * ML_BLOCK_BYTES);
        ml_prefetch(band->values[ml_later_item(batch, k + 32)], sizeof *band->values);
        for (int row = 0; row < count; row++)
            ml_batch_set(batch, row, k,
                         ml_real_get(&solver->layout, cell + (int64_t)row * ML_BLOCK_BYTES, 0));
    }
    ml_batch_run(batch, solver->plan.band_state, 0, properties);
    if (model->thermal_count)
        ml_batch_run(batch, solver->plan.thermal, 0, 0);
    const int viscosity =
        model->thermal_count ? model->rows.thermal + 1 : properties + ML_BAND_VISCOSITY;
    for (int k = 0; k < batch->count; k++) {
        double *values = band->values[batch->items[k]];
        int64_t cell[3];
        for (int row = 0; row < ml_sloped_count(model); row++)
            values[row] = ml_batch_get(batch, row, k) + 0.0;
        values[ML_NODE_VISCOSITY] = ml_batch_get(batch, viscosity, k);
        values[ML_NODE_SOUND_SPEED] = ml_batch_get(batch, properties + ML_BAND_SOUND_SPEED, k);
        values[ML_NODE_ACTING_PRESSURE] =
            ml_batch_get(batch, properties + ML_BAND_ACTING_PRESSURE, k) + 0.0;
        values[ML_NODE_PRESSURE_SCALE] =
            ml_batch_get(batch, properties + ML_BAND_PRESSURE_SCALE, k);
        values[ML_NODE_DENSITY] = ml_node_density(&model->rows, values);
        values[ML_NODE_REPAIR] = 0;
        if (!from->repairs)
            continue;
        ml_own_cell(solver, &band->nodes.at[batch->items[k]], cell);
        values[ML_NODE_REPAIR] =
            ml_real_get(&solver->layout, ml_field_cell(from->repairs, &solver->layout, 0, cell), 0);
    }
}

static int value_in_row(const ml_solver *solver, int axis, int row) {
    return row < ml_sloped_count(&solver->model) ? solver->band->frames[axis][row]
                                                 : ML_NODE_VISCOSITY;
}

/* An image is the ghost cell of a line that holds its source's state throughout. */
static void make_image(ml_solver *solver, int32_t index) {
    const ml_model *model = &solver->model;
    const ml_layout *layout = &solver->layout;
    ml_band_node *node = &solver->band->nodes.at[index];
    const int axis = node->image.axis, side = node->image.side;
    const int rows = model->set->count + model->thermal_count;
    const double *source = solver->band->values[node->image.source];
    double *values = solver->band->values[index];
    int64_t cell[3];
    ml_own_cell(solver, node, cell);
    ml_bundle line = ml_bundle_at_side(solver, axis, side, cell);
    const int lane = (int)(cell[ml_lane_axis(axis)] - line.corner[ml_lane_axis(axis)]);
    const int64_t depth = line.count < ML_SUBSONIC_CELLS ? line.count : ML_SUBSONIC_CELLS;
    line.args.gravity[0] = 0;
    for (int row = 0; row < rows; row++)
        for (int64_t n = 0; n < depth * solver->plan.variant.backend->lanes; n++)
            ml_real_set(layout, ml_row(&line, row, side * (line.count - depth)), n,
                        source[value_in_row(solver, axis, row)]);
    ml_ghosts_subsonic(&line, side, model->thermal_count > 0);
    memcpy(values, source, sizeof *solver->band->values);
    node->image.mirrors = ml_real_get(layout, ml_boundary_entry(&line, side, ML_EVEN), lane) > 0;
    for (int row = 0; row < rows; row++) {
        const int value = value_in_row(solver, axis, row);
        ml_ghosts_extend(&line, side, row, 0, 1);
        values[value] = ml_row_value(&line, row, side ? line.count : -1, lane) + 0.0;
        if (value < ML_SLOPED_VALUES)
            node->image.response[value] =
                (int8_t)(ml_real_get(layout,
                                     ml_boundary_entry(&line, side, model->rows.parity[row]),
                                     lane) +
                         ml_real_get(layout, ml_boundary_entry(&line, side, ML_LAST), lane));
    }
}

/* The boundary condition was evaluated opposite the host's centre, which may be far from a cut
 * volume's fluid. So an inflow profile is evaluated again, opposite the centroid. If it is not
 * valid there, the first value is kept. */
static void take_profile(ml_solver *solver, int32_t index) {
    const ml_grid *grid = &solver->description->grid;
    const ml_rows *rows = &solver->model.rows;
    const ml_band_node *node = &solver->band->nodes.at[index];
    const int axis = node->image.axis, side = node->image.side;
    double position[3], given[ML_MAX_FIELDS];
    ml_condition condition = {0};
    if (node->is_plain || node->image.mirrors || node->image.response[rows->pressure] != 0)
        return;
    for (int k = 0; k < 3; k++)
        position[k] = ml_grid_edge(grid, k, node->cell[k]) + node->centroid[k];
    position[axis] = side ? grid->upper[axis] : grid->lower[axis];
    if (ml_evaluate_boundary(solver->workers->evaluator, axis, side, position,
                             solver->sides[axis][side].evaluated_at, &condition,
                             NULL) != MACHLANE_OK)
        return;
    const bool gives_velocity =
        condition.subsonic == ML_FIXED_DENSITY || condition.subsonic == ML_FIXED_TEMPERATURE;
    ml_model_primitives(&solver->model, &condition.state, 0, given);
    for (int k = 0; k < solver->model.set->count; k++)
        if (condition.type == ML_INFLOW ||
            (gives_velocity && k >= rows->velocity && k < rows->pressure))
            solver->band->values[index][k] = given[k] + 0.0;
}

void ml_band_exchange(const ml_solver *solver, int count) {
    const ml_band *band = solver->band;
    const size_t bytes = (size_t)count * sizeof(double);
    if (band->shared_count == 0)
        return;
    memset(band->shared_values, 0, (size_t)band->shared_count * bytes);
    for (int64_t k = 0; k < band->shared_count; k++)
        if (band->shared[k] >= 0 && band->nodes.at[band->shared[k]].offset >= 0)
            memcpy(&band->shared_values[k * count], band->values[band->shared[k]], bytes);
    ml_ranks_sum(solver->ranks, band->shared_values, (int)band->shared_count * count);
    for (int64_t k = 0; k < band->shared_count; k++)
        if (band->shared[k] >= 0)
            memcpy(band->values[band->shared[k]], &band->shared_values[k * count], bytes);
}

void ml_band_read_states(ml_solver *solver, const ml_field *field, const ml_field *repairs) {
    const ml_band *band = solver->band;
    ml_each_batch(solver, &band->own_cells, read_batch, &(reading){field, repairs});
    const ml_float_mode callers = ml_float_mode_enter();
    for (int64_t n = 0; n < band->own_images.count; n++) {
        double *values = band->values[band->own_images.at[n]];
        make_image(solver, band->own_images.at[n]);
        take_profile(solver, band->own_images.at[n]);
        values[ML_NODE_DENSITY] = ml_node_density(&solver->model.rows, values);
    }
    ml_float_mode_restore(callers);
    ml_band_exchange(solver, ML_NODE_VALUES);
}
