/* Errors are values: a function that can fail returns a status and fills a machlane_error. */
#ifndef ML_BASE_ERROR_H
#define ML_BASE_ERROR_H

#include "machlane.h"

/* Fills `error`, which may be NULL, and returns `status`. */
machlane_status ml_fail(machlane_error *error, machlane_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Returns from the calling function if `call` does not succeed. */
#define ML_TRY(call)                                                                               \
    do {                                                                                           \
        const machlane_status tried = (call);                                                      \
        if (tried != MACHLANE_OK)                                                                  \
            return tried;                                                                          \
    } while (0)

#endif
