/* The command line. */
#ifndef MACHLANE_CLI_ARGUMENTS_H
#define MACHLANE_CLI_ARGUMENTS_H

#include <machlane.h>

#include <stdbool.h>

typedef enum command { RUN, CHECK, TUNE, INFO, CASES, HELP, VERSION } command;

static inline bool needs_case(command which) {
    return which == RUN || which == CHECK || which == TUNE;
}

typedef struct arguments {
    command command;
    enum command topic; /* of HELP; HELP itself is the overview */
    const char *case_name;
    const char **overrides; /* the caller frees the array */
    int override_count;
    machlane_options solver;
    machlane_run_options run;
    bool quiet, exhaustive;
} arguments;

machlane_status parse_arguments(int count, char **words, arguments *parsed, machlane_error *error);

const char *help_text(command topic);

/* Fills `error` and returns MACHLANE_BAD_INPUT. */
machlane_status refuse(machlane_error *error, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
