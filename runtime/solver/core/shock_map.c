#include "solver/core/shock_map.h"

#include <string.h>

enum { SUSPECT = 1, STALE = 2 };

/* The bricks that a bundle's lines pass through. */
typedef struct brick_line {
    char *first;
    int64_t step, count;
    int64_t corner, cells; /* where the bundle's cell 0 lies, and the length of the whole line */
    int shift;
} brick_line;

static int64_t bricks_along(const ml_layout *layout, int axis) {
    const int64_t whole = layout->cells[axis] >> layout->width_shift;
    return whole > 0 ? whole : 1;
}

size_t ml_shock_map_bytes(const ml_layout *layout) {
    return (size_t)(bricks_along(layout, 0) * bricks_along(layout, 1) * bricks_along(layout, 2));
}

static int64_t lesser(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static brick_line line_of(const ml_bundle *bundle) {
    const ml_layout *layout = &bundle->solver->layout;
    brick_line line = {.first = bundle->solver->shock_map,
                       .corner = bundle->corner[bundle->axis],
                       .cells = layout->cells[bundle->axis],
                       .shift = layout->width_shift};
    int64_t step = 1;
    for (int axis = 0; axis < 3; axis++) {
        const int64_t count = bricks_along(layout, axis);
        if (axis == bundle->axis)
            line.step = step, line.count = count;
        else
            line.first += step * lesser(bundle->corner[axis] >> line.shift, count - 1);
        step *= count;
    }
    return line;
}

static int64_t brick_of(const brick_line *line, int64_t cell) {
    return lesser((line->corner + cell) >> line->shift, line->count - 1);
}

/* In the bundle's cells. */
static int64_t start_of(const brick_line *line, int64_t brick) {
    return (brick < line->count ? brick << line->shift : line->cells) - line->corner;
}

void ml_shock_map_age(ml_solver *solver) {
    const size_t count = ml_shock_map_bytes(&solver->layout);
    char *map = solver->shock_map;
#pragma omp parallel for simd schedule(static) num_threads(solver->threads) if (parallel           \
                                                                                : count > 1 << 16)
    for (size_t k = 0; k < count; k++)
        map[k] = map[k] & SUSPECT ? STALE : 0;
}

void ml_shock_map_mark(const ml_bundle *bundle, const uint8_t *flags) {
    const brick_line line = line_of(bundle);
    for (int64_t cell = 0; cell < bundle->count;) {
        const uint8_t *flagged = memchr(flags + cell, 1, (size_t)(bundle->count - cell));
        if (!flagged)
            return;
        const int64_t brick = brick_of(&line, flagged - flags);
#pragma omp atomic write
        line.first[brick * line.step] = SUSPECT;
        cell = start_of(&line, brick + 1);
    }
}

/* `cells` must lie in the subdomain. */
static ml_interval next_marked(const brick_line *line, ml_interval cells, int marks) {
    const ml_interval none = {cells.end, cells.end};
    if (cells.first >= cells.end)
        return none;
    const int64_t last = brick_of(line, cells.end - 1);
    int64_t brick = brick_of(line, cells.first);
    while (brick <= last && !(line->first[brick * line->step] & marks))
        brick++;
    if (brick > last)
        return none;
    const int64_t first = start_of(line, brick);
    while (brick <= last && line->first[brick * line->step] & marks)
        brick++;
    return (ml_interval){first > cells.first ? first : cells.first,
                         lesser(start_of(line, brick), cells.end)};
}

ml_interval ml_next_cells_to_sense(const ml_bundle *bundle, ml_interval cells) {
    const brick_line line = line_of(bundle);
    return next_marked(&line, cells, SUSPECT | STALE);
}

/* Of the ghost cell beyond an end of the line. At a boundary it copies the last cell or is zero. */
static bool is_suspect_beyond(const ml_bundle *bundle, const brick_line *line, int side) {
    const ml_solver *solver = bundle->solver;
    return solver->decomposition.neighbours[bundle->axis][side] >= 0 ||
           (solver->description->grid.periodic[bundle->axis] &&
            line->first[side ? 0 : (line->count - 1) * line->step] & SUSPECT);
}

ml_interval ml_next_suspect_faces(const ml_bundle *bundle, ml_interval faces) {
    const brick_line line = line_of(bundle);
    const int64_t low = start_of(&line, 0), high = start_of(&line, line.count);
    if (faces.first >= faces.end)
        return (ml_interval){faces.end, faces.end};
    const ml_interval beside = {faces.first > low ? faces.first - 1 : low, lesser(faces.end, high)};
    const ml_interval cells = next_marked(&line, beside, SUSPECT);
    const bool has_cells = cells.first < cells.end;
    if (faces.first == low && !(has_cells && cells.first == low) &&
        is_suspect_beyond(bundle, &line, 0))
        return (ml_interval){low, low + 1};
    if (has_cells)
        return (ml_interval){cells.first > faces.first ? cells.first : faces.first,
                             lesser(cells.end + 1, faces.end)};
    const bool at_end = faces.end > high && is_suspect_beyond(bundle, &line, 1);
    return (ml_interval){faces.end - at_end, faces.end};
}
