/* For each item of the sweeps that comes near the band: the marks of its cells, and the faces and
 * volumes whose fluxes and residuals it takes from the band. */
#include "solver/bodies/cutting/setup.h"
#include "solver/boundaries/ghosts.h"

#include <stdlib.h>
#include <string.h>

static ml_band_mark mark_of(const ml_cut_grid *cut, const int64_t cell[3]) {
    static const ml_band_mark marks[] = {[ML_PLAIN_BAND] = ML_MARK_PLAIN_BAND,
                                         [ML_HOST] = ML_MARK_HOST,
                                         [ML_INACTIVE] = ML_MARK_INACTIVE};
    const int64_t place = ml_place_of(cut, cell);
    return place < 0 ? ML_MARK_SWEPT : marks[cut->kinds[place]];
}

/* A ghost cell has the mark of its mirror cell. At a subsonic boundary it is inactive, unless all
 * the cells that its state is computed from are plain. */
static ml_band_mark mark_beyond(const ml_band_setup *setup, ml_cell_index cell, int axis) {
    const int64_t cells = setup->cut.grid->cells[axis], index = cell.at[axis];
    const int side = index >= 0;
    for (int64_t k = 0; setup->solver->sides[axis][side].has_subsonic && k < ML_SUBSONIC_CELLS;
         k++) {
        cell.at[axis] = side ? cells - 1 - k : k;
        if (abs(mark_of(&setup->cut, cell.at)) > ML_PLAIN_MARKS)
            return ML_MARK_INACTIVE;
    }
    const int64_t folded = (index % (2 * cells) + 2 * cells) % (2 * cells);
    cell.at[axis] = folded < cells ? folded : 2 * cells - 1 - folded;
    return mark_of(&setup->cut, cell.at);
}

static ml_cell_index cell_of_grid(const ml_bundle *bundle, int64_t i, int lane) {
    ml_cell_index cell;
    ml_bundle_cell(bundle, i, lane, cell.at);
    for (int axis = 0; axis < 3; axis++)
        cell.at[axis] += bundle->solver->decomposition.subdomain.offset[axis];
    return cell;
}

static int line_count(const ml_bundle *bundle) {
    const ml_layout *layout = &bundle->solver->layout;
    const int across = ml_lane_axis(bundle->axis);
    const int64_t rest = layout->cells[across] - bundle->corner[across];
    return rest < layout->width ? (int)rest : layout->width;
}

static void find_marks(const ml_band_setup *setup, const ml_bundle *bundle, ml_cut_lines *lines) {
    const ml_grid *grid = setup->cut.grid;
    const int axis = bundle->axis, width = setup->solver->layout.width, count = line_count(bundle);
    lines->marked = (ml_interval){INT64_MAX, INT64_MIN};
    lines->is_all_inactive = true;
    for (int64_t i = -ML_MARGIN_CELLS; i < bundle->count + ML_MARGIN_CELLS; i++)
        for (int lane = 0; lane < count; lane++) {
            const ml_cell_index cell = cell_of_grid(bundle, i, lane);
            const bool is_ghost =
                !grid->periodic[axis] && (cell.at[axis] < 0 || cell.at[axis] >= grid->cells[axis]);
            const ml_band_mark mark =
                is_ghost ? mark_beyond(setup, cell, axis) : mark_of(&setup->cut, cell.at);
            lines->marks[(i + ML_MARGIN_CELLS) * width + lane] = (int8_t)mark;
            if (mark != ML_MARK_SWEPT)
                lines->marked =
                    (ml_interval){i < lines->marked.first ? i : lines->marked.first, i + 1};
            lines->is_all_inactive &= i < 0 || i >= bundle->count || mark == ML_MARK_INACTIVE;
        }
}

static bool add_entries(const ml_band_setup *setup, const ml_bundle *bundle, ml_cut_lines *lines,
                        int32_t i, int lane) {
    const ml_band *band = setup->band;
    const int32_t index =
        setup->node_at[ml_place_of(&setup->cut, cell_of_grid(bundle, i, lane).at)];
    if (index < 0 || band->nodes.at[index].role == ML_OUTER_CELL)
        return true;
    const ml_band_node *node = &band->nodes.at[index];
    if (node->role == ML_VOLUME)
        return bundle->axis < setup->solver->model.dimensions - 1 ||
               ML_APPEND(lines->volumes, (ml_line_entry){i, lane, index});
    for (int32_t n = node->faces.first; n < node->faces.end; n++) {
        const int32_t face = band->incidences[n].face, own = band->incidences[n].own;
        if (band->faces.at[face].axis == bundle->axis &&
            band->nodes.at[band->faces.at[face].nodes[!own]].role == ML_VOLUME &&
            !ML_APPEND(lines->faces, (ml_line_entry){i + !own, lane, face}))
            return false;
    }
    return true;
}

static int by_place(const void *one, const void *other) {
    const ml_line_entry *a = one, *b = other;
    return a->i != b->i ? a->i - b->i : a->lane - b->lane;
}

/* Whether any of the item's lines, over the whole window, holds a cell that is not swept. */
static bool may_meet_band(const ml_cut_grid *cut, const ml_bundle *bundle) {
    const int axis = bundle->axis;
    const int64_t stride = axis == 0 ? 1 : cut->extent[0] * (axis == 1 ? 1 : cut->extent[1]);
    for (int lane = 0; lane < line_count(bundle); lane++) {
        ml_cell_index cell = cell_of_grid(bundle, 0, lane);
        cell.at[axis] = cut->global[axis][0];
        const uint8_t *kinds = cut->kinds + ml_place_of(cut, cell.at);
        for (int64_t k = 0; k < cut->extent[axis]; k++)
            if (kinds[k * stride] != ML_SWEPT)
                return true;
    }
    return false;
}

static bool list_item(ml_band_setup *setup, const ml_bundle *bundle) {
    int8_t marks[ML_ROW_CELLS * ML_MAX_WIDTH] = {0};
    ml_cut_lines found = {.marks = marks};
    find_marks(setup, bundle, &found);
    if (found.marked.first > found.marked.end)
        return true;
    const size_t bytes =
        (size_t)((bundle->count + 2 * (int64_t)ML_MARGIN_CELLS) * setup->solver->layout.width);
    ml_cut_lines *lines = ml_arena_zeroed(&setup->band->arena, 1, sizeof *lines + bytes);
    if (!lines)
        return false;
    *lines = found;
    lines->marks = memcpy(lines + 1, marks, bytes);
    setup->band->map.lines[bundle->axis][bundle->item] = lines;
    for (int32_t i = 0; i < bundle->count; i++)
        for (int lane = 0; lane < line_count(bundle); lane++)
            if (!add_entries(setup, bundle, lines, i, lane))
                return false;
    if (lines->faces.count > 0)
        qsort(lines->faces.at, (size_t)lines->faces.count, sizeof *lines->faces.at, by_place);
    return true;
}

bool ml_list_lines(ml_band_setup *setup) {
    ml_band *band = setup->band;
    for (int axis = 0; axis < setup->solver->model.dimensions; axis++) {
        const int64_t items = ml_item_count(&setup->solver->layout, axis);
        ml_bundle bundle = {.solver = setup->solver, .axis = axis};
        band->map.lines[axis] =
            ml_arena_zeroed(&band->arena, (size_t)items, sizeof(ml_cut_lines *));
        if (!band->map.lines[axis])
            return false;
        band->map.item_counts[axis] = items;
        for (int64_t item = 0; item < items; item++) {
            ml_bundle_locate(&bundle, item);
            if (may_meet_band(&setup->cut, &bundle) && !list_item(setup, &bundle))
                return false;
        }
    }
    return true;
}
