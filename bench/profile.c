#include "profile.h"

#include "solver/core/fold.h"

#include <signal.h>
#include <time.h>

/* A name for each wrapper, the member of the plan that it replaces, and what it is reported as. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the name is a member's */
#define EACH_AXIS(X, name)                                                                         \
    X(name##0, name[0], name) X(name##1, name[1], name) X(name##2, name[2], name)
/* NOLINTEND(bugprone-macro-parentheses) */
#define PLAIN(X, name) X(name, name, name)
/* clang-format off */
#define EACH_SLOT(X) \
    X(convect, faces.convect, convect) X(smooth, smooth_faces.convect, convect_smooth) \
    X(reconstruct, faces.reconstruct, reconstruct) X(riemann, faces.riemann, riemann) \
    PLAIN(X, classify) PLAIN(X, screen) PLAIN(X, sense) PLAIN(X, confirm) \
    PLAIN(X, thermal) PLAIN(X, rate) \
    PLAIN(X, diffuse) X(walls, diffuse_at_walls, diffuse) PLAIN(X, extend) \
    X(gradient0, convective.gradient, gradient) X(gradient1, viscous.gradient, gradient) \
    X(pair0, convective.gradient_pair, gradient) X(pair1, viscous.gradient_pair, gradient) \
    EACH_AXIS(X, gather_velocity) EACH_AXIS(X, gather_pressure) \
    X(carry0, convective.carry, carry) X(carry1, viscous.carry, carry) \
    EACH_AXIS(X, gather) EACH_AXIS(X, deposit) EACH_AXIS(X, load) EACH_AXIS(X, store)
/* clang-format on */

#define NUMBER(name, member, operation) SLOT_##name,
#define OPERATION(name, member, operation) #operation,
enum { EACH_SLOT(NUMBER) OTHER, SLOTS };
static const char *const operations[SLOTS] = {EACH_SLOT(OPERATION) "other"};

static ml_plan unwrapped;
static volatile sig_atomic_t running = OTHER, is_counting, samples[SLOTS];
static timer_t timer;

#define WRAPPER(name, member, operation)                                                           \
    static void wrapped_##name(const ml_args *args, const ml_call *call) {                         \
        running = SLOT_##name;                                                                     \
        unwrapped.member(args, call);                                                              \
        running = OTHER;                                                                           \
    }
EACH_SLOT(WRAPPER)

static void sample(int signal) {
    (void)signal;
    samples[running] += is_counting;
}

/* In 1-D the scalar kernels count as "other". */
bool profile_begin(ml_solver *solver) {
    ml_plan *plan = ml_folds(solver) ? &solver->vector_plan : &solver->plan;
    unwrapped = *plan;
#define WRAP(name, member, operation) plan->member = plan->member ? wrapped_##name : NULL;
    EACH_SLOT(WRAP)
    for (int slot = 0; slot < SLOTS; slot++)
        samples[slot] = 0;
    const struct timespec period = {.tv_nsec = 1000000};
    return sigaction(SIGALRM, &(struct sigaction){.sa_handler = sample, .sa_flags = SA_RESTART},
                     NULL) == 0 &&
           timer_create(CLOCK_MONOTONIC, NULL, &timer) == 0 &&
           timer_settime(timer, 0, &(struct itimerspec){period, period}, NULL) == 0;
}

void profile_count(bool counts) {
    is_counting = counts;
}

void profile_end(void) {
    timer_delete(timer);
}

const char *profile_share(int slot, double *share) {
    if (slot >= SLOTS)
        return NULL;
    double all = 0;
    for (int k = 0; k < SLOTS; k++)
        all += samples[k];
    *share = all > 0 ? samples[slot] / all : 0;
    return operations[slot];
}
