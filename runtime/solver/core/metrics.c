#include "solver/core/metrics.h"

#include "solver/core/cut_map.h"

size_t ml_metrics_bytes(const ml_solver *solver, int axis) {
    const ml_grid *grid = &solver->description->grid;
    if (!ml_grid_is_stretched(grid, axis) && axis != ml_grid_radial_axis(grid))
        return 0;
    return (size_t)(solver->layout.cells[axis] + 2 * (int64_t)ML_MARGIN_CELLS) * sizeof(ml_metric);
}

static ml_metric metric_of(const ml_grid *grid, int axis, int64_t index) {
    const double width = ml_grid_width(grid, axis, index);
    const double volume = ml_grid_volume(grid, axis, index);
    ml_metric metric = {.factor = ml_grid_spacing(grid, axis) / width};
    if (ml_grid_is_stretched(grid, axis))
        metric.off_centre =
            (ml_grid_centre(grid, axis, index) - ml_grid_edge(grid, axis, index)) / width - 0.5;
    if (axis == ml_grid_radial_axis(grid)) {
        metric.per_radius = 1 / ml_grid_centre(grid, axis, index);
        metric.inner = ml_grid_area(grid, axis, index) / volume - 1 / width;
        metric.outer = ml_grid_area(grid, axis, index + 1) / volume - 1 / width;
    }
    return metric;
}

/* Beyond a side the cells are mirrored, and beyond the axis so is the sign of the radius. */
void ml_metrics_fill(ml_solver *solver, int axis) {
    const ml_grid *grid = &solver->description->grid;
    const int64_t cells = grid->cells[axis], period = grid->periodic[axis] ? cells : 2 * cells;
    const int64_t count = (int64_t)(ml_metrics_bytes(solver, axis) / sizeof(ml_metric));
    ml_metric *table = (ml_metric *)solver->metrics[axis];
    for (int64_t k = 0; k < count; k++) {
        const int64_t index = solver->decomposition.subdomain.offset[axis] + k - ML_MARGIN_CELLS;
        const int64_t wrapped = (index % period + period) % period;
        table[k] = metric_of(grid, axis, wrapped < cells ? wrapped : period - 1 - wrapped);
        if (wrapped >= cells)
            table[k].off_centre *= -1;
        if (index < 0 && grid->lower[axis] == 0)
            table[k].per_radius *= -1;
    }
}

void ml_block_corner(const ml_layout *layout, int64_t block, int64_t cell[3]) {
    cell[0] = block % layout->plane / layout->column * layout->width;
    cell[1] = block % layout->plane % layout->column;
    cell[2] = block / layout->plane;
}

static void weigh_along(const ml_solver *solver, int64_t block, int axis, double *weights) {
    const ml_grid *grid = &solver->description->grid;
    const int count = ml_live_cells(&solver->layout, block);
    int64_t corner[3];
    ml_block_corner(&solver->layout, block, corner);
    const int64_t first = solver->decomposition.subdomain.offset[axis] + corner[axis];
    double factor = 1;
    for (int lane = 0; lane < count; lane++) {
        if (lane == 0 || axis == 0)
            factor = ml_grid_volume(grid, axis, first + lane) / ml_grid_spacing(grid, axis);
        weights[lane] *= factor;
    }
}

void ml_block_per_length(const ml_solver *solver, int64_t block, int axis,
                         double per_length[ML_MAX_WIDTH]) {
    const double usual = 1 / ml_grid_spacing(&solver->description->grid, axis);
    int64_t corner[3];
    for (int lane = 0; lane < solver->layout.width; lane++)
        per_length[lane] = usual;
    if (!solver->metrics[axis])
        return;
    ml_block_corner(&solver->layout, block, corner);
    const ml_metric *metrics = ml_metric_at(solver, axis, corner[axis]);
    for (int lane = 0; lane < solver->layout.width; lane++)
        per_length[lane] *= metrics[axis == 0 ? lane : 0].factor;
}

int ml_block_weights(const ml_solver *solver, int64_t block, double weights[ML_MAX_WIDTH]) {
    const int count = ml_live_cells(&solver->layout, block);
    for (int lane = 0; lane < solver->layout.width; lane++)
        weights[lane] = 1;
    ml_weigh_by_fluid(solver, block, weights);
    for (int axis = 0; axis < 3; axis++)
        if (solver->metrics[axis])
            weigh_along(solver, block, axis, weights);
    return count;
}

double ml_unit_volume(const ml_solver *solver) {
    double volume = 1;
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        volume *= ml_grid_spacing(&solver->description->grid, axis);
    return volume;
}
