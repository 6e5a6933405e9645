/* solution.xdmf: the snapshots as a time series for ParaView. */
#ifndef ML_IO_SERIES_H
#define ML_IO_SERIES_H

#include "case/case.h"
#include "io/text.h"

/* Adds a snapshot to `entries` as its file describes it, since the output settings may have
 * changed on resuming. One that the user has removed or damaged is left out. */
void ml_series_add(ml_draft *entries, const ml_grid *grid, const char *directory, int64_t index);

machlane_status ml_series_write(ml_draft *entries, const char *directory, machlane_error *error);

#endif
