#include "base/memory.h"

#include "base/cgroup.h"
#include "base/error.h"

#include <math.h>
#include <unistd.h>

double ml_memory_available(void) {
    const double physical = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return fmin(physical, ml_cgroup_bytes());
}

machlane_status ml_memory_admits(const char *case_path, double bytes, machlane_error *error) {
    const double available = ml_memory_available();
    if (bytes <= available)
        return MACHLANE_OK;
    return ml_fail(error, MACHLANE_BAD_INPUT,
                   "%s: the grid needs %.3g GB of memory, but this machine offers %.3g GB",
                   case_path, bytes / 1e9, available / 1e9);
}
