/* Lists of cells that the ranks have in common. Keys travel as doubles, which hold them exactly. */
#include "base/order.h"
#include "solver/bodies/immersion.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

machlane_status ml_reserve(ml_solver *solver, int64_t count, size_t size, void *pointer,
                           machlane_error *error) {
    void *memory = ml_arena_zeroed(&solver->immersion->arena, (size_t)count, size);
    memcpy(pointer, &memory, sizeof memory);
    const machlane_status own =
        memory ? MACHLANE_OK : ml_fail(error, MACHLANE_FAILED, "out of memory for the bodies");
    return ml_ranks_agree(solver->ranks, own, error);
}

machlane_status ml_gather_lists(ml_solver *solver, double **list, int64_t *count,
                                machlane_error *error) {
    const int ranks = ml_ranks_count(solver->ranks), self = ml_ranks_self(solver->ranks);
    double *counts = NULL, *all = NULL;
    int64_t before = 0, total = 0;
    ML_TRY(ml_reserve(solver, ranks, sizeof *counts, &counts, error));
    counts[self] = (double)*count;
    ml_ranks_sum(solver->ranks, counts, ranks);
    for (int rank = 0; rank < ranks; total += (int64_t)counts[rank++])
        before = rank == self ? total : before;
    if (total > INT_MAX / ML_MAX_FIELDS)
        return ml_fail(error, MACHLANE_BAD_INPUT, "the bodies' surfaces have too many cells");
    ML_TRY(ml_reserve(solver, total, sizeof *all, &all, error));
    memcpy(all + before, *list, (size_t)*count * sizeof *all);
    ml_ranks_sum(solver->ranks, all, (int)total);
    *list = all;
    *count = total;
    return MACHLANE_OK;
}

int64_t ml_sort_keys(double *keys, int64_t count) {
    int64_t kept = 0;
    qsort(keys, (size_t)count, sizeof *keys, ml_ascending);
    for (int64_t k = 0; k < count; k++)
        if (kept == 0 || keys[k] != keys[kept - 1])
            keys[kept++] = keys[k];
    return kept;
}

int64_t ml_find_key(const double *keys, int64_t count, int64_t key) {
    const double *found =
        bsearch(&(double){(double)key}, keys, (size_t)count, sizeof *keys, ml_ascending);
    return found - keys;
}

machlane_status ml_place_donors(ml_solver *solver, machlane_error *error) {
    ml_immersion *all = solver->immersion;
    double *keys = NULL;
    int64_t count = 0;
    ML_TRY(ml_reserve(solver, all->image_count * ML_DONORS, sizeof *keys, &keys, error));
    for (const ml_image *image = all->images; image < all->images + all->image_count; image++)
        for (int k = 0; k < ML_DONORS; k++)
            if (image->weights[k] > 0 && ml_offset_of(solver, image->donors[k]) < 0)
                keys[count++] = (double)image->donors[k];
    count = ml_sort_keys(keys, count);
    ML_TRY(ml_gather_lists(solver, &keys, &count, error));
    all->shared_count = count = ml_sort_keys(keys, count);
    ML_TRY(ml_reserve(solver, count, sizeof *all->shared, &all->shared, error));
    for (int64_t k = 0; k < count; k++)
        all->shared[k] = ml_offset_of(solver, (int64_t)keys[k]);
    for (ml_image *image = all->images; image < all->images + all->image_count; image++)
        for (int k = 0; k < ML_DONORS; k++) {
            const int64_t key = image->donors[k], offset = ml_offset_of(solver, key);
            if (image->weights[k] > 0)
                image->donors[k] = offset >= 0 ? offset : -1 - ml_find_key(keys, count, key);
        }
    return ml_reserve(solver, count * solver->model.set->count, sizeof(double), &all->shared_states,
                      error);
}
