/* When snapshots are due. It depends on the time alone, so a resumed run takes the same steps. */
#ifndef ML_RUN_SCHEDULE_H
#define ML_RUN_SCHEDULE_H

#include "case/case.h"

/* The first snapshot time after `time`; the end time is the last. */
double ml_next_snapshot_time(const ml_case *description, double time);

#endif
