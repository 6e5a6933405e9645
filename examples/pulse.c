/* Measures the speed of sound: sets a weak pulse through the C API, advances it, and reads where
 * it went. Usage: pulse pulse.yaml */
#include <machlane.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const double start = 0.2;

/* A right-running sound wave in a gas with rho = p = 1 and gamma = 1.4. */
static machlane_status set_pulse(machlane_solver *solver, const machlane_case *tube, double *room,
                                 size_t cells, machlane_error *error) {
    double *rho = room, *u = room + cells, *p = room + 2 * cells;
    for (size_t i = 0; i < cells; i++) {
        const double distance = (machlane_case_centre(tube, 0, (int64_t)i) - start) / 0.03;
        const double excess = 1e-6 * exp(-distance * distance);
        p[i] = 1 + excess;
        rho[i] = 1 + excess / 1.4;
        u[i] = excess / sqrt(1.4);
    }
    const machlane_field fields[] = {{"rho", rho, cells}, {"u", u, cells}, {"p", p, cells}};
    return machlane_solver_set(solver, fields, 3, error);
}

static double centroid(const machlane_case *tube, const double *p, size_t cells) {
    double moment = 0, total = 0;
    for (size_t i = 0; i < cells; i++) {
        moment += (p[i] - 1) * machlane_case_centre(tube, 0, (int64_t)i);
        total += p[i] - 1;
    }
    return moment / total;
}

static machlane_status measure(const machlane_case *tube, machlane_error *error) {
    const size_t cells = (size_t)machlane_case_cells(tube, 0);
    const double end = machlane_case_end_time(tube);
    double *room = calloc(3 * cells, sizeof *room);
    if (!room) {
        *error = (machlane_error){MACHLANE_FAILED, "out of memory"};
        return error->status;
    }
    const machlane_options options = {.threads = 1};
    machlane_solver *solver = NULL;
    machlane_status status = machlane_solver_create(tube, &options, &solver, error);
    if (status == MACHLANE_OK)
        status = set_pulse(solver, tube, room, cells, error);
    if (status == MACHLANE_OK)
        status = machlane_solver_advance(solver, end, error);
    if (status == MACHLANE_OK)
        status = machlane_solver_get(solver, "p", room, cells, error);
    if (status == MACHLANE_OK)
        printf("speed of sound: %.6f\n", (centroid(tube, room, cells) - start) / end);
    machlane_solver_free(solver);
    free(room);
    return status;
}

int main(int count, char **words) {
    machlane_error error;
    machlane_case *tube = NULL;
    machlane_status status =
        machlane_case_load(count > 1 ? words[1] : "pulse.yaml", NULL, 0, &tube, &error);
    if (status == MACHLANE_OK)
        status = measure(tube, &error);
    if (status != MACHLANE_OK)
        (void)fprintf(stderr, "pulse: %s\n", error.message);
    machlane_case_free(tube);
    return (int)status;
}
