#include "tune/search.h"

#include <math.h>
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

int ml_variant_count(const ml_options *options) {
    int count = 1;
    for (int setting = 0; setting < ML_SETTINGS; setting++)
        count *= options->counts[setting];
    return count;
}

static void enter_all(ml_race *race) {
    for (int index = 1; index < ml_variant_count(race->options); index++) {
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

const ml_runner *ml_search(ml_race *race, ml_tune_mode mode, double stages_in_run,
                           double wall_limit) {
    const int effort = mode == ML_TUNE_AUTO ? 1 : THOROUGH_FACTOR;
    enter(race, (ml_choice){0});
    (mode == ML_TUNE_EXHAUSTIVE ? enter_all : enter_single_changes)(race);
    const double least_laps = 2.0 * LAPS_TO_TRUST * race->count;
    if (mode == ML_TUNE_AUTO && share_of_run * stages_in_run < least_laps)
        return NULL;
    race->rounds_planned = effort * (FIRST_ROUNDS + FINAL_ROUNDS);
    ml_race_warm_up(race);
    race->budget = INFINITY;
    if (mode == ML_TUNE_AUTO) {
        const double run_seconds = stages_in_run * race->lap_seconds / race->stages_per_lap;
        race->budget = share_of_run * fmin(run_seconds, wall_limit);
        if (race->budget < least_laps * race->lap_seconds)
            return NULL;
    }
    ml_race_run(race, effort * FIRST_ROUNDS);
    if (mode != ML_TUNE_EXHAUSTIVE)
        enter_finalists(race);
    ml_race_run(race, effort * FINAL_ROUNDS);
    return race->is_stopped ? NULL : winner_of(race);
}
