/* The limits that containers and batch systems put on this process's control group. */
#ifndef ML_BASE_CGROUP_H
#define ML_BASE_CGROUP_H

/* How many CPUs' worth of time this process may use; INFINITY without a quota. */
double ml_cgroup_cpus(void);

/* How much memory it may use; INFINITY without a limit. */
double ml_cgroup_bytes(void);

#endif
