/* Remembered winners: a small file for each key, in the user's cache directory. Nothing here can
 * fail a run. A file that cannot be read, or is not whole, counts as absent. */
#ifndef ML_TUNE_CACHE_H
#define ML_TUNE_CACHE_H

#include "tune/settings.h"

/* Collective. Whether a winner among `options` is remembered for this CPU, build and problem. */
bool ml_cache_recall(ml_solver *solver, const ml_options *options, ml_variant *variant);
void ml_cache_remember(const ml_solver *solver, const ml_options *options,
                       const ml_variant *variant);

#endif
