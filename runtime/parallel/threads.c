#include "parallel/threads.h"

#include "base/cgroup.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

int ml_threads_wanted(int asked, const ml_ranks *ranks) {
    if (asked > 0)
        return asked;
    const int offered = omp_get_max_threads();
    const int on_node = ranks ? ml_ranks_on_node(ranks) : 1;
    /* The second test finds a host's omp_set_num_threads. */
    if (getenv("OMP_NUM_THREADS") || (on_node == 1 && offered != omp_get_num_procs()))
        return offered;
    const double cpus = on_node > 1 ? fmin(offered, ml_ranks_cpu_share(ranks)) : offered;
    /* Rounded down, since all threads wait for one that the quota has put to sleep. */
    return (int)fmax(1, fmin(cpus, ml_cgroup_cpus() / on_node));
}

int ml_threads_granted(int wanted) {
    int granted = 0;
#pragma omp parallel num_threads(wanted) reduction(+ : granted)
    granted++;
    return granted;
}
