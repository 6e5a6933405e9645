/* What the sweeps take from the band. */
#include "solver/bodies/band.h"

/* The entries from the place `first` up to `end`. */
static ml_interval entries_within(const ml_line_entry *entries, int64_t count, int64_t first,
                                  int64_t end) {
    ml_interval found = {0, 0};
    for (int64_t high = count; found.first < high;) {
        const int64_t middle = (found.first + high) / 2;
        if (entries[middle].i < first)
            found.first = middle + 1;
        else
            high = middle;
    }
    for (found.end = found.first; found.end < count && entries[found.end].i < end;)
        found.end++;
    return found;
}

static bool is_in_bundle(const ml_bundle *bundle, const ml_line_entry *entry) {
    return entry->lane >= bundle->lane && entry->lane < bundle->lane + bundle->args.lanes;
}

void ml_prefetch_band(const ml_bundle *bundle) {
    const ml_band *band = bundle->solver->band;
    const ml_cut_lines *lines = bundle->cut_lines;
    for (int64_t n = 0; n < lines->faces.count; n++)
        ml_prefetch(band->fluxes[lines->faces.at[n].index], sizeof *band->fluxes);
    for (int64_t n = 0; n < lines->volumes.count; n++)
        ml_prefetch(band->residuals[lines->volumes.at[n].index], sizeof *band->residuals);
}

bool ml_meets_band(const ml_bundle *bundle, ml_interval cells) {
    const ml_cut_lines *lines = bundle->cut_lines;
    const ml_interval near =
        entries_within(lines->faces.at, lines->faces.count, cells.first, cells.end + 1);
    return near.first < near.end;
}

void ml_take_band_fluxes(const ml_bundle *bundle, ml_interval faces, int64_t origin) {
    const ml_solver *solver = bundle->solver;
    const ml_line_entry *entries = bundle->cut_lines->faces.at;
    const ml_interval near =
        entries_within(entries, bundle->cut_lines->faces.count, faces.first, faces.end);
    for (int64_t n = near.first; n < near.end; n++)
        for (int k = 0; is_in_bundle(bundle, &entries[n]) && k < solver->model.set->flux_count;
             k++) {
            const double flux =
                solver->band->fluxes[entries[n].index][solver->band->frames[bundle->axis][k]];
            ml_real_set(&solver->layout,
                        ml_row(bundle, solver->model.rows.fluxes + k, entries[n].i - origin),
                        entries[n].lane - bundle->lane, flux);
        }
}

const void *ml_band_residual_rows(const ml_bundle *bundle, ml_interval cells, const void *sources) {
    const ml_solver *solver = bundle->solver;
    const ml_rows *rows = &solver->model.rows;
    const ml_line_entry *entries = bundle->cut_lines->volumes.at;
    const int count = solver->model.set->count + solver->model.physics.relaxes;
    const ml_interval near =
        entries_within(entries, bundle->cut_lines->volumes.count, cells.first, cells.end);
    for (int64_t n = near.first; n < near.end; n++)
        for (int k = 0; is_in_bundle(bundle, &entries[n]) && k < count; k++) {
            const int lane = entries[n].lane - bundle->lane;
            const int64_t place = ((int64_t)k * ML_ROW_CELLS + entries[n].i) * bundle->vector_bytes;
            const double residual =
                solver->band->residuals[entries[n].index][solver->band->frames[bundle->axis][k]];
            const double source =
                sources ? ml_real_get(&solver->layout, (const char *)sources + place, lane) : 0;
            ml_band_real_set(&solver->layout, ml_row(bundle, rows->band + k, entries[n].i), lane,
                             residual + source);
        }
    return ml_row(bundle, rows->band, 0);
}
