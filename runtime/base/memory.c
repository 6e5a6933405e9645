#include "base/memory.h"

#include "base/error.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static double limit_in(const char *group) {
    char path[1200];
    char text[32] = "";
    (void)snprintf(path, sizeof path, "/sys/fs/cgroup%s/memory.max", group);
    FILE *file = fopen(path, "re");
    if (!file)
        return INFINITY;
    const long long limit = fgets(text, sizeof text, file) ? strtoll(text, NULL, 10) : 0;
    (void)fclose(file);
    return limit > 0 ? (double)limit : INFINITY;
}

/* Containers and batch systems limit a control group, or one of its ancestors. */
static double control_group_limit(void) {
    double limit = INFINITY;
    char line[1024];
    FILE *file = fopen("/proc/self/cgroup", "re");
    if (!file)
        return limit;
    while (fgets(line, sizeof line, file)) {
        if (strncmp(line, "0::", 3) != 0)
            continue;
        for (char *cut = line + strcspn(line, "\n"); cut; cut = strrchr(line, '/')) {
            *cut = '\0';
            limit = fmin(limit, limit_in(line + 3));
        }
    }
    (void)fclose(file);
    return limit;
}

double ml_memory_available(void) {
    const double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return fmin(physical, control_group_limit());
}

machlane_status ml_memory_admits(const char *case_path, double bytes, machlane_error *error) {
    const double available = ml_memory_available();
    if (bytes <= available)
        return MACHLANE_OK;
    return ml_fail(error, MACHLANE_BAD_INPUT,
                   "%s: the grid needs %.3g GB of memory, but this machine offers %.3g GB",
                   case_path, bytes / 1e9, available / 1e9);
}
