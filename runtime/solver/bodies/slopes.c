/* The band's least-squares slopes. docs/cut-cells.md. */
#include "solver/bodies/limiter.h"

/* The difference in pressure leaves out the hydrostatic part. */
static void differences_to(const ml_band *band, const double *own,
                           const ml_band_neighbour *neighbour, double *differences) {
    const double *other = band->values[neighbour->node];
    ML_EACH_VALUE(k) {
        differences[k] = other[k] - own[k];
    }
    if (band->has_gravity)
        ml_add_to_pressure(band, differences,
                           other[ML_NODE_DENSITY] * neighbour->falls[1] -
                               own[ML_NODE_DENSITY] * neighbour->falls[0]);
}

static void fit_slopes(const ml_band *band, int32_t index, ml_neighbourhood *found) {
    const ml_range all = band->nodes.at[index].neighbours;
    const double *own = band->values[index];
    ml_node_slopes *slopes = &band->slopes[index];
    double x[ML_SLOPED_VALUES], y[ML_SLOPED_VALUES], z[ML_SLOPED_VALUES];
    double differences[ML_SLOPED_VALUES], linear[ML_SLOPED_VALUES], misfit[ML_SLOPED_VALUES];
    double density = own[ML_NODE_DENSITY], pressure = own[ML_NODE_PRESSURE_SCALE];
    ml_value_range range;
    ML_EACH_VALUE(k) {
        x[k] = y[k] = z[k] = misfit[k] = range.low[k] = range.high[k] = 0;
    }
    for (int32_t n = all.first; n < all.end; n++) {
        const ml_band_neighbour *each = &band->neighbours.at[n];
        ml_prefetch_ahead(each);
        differences_to(band, own, each, differences);
        ml_widen(&range, differences);
        ML_EACH_VALUE(k) {
            x[k] += each->weights[0] * differences[k];
            y[k] += each->weights[1] * differences[k];
            z[k] += each->weights[2] * differences[k];
        }
        density = ml_least(density, band->values[each->node][ML_NODE_DENSITY]);
        pressure = ml_least(pressure, band->values[each->node][ML_NODE_PRESSURE_SCALE]);
    }
    ML_EACH_VALUE(k) {
        slopes->along[0][k] = x[k];
        slopes->along[1][k] = y[k];
        slopes->along[2][k] = z[k];
    }
    for (int32_t n = all.first; n < all.end; n++) {
        differences_to(band, own, &band->neighbours.at[n], differences);
        ml_change_along(slopes, band->neighbours.at[n].way, linear);
        ML_EACH_VALUE(k) {
            misfit[k] = ml_greatest(fabs(differences[k] - linear[k]), misfit[k]);
        }
    }
    ML_EACH_VALUE(k) {
        found->differences.low[k] = range.low[k];
        found->differences.high[k] = range.high[k];
        found->misfit[k] = misfit[k];
    }
    found->density = density;
    found->pressure = pressure;
}

ML_WIDEST_VECTORS static void slope_batch(const ml_batch *batch) {
    ml_neighbourhood found[ML_BATCH_ITEMS];
    for (int k = 0; k < batch->count; k++) {
        ml_prefetch_ahead(&batch->rows.solver->band->nodes.at[batch->items[k]].neighbours);
        fit_slopes(batch->rows.solver->band, batch->items[k], &found[k]);
    }
    ml_limit_slopes(batch, found);
}

void ml_band_find_slopes(ml_solver *solver) {
    ml_each_batch(solver, &solver->band->sloped, slope_batch, NULL);
}
