/* Barth and Jespersen's limiter. It is relaxed in smooth flow and in expansions, and at strong
 * shocks it reduces the slopes to zero. docs/cut-cells.md. */
#include "solver/bodies/limiter.h"

/* The flow counts as smooth up to this relative error of the linear profile at a neighbour. */
static const double smooth_misfit = 0.05;

/* Slow flow counts as free of sound while its acoustic speed is under this share of its own. */
static const double acoustic_share = 0.2;

/* Above this Mach number, the error of an unlimited velocity can outweigh the internal energy. */
static const double hypersonic = 4;

/* The share of its pressure that an expansion may lose from a centroid to a face. Much more would
 * send gas through the face that is colder than its entropy allows. */
static const double steepest_fall = 0.9;

/* The misfit from which HLL alone serves in supersonic flow. */
static const double mixing_misfit = 0.01;

/* 1 up to the threshold, and 0 from twice that. */
static double fade(double value, double threshold) {
    return value <= threshold ? 1 : ml_greatest(2 - value / threshold, 0);
}

static double width_of(const ml_value_range *range, int k) {
    return range->high[k] - range->low[k];
}

static double speed_of(const ml_rows *rows, const double *values) {
    double squared = 0;
    for (int k = rows->velocity; k < rows->pressure; k++)
        squared += values[k] * values[k];
    return sqrt(squared);
}

/* The range of the unlimited changes from the centroid to the centres of the faces and facets. */
static void find_reach(const ml_band *band, int32_t index, ml_value_range *reached) {
    const ml_band_node *node = &band->nodes.at[index];
    double change[ML_SLOPED_VALUES];
    ML_EACH_VALUE(k) {
        reached->low[k] = reached->high[k] = 0;
    }
    for (int32_t n = node->faces.first; n < node->faces.end; n++) {
        const ml_band_face *face = &band->faces.at[band->incidences[n].face];
        if (face->is_open_side)
            continue;
        ml_change_along(&band->slopes[index], face->arms[band->incidences[n].own], change);
        ml_widen(reached, change);
    }
    for (int32_t n = node->facets.first; n < node->facets.end; n++) {
        ml_change_along(&band->slopes[index], band->facets.at[n].arm, change);
        ml_widen(reached, change);
    }
}

/* The bounds are widened by 1%. At an extremum one of them is 0, and round-off in the slope would
 * otherwise choose between a limiter of 0 and of 1. */
static double bounded_share(const ml_value_range *allowed, const ml_value_range *reached, int k,
                            double slack) {
    const double margin = slack + width_of(allowed, k) / 100;
    const double high = allowed->high[k] + margin, low = allowed->low[k] - margin;
    return ml_least(reached->high[k] > high ? high / reached->high[k] : 1,
                    reached->low[k] < low ? low / reached->low[k] : 1);
}

/* The two partial densities and the volume fraction share one limiter, so that each fluid keeps its
 * own density. Without the slack, round-off in a uniform one of the three would limit the
 * others. */
static void limit(const ml_model *model, const ml_neighbourhood *near,
                  const ml_value_range *reached, double *limiter) {
    const ml_value_range *allowed = &near->differences;
    const double slack = model->real_bytes == sizeof(double) ? 1e-6 : 1e-3;
    for (int k = 0; k < model->set->count; k++)
        limiter[k] = bounded_share(allowed, reached, k, 0);
    if (model->set->fluid_count == 2)
        limiter[0] = limiter[1] = limiter[model->rows.fraction] =
            ml_least(bounded_share(allowed, reached, model->rows.fraction, slack),
                     ml_least(bounded_share(allowed, reached, 0, slack * near->density),
                              bounded_share(allowed, reached, 1, slack * near->density)));
}

/* A steep expansion holds no shock, and a limiter there makes entropy: behind a convex corner,
 * enough to separate the flow from a slip wall. So it is not limited, but for a density that varies
 * more than the pressure explains, as at a contact. */
static void release(const ml_model *model, const ml_neighbourhood *near, double expansion,
                    double *limiter) {
    const int p = model->rows.pressure;
    for (int k = model->rows.velocity; k <= p; k++)
        limiter[k] = ml_greatest(limiter[k], expansion);
    if (model->set->fluid_count == 1)
        limiter[0] = ml_greatest(
            limiter[0], expansion * fade(width_of(&near->differences, 0) / near->density,
                                         width_of(&near->differences, p) / near->pressure));
}

static double relative_misfit(const ml_model *model, const ml_neighbourhood *near,
                              double sound_speed) {
    const ml_rows *rows = &model->rows;
    const double most = ml_greatest(ml_greatest(ml_node_density(rows, near->misfit) / near->density,
                                                near->misfit[rows->pressure] / near->pressure),
                                    speed_of(rows, near->misfit) / (4 * sound_speed));
    return model->set->fluid_count == 2 ? ml_greatest(most, near->misfit[rows->fraction]) : most;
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
    return fabs(divergence + advected / (own[ML_NODE_DENSITY] * c * c));
}

static double greatest_speed(const ml_rows *rows, const double *own, const ml_neighbourhood *near) {
    double most[ML_SLOPED_VALUES];
    ML_EACH_VALUE(k) {
        most[k] = ml_greatest(fabs(own[k] + near->differences.low[k]),
                              fabs(own[k] + near->differences.high[k]));
    }
    return speed_of(rows, most);
}

/* A corner leaves a layer of entropy one cell thick, which HLLC would carry along the wall until a
 * shock separates it. So in inviscid supersonic flow, HLL mixes what the grid does not resolve. */
static double mixing_share(const ml_model *model, const double *own, double misfit) {
    if (model->physics.viscosity > 0)
        return 0;
    return (1 - fade(speed_of(&model->rows, own), own[ML_NODE_SOUND_SPEED])) *
           ml_least(misfit / mixing_misfit, 1);
}

/* What the flow round a node is like, each from 0 to 1. */
typedef struct flow_sensors {
    double smooth, shock_free, expansion;
} flow_sensors;

/* Also sets the two that the Riemann solver needs, in the node's slopes. */
static flow_sensors sense(const ml_solver *solver, int32_t index, const ml_neighbourhood *near) {
    const ml_model *model = &solver->model;
    const double *own = solver->band->values[index], c = own[ML_NODE_SOUND_SPEED];
    ml_node_slopes *slopes = &solver->band->slopes[index];
    const double width = solver->band->nodes.at[index].width;
    const double divergence = ml_node_divergence(solver, index);
    const double acoustic = width * acoustic_rate(model, own, slopes, divergence);
    const double misfit = relative_misfit(model, near, c);
    const flow_sensors flow = {
        .smooth = ml_least(fade(misfit, smooth_misfit), fade(acoustic, smooth_misfit * c)),
        .shock_free = fade(width_of(&near->differences, model->rows.pressure), 2 * near->pressure),
        .expansion = 1 - fade(width * divergence, smooth_misfit * c)};
    slopes->smooth = flow.smooth * flow.shock_free *
                     fade(acoustic, acoustic_share * greatest_speed(&model->rows, own, near));
    slopes->hllc_share = ml_least(flow.shock_free, 1 - mixing_share(model, own, misfit));
    return flow;
}

/* How much of an expansion may go unlimited without overcooling the gas. */
static double safe_expansion(const ml_rows *rows, const double *own, const ml_value_range *reached,
                             double expansion) {
    const double fall = -reached->low[rows->pressure];
    const double most = steepest_fall * own[ML_NODE_PRESSURE_SCALE];
    return expansion * (fall > most ? most / fall : 1) *
           fade(speed_of(rows, own), hypersonic * own[ML_NODE_SOUND_SPEED]);
}

static void limit_node(const ml_solver *solver, int32_t index, const ml_neighbourhood *near) {
    const ml_model *model = &solver->model;
    const flow_sensors flow = sense(solver, index, near);
    double *limiter = solver->band->slopes[index].limiter;
    ML_EACH_VALUE(k) {
        limiter[k] = flow.shock_free;
    }
    if (flow.smooth == 1 && flow.expansion == 0)
        return;
    ml_value_range reached;
    find_reach(solver->band, index, &reached);
    limit(model, near, &reached, limiter);
    for (int k = 0; k < model->set->count; k++)
        limiter[k] = flow.shock_free * (limiter[k] + flow.smooth * (1 - limiter[k]));
    if (flow.expansion > 0)
        release(model, near,
                safe_expansion(&model->rows, solver->band->values[index], &reached, flow.expansion),
                limiter);
}

ML_WIDEST_VECTORS static void limit_batch(const ml_batch *batch, const ml_neighbourhood *found) {
    for (int k = 0; k < batch->count; k++)
        limit_node(batch->rows.solver, batch->items[k], &found[k]);
}

void ml_limit_slopes(const ml_batch *batch, const ml_neighbourhood *found) {
    limit_batch(batch, found);
}
