/* Keeps a run's directory in step with its solver. Every function but the last is collective. */
#ifndef ML_RUN_RECORDER_H
#define ML_RUN_RECORDER_H

#include "io/history.h"
#include "io/series.h"
#include "io/state.h"

typedef struct ml_recorder {
    const ml_problem *problem;
    ml_path directory;
    int lock; /* held by rank 0, like the series */
    ml_series series;
    ml_history history;
    ml_snapshot_log snapshots;
    int64_t checkpoint_step; /* -1: none yet */
} ml_recorder;

/* Chooses the directory, and touches nothing. Close the recorder even if this fails. */
machlane_status ml_recorder_open(ml_recorder *recorder, const ml_problem *problem,
                                 const char *directory, machlane_error *error);

/* Takes the directory for a new run. */
machlane_status ml_recorder_begin(ml_recorder *recorder, bool overwrite, machlane_error *error);

/* Takes the directory and gives the solver the state of its checkpoint. */
machlane_status ml_recorder_restore(ml_recorder *recorder, machlane_error *error);
/* Whether the restored run ended at that checkpoint and wrote everything. */
bool ml_recorder_is_complete(const ml_recorder *recorder);
/* Drops whatever was written after the checkpoint, to be written again. */
machlane_status ml_recorder_rewind(ml_recorder *recorder, machlane_error *error);

/* These do nothing if the present step has been written already. */
machlane_status ml_recorder_snapshot(ml_recorder *recorder, machlane_error *error);
machlane_status ml_recorder_checkpoint(ml_recorder *recorder, machlane_error *error);

void ml_recorder_close(ml_recorder *recorder);

#endif
