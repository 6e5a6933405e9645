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

static void handle_signals(void) {
    struct sigaction stop = {.sa_handler = request_stop, .sa_flags = SA_RESTART}, hangup;
    (void)sigemptyset(&stop.sa_mask);
    (void)sigaction(SIGINT, &stop, NULL);
    (void)sigaction(SIGTERM, &stop, NULL);
    (void)sigaction(SIGUSR1, &stop, NULL);
    if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN) /* nohup */
        (void)sigaction(SIGHUP, &stop, NULL);
    /* A closed log must not end a run, and a limit on file size must give a message. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
}

static int observe(const machlane_progress *progress, void *shown_on) {
    if (shown_on)
        meter_update(shown_on, progress);
    return stop_requested;
}

static machlane_status run(const arguments *given, const machlane_case *description,
                           machlane_error *error) {
    meter progress = {.description = description};
    machlane_run_options options = given->run;
    options.observer = observe;
    options.context = given->quiet ? NULL : &progress;
    const machlane_status status = machlane_run(description, &given->solver, &options, error);
    meter_finish(&progress);
    if (status == MACHLANE_OK && !given->quiet)
        printf("Done. The results are in %s%s\n", options.directory ? "" : "out/",
               options.directory ? options.directory : machlane_case_name(description));
    return status;
}

/* The memory is a comment, so that the output is a case file. */
static machlane_status check(const arguments *given, const machlane_case *description,
                             machlane_error *error) {
    const machlane_status status = machlane_case_check(description, error);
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
    return MACHLANE_OK;
}

static void print_trial(const machlane_trial *trial, void *context) {
    double *fastest = context;
    if (*fastest == 0) {
        *fastest = trial->ns_per_cell_stage;
        printf("ns/cell/stage  relative  repeats  variant\n");
    }
    printf("%13.2f  %8.3f  %7d  %s\n", trial->ns_per_cell_stage,
           trial->ns_per_cell_stage / *fastest, trial->repeats, trial->variant);
}

static machlane_status tune(const arguments *given, const machlane_case *description,
                            machlane_error *error) {
    const machlane_tuning tuning =
        given->exhaustive ? MACHLANE_TUNE_EXHAUSTIVE : MACHLANE_TUNE_FORCE;
    machlane_solver *solver = NULL;
    machlane_status status = machlane_solver_create(description, &given->solver, &solver, error);
    double fastest = 0;
    if (status == MACHLANE_OK)
        status = machlane_solver_tune(solver, tuning, given->quiet ? NULL : print_trial, &fastest,
                                      error);
    if (status == MACHLANE_OK && !given->quiet)
        printf("chosen: %s\n", machlane_solver_variant(solver));
    machlane_solver_free(solver);
    return status;
}

static machlane_status work_on_case(const arguments *given, machlane_error *error) {
    char room[PATH_MAX];
    machlane_case *description = NULL;
    machlane_status status = machlane_case_load(find_case(given->case_name, room), given->overrides,
                                                given->override_count, &description, error);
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
    if (given.command == RUN)
        handle_signals();
    const machlane_status started = machlane_start(&error);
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
