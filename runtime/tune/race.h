/* Times variants against each other. */
#ifndef ML_TUNE_RACE_H
#define ML_TUNE_RACE_H

#include "tune/settings.h"

enum { ML_MAX_LAPS = 24 };

typedef struct ml_runner {
    ml_choice choice;
    bool running;
    int laps;
    double ratios[ML_MAX_LAPS]; /* of each lap's time to the pacer's beside it */
} ml_runner;

typedef struct ml_lap {
    double seconds, seconds_with_set_up;
    bool stops_race;
} ml_lap;

/* Runs a variant for some stages, when `fraction` of the race is behind. */
typedef ml_lap ml_lap_timer(void *context, ml_choice choice, int stages, double fraction);

/* Runner 0, the pacer, is the variant that the solver started with. It runs between every few of
 * the others, so that a machine whose speed drifts cannot favour any of them. */
typedef struct ml_race {
    ml_lap_timer *time_lap;
    void *context;
    const ml_options *options;
    ml_runner *runners;
    int count;
    int stages_per_lap;
    double lap_seconds;   /* the pacer's best */
    double spent, budget; /* seconds */
    double rounds_done, rounds_planned;
    bool is_stopped;
} ml_race;

/* Collective, and the same on every rank, as is all that follows from the times. */
void ml_race_warm_up(ml_race *race);

/* Up to `rounds` more laps for each runner that is still running, within the budget. A runner
 * that is clearly behind drops out. */
void ml_race_run(ml_race *race, int rounds);

/* The median of a runner's ratios; infinite before its first lap. */
double ml_runner_ratio(const ml_runner *runner);

#endif
