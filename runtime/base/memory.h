/* Whether this machine can hold a grid. */
#ifndef ML_BASE_MEMORY_H
#define ML_BASE_MEMORY_H

#include "machlane.h"

/* The physical memory, or a lower limit on this process, in bytes. */
double ml_memory_available(void);

/* MACHLANE_BAD_INPUT if `bytes` exceed that. The system would grant them all the same, and kill the
 * run when it touched them. */
machlane_status ml_memory_admits(const char *case_path, double bytes, machlane_error *error);

#endif
