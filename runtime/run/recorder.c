#include "run/recorder.h"

#include "base/error.h"
#include "io/directory.h"
#include "io/summary.h"

#include <unistd.h>

machlane_status ml_recorder_open(ml_recorder *recorder, const ml_problem *problem,
                                 const char *directory, machlane_error *error) {
    *recorder = (ml_recorder){.problem = problem, .lock = -1, .checkpoint_step = -1};
    recorder->snapshots.last_step = -1;
    ml_series_open(&recorder->series, recorder->directory.text);
    char *name = recorder->directory.text;
    const int length = directory ? snprintf(name, PATH_MAX, "%s", directory)
                                 : snprintf(name, PATH_MAX, "out/%s", problem->description->name);
    machlane_status status = MACHLANE_OK;
    if (length == 0 || length > PATH_MAX - ML_NAME_ROOM)
        status = ml_fail(error, MACHLANE_BAD_INPUT, "the output directory's name is %s",
                         length ? "too long" : "empty");
    return ml_ranks_agree(problem->ranks, status, error);
}

static machlane_status agree(const ml_recorder *recorder, machlane_status status,
                             machlane_error *error) {
    return ml_ranks_agree(recorder->problem->ranks, status, error);
}

/* Runs `job` on rank 0, and tells all ranks how it went. */
static machlane_status on_root(ml_recorder *recorder,
                               machlane_status (*job)(ml_recorder *, machlane_error *),
                               machlane_error *error) {
    return agree(recorder, ml_is_root(recorder->problem) ? job(recorder, error) : MACHLANE_OK,
                 error);
}

static machlane_status take_directory(ml_recorder *recorder, machlane_error *error) {
    ML_TRY(ml_directory_create(recorder->directory.text, error));
    return ml_directory_lock(recorder->directory.text, &recorder->lock, error);
}

static machlane_status refuse_earlier_run(ml_recorder *recorder, machlane_error *error) {
    if (!ml_directory_has_run(recorder->directory.text))
        return MACHLANE_OK;
    return ml_fail(error, MACHLANE_BAD_INPUT,
                   "%s holds an earlier run: go on with --resume, replace it with --overwrite, or "
                   "choose another directory with -o",
                   recorder->directory.text);
}

static machlane_status remove_earlier_run(ml_recorder *recorder, machlane_error *error) {
    const char *input = recorder->problem->description->initial_file;
    if (input && ml_directory_owns(recorder->directory.text, input))
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "overwriting %s would delete the initial file %s; choose another directory",
                       recorder->directory.text, input);
    return ml_directory_clear(recorder->directory.text, error);
}

machlane_status ml_recorder_begin(ml_recorder *recorder, bool overwrite, machlane_error *error) {
    ML_TRY(on_root(recorder, take_directory, error));
    ML_TRY(on_root(recorder, overwrite ? remove_earlier_run : refuse_earlier_run, error));
    return ml_history_open(&recorder->history, recorder->problem, recorder->directory.text, error);
}

static machlane_status take_earlier_directory(ml_recorder *recorder, machlane_error *error) {
    const char *directory = recorder->directory.text;
    if (access(directory, F_OK) == 0)
        ML_TRY(ml_directory_lock(directory, &recorder->lock, error));
    const ml_path checkpoint = ml_path_in(directory, ML_CHECKPOINT_NAME);
    if (access(checkpoint.text, R_OK) != 0)
        return ml_fail_system(error, MACHLANE_BAD_INPUT, "resume from", checkpoint.text);
    return MACHLANE_OK;
}

machlane_status ml_recorder_restore(ml_recorder *recorder, machlane_error *error) {
    const ml_problem *problem = recorder->problem;
    ML_TRY(on_root(recorder, take_earlier_directory, error));
    ML_TRY(ml_checkpoint_read(problem, recorder->directory.text, &recorder->snapshots, error));
    recorder->checkpoint_step = ml_solver_clock(problem->solver).step;
    return MACHLANE_OK;
}

bool ml_recorder_is_complete(const ml_recorder *recorder) {
    bool complete =
        ml_is_root(recorder->problem) && ml_summary_says_finished(recorder->directory.text);
    ml_ranks_broadcast(recorder->problem->ranks, 0, &complete, sizeof complete);
    return complete;
}

/* The series shrinks first, so that it never names a snapshot that is gone. */
static machlane_status drop_later_snapshots(ml_recorder *recorder, machlane_error *error) {
    const char *directory = recorder->directory.text;
    for (int64_t index = 0; index < recorder->snapshots.count; index++)
        ml_series_add(&recorder->series, &recorder->problem->description->grid, index);
    ML_TRY(ml_series_write(&recorder->series, error));
    return ml_directory_rewind(directory, recorder->snapshots.count, error);
}

machlane_status ml_recorder_rewind(ml_recorder *recorder, machlane_error *error) {
    ML_TRY(ml_history_open(&recorder->history, recorder->problem, recorder->directory.text, error));
    return on_root(recorder, drop_later_snapshots, error);
}

static machlane_status extend_series(ml_recorder *recorder, machlane_error *error) {
    ml_series_add(&recorder->series, &recorder->problem->description->grid,
                  recorder->snapshots.count - 1);
    return ml_series_write(&recorder->series, error);
}

machlane_status ml_recorder_snapshot(ml_recorder *recorder, machlane_error *error) {
    ml_snapshot_log *log = &recorder->snapshots;
    const int64_t step = ml_solver_clock(recorder->problem->solver).step;
    if (step == log->last_step)
        return MACHLANE_OK;
    ML_TRY(ml_snapshot_write(recorder->problem, recorder->directory.text, log->count, error));
    *log = (ml_snapshot_log){.count = log->count + 1, .last_step = step};
    recorder->checkpoint_step = -1; /* one of this step would not know of the snapshot */
    return on_root(recorder, extend_series, error);
}

machlane_status ml_recorder_checkpoint(ml_recorder *recorder, machlane_error *error) {
    const ml_problem *problem = recorder->problem;
    const int64_t step = ml_solver_clock(problem->solver).step;
    if (step == recorder->checkpoint_step)
        return MACHLANE_OK;
    ML_TRY(ml_history_flush(&recorder->history, problem, error));
    ML_TRY(ml_checkpoint_write(problem, recorder->directory.text, recorder->snapshots, error));
    recorder->checkpoint_step = step;
    return MACHLANE_OK;
}

void ml_recorder_close(ml_recorder *recorder) {
    ml_history_close(&recorder->history);
    ml_series_close(&recorder->series);
    ml_directory_unlock(recorder->directory.text, recorder->lock);
}
