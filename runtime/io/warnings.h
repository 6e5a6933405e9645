/* What is legal but almost surely a mistake. Every rank must raise the same warnings in the same
 * order, so decide from values that the ranks have agreed on. */
#ifndef ML_IO_WARNINGS_H
#define ML_IO_WARNINGS_H

#include "machlane.h"

#include <stdbool.h>

enum { ML_MAX_WARNINGS = 64, ML_WARNING_BYTES = 960 };

typedef struct ml_warnings {
    machlane_warning_observer *observer;
    void *context;
    bool are_errors;
    int count;
    /* So many come first and follow from the case alone. The rest tell of the run's past, so a
     * checkpoint keeps them. */
    int count_of_case;
    uint64_t not_finite; /* the fields that this rank has yet to tell of; see sampler.h */
    char texts[ML_MAX_WARNINGS][ML_WARNING_BYTES];
} ml_warnings;

/* NULL if memory runs out. The caller frees it. */
ml_warnings *ml_warnings_create(const machlane_options *options);

/* Keeps one line of text and shows it to the observer, unless it has been raised before. Gives
 * MACHLANE_BAD_INPUT instead if warnings are errors. */
machlane_status ml_warn(ml_warnings *warnings, machlane_error *error, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Whether some warning begins with these words. */
bool ml_has_warned(const ml_warnings *warnings, const char *opening);

#endif
