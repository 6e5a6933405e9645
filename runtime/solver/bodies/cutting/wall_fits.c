/* The derivative along the normal at a no-slip facet, as a weighted sum of the nodes nearby.
 *
 * With eta the distance from the wall and xi the offset along it, it fits
 * U - U_wall = eta (a + b . xi + c eta), of which a is wanted. docs/cut-cells.md. */
#include "solver/bodies/cutting/setup.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 96, TERMS = 4 };

/* A fit is rejected if its weights sum to more than most_weight, in units of the cell's width
 * across the wall, which would shorten the stable step; or if it is ill-conditioned. */
static const double most_weight = 4.5, least_independence = 1e-3;

typedef struct fit_point {
    int32_t node;
    int shift[3];
    ml_vector way;
} fit_point;

typedef struct cloud {
    fit_point points[MOST_POINTS];
    int count;
} cloud;

typedef struct fitter {
    ml_band_setup *setup;
    ml_level_set walls; /* those at which the variable is given */
    double *distances;  /* by node; 0 until known */
} fitter;

static void add_point(cloud *to, fit_point point) {
    for (int k = 0; k < to->count; k++)
        if (memcmp(to->points[k].shift, point.shift, sizeof point.shift) == 0)
            return;
    if (to->count < MOST_POINTS)
        to->points[to->count++] = point;
}

static fit_point step_from(fit_point from, const ml_band_neighbour *neighbour, int mirrored) {
    from.node = neighbour->node;
    for (int axis = 0; axis < 3; axis++) {
        const int sign = axis == mirrored ? -1 : 1;
        from.shift[axis] += sign * neighbour->shift[axis];
        from.way.at[axis] += sign * neighbour->way[axis];
    }
    return from;
}

/* The neighbours of an image are the images of its source's, so half a domain equals the whole. */
static bool add_neighbours_of(ml_band_setup *setup, fit_point from, cloud *to) {
    const ml_band_node node = setup->band->nodes.at[from.node];
    const int mirrored = node.role == ML_IMAGE ? node.image.axis : -1;
    const ml_range all =
        setup->band->nodes.at[mirrored < 0 ? from.node : node.image.source].neighbours;
    for (int32_t n = all.first; n < all.end; n++) {
        fit_point point = step_from(from, &setup->band->neighbours.at[n], mirrored);
        const ml_band_node *found = &setup->band->nodes.at[point.node];
        if (abs(point.shift[0]) > 1 || abs(point.shift[1]) > 1 || abs(point.shift[2]) > 1 ||
            (found->role == ML_IMAGE && found->image.axis == mirrored))
            continue;
        if (mirrored >= 0)
            point.node = ml_image_of(setup, point.node, mirrored, node.image.side);
        if (point.node < 0)
            return false;
        add_point(to, point);
    }
    return true;
}

/* The volume, its neighbours, and those of theirs whose hosts touch its own. */
static bool gather_cloud(ml_band_setup *setup, int32_t node, cloud *to) {
    const ml_range all = setup->band->nodes.at[node].neighbours;
    to->count = 0;
    add_point(to, (fit_point){.node = node});
    for (int32_t n = all.first; n < all.end; n++)
        add_point(to, step_from(to->points[0], &setup->band->neighbours.at[n], -1));
    for (int k = 1, nearest = to->count; k < nearest; k++)
        if (!add_neighbours_of(setup, to->points[k], to))
            return false;
    return true;
}

static double wall_distance(fitter *with, int32_t index) {
    const ml_grid *grid = with->setup->cut.grid;
    const ml_band_node *node = &with->setup->band->nodes.at[index];
    if (node->role == ML_IMAGE)
        return wall_distance(with, node->image.source);
    if (with->distances[index] == 0) {
        const ml_vector widths = ml_cell_widths(grid, node->cell);
        double centroid[3], finest = INFINITY, diagonal = 0;
        for (int axis = 0; axis < 3; axis++)
            centroid[axis] = ml_grid_edge(grid, axis, node->cell[axis]) + node->centroid[axis];
        for (int axis = 0; axis < grid->dimensions; axis++) {
            finest = fmin(finest, widths.at[axis]);
            diagonal += widths.at[axis];
        }
        with->walls.reach = 4 * diagonal;
        with->distances[index] = ml_wall_distance(&with->walls, centroid, finest / 1024);
    }
    return with->distances[index];
}

static double dot(const double *a, const double *b, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++)
        sum += a[k] * b[k];
    return sum;
}

/* Orthogonalises the last term against the others, by Gram-Schmidt. It then becomes the
 * least-squares weights of its coefficient. Returns the fraction of its squared norm that was left,
 * which is small if the fit is ill-conditioned. */
static double isolate_last(double terms[][MOST_POINTS], int term_count, int count) {
    double *last = terms[term_count - 1];
    const double whole = dot(last, last, count);
    for (int a = 0; a < term_count - 1; a++) {
        const double squared = dot(terms[a], terms[a], count);
        for (int b = a + 1; squared > 1e-10 * whole && b < term_count; b++) {
            const double along = dot(terms[a], terms[b], count) / squared;
            for (int k = 0; k < count; k++)
                terms[b][k] -= along * terms[a][k];
        }
    }
    const double rest = dot(last, last, count);
    for (int k = 0; k < count; k++)
        last[k] /= rest;
    return rest / whole;
}

static double width_across(const ml_grid *grid, const int64_t cell[3], const double normal[3]) {
    const ml_vector widths = ml_cell_widths(grid, cell);
    return ml_length(
        (double[]){normal[0] * widths.at[0], normal[1] * widths.at[1], normal[2] * widths.at[2]});
}

/* xi has three components but spans only the wall's plane. Gram-Schmidt drops the redundant one.
 * The nodes nearest the wall count most, since the others may lie outside a thin layer. */
static bool fit_facet(fitter *with, const cloud *near, const ml_band_facet *facet,
                      ml_wall_fit *fit) {
    ml_band *band = with->setup->band;
    const double h =
        width_across(with->setup->cut.grid, band->nodes.at[facet->node].cell, facet->normal);
    double terms[TERMS + 1][MOST_POINTS], *weights = terms[TERMS], total = 0;
    double emphasis[MOST_POINTS];
    for (int k = 0; k < near->count; k++) {
        const ml_vector offset = ml_scaled(1 / h, ml_less(near->points[k].way.at, facet->arm).at);
        const ml_vector xi = ml_along(offset.at, -ml_dot(offset.at, facet->normal), facet->normal);
        const double eta = wall_distance(with, near->points[k].node) / h;
        emphasis[k] = 1 / sqrt(eta * eta + 0.1);
        weights[k] = emphasis[k] * eta;
        terms[0][k] = weights[k] * eta;
        for (int axis = 0; axis < 3; axis++)
            terms[1 + axis][k] = weights[k] * xi.at[axis];
    }
    fit->per_distance = 1 / fmax(wall_distance(with, facet->node), h / 4);
    const double independence = isolate_last(terms, TERMS + 1, near->count);
    for (int k = 0; k < near->count; k++) {
        weights[k] *= emphasis[k];
        total += fabs(weights[k]);
    }
    const bool is_sound =
        independence > least_independence && weights[0] > 0 && total <= most_weight;
    fit->weights.first = (int32_t)band->fits.count;
    for (int k = 0; k < (is_sound ? near->count : 1); k++)
        if (!ML_APPEND(band->fits,
                       (ml_weighted_node){near->points[k].node,
                                          is_sound ? weights[k] / h : fit->per_distance}))
            return false;
    fit->weights.end = (int32_t)band->fits.count;
    return true;
}

static void find_temperature(const ml_band_setup *setup, ml_band_facet *facet) {
    const ml_body *body = &setup->solver->description->bodies[facet->body];
    facet->temperature =
        ml_evaluate_at(setup->solver->workers->evaluator, &body->temperature, facet->lever, 0);
    if (!(facet->temperature > 0 && isfinite(facet->temperature)) &&
        setup->error->status == MACHLANE_OK)
        ml_complain(setup->error, body->node->origin,
                    "the temperature of the body '%.60s' must be positive and finite: it is %g",
                    body->name, facet->temperature);
}

static double total_weight(const ml_band *band, const ml_wall_fit *fit) {
    double total = 0;
    for (int32_t n = fit->weights.first; n < fit->weights.end; n++)
        total += fabs(band->fits.at[n].weight);
    return total;
}

/* Gershgorin's bound on the volume's viscous damping rate, divided by the rate of a full cell. */
static void find_stiffness(const ml_band *band, const ml_grid *grid, ml_band_node *node) {
    const ml_vector widths = ml_cell_widths(grid, node->cell);
    double damping = 0, of_cell = 0;
    for (int32_t n = node->neighbours.first; n < node->neighbours.end; n++)
        damping += 2 * band->neighbours.at[n].area / ml_length(band->neighbours.at[n].way);
    for (int32_t k = node->facets.first; k < node->facets.end; k++) {
        const ml_band_facet *facet = &band->facets.at[k];
        damping += facet->area * fmax(total_weight(band, &facet->velocity_fit),
                                      total_weight(band, &facet->heat_fit));
    }
    for (int axis = 0; axis < grid->dimensions; axis++)
        of_cell += 4 / (widths.at[axis] * widths.at[axis]);
    node->stiffness = damping / (2 * node->volume) / of_cell;
}

/* For the velocity, distances are to the no-slip walls. For the temperature they are to the
 * isothermal ones alone, since it is free at an adiabatic wall that meets one. */
static bool start_fitter(ml_band_setup *setup, bool is_for_heat, fitter *made) {
    const ml_case *description = setup->solver->description;
    ml_cut_grid *cut = &setup->cut;
    ml_body_copy *walls = ml_arena_zeroed(&cut->arena, (size_t)cut->copies.count, sizeof *walls);
    *made = (fitter){
        setup, ml_level_set_of(description, setup->solver->workers->evaluator, setup->error),
        ml_arena_zeroed(&cut->arena, (size_t)setup->band->nodes.count, sizeof(double))};
    made->walls.copies = walls;
    for (int64_t k = 0; walls && k < cut->copies.count; k++) {
        const ml_body *body = &description->bodies[cut->copies.at[k].body];
        if (body->is_noslip && (!is_for_heat || body->temperature.node))
            walls[made->walls.count++] = cut->copies.at[k];
    }
    return walls && made->distances;
}

static bool fit_node(fitter *velocity, fitter *heat, int32_t node) {
    ml_band_setup *setup = velocity->setup;
    const ml_range facets = setup->band->nodes.at[node].facets;
    cloud near = {.count = 0};
    for (int32_t n = facets.first; n < facets.end; n++) {
        ml_band_facet *facet = &setup->band->facets.at[n];
        const ml_body *body = &setup->solver->description->bodies[facet->body];
        if (!body->is_noslip)
            continue;
        if ((!near.count && !gather_cloud(setup, node, &near)) ||
            !fit_facet(velocity, &near, facet, &facet->velocity_fit))
            return false;
        if (!body->temperature.node)
            continue;
        find_temperature(setup, facet);
        facet->heat_fit = facet->velocity_fit;
        if (heat->walls.count < velocity->walls.count &&
            !fit_facet(heat, &near, facet, &facet->heat_fit))
            return false;
    }
    return true;
}

bool ml_fit_walls(ml_band_setup *setup) {
    ml_band *band = setup->band;
    const int32_t count = (int32_t)band->nodes.count;
    fitter velocity, heat;
    if (!setup->solver->description->viscous)
        return true;
    if (!start_fitter(setup, false, &velocity) || !start_fitter(setup, true, &heat))
        return false;
    for (int32_t node = 0; node < count; node++) {
        if (!fit_node(&velocity, &heat, node))
            return false;
        if (band->nodes.at[node].role == ML_VOLUME)
            find_stiffness(band, setup->cut.grid, &band->nodes.at[node]);
    }
    return true;
}
