#include "run/schedule.h"

#include <math.h>

double ml_next_snapshot_time(const ml_case *description, double time) {
    /* Times that differ by round-off, such as 3 * 0.1 and 0.3, are one time. */
    const double slack = 1 + 1e-12;
    const ml_output_control *output = &description->output;
    const double passed = time * slack;
    double next = description->time.end;
    for (int n = output->time_count - 1; n >= 0 && output->times[n] > passed; n--)
        if (output->times[n] * slack < next)
            next = output->times[n];
    if (output->every > 0) {
        const double multiple = (floor(passed / output->every) + 1) * output->every;
        if (multiple > time && multiple * slack < next)
            next = multiple;
    }
    return next;
}
