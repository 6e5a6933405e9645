/* The machlane program: a client of the public C API. Only rank 0 prints. */
#include "cli/arguments.h"
#include "cli/catalogue.h"
#include "cli/progress.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>

/* Atomic, because the signal may reach any thread. */
static atomic_int stop_requested;

static void request_stop(int signal_number) {
    (void)signal_number;
    stop_requested = 1;
}

static bool is_under_nohup(void) {
    struct sigaction hangup;
    return sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler == SIG_IGN;
}

static void handle_signals(bool ignores_hangup) {
    struct sigaction stop = {.sa_handler = request_stop, .sa_flags = SA_RESTART};
    (void)sigemptyset(&stop.sa_mask);
    (void)sigaction(SIGINT, &stop, NULL);
    (void)sigaction(SIGTERM, &stop, NULL);
    (void)sigaction(SIGUSR1, &stop, NULL);
    if (ignores_hangup)
        (void)signal(SIGHUP, SIG_IGN);
    else
        (void)sigaction(SIGHUP, &stop, NULL);
    /* A closed log must not end a run, and a limit on file size must give a message. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

static int observe(const machlane_progress *progress, void *screen) {
    meter_update(screen, progress);
    return stop_requested;
}

static int observe_tuning(double fraction, void *screen) {
    meter_update_tuning(screen, fraction);
    return stop_requested;
}

static void print_warning(const char *message, void *screen) {
    meter_break_line(screen);
    if (machlane_rank() == 0)
        (void)fprintf(stderr, "machlane: warning: %s\n", message);
}

static machlane_options options_of(const arguments *given, meter *screen) {
    machlane_options options = given->solver;
    options.on_warning = print_warning;
    options.on_tuning = observe_tuning;
    options.context = screen;
    return options;
}

static machlane_status run(const arguments *given, const machlane_case *description,
                           machlane_error *error) {
    meter screen = meter_of(description, given->quiet);
    const machlane_options solver = options_of(given, &screen);
    machlane_run_options options = given->run;
    options.observer = observe;
    options.context = &screen;
    const machlane_status status = machlane_run(description, &solver, &options, error);
    meter_finish(&screen);
    if (status == MACHLANE_OK && !given->quiet)
        printf("Done. The results are in %s%s\n", options.directory ? "" : "out/",
               options.directory ? options.directory : machlane_case_name(description));
    return status;
}

/* The step and the memory are comments, so that the output is a case file. */
static machlane_status check(const arguments *given, const machlane_case *description,
                             machlane_error *error) {
    meter screen = meter_of(description, true);
    const machlane_options options = options_of(given, &screen);
    machlane_review review;
    const machlane_status status = machlane_case_review(description, &options, &review, error);
    if (status != MACHLANE_OK || given->quiet)
        return status;
    const double bytes = machlane_case_memory(description, given->solver.threads);
    double cells = 1;
    for (int axis = 0; axis < 3; axis++)
        cells *= (double)machlane_case_cells(description, axis);
    const bool is_large = bytes >= 1e9;
    printf("%s# memory: %.1f %s for %.0f cells (%.0f bytes a cell)\n",
           machlane_case_text(description), bytes / (is_large ? 1e9 : 1e6), is_large ? "GB" : "MB",
           cells, bytes / cells);
    if (review.dt_limit)
        printf("# first step: dt = %.6g, limited by %s\n", review.dt, review.dt_limit);
    return MACHLANE_OK;
}

typedef struct table {
    meter screen;
    double fastest;
} table;

static void print_trial(const machlane_trial *trial, void *context) {
    table *trials = context;
    if (trials->fastest == 0) {
        trials->fastest = trial->ns_per_cell_stage;
        meter_break_line(&trials->screen);
        printf("ns/cell/stage  relative  repeats  variant\n");
    }
    printf("%13.2f  %8.3f  %7d  %s\n", trial->ns_per_cell_stage,
           trial->ns_per_cell_stage / trials->fastest, trial->repeats, trial->variant);
}

static machlane_status tune(const arguments *given, const machlane_case *description,
                            machlane_error *error) {
    const machlane_tuning tuning =
        given->exhaustive ? MACHLANE_TUNE_EXHAUSTIVE : MACHLANE_TUNE_FORCE;
    table trials = {.screen = meter_of(description, given->quiet)};
    trials.screen.is_silent |= !trials.screen.is_terminal; /* a pipe gets the table alone */
    const machlane_options options = options_of(given, &trials.screen);
    machlane_solver *solver = NULL;
    machlane_status status = machlane_solver_create(description, &options, &solver, error);
    if (status == MACHLANE_OK)
        status =
            machlane_solver_tune(solver, tuning, given->quiet ? NULL : print_trial, &trials, error);
    if (status == MACHLANE_OK && !given->quiet)
        printf("chosen: %s\n", machlane_solver_variant(solver));
    machlane_solver_free(solver);
    return status;
}

static machlane_status work_on_case(const arguments *given, machlane_error *error) {
    char room[PATH_MAX];
    machlane_case *description = NULL;
    const char *path = find_case(given->case_name, room);
    machlane_status status =
        given->run.resume || given->run.start_or_resume
            ? machlane_case_load_resumed(path, given->overrides, given->override_count,
                                         given->run.directory, &description, error)
            : machlane_case_load(path, given->overrides, given->override_count, &description,
                                 error);
    if (status != MACHLANE_OK)
        return status;
    if (given->command == RUN)
        status = run(given, description, error);
    else if (given->command == CHECK)
        status = check(given, description, error);
    else
        status = tune(given, description, error);
    machlane_case_free(description);
    return status;
}

static machlane_status inform(const arguments *given, machlane_error *error) {
    if (given->command == CASES)
        return list_cases(error);
    if (given->command == INFO) {
        char text[8192];
        machlane_describe(text, sizeof text);
        printf("%s", text);
    } else if (given->command == VERSION) {
        printf("machlane %s\n", machlane_version());
    } else {
        printf("%s", help_text(given->topic));
    }
    return MACHLANE_OK;
}

static machlane_status obey(arguments *given, machlane_error *error) {
    const bool is_root = machlane_rank() == 0;
    given->quiet |= !is_root;
    machlane_status status = MACHLANE_OK;
    if (needs_case(given->command))
        status = work_on_case(given, error);
    else if (is_root)
        status = inform(given, error);
    const bool printed = fflush(stdout) == 0 && !ferror(stdout);
    if (printed || status != MACHLANE_OK || given->command == RUN)
        return status;
    (void)refuse(error, "cannot write to standard output");
    return MACHLANE_FAILED;
}

int main(int count, char **words) {
    machlane_error error = {0};
    arguments given;
    machlane_status status = parse_arguments(count, words, &given, &error);
    const bool ignores_hangup = is_under_nohup();
    if (given.command == RUN)
        handle_signals(ignores_hangup);
    const machlane_status started = machlane_start(&error);
    if (given.command == RUN) /* again, since UCX takes SIGHUP while MPI starts */
        handle_signals(ignores_hangup);
    if (started != MACHLANE_OK)
        status = started;
    if (status == MACHLANE_OK)
        status = obey(&given, &error);
    if (status != MACHLANE_OK && machlane_rank() == 0)
        (void)fprintf(stderr, "machlane: %s\n", error.message);
    machlane_finish();
    free(given.overrides);
    return (int)status;
}
