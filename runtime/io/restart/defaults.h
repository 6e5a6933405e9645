/* Defaults that have changed since a run began. The run keeps those that it began with. */
#ifndef ML_IO_RESTART_DEFAULTS_H
#define ML_IO_RESTART_DEFAULTS_H

#include "case/case.h"

/* The case with the mixture model and the time integrator of the checkpoint in `directory` (NULL:
 * the default one), unless it names its own. NULL if that changes nothing. The caller frees it.
 * Whatever is wrong with the checkpoint is reported when it is read. */
ml_case *ml_case_to_resume(const ml_case *description, const char *directory);

#endif
