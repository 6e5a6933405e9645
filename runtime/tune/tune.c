/* The search: change one setting at a time, then try the changes that helped together. */
#include "tune/tune.h"

#include "base/error.h"
#include "solver/rules.h"
#include "tune/cache.h"
#include "tune/race.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

enum { LAPS_TO_TRUST = 3, FIRST_ROUNDS = 4, FINAL_ROUNDS = 5, THOROUGH_FACTOR = 2 };
static const double share_of_run = 0.03;

static ml_runner *enter(ml_race *race, ml_choice choice) {
    ml_runner *runner = race->runners;
    while (runner < race->runners + race->count &&
           memcmp(&runner->choice, &choice, sizeof choice) != 0)
        runner++;
    if (runner == race->runners + race->count)
        race->runners[race->count++] = (ml_runner){.choice = choice};
    runner->running = true;
    return runner;
}

static int variant_count(const ml_options *options) {
    int count = 1;
    for (int setting = 0; setting < ML_SETTINGS; setting++)
        count *= options->counts[setting];
    return count;
}

static void enter_all(ml_race *race) {
    for (int index = 1; index < variant_count(race->options); index++) {
        ml_choice choice;
        for (int setting = 0, rest = index; setting < ML_SETTINGS; setting++) {
            choice.picks[setting] = rest % race->options->counts[setting];
            rest /= race->options->counts[setting];
        }
        enter(race, choice);
    }
}

static void enter_single_changes(ml_race *race) {
    for (int setting = 0; setting < ML_SETTINGS; setting++)
        for (int pick = 1; pick < race->options->counts[setting]; pick++) {
            ml_choice choice = {0};
            choice.picks[setting] = pick;
            enter(race, choice);
        }
}

static double trusted_ratio(const ml_runner *runner) {
    return runner->laps >= LAPS_TO_TRUST ? ml_runner_ratio(runner) : INFINITY;
}

/* Keeps the single changes that beat the pacer, and adds the best of each setting together. */
static void enter_finalists(ml_race *race) {
    ml_choice combined = {0};
    for (int setting = 0; setting < ML_SETTINGS; setting++) {
        double best = 1;
        for (ml_runner *runner = race->runners; runner < race->runners + race->count; runner++) {
            runner->running &= trusted_ratio(runner) < 1;
            if (runner->choice.picks[setting] && trusted_ratio(runner) < best) {
                best = trusted_ratio(runner);
                combined.picks[setting] = runner->choice.picks[setting];
            }
        }
    }
    enter(race, combined);
}

static const ml_runner *winner_of(const ml_race *race) {
    const ml_runner *winner = race->runners;
    for (const ml_runner *runner = winner + 1; runner < race->runners + race->count; runner++)
        if (trusted_ratio(runner) < fmin(trusted_ratio(winner), 1))
            winner = runner;
    return winner;
}

static int fastest_first(const void *one, const void *other) {
    const double a = ((const ml_trial *)one)->ns_per_cell_stage;
    const double b = ((const ml_trial *)other)->ns_per_cell_stage;
    return (a > b) - (a < b);
}

static void write_trials(const ml_race *race, ml_tune_report *report) {
    const int64_t *cells = race->solver->description->grid.cells;
    const double pace = 1e9 * race->lap_seconds / race->stages_per_lap /
                        ((double)cells[0] * (double)cells[1] * (double)cells[2]);
    for (const ml_runner *runner = race->runners; runner < race->runners + race->count; runner++) {
        if (runner->laps == 0 && runner > race->runners)
            continue;
        const ml_variant variant = ml_variant_chosen(race->options, runner->choice);
        ml_trial *trial = &report->trials[report->trial_count++];
        ml_variant_describe(&variant, trial->variant, sizeof trial->variant);
        trial->ns_per_cell_stage = runner->laps ? pace * ml_runner_ratio(runner) : pace;
        trial->repeats = runner->laps ? runner->laps : 1;
    }
    qsort(report->trials, (size_t)report->trial_count, sizeof *report->trials, fastest_first);
}

/* How many stages the rest of the run will take, if the time step stays as it is. */
static machlane_status count_stages(ml_solver *solver, double *stages, machlane_error *error) {
    const ml_time_control *control = &solver->description->time;
    ml_step_choice next;
    ML_TRY(ml_rules_update(solver, solver->clock.time, error));
    /* A collapsed step is for the run to report. */
    const bool sound = ml_solver_next_step(solver, &next, NULL) == MACHLANE_OK;
    double steps = sound ? (control->end - solver->clock.time) / next.dt : 0;
    if (control->max_steps)
        steps = fmin(steps, (double)(control->max_steps - solver->clock.step));
    *stages = 3 * steps;
    return MACHLANE_OK;
}

/* Returns whether the budget allowed a verdict. */
static bool search(ml_race *race, ml_tune_mode mode, double stages_in_run) {
    const double wall_limit = race->solver->description->output.wall_limit_seconds;
    const int effort = mode == ML_TUNE_AUTO ? 1 : THOROUGH_FACTOR;
    enter(race, (ml_choice){0});
    (mode == ML_TUNE_EXHAUSTIVE ? enter_all : enter_single_changes)(race);
    const double least_laps = 2.0 * LAPS_TO_TRUST * race->count;
    if (mode == ML_TUNE_AUTO && share_of_run * stages_in_run < least_laps)
        return false;
    ml_race_warm_up(race);
    race->budget = INFINITY;
    if (mode == ML_TUNE_AUTO) {
        const double run_seconds = stages_in_run * race->lap_seconds / race->stages_per_lap;
        race->budget = share_of_run * fmin(run_seconds, wall_limit > 0 ? wall_limit : INFINITY);
        if (race->budget < least_laps * race->lap_seconds)
            return false;
    }
    ml_race_run(race, effort * FIRST_ROUNDS);
    if (mode != ML_TUNE_EXHAUSTIVE)
        enter_finalists(race);
    ml_race_run(race, effort * FINAL_ROUNDS);
    return true;
}

static machlane_status measure(ml_solver *solver, const ml_options *options, ml_tune_mode mode,
                               ml_tune_report *report, machlane_error *error) {
    double stages = 0;
    ML_TRY(count_stages(solver, &stages, error));
    const size_t most = (size_t)variant_count(options);
    ml_race race = {
        .solver = solver, .options = options, .runners = calloc(most, sizeof(ml_runner))};
    report->trials = calloc(most, sizeof(ml_trial));
    const bool allocated = race.runners && report->trials;
    const machlane_status status = ml_ranks_agree(
        solver->ranks, allocated ? MACHLANE_OK : ml_fail(error, MACHLANE_FAILED, "out of memory"),
        error);
    if (allocated && status == MACHLANE_OK && search(&race, mode, stages)) {
        const ml_variant variant = ml_variant_chosen(options, winner_of(&race)->choice);
        ml_solver_adopt(solver, &variant);
        ml_cache_remember(solver, options, &variant);
        write_trials(&race, report);
        report->source = "measured";
    }
    free(race.runners);
    return status;
}

machlane_status ml_tune(ml_solver *solver, ml_tune_mode mode, ml_tune_report *report,
                        machlane_error *error) {
    const double began = omp_get_wtime();
    *report = (ml_tune_report){.source = "default"};
    if (mode == ML_TUNE_OFF)
        return MACHLANE_OK;
    const ml_options options = ml_options_of(solver);
    ml_variant variant;
    machlane_status status = MACHLANE_OK;
    if (mode == ML_TUNE_AUTO && ml_cache_recall(solver, &options, &variant)) {
        ml_solver_adopt(solver, &variant);
        report->source = "remembered";
    } else {
        status = measure(solver, &options, mode, report, error);
    }
    report->seconds = omp_get_wtime() - began;
    return status;
}
