/* Finds a ghost's wall and its image. Vectors start at the ghost's centre. */
#include "solver/bodies/immersion.h"

#include <string.h>

typedef struct site {
    const ml_solver *solver;
    const ml_grid *grid;
    const int64_t *cell;
    double centre[3];
    ml_sight sight;
} site;

/* The two cells round a point along one axis. Beyond the last centre that cell serves alone. */
typedef struct bracket {
    int64_t low;
    double weights[2], at;
} bracket;

static bracket bracket_of(const site *ghost, int axis, double at) {
    const ml_grid *grid = ghost->grid;
    const int64_t own = ghost->cell[axis], last = grid->cells[axis] - 1;
    const bool wraps = grid->periodic[axis];
    int64_t low = own;
    while (ml_between_centres(grid, axis, own, low) > at && (wraps || low > 0))
        low--;
    while ((wraps || low < last) && ml_between_centres(grid, axis, own, low + 1) <= at)
        low++;
    const double below = ml_between_centres(grid, axis, own, low);
    const double above = ml_between_centres(grid, axis, own, low + 1);
    const double slack = 1e-6 * fabs(above - below);
    if (at - below <= slack || (!wraps && low == last))
        return (bracket){low, {1, 0}, below};
    if (above - at <= slack)
        return (bracket){low, {0, 1}, above};
    return (bracket){low, {(above - at) / (above - below), (at - below) / (above - below)}, at};
}

/* Whether fluid surrounds the point `height` beyond the wall, which lies `depth` away. */
static bool try_image(const site *ghost, double depth, double height, ml_image *image) {
    bracket round[3];
    double reached[3];
    for (int axis = 0; axis < 3; axis++) {
        round[axis] = bracket_of(ghost, axis, (depth + height) * image->normal[axis]);
        reached[axis] = round[axis].at;
    }
    for (int corner = 0; corner < ML_DONORS; corner++) {
        int64_t cell[3];
        image->weights[corner] = 1;
        for (int axis = 0; axis < 3; axis++) {
            cell[axis] = round[axis].low + (corner >> axis & 1);
            image->weights[corner] *= round[axis].weights[corner >> axis & 1];
        }
        image->donors[corner] = ml_key_of(ghost->grid, cell);
        if (image->weights[corner] > 0 && !ml_is_fluid(ghost->solver, ghost->sight.evaluator, cell))
            return false;
    }
    image->span = ml_dot(reached, image->normal);
    height = image->span - depth;
    image->share = depth < (1 - 1e-9) * height ? depth / height : 1;
    return true;
}

/* The distance to the image, times the wall's curvature and times gravity. The curvature is taken a
 * little outside, where a corner has a finite one. */
static void find_slopes(const site *ghost, const double wall[3], ml_image *image) {
    const double width = ml_width_along(&ghost->sight, image->normal), step = 0.4 * width;
    const ml_vector outside = ml_along(wall, width, image->normal);
    image->fall = image->span * ml_dot(ghost->solver->description->forcing.gravity, image->normal);
    for (int axis = 0; !image->is_noslip && axis < ghost->grid->dimensions; axis++) {
        double unit[3] = {0};
        unit[axis] = 1;
        const ml_vector turn =
            ml_less(ml_normal(&ghost->sight, ml_along(outside.at, step, unit).at).at,
                    ml_normal(&ghost->sight, ml_along(outside.at, -step, unit).at).at);
        for (int k = 0; k < 3; k++) {
            const double bend = image->span * turn.at[k] / (2 * step);
            image->bend[k][axis] = fabs(bend) > 1e-6 ? fmin(fmax(bend, -0.5), 0.5) : 0;
        }
    }
}

/* The mirror image if that is clear of the wall, or else the nearest point beyond it that is. In a
 * narrow gap, a point short of it. */
static bool find_along_normal(const site *ghost, const double way[3], ml_image *image) {
    const ml_vector normal = ml_normal(&ghost->sight, ml_along(ghost->centre, 1, way).at);
    const double width = ml_width_along(&ghost->sight, normal.at);
    const double depth = fmax(ml_dot(way, normal.at), 0), mirror = fmax(depth, width / 2);
    if (isnan(width))
        return false;
    memcpy(image->normal, normal.at, sizeof normal.at);
    for (int step = 0; step <= 6; step++)
        if (try_image(ghost, depth, mirror + step * width / 4, image))
            return true;
    for (int step = 7; step > 0; step--)
        if (try_image(ghost, depth, mirror * step / 8, image))
            return true;
    return false;
}

/* A surface that lies on a side of the grid, or beyond it, is no wall. */
static bool is_within_grid(const site *ghost, const double way[3]) {
    bool is_within = true;
    for (int axis = 0; axis < ghost->grid->dimensions; axis++) {
        const double at = ghost->centre[axis] + way[axis], rim = ghost->sight.widths[axis] / 100;
        is_within &= ghost->grid->periodic[axis] ||
                     (at > ghost->grid->lower[axis] + rim && at < ghost->grid->upper[axis] - rim);
    }
    return is_within;
}

static double share_inside(const site *ghost, const double way[3]) {
    double inside = 0, step = 1;
    for (int turn = 0; turn < 40; turn++) {
        step /= 2;
        if (ml_body_at(&ghost->sight, ml_along(ghost->centre, inside + step, way).at))
            inside += step;
    }
    return inside;
}

/* The nearest surface may be buried in another body or lie outside the grid. Then the wall is the
 * one toward the shore, and failing that the shore's cell is the image. Returns the way to it. */
static ml_vector find_wall(const site *ghost, const int64_t shore[3], ml_image *image) {
    ml_vector way, to_shore;
    for (int axis = 0; axis < 3; axis++)
        to_shore.at[axis] = ml_between_centres(ghost->grid, axis, ghost->cell[axis], shore[axis]);
    if (ml_way_to_surface(&ghost->sight, ghost->centre, &way) &&
        ml_length(way.at) < 1.5 * ml_length(to_shore.at) && is_within_grid(ghost, way.at) &&
        find_along_normal(ghost, way.at, image))
        return way;
    const double inside = share_inside(ghost, to_shore.at);
    way = ml_along((double[3]){0}, inside, to_shore.at);
    if (find_along_normal(ghost, way.at, image))
        return way;
    *image = (ml_image){.donors = {ml_key_of(ghost->grid, shore)},
                        .weights = {1},
                        .share = fmin(inside / (1 - inside), 1)};
    memcpy(image->normal, ml_unit(to_shore.at).at, sizeof image->normal);
    return way;
}

static double energy_at(const ml_model *model, double temperature) {
    double values[ML_MAX_FIELDS] = {1};
    values[model->rows.pressure] =
        model->set->eos->pressure_at(&model->physics, values, temperature);
    return model->set->eos->internal_energy(&model->physics, values);
}

machlane_status ml_find_image(const ml_solver *solver, ml_evaluator *evaluator,
                              const int64_t ghost[3], const int64_t shore[3], ml_image *image,
                              machlane_error *error) {
    const ml_case *description = solver->description;
    site own = {solver, &description->grid, ghost,
                .sight = ml_sight_from(description, evaluator, ghost)};
    for (int axis = 0; axis < 3; axis++)
        own.centre[axis] = ml_grid_centre(own.grid, axis, ghost[axis]);
    const ml_vector wall = ml_along(own.centre, 1, find_wall(&own, shore, image).at);
    int index = 0;
    (void)ml_distance(&own.sight, wall.at, INFINITY, &index);
    const ml_body *body = &description->bodies[index];
    image->is_noslip = body->is_noslip;
    find_slopes(&own, wall.at, image);
    if (!body->temperature.node)
        return MACHLANE_OK;
    const double temperature = ml_evaluate_at(evaluator, &body->temperature, wall.at, 0);
    if (!(temperature > 0 && isfinite(temperature)))
        return ML_REJECT_AT(error, body->temperature.node->origin,
                            "the temperature of the body '%.60s' must be positive and finite: it "
                            "is %g",
                            body->name, temperature);
    image->wall_energy = energy_at(&solver->model, temperature);
    return MACHLANE_OK;
}
