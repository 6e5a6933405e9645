/* How many threads a process runs. */
#ifndef ML_PARALLEL_THREADS_H
#define ML_PARALLEL_THREADS_H

#include "parallel/ranks.h"

/* `asked` if it is positive; else what the user told OpenMP; else this rank's share of the job's
 * CPUs and of its quota. `ranks` is NULL for a process on its own. */
int ml_threads_wanted(int asked, const ml_ranks *ranks);

/* How many of them OpenMP starts. */
int ml_threads_granted(int wanted);

#endif
