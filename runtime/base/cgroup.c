#include "base/cgroup.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The number at `place` in a group's file. NAN if there is none, or it is "max" or -1. */
static double number_in(const char *controller, const char *group, const char *name, int place) {
    char path[1200];
    char text[64] = "";
    (void)snprintf(path, sizeof path, "/sys/fs/cgroup/%s%s/%s", controller, group, name);
    FILE *file = fopen(path, "re");
    if (!file)
        return NAN;
    char *next = fgets(text, sizeof text, file);
    (void)fclose(file);
    long long number = 0;
    for (int k = 0; next && k <= place; k++)
        number = strtoll(next, &next, 10);
    return number > 0 ? (double)number : NAN;
}

/* In version 2 of control groups, or else in version 1. */
static double cpus_in(const char *controller, const char *group) {
    return fmin(number_in(controller, group, "cpu.max", 0) /
                    number_in(controller, group, "cpu.max", 1),
                number_in(controller, group, "cpu.cfs_quota_us", 0) /
                    number_in(controller, group, "cpu.cfs_period_us", 0));
}

static double bytes_in(const char *controller, const char *group) {
    return fmin(number_in(controller, group, "memory.max", 0),
                number_in(controller, group, "memory.limit_in_bytes", 0));
}

/* Each line is "number:controller:group". The limits of a group's ancestors hold too. */
static double least_limit(double (*limit_in)(const char *controller, const char *group)) {
    double limit = INFINITY;
    char line[1024];
    FILE *file = fopen("/proc/self/cgroup", "re");
    if (!file)
        return limit;
    while (fgets(line, sizeof line, file)) {
        char *group = line;
        (void)strsep(&group, ":");
        const char *controller = strsep(&group, ":");
        for (char *cut = group ? group + strcspn(group, "\n") : NULL; cut;
             cut = strrchr(group, '/')) {
            *cut = '\0';
            limit = fmin(limit, limit_in(controller, group));
        }
    }
    (void)fclose(file);
    return limit;
}

double ml_cgroup_cpus(void) {
    return least_limit(cpus_in);
}

double ml_cgroup_bytes(void) {
    return least_limit(bytes_in);
}
