/* Shows a run's progress on standard output: a bar on a terminal, plain lines elsewhere. */
#ifndef MACHLANE_CLI_PROGRESS_H
#define MACHLANE_CLI_PROGRESS_H

#include <machlane.h>

#include <stdbool.h>

typedef struct meter {
    const machlane_case *description;
    bool is_silent, is_terminal, has_started;
    bool is_mid_line; /* a bar is on the screen */
    int next_tuning_percent;
    machlane_progress first, latest, shown;
    double first_seconds, shown_seconds;
} meter;

meter meter_of(const machlane_case *description, bool is_silent);

void meter_update(meter *self, const machlane_progress *progress);
void meter_update_tuning(meter *self, double fraction);

/* Ends the bar's line, so that other text can follow. */
void meter_break_line(meter *self);

/* Shows the last state, and ends the bar's line. */
void meter_finish(meter *self);

#endif
