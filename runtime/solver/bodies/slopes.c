/* The band's least-squares slopes, and Barth and Jespersen's limiter. The limiter is relaxed in
 * smooth flow, and at strong shocks it reduces the slopes to zero. docs/cut-cells.md. */
#include "case/shapes/vectors.h"
#include "solver/bodies/batches.h"

/* The flow counts as smooth up to this relative error of the linear profile at a neighbour. */
static const double smooth_misfit = 0.05;

/* A low-Mach flow counts as free of sound while its acoustic speed is under this share of its own.
 */
static const double acoustic_share = 0.2;

enum { N = ML_SLOPED_VALUES };

typedef struct span {
    double low[N], high[N];
} span;

static double least(double a, double b) {
    return a < b ? a : b;
}

static double greatest(double a, double b) {
    return a > b ? a : b;
}

static double within_unit(double value) {
    return least(greatest(value, 0), 1);
}

static void widen(span *range, const double *values) {
#pragma omp simd
    for (int k = 0; k < N; k++) {
        range->low[k] = least(values[k], range->low[k]);
        range->high[k] = greatest(values[k], range->high[k]);
    }
}

/* The difference in pressure leaves out the hydrostatic part. */
static void differences_to(const ml_solver *solver, const double *own,
                           const ml_band_neighbour *neighbour, double *differences) {
    const ml_rows *rows = &solver->model.rows;
    const double *other = solver->band->values[neighbour->node];
#pragma omp simd
    for (int k = 0; k < N; k++)
        differences[k] = other[k] - own[k];
    if (neighbour->falls[0] != 0 || neighbour->falls[1] != 0)
        differences[rows->pressure] += ml_node_density(rows, other) * neighbour->falls[1] -
                                       ml_node_density(rows, own) * neighbour->falls[0];
}

/* The range of the unlimited changes from the centroid to the centres of the faces and facets. */
static span span_of_boundary(const ml_band *band, const ml_band_node *node,
                             const ml_node_slopes *slopes) {
    span reached = {0};
    double change[N];
    for (int32_t n = node->faces.first; n < node->faces.end; n++) {
        const ml_band_face *face = &band->faces.at[band->incidences[n] / 2];
        if (face->is_open_side)
            continue;
        ml_change_along(slopes, face->arms[band->incidences[n] % 2], change);
        widen(&reached, change);
    }
    for (int32_t n = node->facets.first; n < node->facets.end; n++) {
        ml_change_along(slopes, band->facets.at[n].arm, change);
        widen(&reached, change);
    }
    return reached;
}

static double bounded_share(const span *allowed, const span *reached, int k, double slack) {
    const double high = allowed->high[k] + slack, low = allowed->low[k] - slack;
    return least(reached->high[k] > high ? high / reached->high[k] : 1,
                 reached->low[k] < low ? low / reached->low[k] : 1);
}

/* The two partial densities and the volume fraction share one limiter, so that each fluid keeps its
 * own density. Without the slack, round-off in a uniform one of the three would limit the
 * others. */
static void limit(const ml_model *model, const span *allowed, const span *reached, double density,
                  double *limiter) {
    const double slack = model->real_bytes == sizeof(double) ? 1e-6 : 1e-3;
    for (int k = 0; k < model->set->count; k++)
        limiter[k] = bounded_share(allowed, reached, k, 0);
    if (model->set->fluid_count == 2)
        limiter[0] = limiter[1] = limiter[model->rows.fraction] =
            least(bounded_share(allowed, reached, model->rows.fraction, slack),
                  least(bounded_share(allowed, reached, 0, slack * density),
                        bounded_share(allowed, reached, 1, slack * density)));
}

static double smoothness(const ml_model *model, const double *misfit, double density,
                         double pressure, double sound_speed) {
    const ml_rows *rows = &model->rows;
    double speed[3] = {0};
    for (int k = 0; k < model->dimensions; k++)
        speed[k] = misfit[rows->velocity + k];
    double most =
        greatest(ml_node_density(rows, misfit) / density, misfit[rows->pressure] / pressure);
    most = greatest(most, ml_length(speed) / (4 * sound_speed));
    if (model->set->fluid_count == 2)
        most = greatest(most, misfit[rows->fraction]);
    return within_unit(2 - most / smooth_misfit);
}

/* How fast sound changes the pressure, |dp/dt|/(rho c^2). It vanishes in steady flow. A volume at a
 * wall has neighbours on one side only, which a linear profile fits even in a shock, so the misfit
 * alone would miss a shock that is being reflected. */
static double acoustic_rate(const ml_model *model, const double *own, const ml_node_slopes *slopes,
                            double divergence) {
    const ml_rows *rows = &model->rows;
    const double c = own[ML_NODE_SOUND_SPEED];
    double advected = 0;
    for (int axis = 0; axis < model->dimensions; axis++)
        advected += own[rows->velocity + axis] * slopes->along[axis][rows->pressure];
    return fabs(divergence + advected / (ml_node_density(rows, own) * c * c));
}

/* Falls from 1 to 0 where that speed is a fair share of the flow's own, as in a sound wave. */
static double incompressibility(const ml_model *model, const double *own, const span *allowed,
                                double acoustic) {
    double speed[3] = {0};
    for (int axis = 0, k = model->rows.velocity; axis < model->dimensions; axis++, k++)
        speed[axis] = greatest(fabs(own[k] + allowed->low[k]), fabs(own[k] + allowed->high[k]));
    const double most = acoustic_share * ml_length(speed);
    return acoustic > most ? within_unit(2 - acoustic / most) : 1;
}

/* A steep expansion holds no shock, and a limiter there makes entropy: behind a convex corner,
 * enough to separate the flow from a slip wall. So it is not limited, but for a density that varies
 * more than the pressure explains, as at a contact. */
static void release(const ml_model *model, const span *allowed, double density, double pressure,
                    double expansion, double *limiter) {
    const int p = model->rows.pressure;
    const double isentropic = (allowed->high[p] - allowed->low[p]) / pressure;
    const double actual = (allowed->high[0] - allowed->low[0]) / density;
    for (int k = model->rows.velocity; k <= p; k++)
        limiter[k] = greatest(limiter[k], expansion);
    if (model->set->fluid_count == 1 && actual < 2 * isentropic)
        limiter[0] = greatest(limiter[0], expansion * within_unit(2 - actual / isentropic));
}

static double divergence_of(const ml_solver *solver, int32_t index, const ml_node_slopes *slopes) {
    double sum =
        ml_grid_radial_power(&solver->description->grid) * ml_node_hoop_strain(solver, index);
    for (int axis = 0; axis < solver->model.dimensions; axis++)
        sum += slopes->along[axis][solver->model.rows.velocity + axis];
    return sum;
}

static void find_slopes(const ml_solver *solver, int32_t index) {
    const ml_model *model = &solver->model;
    const ml_band *band = solver->band;
    const ml_band_node *node = &band->nodes.at[index];
    const double *own = band->values[index];
    ml_node_slopes slopes = {0};
    span allowed = {0};
    double density = ml_node_density(&model->rows, own), pressure = own[ML_NODE_PRESSURE_SCALE];
    double differences[N], linear[N], misfit[N] = {0};
    for (int32_t n = node->neighbours.first; n < node->neighbours.end; n++) {
        const ml_band_neighbour *each = &band->neighbours.at[n];
        differences_to(solver, own, each, differences);
        widen(&allowed, differences);
        for (int axis = 0; axis < model->dimensions; axis++)
#pragma omp simd
            for (int k = 0; k < N; k++)
                slopes.along[axis][k] += each->weights[axis] * differences[k];
        density = least(density, ml_node_density(&model->rows, band->values[each->node]));
        pressure = least(pressure, band->values[each->node][ML_NODE_PRESSURE_SCALE]);
    }
    for (int32_t n = node->neighbours.first; n < node->neighbours.end; n++) {
        const ml_band_neighbour *each = &band->neighbours.at[n];
        differences_to(solver, own, each, differences);
        ml_change_along(&slopes, each->way, linear);
#pragma omp simd
        for (int k = 0; k < N; k++)
            misfit[k] = greatest(fabs(differences[k] - linear[k]), misfit[k]);
    }
    const int p = model->rows.pressure;
    const double c = own[ML_NODE_SOUND_SPEED], divergence = divergence_of(solver, index, &slopes);
    const double acoustic = node->width * acoustic_rate(model, own, &slopes, divergence);
    const double smooth = least(smoothness(model, misfit, density, pressure, c),
                                within_unit(2 - acoustic / (smooth_misfit * c)));
    slopes.shock_free = within_unit(2 - (allowed.high[p] - allowed.low[p]) / (2 * pressure));
    slopes.smooth = smooth * slopes.shock_free * incompressibility(model, own, &allowed, acoustic);
    if (smooth < 1) {
        const span reached = span_of_boundary(band, node, &slopes);
        limit(model, &allowed, &reached, density, slopes.limiter);
    }
    for (int k = 0; k < model->set->count; k++)
        slopes.limiter[k] =
            slopes.shock_free * (slopes.limiter[k] + smooth * (1 - slopes.limiter[k]));
    release(model, &allowed, density, pressure,
            within_unit(divergence * node->width / (smooth_misfit * c) - 1), slopes.limiter);
    band->slopes[index] = slopes;
}

static void slope_batch(const ml_batch *batch) {
    for (int k = 0; k < batch->count; k++)
        find_slopes(batch->rows.solver, batch->items[k]);
}

void ml_band_find_slopes(ml_solver *solver) {
    ml_each_batch(solver, &solver->band->sloped, slope_batch, NULL);
}

double ml_node_hoop_strain(const ml_solver *solver, int32_t index) {
    const ml_grid *grid = &solver->description->grid;
    const ml_band_node *node = &solver->band->nodes.at[index];
    const int axis = ml_grid_radial_axis(grid);
    if (axis < 0)
        return 0;
    return solver->band->values[index][solver->model.rows.velocity + axis] /
           (ml_grid_edge(grid, axis, node->cell[axis]) + node->centroid[axis]);
}

double ml_node_divergence(const ml_solver *solver, int32_t index) {
    return divergence_of(solver, index, &solver->band->slopes[index]);
}
