#include "tune/race.h"

#include "base/order.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { RUNNERS_PER_PACER = 2 };
static const double shortest_lap_seconds = 5e-4;

static double run_lap(ml_race *race, const ml_runner *runner) {
    if (race->is_stopped)
        return race->lap_seconds;
    const ml_lap lap = race->time_lap(race->context, runner->choice, race->stages_per_lap,
                                      race->rounds_done / race->rounds_planned);
    race->spent += lap.seconds_with_set_up;
    race->is_stopped = lap.stops_race;
    return lap.seconds;
}

static double run_pacer(ml_race *race) {
    const double seconds = run_lap(race, &race->runners[0]);
    race->lap_seconds = fmin(race->lap_seconds, seconds);
    return seconds;
}

void ml_race_warm_up(ml_race *race) {
    race->stages_per_lap = 1;
    race->lap_seconds = INFINITY;
    run_pacer(race);
    const double stage_seconds = fmax(fmin(run_pacer(race), race->lap_seconds), 1e-7);
    race->stages_per_lap = (int)ceil(shortest_lap_seconds / stage_seconds);
    race->lap_seconds = stage_seconds * race->stages_per_lap;
}

double ml_runner_ratio(const ml_runner *runner) {
    if (runner->laps == 0)
        return INFINITY;
    double sorted[ML_MAX_LAPS];
    memcpy(sorted, runner->ratios, sizeof sorted);
    qsort(sorted, (size_t)runner->laps, sizeof *sorted, ml_ascending);
    return (sorted[(runner->laps - 1) / 2] + sorted[runner->laps / 2]) / 2;
}

static void record(ml_runner *runner, double ratio) {
    if (runner->laps < ML_MAX_LAPS)
        runner->ratios[runner->laps++] = ratio;
}

/* Noise only ever adds time, so a runner is judged by its best lap, against the faster of the two
 * pacer laps around it, with a margin that narrows as the laps add up. */
static void drop_stragglers(ml_race *race) {
    double leader = 1;
    for (int k = 1; k < race->count; k++)
        if (race->runners[k].laps > 2)
            leader = fmin(leader, ml_runner_ratio(&race->runners[k]));
    for (ml_runner *runner = race->runners + 1; runner < race->runners + race->count; runner++) {
        double best = INFINITY;
        for (int lap = 0; lap < runner->laps; lap++)
            best = fmin(best, runner->ratios[lap]);
        if (runner->laps && best > leader * (1 + 0.6 / (runner->laps * runner->laps)))
            runner->running = false;
    }
}

/* Runs the next few runners from `*next` on, and the pacer after them. */
static bool run_heat(ml_race *race, int *next, double *pace) {
    ml_runner *heat[RUNNERS_PER_PACER];
    double seconds[RUNNERS_PER_PACER];
    int count = 0;
    for (; *next < race->count && count < RUNNERS_PER_PACER; ++*next)
        if (race->runners[*next].running)
            heat[count++] = &race->runners[*next];
    if (count == 0 || race->spent + (count + 2) * race->lap_seconds > race->budget)
        return false;
    const double before = isnan(*pace) ? run_pacer(race) : *pace;
    for (int k = 0; k < count; k++)
        seconds[k] = run_lap(race, heat[k]);
    *pace = run_pacer(race);
    record(&race->runners[0], 1);
    for (int k = 0; k < count; k++)
        record(heat[k], seconds[k] / fmin(before, *pace));
    return true;
}

void ml_race_run(ml_race *race, int rounds) {
    double pace = NAN;
    for (int round = 0; round < rounds; round++) {
        const double before = race->rounds_done;
        for (int next = 1; run_heat(race, &next, &pace);)
            race->rounds_done = before + (double)next / race->count;
        race->rounds_done = before + 1;
        drop_stragglers(race);
    }
}
