#include "solver/core/bundle.h"

/* A line of an odd number of cells needs an odd number of segments to be split symmetrically. */
int64_t ml_segment_count(const ml_layout *layout, int axis) {
    const int64_t cells = layout->cells[axis];
    const int64_t count = (cells + ML_SEGMENT_CELLS - 1) / ML_SEGMENT_CELLS;
    return cells % 2 ? count | 1 : count;
}

static int64_t segment_start(int64_t cells, int64_t count, int64_t segment) {
    const bool mirrored = 2 * segment > count;
    const int64_t k = mirrored ? count - segment : segment;
    const int64_t start = k * (cells / count) + (k * (cells % count) + count / 2) / count;
    return mirrored ? cells - start : start;
}

static int64_t groups_across(const ml_layout *layout, int axis) {
    return (layout->cells[ml_lane_axis(axis)] + layout->width - 1) / layout->width;
}

int64_t ml_group_count(const ml_layout *layout, int axis) {
    return groups_across(layout, axis) * layout->cells[axis == 2 ? 1 : 2];
}

int64_t ml_group_through(const ml_layout *layout, int axis, const int64_t cell[3]) {
    const int64_t across = cell[ml_lane_axis(axis)] / layout->width;
    return axis == 2 ? across * layout->cells[1] + cell[1]
                     : cell[2] * groups_across(layout, axis) + across;
}

int64_t ml_item_count(const ml_layout *layout, int axis) {
    return ml_group_count(layout, axis) * ml_segment_count(layout, axis);
}

static ml_beyond beyond_line(const ml_solver *solver, int axis, int side, int64_t segments) {
    if (solver->decomposition.neighbours[axis][side] >= 0)
        return ML_RANK_BOUNDARY;
    if (!solver->description->grid.periodic[axis])
        return ML_DOMAIN_BOUNDARY;
    return segments > 1 ? ML_FAR_SEGMENT : ML_OWN_CELLS;
}

/* Groups are numbered in the order of memory. */
void ml_bundle_locate(ml_bundle *bundle, int64_t item) {
    const ml_layout *layout = &bundle->solver->layout;
    const int axis = bundle->axis;
    const int64_t cells = layout->cells[axis];
    const int64_t segments = ml_segment_count(layout, axis);
    const int64_t segment = item % segments;
    const int64_t group = item / segments;
    if (axis == 2) {
        bundle->corner[0] = group / layout->cells[1] * layout->width;
        bundle->corner[1] = group % layout->cells[1];
    } else {
        const int64_t across = groups_across(layout, axis);
        bundle->corner[ml_lane_axis(axis)] = group % across * layout->width;
        bundle->corner[2] = group / across;
    }
    bundle->item = item;
    bundle->group = group;
    bundle->corner[axis] = segment_start(cells, segments, segment);
    bundle->count = segment_start(cells, segments, segment + 1) - bundle->corner[axis];
    for (int side = 0; side < 2; side++)
        bundle->beyond[side] = segment == side * (segments - 1)
                                   ? beyond_line(bundle->solver, axis, side, segments)
                                   : ML_MORE_CELLS;
}

ml_bundle ml_bundle_part(const ml_bundle *bundle, ml_interval cells) {
    const bool cuts[2] = {cells.first > 0, cells.end < bundle->count};
    ml_bundle part = *bundle;
    part.count = cells.end - cells.first;
    part.corner[part.axis] += cells.first;
    if (part.args.metrics[0])
        part.args.metrics[0] += cells.first;
    for (int side = 0; side < 2; side++)
        if (cuts[side])
            part.beyond[side] = ML_MORE_CELLS;
        else if (cuts[!side] && part.beyond[side] == ML_OWN_CELLS)
            part.beyond[side] = ML_FAR_SEGMENT;
    return part;
}

void ml_bundle_cell(const ml_bundle *bundle, int64_t i, int lane, int64_t cell[3]) {
    for (int axis = 0; axis < 3; axis++)
        cell[axis] = bundle->corner[axis];
    cell[bundle->axis] += i;
    cell[ml_lane_axis(bundle->axis)] += lane;
}

void ml_cell_position(const ml_solver *solver, const int64_t cell[3], double position[3]) {
    for (int axis = 0; axis < 3; axis++)
        position[axis] = ml_grid_centre(&solver->description->grid, axis,
                                        solver->decomposition.subdomain.offset[axis] + cell[axis]);
}
