/* Which part of the band this rank works on, and which nodes the ranks need of each other. Both
 * ranks compute a face that lies between them, from the same values. */
#include "base/error.h"
#include "base/order.h"
#include "solver/bodies/cutting/setup.h"

#include <limits.h>
#include <stdlib.h>

static bool is_own(const ml_band_node *node) {
    return node->offset >= 0;
}

static bool list_faces(ml_band *band, ml_node_need *needs) {
    for (int32_t n = 0; n < band->faces.count; n++) {
        const int32_t *ends = band->faces.at[n].nodes;
        const ml_band_node *a = &band->nodes.at[ends[0]], *b = &band->nodes.at[ends[1]];
        if ((a->role != ML_VOLUME && b->role != ML_VOLUME) || (!is_own(a) && !is_own(b)))
            continue;
        needs[ends[0]] = needs[ends[1]] = ML_NEEDS_SLOPES;
        if (!ML_APPEND(band->own_faces, n))
            return false;
    }
    return true;
}

static bool list_own(ml_band *band, int32_t index) {
    const ml_band_node *node = &band->nodes.at[index];
    bool done = node->role == ML_IMAGE ? ML_APPEND(band->own_images, index)
                                       : ML_APPEND(band->own_cells, index);
    bool is_stiff = node->stiffness > 1;
    for (int32_t n = node->facets.first; done && n < node->facets.end; n++) {
        is_stiff |= band->facets.at[n].temperature > 0;
        done = ML_APPEND(band->own_facets, n);
    }
    if (node->role == ML_VOLUME)
        done = done && ML_APPEND(band->own_volumes, index) &&
               (!is_stiff || ML_APPEND(band->stiff_volumes, index));
    return done;
}

static void need_values(ml_node_need *needs, int32_t node) {
    needs[node] = needs[node] == ML_NEEDS_NOTHING ? ML_NEEDS_VALUES : needs[node];
}

bool ml_list_work(ml_band_setup *setup) {
    ml_band *band = setup->band;
    ml_node_need *needs = setup->needs =
        ml_arena_zeroed(&setup->cut.arena, (size_t)band->nodes.count, sizeof *needs);
    bool done = needs && list_faces(band, needs);
    for (int64_t n = 0; done && n < band->donors.count; n++)
        needs[band->donors.at[n].node] = ML_NEEDS_SLOPES;
    for (int32_t n = 0; done && n < band->nodes.count; n++) {
        const ml_band_node *node = &band->nodes.at[n];
        done = !is_own(node) || list_own(band, n);
        if (node->role == ML_IMAGE ||
            (needs[n] != ML_NEEDS_SLOPES && !(is_own(node) && node->role == ML_VOLUME)))
            continue;
        done = done && ML_APPEND(band->sloped, n);
        for (int32_t k = node->neighbours.first; k < node->neighbours.end; k++)
            need_values(needs, band->neighbours.at[k].node);
    }
    for (int64_t n = 0; done && n < band->own_facets.count; n++) {
        const ml_band_facet *facet = &band->facets.at[band->own_facets.at[n]];
        const ml_range fits[] = {facet->velocity_fit.weights, facet->heat_fit.weights};
        for (const ml_range *fit = fits; fit < fits + 2; fit++)
            for (int32_t k = fit->first; k < fit->end; k++)
                need_values(needs, band->fits.at[k].node);
    }
    return done;
}

/* Identifies a node on every rank. It is sent as a double, which holds it exactly. */
static double key_of(const ml_band_setup *setup, const ml_band_node *node) {
    return (double)(ml_cell_key(setup->cut.grid, node->cell) * 64 + node->image.sides);
}

static machlane_status reserve(ml_band_setup *setup, ml_arena *arena, int64_t count, size_t size,
                               void **memory) {
    *memory = ml_arena_zeroed(arena, (size_t)count, size);
    const machlane_status own =
        *memory ? MACHLANE_OK
                : ml_fail(setup->error, MACHLANE_FAILED, "out of memory for the bodies");
    const machlane_status all = ml_ranks_agree(setup->solver->ranks, own, setup->error);
    return *memory ? all : MACHLANE_FAILED;
}

static bool is_wanted(const ml_band_setup *setup, int64_t node) {
    return setup->needs[node] != ML_NEEDS_NOTHING && !is_own(&setup->band->nodes.at[node]);
}

/* The keys that any rank wants, ascending and each once. */
static machlane_status gather_keys(ml_band_setup *setup, double **gathered, int64_t *count) {
    ml_ranks *ranks = setup->solver->ranks;
    void *memory = NULL;
    int64_t next = 0, total = 0;
    ML_TRY(reserve(setup, &setup->cut.arena, ml_ranks_count(ranks), sizeof(double), &memory));
    double *counts = memory;
    for (int64_t n = 0; n < setup->band->nodes.count; n++)
        counts[ml_ranks_self(ranks)] += is_wanted(setup, n);
    ml_ranks_sum(ranks, counts, ml_ranks_count(ranks));
    for (int rank = 0; rank < ml_ranks_count(ranks); total += (int64_t)counts[rank++])
        next = rank == ml_ranks_self(ranks) ? total : next;
    if (total > INT_MAX / ML_NODE_VALUES)
        return ml_fail(setup->error, MACHLANE_BAD_INPUT,
                       "the bodies' surfaces have too many cells");
    ML_TRY(reserve(setup, &setup->cut.arena, total, sizeof(double), &memory));
    double *keys = *gathered = memory;
    for (int64_t n = 0; n < setup->band->nodes.count; n++)
        if (is_wanted(setup, n))
            keys[next++] = key_of(setup, &setup->band->nodes.at[n]);
    ml_ranks_sum(ranks, keys, (int)total);
    qsort(keys, (size_t)total, sizeof *keys, ml_ascending);
    for (int64_t k = 0; k < total; k++)
        if (*count == 0 || keys[k] != keys[*count - 1])
            keys[(*count)++] = keys[k];
    return MACHLANE_OK;
}

machlane_status ml_list_shared(ml_band_setup *setup) {
    ml_band *band = setup->band;
    double *keys = NULL;
    void *memory = NULL;
    ML_TRY(gather_keys(setup, &keys, &band->shared_count));
    ML_TRY(reserve(setup, &band->arena, band->shared_count, sizeof *band->values, &memory));
    band->shared_values = memory;
    ML_TRY(reserve(setup, &band->arena, band->shared_count, sizeof *band->shared, &memory));
    band->shared = memory;
    for (int64_t k = 0; k < band->shared_count; k++)
        band->shared[k] = -1;
    for (int32_t n = 0; keys && band->shared_count > 0 && n < band->nodes.count; n++) {
        const double key = key_of(setup, &band->nodes.at[n]);
        const double *found =
            bsearch(&key, keys, (size_t)band->shared_count, sizeof *keys, ml_ascending);
        if (found)
            band->shared[found - keys] = n;
    }
    return MACHLANE_OK;
}
