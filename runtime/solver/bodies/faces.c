/* The fluxes through the band's faces. docs/cut-cells.md. */
#include "case/shapes/vectors.h"
#include "solver/bodies/batches.h"

/* A face's two nodes. An image has the slopes of its source, mirrored. */
typedef struct node_pair {
    const ml_band_face *face;
    const double *values[2];
    const ml_node_slopes *slopes[2];
    ml_vector way;
    int image; /* which of the two is one; -1 if neither */
    const ml_band_node *image_node;
    ml_node_slopes mirrored;
} node_pair;

static void pair_up(const ml_band *band, int32_t index, node_pair *pair) {
    const ml_band_face *face = pair->face = &band->faces.at[index];
    pair->way = ml_less(face->arms[0], face->arms[1]);
    pair->image = face->image;
    for (int n = 0; n < 2; n++) {
        pair->values[n] = band->values[face->nodes[n]];
        pair->slopes[n] = &band->slopes[face->nodes[n]];
    }
    pair->image_node = &band->nodes.at[face->nodes[pair->image > 0]];
    if (pair->image < 0)
        return;
    pair->mirrored = *pair->slopes[!pair->image];
    for (int axis = 0; axis < 3; axis++)
        for (int k = 0; k < ML_SLOPED_VALUES; k++)
            pair->mirrored.along[axis][k] *=
                (axis == face->axis ? -1 : 1) * pair->image_node->image.response[k];
    pair->slopes[pair->image] = &pair->mirrored;
}

/* At an inflow or an outflow, the image says nothing about the flow's gradients. */
static bool is_open_side(const node_pair *pair) {
    return pair->image >= 0 && !pair->image_node->image.mirrors;
}

static bool is_outflow(const node_pair *pair, int pressure) {
    return is_open_side(pair) && pair->image_node->image.response[pressure] != 0;
}

static double repair_mark(const node_pair *pair) {
    return ml_greatest(pair->values[0][ML_NODE_REPAIR], pair->values[1][ML_NODE_REPAIR]);
}

/* The pressure that gravity adds from each centroid to the face. */
static void find_heads(const ml_solver *solver, const node_pair *pair, double heads[2]) {
    const ml_rows *rows = &solver->model.rows;
    for (int n = 0; n < 2; n++)
        heads[n] = pair->values[n][ML_NODE_DENSITY] *
                   ml_dot(solver->description->forcing.gravity, pair->face->arms[n]);
    if (pair->image >= 0)
        heads[pair->image] = heads[!pair->image] * pair->image_node->image.response[rows->pressure];
}

/* U-MUSCL with kappa = 1/3: the linear extrapolation to the face, plus a sixth of the error with
 * which the slope predicts the neighbour. */
static void set_convective(const ml_batch *batch, int item, const node_pair *pair) {
    const ml_solver *solver = batch->rows.solver;
    const ml_band *band = solver->band;
    const int count = solver->model.set->count, axis = pair->face->axis;
    const double order = repair_mark(pair) == 0, kappa_half = is_open_side(pair) ? 0 : 1.0 / 6;
    const bool outflow = is_outflow(pair, solver->model.rows.pressure);
    double heads[2] = {0}, differences[ML_SLOPED_VALUES], increments[ML_SLOPED_VALUES];
    ML_EACH_VALUE(k) {
        differences[k] = pair->values[1][k] - pair->values[0][k];
    }
    if (band->has_gravity) {
        find_heads(solver, pair, heads);
        ml_add_to_pressure(band, differences, heads[1] - heads[0]);
    }
#pragma GCC unroll 2
    for (int n = 0; n < 2; n++) {
        const double weight = (1 - 2 * n) * kappa_half, *limiter = pair->slopes[n]->limiter;
        const double *arm = outflow ? pair->face->outflow_arm : pair->face->arms[n];
        ml_change_along(pair->slopes[n], ml_along(arm, -weight, pair->way.at).at, increments);
        ML_EACH_VALUE(k) {
            increments[k] = order * limiter[k] * (increments[k] + weight * differences[k]);
        }
        if (band->has_gravity)
            ml_add_to_pressure(band, increments, order * heads[n]);
        ml_batch_set_state(batch, n * count, item, axis, pair->values[n]);
        ml_batch_set_state(batch, (2 + n) * count, item, axis, increments);
    }
    const ml_node_slopes *a = pair->slopes[0], *b = pair->slopes[1];
    ml_batch_set(batch, 4 * count, item, order * ml_least(a->smooth, b->smooth));
    ml_batch_set(batch, 4 * count + 1, item, ml_least(a->hllc_share, b->hllc_share));
}

/* The mean of the two slopes. Its component along the line between the nodes is replaced by their
 * finite difference. */
static void find_gradients(const node_pair *pair, ml_node_slopes *mean) {
    const bool is_open = is_open_side(pair);
    const ml_node_slopes *a = pair->slopes[is_open ? !pair->image : 0];
    const ml_node_slopes *b = is_open ? a : pair->slopes[1];
    const double per_square = is_open ? 0 : 1 / ml_dot(pair->way.at, pair->way.at);
    double linear[ML_SLOPED_VALUES];
    for (int axis = 0; axis < 3; axis++)
        ML_EACH_VALUE(k) {
            mean->along[axis][k] = (a->along[axis][k] + b->along[axis][k]) / 2;
        }
    ml_change_along(mean, pair->way.at, linear);
    for (int axis = 0; axis < 3; axis++)
        ML_EACH_VALUE(k) {
            const double missed = pair->values[1][k] - pair->values[0][k] - linear[k];
            mean->along[axis][k] += missed * per_square * pair->way.at[axis];
        }
}

static void set_viscous(const ml_batch *batch, int item, const node_pair *pair) {
    const ml_solver *solver = batch->rows.solver;
    const ml_model *model = &solver->model;
    const ml_band_face *face = pair->face;
    const double *values[2] = {pair->values[0], pair->values[1]};
    ml_vector from_middle = ml_scaled(0.5, ml_along(face->arms[0], 1, face->arms[1]).at);
    const int *frame = &solver->band->frames[face->axis][model->rows.velocity];
    ml_viscous_point point = {0};
    ml_node_slopes mean;
    double change[ML_SLOPED_VALUES];
    if (is_open_side(pair)) {
        values[pair->image] = values[!pair->image];
        from_middle = ml_scaled(1, face->arms[!pair->image]);
    }
    find_gradients(pair, &mean);
    ml_change_along(&mean, from_middle.at, change);
    for (int b = 0; b < model->dimensions; b++) {
        const int k = frame[b];
        point.velocity[b] = (values[0][k] + values[1][k]) / 2 + change[k];
        for (int a = 0; a < model->dimensions; a++)
            point.derivatives[a][b] = mean.along[frame[a] - model->rows.velocity][k];
        if (k == model->rows.pressure - 1)
            point.others[ML_BAND_OTHER_DIVERGENCE] = face->spreading * point.velocity[b];
    }
    if (model->thermal_count)
        point.others[ML_BAND_TEMPERATURE_SLOPE] = mean.along[face->axis][model->rows.thermal];
    for (int n = 0; repair_mark(pair) != ML_INVISCID_FACES && n < 2; n++)
        point.others[ML_BAND_VISCOSITY_L + n] = values[n][ML_NODE_VISCOSITY];
    ml_batch_set_viscous(batch, item, &point);
}

ML_WIDEST_VECTORS static void flux_batch(const ml_batch *batch) {
    const ml_solver *solver = batch->rows.solver;
    const ml_model *model = &solver->model;
    const ml_band *band = solver->band;
    node_pair pair;
    for (int k = 0; k < batch->filled; k++) {
        const int32_t later = band->faces.at[ml_later_item(batch, k + 8)].nodes[1];
        ml_prefetch(&band->faces.at[ml_later_item(batch, k + 24)], sizeof(ml_band_face));
        ml_prefetch(band->values[later], sizeof *band->values);
        ml_prefetch(&band->slopes[later], sizeof *band->slopes);
        pair_up(band, ml_batch_item(batch, k), &pair);
        set_convective(batch, k, &pair);
    }
    ml_batch_run(batch, solver->plan.band_convect, 0, 0);
    for (int k = 0; k < batch->count; k++) {
        const int *frame = band->frames[band->faces.at[batch->items[k]].axis];
        for (int row = 0; row < model->set->flux_count; row++)
            band->fluxes[batch->items[k]][frame[row]] = ml_batch_get(batch, row, k);
    }
    if (!solver->plan.diffuse)
        return;
    for (int k = 0; k < batch->filled; k++) {
        pair_up(band, ml_batch_item(batch, k), &pair);
        set_viscous(batch, k, &pair);
    }
    const int viscous = ml_batch_diffuse(batch);
    for (int k = 0; k < batch->count; k++) {
        const int *frame = band->frames[band->faces.at[batch->items[k]].axis];
        for (int row = model->rows.velocity; row <= model->rows.pressure; row++) {
            double *flux = &band->fluxes[batch->items[k]][frame[row]];
            /* Rounded as the sweeps will hold it, so that both sides of a face have one flux. */
            ml_batch_set(batch, viscous + row, k, *flux + ml_batch_get(batch, viscous + row, k));
            *flux = ml_batch_get(batch, viscous + row, k);
        }
    }
}

void ml_band_find_fluxes(ml_solver *solver) {
    ml_each_batch(solver, &solver->band->own_faces, flux_batch, NULL);
}
