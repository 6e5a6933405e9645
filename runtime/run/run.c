/* A whole run: step, write what is due, and stop without losing anything. */
#include "base/error.h"
#include "case/output_times.h"
#include "case/sections/load.h"
#include "io/output/sampler.h"
#include "io/output/summary.h"
#include "io/restart/defaults.h"
#include "io/restart/notes.h"
#include "run/checks/liquids.h"
#include "run/checks/review.h"
#include "run/recorder.h"
#include "run/setup.h"
#include "run/stepping.h"

#include <inttypes.h>
#include <math.h>
#include <omp.h>
#include <stdlib.h>

typedef struct run {
    ml_problem problem;
    machlane_run_options options;
    ml_recorder recorder;
    ml_outcome outcome;
    double started, last_checkpoint, next_report; /* wall clock */
} run;

static ml_clock clock_of(const run *self) {
    return ml_solver_clock(self->problem.solver);
}

static double fraction_done(const run *self) {
    const ml_time_control *control = &self->problem.description->time;
    const ml_clock clock = clock_of(self);
    const double duration = control->end - control->start;
    const double of_time = duration > 0 ? (clock.time - control->start) / duration : 1;
    const double of_steps =
        control->max_steps > 0 ? (double)clock.step / (double)control->max_steps : 0;
    return fmax(of_time, of_steps);
}

static bool is_finished(const run *self) {
    const ml_clock clock = clock_of(self);
    return ml_time_is_up(&self->problem.description->time, clock.time, clock.step);
}

/* Returns whether the observer asks to stop. */
static bool report_progress(const run *self) {
    if (!self->options.observer)
        return false;
    const ml_clock clock = clock_of(self);
    const ml_counters counters = ml_solver_counters(self->problem.solver);
    const ml_step_choice choice = ml_solver_last_choice(self->problem.solver);
    const ml_revolution_errors *revolved = &self->problem.revolved;
    const machlane_progress progress = {
        .time = clock.time,
        .dt = clock.dt,
        .step = clock.step,
        .fraction = fmin(1, fraction_done(self)),
        .ns_per_cell_stage = ml_ns_per_cell_stage(&self->problem),
        .threads = counters.threads,
        .ranks = ml_ranks_count(self->problem.ranks),
        .isa = counters.isa,
        .full_dt = choice.dt,
        .dt_limit = choice.limit,
        .revolved_mass_error = revolved->are_known ? revolved->mass : NAN,
        .revolved_energy_error = revolved->are_known ? revolved->energy : NAN};
    return self->options.observer(&progress, self->options.context) != 0;
}

/* What the wall clock or the user calls for; the more urgent is the larger. */
typedef enum demand { GO_ON, CHECKPOINT, OUT_OF_TIME, ASKED_TO_STOP } demand;

/* The ranks have clocks and signals of their own, so they follow the most urgent demand. */
static demand agree_on_demand(run *self) {
    const ml_output_control *output = &self->problem.description->output;
    const double now = omp_get_wtime();
    double urgency = GO_ON;
    if (output->checkpoint_seconds > 0 && now - self->last_checkpoint >= output->checkpoint_seconds)
        urgency = CHECKPOINT;
    if (output->wall_limit_seconds > 0 && now - self->started >= output->wall_limit_seconds &&
        ml_solver_counters(self->problem.solver).steps > 0)
        urgency = OUT_OF_TIME;
    if (now >= self->next_report) {
        self->next_report = now + self->options.observer_seconds;
        urgency = report_progress(self) ? ASKED_TO_STOP : urgency;
    }
    ml_ranks_max(self->problem.ranks, &urgency, 1);
    return (demand)urgency;
}

/* Comes after all of a step's output, so that a strict run that ends here can resume exactly. */
static machlane_status review_output(run *self, machlane_error *error) {
    const machlane_status status = ml_review_definitions(&self->problem, error);
    if (status != MACHLANE_OK)
        (void)ml_recorder_checkpoint(&self->recorder, NULL);
    return status;
}

static machlane_status record_everything(run *self, machlane_error *error) {
    ML_TRY(ml_history_record(&self->recorder.history, &self->problem, error));
    ML_TRY(ml_recorder_snapshot(&self->recorder, error));
    ML_TRY(ml_recorder_mark_end(&self->recorder, error));
    ML_TRY(review_output(self, error));
    return ml_recorder_checkpoint(&self->recorder, error);
}

/* Each part is tried even if another fails, and the step's own message comes first. */
static machlane_status keep_last_good_state(run *self, machlane_error *error) {
    const machlane_error cause = *error;
    machlane_error trouble = {0};
    (void)ml_history_record(&self->recorder.history, &self->problem, NULL);
    (void)ml_recorder_snapshot(&self->recorder, &trouble);
    (void)ml_recorder_checkpoint(&self->recorder, &trouble);
    if (trouble.status != MACHLANE_OK)
        return ml_fail(error, cause.status, "%s\nSaving the last good state failed too: %s",
                       cause.message, trouble.message);
    return ml_fail(error, cause.status,
                   "%s\nThe last good state, of step %" PRId64
                   ", is the last snapshot and the checkpoint in %s",
                   cause.message, clock_of(self).step, self->recorder.directory.text);
}

static machlane_status take_step(run *self, machlane_error *error) {
    const ml_case *description = self->problem.description;
    const double before = clock_of(self).time;
    if (ml_problem_step(&self->problem, ml_next_output_time(description, before), error) !=
        MACHLANE_OK)
        return keep_last_good_state(self, error);
    const ml_clock clock = clock_of(self);
    if (clock.step % description->output.history_every == 0)
        ML_TRY(ml_history_record(&self->recorder.history, &self->problem, error));
    else
        ml_probe_extremes_sample(&self->recorder.history.extremes, &self->problem);
    if (clock.time >= ml_next_snapshot_time(description, before))
        ML_TRY(ml_recorder_snapshot(&self->recorder, error));
    ML_TRY(ml_recorder_follow(&self->recorder, before, error));
    return review_output(self, error);
}

/* A stop adds no row and no snapshot, so that resuming leaves the files of an unbroken run. */
static machlane_status stop(run *self, demand cause, machlane_error *error) {
    ML_TRY(ml_recorder_checkpoint(&self->recorder, error));
    return ml_fail(error, MACHLANE_STOPPED,
                   "stopped %s at step %" PRId64 "; --resume goes on from the checkpoint in %s",
                   cause == OUT_OF_TIME ? "by the wall-time limit" : "on request",
                   clock_of(self).step, self->recorder.directory.text);
}

static machlane_status march(run *self, machlane_error *error) {
    self->last_checkpoint = omp_get_wtime();
    while (!is_finished(self)) {
        const demand wanted = agree_on_demand(self);
        if (wanted >= OUT_OF_TIME)
            return stop(self, wanted, error);
        if (wanted == CHECKPOINT) {
            ML_TRY(ml_recorder_checkpoint(&self->recorder, error));
            self->last_checkpoint = omp_get_wtime();
        }
        ML_TRY(take_step(self, error));
    }
    (void)report_progress(self);
    ML_TRY(record_everything(self, error));
    ML_TRY(ml_recorder_review(&self->recorder, error));
    ML_TRY(ml_review_liquids(&self->problem, error));
    return ml_review_end(&self->problem, error);
}

static machlane_status tune(run *self, machlane_error *error) {
    ml_tune_report report;
    const machlane_status status =
        ml_problem_tune(&self->problem, self->options.tuning, &report, error);
    free(report.trials);
    self->outcome.tuning = report.source;
    self->outcome.tuning_seconds = report.seconds;
    return status == MACHLANE_STOPPED ? stop(self, ASKED_TO_STOP, error) : status;
}

/* The state comes first, so that a case with a mistake in it replaces no earlier run. */
static machlane_status begin(run *self, machlane_error *error) {
    const ml_replace otherwise = self->options.overwrite ? ML_REPLACE_ANY : ML_REPLACE_NONE;
    ML_TRY(ml_problem_start(&self->problem, error));
    ML_TRY(ml_recorder_begin(
        &self->recorder, self->options.start_or_resume ? ML_REPLACE_UNSAVED : otherwise, error));
    ML_TRY(ml_history_record(&self->recorder.history, &self->problem, error));
    ML_TRY(ml_recorder_snapshot(&self->recorder, error));
    return ml_recorder_mark_end(&self->recorder, error);
}

static machlane_status restore(run *self, machlane_error *error) {
    ML_TRY(ml_recorder_restore(&self->recorder, error));
    self->problem.revolved = ml_notes_revolved(self->recorder.restored_case);
    const ml_time_control *control = &self->problem.description->time;
    const ml_clock clock = clock_of(self);
    if (clock.time > control->end)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "the checkpoint in %s is at time %.15g, past time.end = %.15g",
                       self->recorder.directory.text, clock.time, control->end);
    if (control->max_steps > 0 && clock.step > control->max_steps)
        return ml_fail(error, MACHLANE_BAD_INPUT,
                       "the checkpoint in %s is at step %" PRId64 ", past time.max_steps",
                       self->recorder.directory.text, clock.step);
    ML_TRY(ml_review_case(&self->problem, error));
    return ml_recorder_repeat_warnings(&self->recorder, error);
}

/* If the summary cannot be written after another failure, that failure is the one to report. */
static machlane_status summarise(run *self, machlane_status status, machlane_error *error) {
    const bool has_failed = status != MACHLANE_OK && status != MACHLANE_STOPPED;
    if (status != MACHLANE_OK)
        self->outcome.ending = *error;
    self->outcome.wall_seconds = omp_get_wtime() - self->started;
    const machlane_status written = ml_summary_write(&self->problem, self->recorder.directory.text,
                                                     &self->outcome, has_failed ? NULL : error);
    return has_failed || written == MACHLANE_OK ? status : written;
}

static machlane_status conduct(run *self, machlane_error *error) {
    ML_TRY(ml_recorder_open(&self->recorder, &self->problem, self->options.directory, error));
    if (self->options.overwrite && (self->options.resume || self->options.start_or_resume))
        return ml_fail(error, MACHLANE_BAD_INPUT, "a run cannot both resume and overwrite");
    if (self->options.start_or_resume ? ml_recorder_has_checkpoint(&self->recorder)
                                      : self->options.resume) {
        ML_TRY(restore(self, error));
        if (is_finished(self) && ml_recorder_is_complete(&self->recorder)) {
            (void)report_progress(self);
            return MACHLANE_OK;
        }
        ML_TRY(ml_recorder_rewind(&self->recorder, error));
    } else {
        ML_TRY(begin(self, error));
    }
    machlane_status status = review_output(self, error);
    if (status == MACHLANE_OK)
        status = tune(self, error);
    if (status == MACHLANE_OK)
        status = march(self, error);
    return summarise(self, status, error);
}

machlane_status machlane_run(const machlane_case *description, const machlane_options *options,
                             const machlane_run_options *run_options, machlane_error *error) {
    machlane_error unwanted;
    error = error ? error : &unwanted;
    run self = {.started = omp_get_wtime()};
    if (run_options)
        self.options = *run_options;
    ml_case *resumed = self.options.resume || self.options.start_or_resume
                           ? ml_case_to_resume(description, self.options.directory)
                           : NULL;
    machlane_status status =
        ml_problem_open(&self.problem, resumed ? resumed : description, options, error);
    if (status == MACHLANE_OK)
        status = ml_problem_create_solver(&self.problem, error);
    if (status == MACHLANE_OK) {
        status = conduct(&self, error);
        ml_recorder_close(&self.recorder);
    }
    ml_problem_close(&self.problem);
    ml_case_free(resumed);
    return status;
}
