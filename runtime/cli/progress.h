/* Shows a run's progress on standard output: a bar on a terminal, plain lines elsewhere. */
#ifndef MACHLANE_CLI_PROGRESS_H
#define MACHLANE_CLI_PROGRESS_H

#include <machlane.h>

#include <stdbool.h>

typedef struct meter {
    const machlane_case *description;
    bool has_started, is_terminal;
    machlane_progress first, latest, shown;
    double first_seconds, shown_seconds;
} meter;

void meter_update(meter *self, const machlane_progress *progress);

/* Shows the last state, and ends the bar's line. */
void meter_finish(meter *self);

#endif
